package org.amsp.search.internal.split;

import java.util.Arrays;
import java.util.Optional;
import org.amsp.solver.Solution;
import org.amsp.solver.Stop;

/**
 * Chooses the continuous variables for given integers, in one pass. The trunk goes by the bounds that it knows, so the
 * outcome need not be the best.
 */
final class Completion {
    private static final int TRUNK_ROUNDS = 5;

    private Completion() {}

    /** Empty if a part is infeasible, or stopped. */
    static Optional<double[]> of(double[] whole, Trunk trunk, Subtrees subtrees, Stop stop) {
        trunk.fixIntegers(whole);
        trunk.tightenAtOrigin();
        Solution proposal = trunk.solve(stop);
        for (int round = 0;
                round < TRUNK_ROUNDS && proposal.hasPoint() && trunk.tightenAt(proposal.values(), 0) > 0;
                round++) {
            proposal = trunk.solve(stop);
        }
        if (!proposal.hasPoint()) {
            return Optional.empty();
        }
        double[] point = proposal.values();
        Solution[] parts = new Solution[subtrees.count()];
        subtrees.each(
                (i, subtree) -> parts[i] = subtree.complete(trunk.depths(), trunk.inputs(i, point), whole, stop),
                () -> false);
        return Arrays.stream(parts).allMatch(Solution::hasPoint)
                ? Optional.of(subtrees.joined(trunk.policy(point), parts))
                : Optional.empty();
    }
}
