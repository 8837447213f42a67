package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Figures;
import org.amsp.engine.Runs;
import org.amsp.engine.SavedRuns;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.model.Run;
import org.amsp.model.options.RunOptions;

/**
 * A run, read for showing.
 *
 * @param study as it was solved; empty if the data has changed since, and then the answer has no policy
 */
public record Outcome(Run run, Answer answer, Optional<CommittedStudy> study) {
    static Outcome summary(Run run) {
        return new Outcome(run, SavedRuns.summary(run), Optional.empty());
    }

    /** For any thread. */
    static Outcome read(Run run, CompiledStudy compiled) {
        CommittedStudy study = compiled.under(RunOptions.of(run).rules());
        return new Outcome(run, SavedRuns.answer(run, study), Optional.of(study));
    }

    /** For any thread. */
    static Outcome of(Answer answer, CommittedStudy study, Settings settings, String hash) {
        return new Outcome(Runs.record(answer, Runs.options(study, settings), hash), answer, Optional.of(study));
    }

    /** Whether it has a cost and a schedule, even if the policy itself is out of date. */
    public boolean hasCost() {
        return Double.isFinite(answer.objective());
    }

    /** Whether it is infeasible or unbounded, so that there is a cause to find. */
    public boolean hasCause() {
        return answer.status() == Status.INFEASIBLE || answer.status() == Status.UNBOUNDED;
    }

    /** Such as "cost 12.50" or "profit 12.50". */
    public String figure() {
        return answer.sense().noun() + " " + answer.wording().cost(answer.modelObjective());
    }

    /** Such as "Expected cost 12.50" or "Risk-adjusted profit 12.50". */
    public String headline() {
        return answer.risk().title(answer.sense()) + " " + answer.wording().cost(answer.modelObjective());
    }

    /** Why the answer is unproven, and its own warnings. */
    public List<String> remarks() {
        return Stream.concat(Stream.of(answer.whyUnproven()), answer.warnings().stream())
                .filter(remark -> !remark.isEmpty())
                .toList();
    }

    /** All that the user must know before trusting it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(remarks());
        study.ifPresent(solved -> {
            if (solved.addedRules().stream().anyMatch(RunTables::isPlainLimit)) {
                FormNotes.ownLimits(solved).ifPresent(warnings::add);
            }
            int count = solved.compiled().warnings().size();
            if (count > 0) {
                warnings.add("The data has " + Spelling.count(count, "warning") + ": see the Problems view.");
            }
        });
        return warnings;
    }

    /** What the answer proves, and who confirmed it. */
    public String verdict() {
        return verdict(answer);
    }

    static String verdict(Answer answer) {
        boolean stopped = answer.whyUnproven().isEmpty();
        String verdict = switch (answer.status()) {
            case OPTIMAL -> "Optimal, with a proven gap of " + Figures.gap(answer) + ".";
            case FEASIBLE ->
                "The best policy " + (stopped ? "so far" : "found") + ", with "
                        + (Double.isFinite(answer.bound())
                                ? "a proven gap of " + Figures.gap(answer) + "."
                                : "no bound proven.");
            case INFEASIBLE -> "Infeasible: no policy keeps all rows and rules.";
            case UNBOUNDED -> "Unbounded: look for " + Figures.causeOfUnbounded(answer.sense()) + ".";
            case UNKNOWN -> stopped ? "Stopped with no policy." : "No policy was found.";
        };
        return verdict
                + answer.confirmedBy()
                        .map(solver -> " Confirmed by " + solver + ".")
                        .orElse("");
    }
}
