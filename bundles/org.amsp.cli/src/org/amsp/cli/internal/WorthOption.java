package org.amsp.cli.internal;

import java.util.Optional;
import org.amsp.analysis.Results;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.engine.Session;
import picocli.CommandLine.Option;

/** The time for what each revision is worth. It changes no answer, and so is no part of a run's options. */
final class WorthOption {
    @Option(
            names = "--worth-time",
            paramLabel = "SECONDS",
            description = "With --out: the time to price the revisions. Default: a quarter of the solve, or up to 5.")
    Optional<Double> seconds = Optional.empty();

    void check() {
        if (seconds.filter(given -> !(given >= 0)).isPresent()) {
            throw new BadInputException(
                    Location.of("--worth-time"),
                    Numbers.brief(seconds.get()) + " is out of range.",
                    "Write a number of seconds.");
        }
    }

    Results addTo(Results results, Session session) {
        return seconds.map(given -> results.withWorth(session, given)).orElseGet(() -> results.withWorth(session));
    }
}
