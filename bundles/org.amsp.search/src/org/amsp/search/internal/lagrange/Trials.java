package org.amsp.search.internal.lagrange;

import static org.amsp.search.internal.core.Constants.AVERAGED_SHARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.heuristic.Rounding;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;

/** Whole schedules that were tried. Their LPs give policies, and their duals give prices. Not thread-safe. */
final class Trials {
    private final Context context;
    private final ScheduleLps lps;
    private final int[] linkingRows;
    private final Rounding rounding;
    private final Map<Schedule, double[]> dualsOf = new HashMap<>();
    /** In the order tried. A schedule that comes up again counts again. */
    private final List<double[]> duals = new ArrayList<>();

    private final Set<Schedule> priced = new HashSet<>();
    /** The root's. It is dual feasible for every schedule, which saves more than starting from a nearer one does. */
    private final Optional<Basis> start;

    Trials(Context context, ScheduleLps lps, Partition partition, Rounding rounding, Optional<Basis> start) {
        this.context = context;
        this.lps = lps;
        this.rounding = rounding;
        linkingRows = partition.linkingRows();
        this.start = start;
    }

    boolean hasLinks() {
        return linkingRows.length > 0;
    }

    /** Says whether the schedule is new, and has an optimum. */
    boolean tryOut(Schedule schedule) {
        Schedule filled = context.filled(schedule);
        boolean isNew = !dualsOf.containsKey(filled) && solve(filled);
        Optional.ofNullable(dualsOf.get(filled)).ifPresent(duals::add);
        return isNew;
    }

    /** Empty if they were asked for before, or it has no optimum. */
    Optional<Prices> tryOwnPrices(Schedule schedule) {
        tryOut(schedule);
        Schedule filled = context.filled(schedule);
        return Optional.ofNullable(dualsOf.get(filled))
                .filter(own -> priced.add(filled))
                .map(this::prices);
    }

    private boolean solve(Schedule schedule) {
        Lp lp = lps.solveWhole(schedule, start, context::isOver);
        Solution solution = lp.solution();
        if (solution.hasPoint()) {
            dualsOf.put(
                    schedule,
                    Arrays.stream(linkingRows)
                            .mapToDouble(row -> solution.rowDuals()[row])
                            .toArray());
            if (solution.objective() + context.rules().cost(schedule) < context.cost()) {
                rounding.round(schedule, lp, context::isOver);
            }
        }
        return solution.hasPoint();
    }

    Prices meanPrices() {
        List<double[]> latest = duals.subList((int) (duals.size() * (1 - AVERAGED_SHARE)), duals.size());
        double[] mean = new double[linkingRows.length];
        latest.forEach(each -> Arrays.setAll(mean, i -> mean[i] + each[i] / latest.size()));
        return prices(mean);
    }

    private Prices prices(double[] multipliers) {
        return Prices.of(context.program().multistage(), linkingRows, multipliers);
    }
}
