package org.amsp.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.amsp.analysis.Replanning;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import picocli.CommandLine.Mixin;

/** The options that make a solve a replan. */
final class ReplanOptions {
    @Mixin
    DeclaredOptions declared = new DeclaredOptions(RunOption.of(RunOption.Scope.REPLAN));

    void check(boolean saves) {
        RunOptions given = declared.given();
        Optional<String> from = given.given(RunOption.FROM);
        Optional<String> at = given.given(RunOption.AT);
        boolean reschedule = given.get(RunOption.RESCHEDULE);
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

    /** Empty for an ordinary solve. */
    Optional<Path> from() {
        return declared.given().given(RunOption.FROM).map(ReplanOptions::path);
    }

    /** A schedule that stands needs no limits. */
    Optional<Replanning> of(CommittedStudy study, Optional<EarlierRun> earlier) {
        RunOptions given = declared.given();
        boolean reschedule = given.get(RunOption.RESCHEDULE);
        if (earlier.isEmpty() || reschedule) {
            RuleOptions.requireLimits(study);
        }
        return earlier.map(run -> Replanning.at(study, run.plan(), given.get(RunOption.AT), reschedule));
    }

    List<String> arguments() {
        return declared.given().words();
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    Location.of("--from"), Spelling.quote(text) + " is no path.", "Name a folder of results.");
        }
    }
}
