package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.COMPLETION_ROUNDS;

import java.util.Arrays;
import java.util.Optional;
import org.amsp.solver.Solution;
import org.amsp.solver.Stop;

/**
 * Chooses the continuous variables for given integers, in one pass. The master problem goes by the cuts that it knows,
 * so the outcome need not be the best.
 */
final class Completion {

    private Completion() {}

    /** Empty if a part is infeasible, or stopped. */
    static Optional<double[]> of(double[] whole, MasterProblem master, Subtrees subtrees, Stop stop) {
        master.fixIntegers(whole);
        master.tightenAtLatest();
        Solution proposal = master.solve(stop);
        for (int round = 0;
                round < COMPLETION_ROUNDS && proposal.hasPoint() && master.tightenAt(proposal.values(), 0) > 0;
                round++) {
            proposal = master.solve(stop);
        }
        if (!proposal.hasPoint()) {
            return Optional.empty();
        }
        double[] point = proposal.values();
        Solution[] parts = new Solution[subtrees.count()];
        subtrees.each(
                (i, subtree) -> parts[i] = subtree.complete(master.depths(), master.inputs(i, point), whole, stop),
                () -> false);
        return Arrays.stream(parts).allMatch(Solution::hasPoint)
                ? Optional.of(subtrees.joined(master.policy(point), parts))
                : Optional.empty();
    }
}
