package org.amsp.search.internal;

import java.util.List;
import java.util.Optional;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.schedule.Rules;
import org.amsp.solver.Basis;

/**
 * The schedules that keep some narrowed rules.
 *
 * @param bound proven for all of them, revision costs included
 * @param basis of its own LP or its parent's
 * @param guide from the nearest solution above it
 * @param children what it splits into, where its next step is to branch
 */
record SearchNode(
        Rules rules, double bound, Optional<Basis> basis, Optional<Loss> guide, Step step, List<Rules> children) {
    /** What is to be done with a node next. */
    enum Step {
        LP,
        BRANCH,
        /** Its LP fits a schedule: what is left of its gap comes from integers. */
        MIP
    }

    static SearchNode root(Job job) {
        return new SearchNode(
                job.rules(), job.bracket().bound(), Optional.empty(), Optional.empty(), Step.LP, List.of());
    }

    SearchNode bounded(double proven, Optional<Basis> own) {
        return new SearchNode(rules, Math.max(bound, proven), own, guide, Step.MIP, List.of());
    }

    SearchNode raisedTo(double proven) {
        return new SearchNode(rules, Math.max(bound, proven), basis, guide, step, children);
    }

    SearchNode toBranch(List<Rules> parts) {
        return new SearchNode(rules, bound, basis, guide, Step.BRANCH, parts);
    }

    SearchNode toBranchBy(Loss loss) {
        return new SearchNode(rules, bound, basis, Optional.of(loss), Step.BRANCH, Branching.children(rules, loss));
    }

    List<SearchNode> split() {
        return children.stream()
                .map(child -> new SearchNode(child, bound, basis, guide, Step.LP, List.of()))
                .toList();
    }
}
