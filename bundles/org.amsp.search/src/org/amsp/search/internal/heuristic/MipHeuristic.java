package org.amsp.search.internal.heuristic;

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
            next().ifPresent(entry -> solve(entry, context::isOver, mips.budget(entry.attempts())));
        } while (!budget.isSpent() && !context.isOver() && hasWork());
    }

    /** Solves the most promising schedule's MIP, if any can beat the incumbent by the gap and the work is of use. */
    public void solveNext(Stop stop, double work) {
        if (work >= mips.leastWork() || context.incumbent().isEmpty()) {
            next().ifPresent(entry -> solve(entry, stop, work));
        }
    }

    private void solve(Shortlist.Entry entry, Stop stop, double work) {
        rounding.shortlist().noteAttempt(entry);
        Lp lp = lps.solve(entry.schedule(), Accuracy.FINE, rounding.nearBest(), Double.POSITIVE_INFINITY, stop);
        SolveOptions options =
                SolveOptions.EXACT.withGap(context.aim()).withStop(stop).withCutoff(context.cost());
        mips.solve(context.rules().fixedTo(entry.schedule()), lp.solution(), options, work, bound -> {});
    }
}
