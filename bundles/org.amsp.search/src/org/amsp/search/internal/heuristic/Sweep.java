package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.LEAST_MOVE_GAIN;
import static org.amsp.search.internal.core.Constants.MOST_WINDOW_STEPS;
import static org.amsp.search.internal.core.Constants.WINDOWS_IN_A_STEP;
import static org.amsp.search.internal.core.Constants.WINDOW_PIVOTS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.core.Context;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;

/** One pass over the MIPs of the subtrees below a stage, under one schedule. Not thread-safe. */
final class Sweep {
    private final Context context;
    private final Schedule schedule;
    private final FixedSchedule fixed;
    private final Policies policies;
    private final List<Windows.Window> windows;
    private int next;
    private boolean hasGained;

    Sweep(Context context, Schedule schedule, int stage) {
        this.context = context;
        this.schedule = schedule;
        policies = new Policies(context.setup(), schedule);
        fixed = policies.fixed();
        windows = Windows.below(stage, context.program(), fixed);
    }

    boolean isDone() {
        return next == windows.size();
    }

    boolean hasGained() {
        return hasGained;
    }

    /** Solves the next few subtrees of a policy that fits the schedule. Returns a clean one, if any of them gains. */
    Optional<double[]> step(double[] policy) {
        int first = next;
        next = Math.min(windows.size(), first + Math.max(WINDOWS_IN_A_STEP, windows.size() / MOST_WINDOW_STEPS));
        double[] held = fixed.solution(schedule, policy);
        double[] point = held.clone();
        context.crew().each(windows.subList(first, next), window -> solve(window, held, point));
        if (Arrays.equals(point, held)) {
            return Optional.empty();
        }
        hasGained = true;
        return policies.cleaned(fixed.policy(point));
    }

    private void solve(Windows.Window window, double[] held, double[] into) {
        LinearProgram mip = window.programAt(held);
        int[] columns = window.columns();
        double[] start =
                Arrays.stream(columns).mapToDouble(column -> held[column]).toArray();
        SolveOptions options = SolveOptions.EXACT
                .withGap(context.aim())
                .withStart(start)
                .withLeanProgram()
                .withPivotLimit(WINDOW_PIVOTS)
                .withStop(context::isOver);
        Solution found = context.setup().solver().solve(mip, options);
        if (found.objective() < mip.objective(start) - LEAST_MOVE_GAIN * Math.abs(found.objective())) {
            IntStream.range(0, columns.length).forEach(i -> into[columns[i]] = found.values()[i]);
        }
    }
}
