package org.amsp.cli.internal;

import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.formulation.Tuning;
import picocli.CommandLine.Option;

/** The methods' optional steps. */
final class TuningOptions {
    @Option(
            names = "--continuous-revisions",
            description = "full, reduced: continuous revision variables where the state is binary (Proposition 4).")
    boolean continuousRevisions;

    @Option(
            names = "--short-horizon",
            paramLabel = "N",
            description =
                    "decomposition: allow no revision earlier than on the tree without its last N stages. A heuristic.")
    int shortHorizon;

    @Option(
            names = "--relaxed-bound-test",
            description = "decomposition: put off the MIP of a schedule whose LP is not the best so far.")
    boolean relaxedBoundTest;

    @Option(
            names = "--trunk-stages",
            paramLabel = "N",
            description = "auto, search: solve each LP in parts, split after stage N. 0 solves it whole."
                    + " Default: split where the LP is large.")
    Optional<Integer> trunkStages = Optional.empty();

    Tuning tuning() {
        if (trunkStages.orElse(0) < 0) {
            throw new BadInputException(
                    Location.of("--trunk-stages"),
                    trunkStages.get() + " is out of range.",
                    "Write the stage to split after, such as 3, or 0 for no split.");
        }
        if (shortHorizon < 0) {
            throw new BadInputException(
                    Location.of("--short-horizon"),
                    shortHorizon + " is out of range.",
                    "Write how many stages to cut off, such as 2.");
        }
        Tuning tuning = continuousRevisions ? Tuning.DEFAULT.with(Tuning.Switch.CONTINUOUS_REVISIONS) : Tuning.DEFAULT;
        tuning = relaxedBoundTest ? tuning.with(Tuning.Switch.RELAXED_BOUND_TEST) : tuning;
        tuning = trunkStages.isPresent() ? tuning.with(Tuning.StageCount.TRUNK_STAGES, trunkStages.get()) : tuning;
        return shortHorizon > 0 ? tuning.with(Tuning.StageCount.SHORT_HORIZON, shortHorizon) : tuning;
    }
}
