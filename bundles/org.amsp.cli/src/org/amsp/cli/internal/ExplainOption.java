package org.amsp.cli.internal;

import java.util.Optional;
import org.amsp.engine.Settings;
import picocli.CommandLine.Option;

/** The time budget for saying why a study has no plan. */
final class ExplainOption {
    @Option(
            names = "--explain-time",
            paramLabel = "SECONDS",
            description = "The most time for finding why a study is infeasible or unbounded."
                    + " Default: 3 times the solve's, and at least 10.")
    Optional<Double> seconds = Optional.empty();

    Settings addTo(Settings settings) {
        return seconds.map(settings::withExplainTime).orElse(settings);
    }
}
