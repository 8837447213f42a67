package org.amsp.cli.internal;

import org.amsp.engine.Risk;
import picocli.CommandLine.Option;

/** The options that say how much the bad scenarios count. */
final class RiskOptions {
    @Option(
            names = "--risk-weight",
            paramLabel = "W",
            description = "Minimise (1-W) * mean + W * CVaR of a scenario's total cost. From 0, the default, to 1.")
    double weight = Risk.NEUTRAL.weight();

    @Option(
            names = "--risk-level",
            paramLabel = "A",
            description = "CVaR is the mean of the worst 1-A of the probability. Default: 0.9.")
    double level = Risk.NEUTRAL.level();

    Risk risk() {
        return new Risk(weight, level);
    }
}
