package org.amsp.search.internal.split;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Stop;

/** One schedule's LP: the trunk proposes a point, and the subtrees say what it costs, until the two agree. */
final class SplitSolve {
    /** Beyond this, one LP of the whole tree is quicker. */
    private static final int MOST_ROUNDS = 40;

    private static final double NOISE = 1e-7;

    /** Known bounds come before new ones while they raise the cost by this share of it, or of the gap. */
    private static final double WORTH_A_TRUNK_SOLVE = 1e-4;

    private static final double SHARE_OF_GAP = 0.1;
    /** The trunk gives back some of what new bounds raise a point by. */
    private static final double OVERSHOOT = 0.1;
    /** The margin for a sample of subtrees, in standard errors where their rises spread as wide as their mean. */
    private static final double DOUBT = 0.7;

    private enum Trial {
        PRICED,
        BELOW_CUTOFF,
        FAILED
    }

    private final Subtrees subtrees;
    private final Trunk trunk;
    private final Accuracy accuracy;
    private final double cutoff;
    private final Stop stop;
    private double lower;
    private Solution best;
    private int solves;

    /** @param known an earlier outcome for the same schedule */
    SplitSolve(Subtrees subtrees, Trunk trunk, Accuracy accuracy, double cutoff, Stop stop, Solution known) {
        this.subtrees = subtrees;
        this.trunk = trunk;
        this.accuracy = accuracy;
        this.cutoff = cutoff;
        this.stop = stop;
        best = known;
        lower = known.bound();
    }

    /** Empty where the split does not suit the program. */
    Optional<Solution> run() {
        trunk.tightenAtOrigin();
        boolean learned = true;
        while (learned && solves <= MOST_ROUNDS * subtrees.count()) {
            Solution proposal = trunk.solve(stop);
            if (!proposal.hasPoint()) {
                return proposal.status() == SolveStatus.INFEASIBLE ? Optional.of(proposal) : interrupted();
            }
            lower = trunk.isComplete() ? Math.max(lower, proposal.objective()) : lower;
            if (lower >= cutoff || isAccurate()) {
                return Optional.of(outcome());
            }
            double size = Math.abs(proposal.objective());
            double raised = trunk.tightenAt(proposal.values(), NOISE * size);
            if (raised > (best.hasPoint() ? SHARE_OF_GAP * (best.objective() - lower) : WORTH_A_TRUNK_SOLVE * size)
                    || proposal.objective() + raised >= cutoff) {
                continue;
            }
            Trial trial = tryOut(proposal);
            if (trial == Trial.FAILED) {
                return interrupted();
            }
            if (trial == Trial.BELOW_CUTOFF) {
                return Optional.of(outcome());
            }
            learned = raised + trunk.tightenAt(proposal.values(), NOISE * size) > 0;
        }
        // A solver's tolerances may leave a little.
        return Accuracy.ROUGH.accepts(lower, best.objective()) ? Optional.of(outcome()) : Optional.empty();
    }

    private boolean isAccurate() {
        double upper = best.objective();
        if (upper >= cutoff) {
            return Accuracy.FINE.accepts(lower, upper);
        }
        boolean farBelowCutoff = Double.isFinite(cutoff) && cutoff - upper > 2 * (upper - lower);
        return switch (accuracy) {
            case VERDICT -> true;
            case ROUGH -> farBelowCutoff || accuracy.accepts(lower, upper);
            case FINE -> accuracy.accepts(lower, upper);
        };
    }

    /** Solves the subtrees at a point, a few at a time where fewer than all may settle the matter. */
    private Trial tryOut(Solution proposal) {
        double[] point = proposal.values();
        Solution[] parts = new Solution[subtrees.count()];
        double room = trunk.isComplete() ? cutoff - proposal.objective() : Double.POSITIVE_INFINITY;
        double rise = 0;
        int done = 0;
        for (List<Integer> batch : subtrees.batches(Double.isFinite(room))) {
            subtrees.each(
                    batch, (i, subtree) -> parts[i] = subtree.solve(trunk.depths(), trunk.inputs(i, point), stop));
            for (int i : batch) {
                rise += parts[i].objective() - trunk.assumedCost(i, point);
            }
            done += batch.size();
            solves += batch.size();
            if (Double.isInfinite(rise)) {
                return Trial.FAILED;
            }
            double share = (double) done / parts.length;
            if (share < 1 && rise >= (1 + OVERSHOOT) * room) {
                return Trial.PRICED;
            }
            double margin = DOUBT * Math.sqrt((1 - share) / done);
            if (accuracy == Accuracy.VERDICT && share < 1 && rise / share * (1 + margin) < room) {
                return Trial.BELOW_CUTOFF;
            }
        }
        double cost = trunk.ownCost(point)
                + Arrays.stream(parts).mapToDouble(Solution::objective).sum();
        if (cost < best.objective()) {
            best = Solution.ofMip(SolveStatus.OPTIMAL, cost, lower, subtrees.joined(trunk.policy(point), parts));
        }
        return Trial.PRICED;
    }

    private Optional<Solution> interrupted() {
        return stop.isDue() ? Optional.of(Solution.withoutPoint(SolveStatus.STOPPED, lower)) : Optional.empty();
    }

    private Solution outcome() {
        if (lower >= cutoff) {
            return Solution.withoutPoint(SolveStatus.CUT_OFF, lower);
        }
        return Solution.ofMip(
                best.hasPoint() ? SolveStatus.OPTIMAL : SolveStatus.STOPPED, best.objective(), lower, best.values());
    }
}
