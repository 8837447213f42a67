package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.BENDERS_NOISE;
import static org.amsp.search.internal.core.Constants.MOST_BENDERS_ROUNDS;
import static org.amsp.search.internal.core.Constants.WORTHWHILE_SHARE_OF_GAP;
import static org.amsp.search.internal.core.Constants.WORTH_A_MASTER_SOLVE;

import java.util.Arrays;
import java.util.Optional;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Stop;

/** One schedule's LP: the master problem proposes a point, and the subtrees say what it costs, until the two agree. */
final class BendersSolve {

    private final Subtrees subtrees;
    private final MasterProblem master;
    private final Accuracy accuracy;
    private final double cutoff;
    private final Stop stop;
    private double lower;
    private Solution best;
    private int solves;

    /** @param known an earlier outcome for the same schedule */
    BendersSolve(Subtrees subtrees, MasterProblem master, Accuracy accuracy, double cutoff, Stop stop, Solution known) {
        this.subtrees = subtrees;
        this.master = master;
        this.accuracy = accuracy;
        this.cutoff = cutoff;
        this.stop = stop;
        best = known;
        lower = known.bound();
    }

    /** Empty where the split does not suit the program. */
    Optional<Solution> run() {
        boolean learned = true;
        while (learned && solves <= MOST_BENDERS_ROUNDS * subtrees.count()) {
            Solution proposal = master.solve(stop);
            if (!proposal.hasPoint()) {
                return proposal.status() == SolveStatus.INFEASIBLE ? Optional.of(proposal) : interrupted();
            }
            lower = master.isComplete() ? Math.max(lower, proposal.bound()) : lower;
            if (lower >= cutoff || isAccurate()) {
                return Optional.of(outcome());
            }
            double size = Math.abs(proposal.objective());
            double raised = master.tightenAt(proposal.values(), BENDERS_NOISE * size);
            if (raised
                            > (best.hasPoint()
                                    ? WORTHWHILE_SHARE_OF_GAP * (best.objective() - lower)
                                    : WORTH_A_MASTER_SOLVE * size)
                    || raised > 0 && proposal.objective() + raised >= cutoff) {
                continue;
            }
            Trial.State trial = tryOut(proposal);
            if (trial == Trial.State.FAILED) {
                return interrupted();
            }
            if (trial == Trial.State.BELOW_CUTOFF) {
                return Optional.of(outcome());
            }
            learned = raised + master.tightenAt(proposal.values(), BENDERS_NOISE * size) > 0;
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

    /** Solves the subtrees at a point, until that settles the matter. */
    private Trial.State tryOut(Solution proposal) {
        double[] point = proposal.values();
        double room = master.isComplete() ? cutoff - proposal.objective() : Double.POSITIVE_INFINITY;
        Trial trial = new Trial(subtrees.count(), room, accuracy == Accuracy.VERDICT);
        subtrees.each(
                (i, subtree) -> trial.add(
                        i, subtree.solve(master.depths(), master.inputs(i, point), stop), master.assumedCost(i, point)),
                () -> trial.state() != Trial.State.OPEN);
        solves += trial.solved();
        if (trial.state() == Trial.State.COMPLETE) {
            double cost = master.ownCost(point)
                    + Arrays.stream(trial.parts())
                            .mapToDouble(Solution::objective)
                            .sum();
            if (cost < best.objective()) {
                best = Solution.ofMip(
                        SolveStatus.OPTIMAL, cost, lower, subtrees.joined(master.policy(point), trial.parts()));
            }
        }
        return trial.state();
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
