package org.amsp.solver.highs.internal;

import com.sun.jna.Pointer;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.SolveOptions;
import org.eclipse.jdt.annotation.Nullable;

/** Hears from one instance while it runs: passes on its points and bounds, counts its pivots, and tells it to stop. */
final class HighsCallback {
    /** A field, so that it lives as long as HiGHS may call it. */
    final HighsApi.Hook hook = this::onEvent;

    private final HighsApi api;
    private final LinearProgram program;
    private final double scale;
    private volatile RunMonitor monitor = new RunMonitor(SolveOptions.EXACT);
    private volatile long pivotsOfEndedRuns;
    private volatile long pivotsOfThisRun;
    private long pivotsBeforeSolve;
    private long pivotLimit;

    HighsCallback(HighsApi api, LinearProgram program, double scale) {
        this.api = api;
        this.program = program;
        this.scale = scale;
    }

    RunMonitor monitor() {
        return monitor;
    }

    void reportTo(RunMonitor watcher) {
        monitor = watcher;
    }

    /** Counted from now, over all runs of one solve. */
    void allowPivots(long limit) {
        pivotsBeforeSolve = pivots();
        pivotLimit = limit;
    }

    long pivots() {
        return pivotsOfEndedRuns + pivotsOfThisRun;
    }

    void runEnded(long reportedPivots) {
        long taken = Math.max(pivotsOfThisRun, reportedPivots);
        pivotsOfThisRun = 0;
        pivotsOfEndedRuns += taken;
    }

    private void onEvent(
            int type, @Nullable Pointer message, Pointer out, @Nullable Pointer in, @Nullable Pointer user) {
        if (type == HighsApi.ON_MIP_IMPROVING_SOLUTION) {
            Pointer point = api.Highs_getCallbackDataOutItem(out, "mip_solution");
            if (point != null) {
                double[] values = point.getDoubleArray(0, program.columnCount());
                monitor.solutionFound(program.objective(values), values);
            }
            return;
        }
        boolean outOfPivots = false;
        if (type == HighsApi.ON_MIP_INTERRUPT) {
            // HiGHS calls between cut rounds and between nodes: never inside an LP, a sub-MIP or presolve.
            pivotsOfThisRun = count(out, "mip_total_lp_iterations");
            outOfPivots = pivots() - pivotsBeforeSolve >= pivotLimit;
            monitor.nodesCounted(count(out, "mip_node_count"), -1);
            Pointer bound = api.Highs_getCallbackDataOutItem(out, "mip_dual_bound");
            if (bound != null) {
                monitor.boundReported(bound.getDouble(0) / scale);
            }
        }
        if (in != null) {
            in.setInt(0, outOfPivots || monitor.shouldStop() ? 1 : 0);
        }
    }

    private long count(Pointer out, String item) {
        Pointer count = api.Highs_getCallbackDataOutItem(out, item);
        return count == null ? 0 : count.getLong(0);
    }
}
