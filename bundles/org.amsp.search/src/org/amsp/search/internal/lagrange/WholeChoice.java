package org.amsp.search.internal.lagrange;

import static org.amsp.search.internal.core.Constants.FIRST_MIP_WORK;
import static org.amsp.search.internal.core.Constants.SUBPROBLEM_SHARE_OF_GAP;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.amsp.formulation.FixedSchedule;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.WorkClock;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;

/** Raises one subproblem's bounds in a round from its LPs to its MIPs, the lowest cell first and one at a time. */
final class WholeChoice {
    private final Context context;
    private final Subproblem subproblem;
    private final int round;
    private final Prices prices;
    private final double gap;
    private final Set<Cell> solved = new HashSet<>();
    private Optional<Subproblem.Choice> best = Optional.empty();
    private double bestCost = Double.POSITIVE_INFINITY;

    WholeChoice(Context context, Subproblem subproblem, int round, Prices prices) {
        this.context = context;
        this.subproblem = subproblem;
        this.round = round;
        this.prices = prices;
        gap = SUBPROBLEM_SHARE_OF_GAP * context.aim();
    }

    Optional<Subproblem.Choice> best() {
        return best;
    }

    boolean isDone() {
        return next().isEmpty();
    }

    private Optional<Cell> next() {
        return subproblem.lowest(round).filter(cell -> !solved.contains(cell));
    }

    void step() {
        next().ifPresent(cell -> {
            try (Subproblem.Lps lps = subproblem.at(round, prices)) {
                if (cell.rules().isSettled()) {
                    solve(cell, lps.mip(cell));
                } else {
                    lps.split(cell);
                }
            }
        });
    }

    private void solve(Cell cell, FixedSchedule mip) {
        SolveOptions options = SolveOptions.EXACT
                .withGap(gap)
                .withCutoff(bestCost)
                .withLeanProgram()
                .withBoundFirst()
                .withStop(context::isOver);
        Solution solution = context.setup()
                .solver()
                .solve(mip.program(), WorkClock.limited(options, FIRST_MIP_WORK, mip.program()));
        solved.add(cell);
        cell.raise(round, solution.bound());
        if (solution.objective() < bestCost) {
            bestCost = solution.objective();
            best = Optional.of(new Subproblem.Choice(cell.rules().allowed(), mip.policy(solution.values())));
        }
    }
}
