package org.amsp.search.internal.tree;

import java.util.List;
import java.util.Optional;
import org.amsp.formulation.schedule.Rules;
import org.amsp.search.internal.branching.Branching;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.branching.ScheduleSet;
import org.amsp.solver.Basis;

/**
 * A set of schedules that the search has yet to rule out.
 *
 * @param bound proven for all of them, revision costs included
 * @param basis of its own LP or its parent's
 * @param guide from the nearest solution above it
 * @param mipAttempts how often its MIP has been started
 */
record SearchNode(
        ScheduleSet schedules,
        double bound,
        Optional<Basis> basis,
        Optional<Loss> guide,
        Step step,
        List<ScheduleSet> children,
        int mipAttempts) {
    /** What is to be done with a node next. */
    enum Step {
        LP,
        /** Into its children, or if it has none yet, by its guide. */
        BRANCH,
        /** Its LP fits a schedule: what is left of its gap comes from integers. */
        MIP
    }

    static SearchNode root(ScheduleSet all, double bound) {
        return new SearchNode(all, bound, Optional.empty(), Optional.empty(), Step.LP, List.of(), 0);
    }

    Rules rules() {
        return schedules.rules();
    }

    /** For the revisions that all its schedules have. */
    double paid() {
        return rules().cost(rules().required());
    }

    SearchNode bounded(double proven, Optional<Basis> own) {
        return new SearchNode(schedules, Math.max(bound, proven), own, guide, Step.MIP, List.of(), 0);
    }

    SearchNode raisedTo(double proven) {
        return new SearchNode(schedules, Math.max(bound, proven), basis, guide, step, children, mipAttempts);
    }

    SearchNode attempted() {
        return new SearchNode(schedules, bound, basis, guide, step, children, mipAttempts + 1);
    }

    SearchNode toBranch(List<ScheduleSet> parts) {
        return new SearchNode(schedules, bound, basis, guide, Step.BRANCH, parts, 0);
    }

    SearchNode toBranchBy(Loss loss) {
        return new SearchNode(schedules, bound, basis, Optional.of(loss), Step.BRANCH, List.of(), 0);
    }

    List<SearchNode> split() {
        List<ScheduleSet> parts =
                children.isEmpty() ? new Branching(schedules, guide.orElseThrow()).children() : children;
        return parts.stream()
                .map(child -> new SearchNode(child, bound, basis, guide, Step.LP, List.of(), 0))
                .toList();
    }
}
