package org.amsp.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.amsp.analysis.internal.replan.Standing;
import org.amsp.analysis.internal.why.ConflictFinder;
import org.amsp.analysis.internal.why.Inquiry;
import org.amsp.analysis.internal.why.Rays;
import org.amsp.analysis.internal.why.RuleTrials;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.model.rules.Rule;

/** Why a study has no plan. Immutable. */
public final class Diagnosis {
    /** What is at fault. */
    public enum Cause {
        /** The study is infeasible with no rule at all. */
        MODEL,
        /** The study would have a policy without its rules. */
        RULES,
        /** The study is infeasible, and which of the two is at fault was not found in time. */
        UNKNOWN,
        /** The study has policies of any low cost. */
        UNBOUNDED
    }

    private final Cause cause;
    private Optional<Conflict> conflict = Optional.empty();
    private OptionalInt leastLimit = OptionalInt.empty();
    private List<Rule> obstacles = List.of();
    private List<Runaway> runaways = List.of();
    private List<Commitment> commitments = List.of();
    private boolean complete;
    private boolean stopped;

    private Diagnosis(Cause cause) {
        this.cause = cause;
    }

    /** Empty unless the answer is infeasible or unbounded. */
    static Optional<Diagnosis> of(
            Engine engine, CommittedStudy study, Answer answer, Settings settings, Monitor monitor) {
        if (answer.status() != Status.INFEASIBLE && answer.status() != Status.UNBOUNDED) {
            return Optional.empty();
        }
        Inquiry inquiry = new Inquiry(engine, settings, monitor, answer.seconds());
        Diagnosis found =
                answer.status() == Status.UNBOUNDED ? ofUnbounded(study, inquiry) : ofInfeasible(study, inquiry);
        found.stopped = !found.complete && inquiry.stop().isDue();
        return Optional.of(found);
    }

    private static Diagnosis ofUnbounded(CommittedStudy study, Inquiry inquiry) {
        Diagnosis found = new Diagnosis(Cause.UNBOUNDED);
        found.runaways = new Rays(study, inquiry).runaways();
        found.complete = !found.runaways.isEmpty();
        return found;
    }

    private static Diagnosis ofInfeasible(CommittedStudy study, Inquiry inquiry) {
        RuleTrials rules = new RuleTrials(study, inquiry);
        try (ConflictFinder finder = new ConflictFinder(study.program(), inquiry.solver(), inquiry.stop())) {
            Optional<Boolean> feasible =
                    finder.showsWithoutSearch() ? Optional.of(false) : rules.hasPolicyWithoutRules();
            if (feasible.isEmpty()) {
                return new Diagnosis(Cause.UNKNOWN);
            }
            if (!feasible.get()) {
                Diagnosis found = new Diagnosis(Cause.MODEL);
                found.conflict = finder.narrowed();
                found.complete = found.conflict.filter(Conflict::isMinimal).isPresent();
                return found;
            }
        }
        Diagnosis found = new Diagnosis(Cause.RULES);
        found.leastLimit = rules.leastLimit();
        found.obstacles = rules.obstacles();
        found.complete = rules.isSettled();
        return found;
    }

    /** With the bounds of its conflict traced to a replan's past. */
    Diagnosis naming(Standing standing, StochasticProgram program) {
        if (conflict.isEmpty()) {
            return this;
        }
        List<Conflict.Member> members = conflict.get().members();
        Diagnosis named = new Diagnosis(cause);
        named.conflict = Optional.of(new Conflict(
                members.stream()
                        .map(member -> standing.restated(member, program))
                        .toList(),
                conflict.get().isMinimal()));
        named.commitments = members.stream()
                .flatMap(member -> standing.behind(member, program).stream())
                .distinct()
                .toList();
        named.complete = complete;
        named.stopped = stopped;
        return named;
    }

    /** In a replan, the standing commitments that are part of the conflict. */
    public List<Commitment> commitments() {
        return commitments;
    }

    public Cause cause() {
        return cause;
    }

    /** Where the model is at fault, and a conflict was found in time. */
    public Optional<Conflict> conflict() {
        return conflict;
    }

    /** The least limit for all decisions that has a policy, with the other rules kept. Empty if none is known to. */
    public OptionalInt leastLimit() {
        return leastLimit;
    }

    /**
     * Where the rules are at fault, those that stand in the way, each for one decision. Each belongs to an irreducible
     * set of rules that leaves no policy, and without them all there is one.
     */
    public List<Rule> obstacles() {
        return obstacles;
    }

    /** Where the study is unbounded, variables that can move together without end, and gain by it. */
    public List<Runaway> runaways() {
        return runaways;
    }

    /** Whether all of this is proven. If not, parts may be missing, and a conflict or the obstacles not minimal. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether it is incomplete for lack of time. */
    public boolean wasStopped() {
        return stopped;
    }
}
