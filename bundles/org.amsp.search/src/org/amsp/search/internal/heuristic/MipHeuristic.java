package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.FIRST_MIP_WORK;
import static org.amsp.search.internal.core.Constants.MIP_GROWTH;
import static org.amsp.search.internal.core.Constants.MOST_MIP_ATTEMPTS;

import java.util.Optional;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.search.internal.relaxation.ScheduleMips;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Stop;

/** Where rounding costs more than the gap, solves the MIPs of the schedules with the best LPs, each on a budget. */
public final class MipHeuristic implements Part {
    private final Context context;
    private final ScheduleLps lps;
    private final ScheduleMips mips;
    private final Rounding rounding;

    public MipHeuristic(Context context, ScheduleLps lps, ScheduleMips mips, Rounding rounding) {
        this.context = context;
        this.lps = lps;
        this.mips = mips;
        this.rounding = rounding;
    }

    @Override
    public String name() {
        return "MIP heuristic";
    }

    @Override
    public boolean hasWork() {
        return next().isPresent();
    }

    private Optional<Shortlist.Entry> next() {
        if (context.lpIsTight()) {
            return Optional.empty();
        }
        double cost = context.cost();
        double wanted = Double.isFinite(cost) ? cost - context.aim() * Math.abs(cost) : cost;
        return rounding.shortlist()
                .next(entry -> entry.attempts() < MOST_MIP_ATTEMPTS
                        && entry.lp() < wanted
                        && context.knownBound(entry.schedule()) < wanted);
    }

    @Override
    public void work(Budget budget) {
        do {
            solveNext(context::isOver, FIRST_MIP_WORK);
        } while (!budget.isSpent() && !context.isOver() && hasWork());
    }

    /**
     * Solves the most promising schedule's MIP, if any can beat the incumbent by the gap.
     *
     * @param firstWork the budget, if it is that schedule's first attempt
     */
    public void solveNext(Stop stop, double firstWork) {
        next().ifPresent(entry -> {
            rounding.shortlist().noteAttempt(entry);
            Lp lp = lps.solve(entry.schedule(), Accuracy.FINE, rounding.nearBest(), Double.POSITIVE_INFINITY, stop);
            SolveOptions options =
                    SolveOptions.EXACT.withGap(context.aim()).withStop(stop).withCutoff(context.cost());
            double work = firstWork * Math.pow(MIP_GROWTH, entry.attempts());
            mips.solve(context.rules().fixedTo(entry.schedule()), lp.solution(), options, work, bound -> {});
        });
    }
}
