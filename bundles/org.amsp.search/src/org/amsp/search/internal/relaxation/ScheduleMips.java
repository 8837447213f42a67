package org.amsp.search.internal.relaxation;

import static org.amsp.search.internal.core.Constants.FIRST_MIP_WORK;
import static org.amsp.search.internal.core.Constants.MIP_GROWTH;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.method.MipRun;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.KnownBounds;
import org.amsp.search.internal.core.WorkClock;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;

/** The MIP with every revision that some rules allow. It bounds all their schedules, and its points are policies. */
public final class ScheduleMips {
    private static final String NAME = "schedule MIPs";

    private final Context context;
    private final CutPool cuts;
    private final KnownBounds bounds = new KnownBounds();

    public ScheduleMips(Context context, CutPool cuts) {
        this.context = context;
        this.cuts = cuts;
        context.share(rules -> bounds.of(rules.allowed()) + rules.cost(rules.required()));
    }

    /** The least budget that is worth a start. */
    public double leastWork() {
        return WorkClock.pastFirstLp(context.program().multistage());
    }

    /** The budget of a MIP that has been started so often before. */
    public double budget(int attempts) {
        return Math.max(FIRST_MIP_WORK, leastWork()) * Math.pow(MIP_GROWTH, attempts);
    }

    /**
     * @param lp the solution of the same LP, if there is one
     * @param work after which it stops
     */
    public Solution solve(Rules rules, Solution lp, SolveOptions options, double work, DoubleConsumer raised) {
        Schedule allowed = rules.allowed();
        double paid = rules.cost(rules.required());
        FixedSchedule mip = new FixedSchedule(
                context.program(), allowed, paid, lp.hasPoint() ? cuts.tightAt(lp.values()) : List.of());
        SolveOptions started = context.incumbent()
                .filter(best -> allowed.containsAll(best.schedule()) && !options.boundFirst())
                .map(best -> options.withStart(mip.solution(allowed, best.policy())))
                .orElse(options)
                .withLeanProgram();
        SolveOptions limited = WorkClock.limited(started, work, mip.program());
        double cost = context.cost();
        Solution solution = context.environment()
                .ledger()
                .timed(
                        NAME,
                        () -> new MipRun(context.setup(), context.job(), mip, NAME).solve(limited, raised),
                        outcome -> context.cost() < cost || outcome.bound() >= options.cutoff());
        context.environment().audit().bound(NAME, allowed, solution.bound() - paid);
        bounds.add(allowed, solution.bound() - paid);
        if (solution.hasPoint() && lp.hasPoint()) {
            context.noteShortfall(solution.objective() - paid - lp.objective());
        }
        return solution.hasPoint()
                ? Solution.ofMip(
                        solution.status(), solution.objective(), solution.bound(), mip.policy(solution.values()))
                : solution;
    }
}
