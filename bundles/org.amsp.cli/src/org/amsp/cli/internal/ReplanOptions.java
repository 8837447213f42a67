package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.analysis.Replanning;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.engine.CommittedStudy;
import org.amsp.io.result.EarlierResults;
import picocli.CommandLine.Option;

/** The options that make a solve a replan. */
final class ReplanOptions {
    @Option(names = "--from", paramLabel = "DIR", description = "Replan from the results there. Needs --at.")
    Optional<Path> from = Optional.empty();

    @Option(names = "--at", paramLabel = "NODE", description = "The node that is reached. What came before it stands.")
    Optional<String> at = Optional.empty();

    @Option(names = "--reschedule", description = "With --from: choose the remaining revisions anew.")
    boolean reschedule;

    void check(boolean saves) {
        if (from.isPresent() && at.isEmpty()) {
            throw new BadInputException(Location.of("--from"), "no node is named.", "Add --at NODE, the one reached.");
        }
        if (from.isEmpty() && (at.isPresent() || reschedule)) {
            throw new BadInputException(
                    Location.of(at.isPresent() ? "--at" : "--reschedule"),
                    "there are no earlier results to start from.",
                    "Give --from DIR and --at NODE, where DIR is what an earlier solve wrote with --out.");
        }
        if (from.isPresent() && saves) {
            throw new BadInputException(
                    Location.of("--save"),
                    "a replan covers only a part of the tree, so a study cannot keep it as a run.",
                    "Keep it with --out DIR, from which you can replan again.");
        }
    }

    /** Empty for an ordinary solve. A schedule that stands needs no limits. */
    Optional<Replanning> of(CommittedStudy study) {
        if (from.isEmpty() || reschedule) {
            RuleOptions.requireLimits(study);
        }
        return from.map(folder -> Replanning.at(study, EarlierResults.read(folder), at.orElseThrow(), reschedule));
    }

    List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        from.ifPresent(folder -> arguments.addAll(List.of("--from", folder.toString(), "--at", at.orElseThrow())));
        if (reschedule) {
            arguments.add("--reschedule");
        }
        return arguments;
    }
}
