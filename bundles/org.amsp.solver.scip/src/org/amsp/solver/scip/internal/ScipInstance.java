package org.amsp.solver.scip.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;
import org.amsp.solver.embedded.internal.Bounds;
import org.amsp.solver.embedded.internal.Instance;
import org.amsp.solver.embedded.internal.RunThread;

/** What an LP and a MIP share: their bounds as the caller gave them, and a thread for each long run. */
abstract class ScipInstance implements Instance {
    private final Bounds columns;
    private Bounds rows;
    private CompletableFuture<Solution> lastRun = CompletableFuture.completedFuture(Solution.infeasible());

    ScipInstance(Bounds columns, Bounds rows) {
        this.columns = columns.copy();
        this.rows = rows.copy();
    }

    final Bounds columns() {
        return columns;
    }

    final Bounds rows() {
        return rows;
    }

    final boolean boundsCross() {
        return Ranges.cross(columns) || Ranges.cross(rows);
    }

    @Override
    public void setColumnBounds(int[] indices, double[] lower, double[] upper) {
        columns.set(indices, lower, upper);
    }

    @Override
    public void setRowBounds(int[] indices, double[] lower, double[] upper) {
        rows.set(indices, lower, upper);
    }

    @Override
    public void addRows(List<SparseRow> added) {
        rows = rows.with(added);
    }

    /** The solve that {@link #start} runs. */
    abstract Solution solveAtLength(SolveOptions options, RunMonitor monitor);

    /** Frees what is kept between solves. No solve is running. */
    abstract void free();

    @Override
    public Future<Solution> start(SolveOptions options, RunMonitor monitor) {
        lastRun = RunThread.take().runAndGiveBack(() -> solveAtLength(options, monitor));
        return lastRun;
    }

    @Override
    public final void destroy() {
        interrupt();
        lastRun.whenComplete((solution, failure) -> free());
    }
}
