package org.amsp.solver.embedded.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The solver contract on top of an {@link Instance}. No built-in solver can be interrupted everywhere, so a run that
 * ignores its stop is left to end by itself, and a fresh instance takes its place when needed.
 */
public final class EmbeddedModel implements SolverModel {
    private static final long POLL_MILLISECONDS = 20;
    private static final double GRACE_SECONDS = 0.3;

    private final String solverName;
    private final Instance.Factory factory;
    private final LinearProgram program;
    private final Bounds columnBounds;
    private final List<SparseRow> addedRows = new ArrayList<>();
    private Bounds rowBounds;
    private @Nullable Instance instance;
    private long pivotsOfOtherInstances;
    private boolean closed;

    public EmbeddedModel(String solverName, Instance.Factory factory, LinearProgram program) {
        this.solverName = solverName;
        this.factory = factory;
        this.program = program;
        columnBounds = new Bounds(program.lowers(), program.uppers());
        rowBounds = new Bounds(program.rowLowers(), program.rowUppers());
    }

    private Instance instance() {
        if (closed) {
            throw new IllegalStateException("The model is closed.");
        }
        Instance current = instance;
        if (current == null) {
            current = factory.create(whole(), columnBounds, rowBounds);
            instance = current;
        }
        return current;
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        columnBounds.set(columns, lower, upper);
        if (instance != null) {
            instance().setColumnBounds(columns, lower, upper);
        }
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        rowBounds.set(rows, lower, upper);
        if (instance != null) {
            instance().setRowBounds(rows, lower, upper);
        }
    }

    private LinearProgram whole() {
        return program.withRows(addedRows);
    }

    @Override
    public void addRows(List<SparseRow> rows) {
        addedRows.addAll(rows);
        rowBounds = rowBounds.with(rows);
        if (instance != null) {
            instance().addRows(rows);
        }
    }

    @Override
    public Optional<Basis> basis() {
        return instance().basis();
    }

    @Override
    public void setBasis(Basis basis) {
        instance().setBasis(basis);
    }

    @Override
    public Solution solve(SolveOptions options) {
        if (options.stop().isDue()) {
            return Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);
        }
        if (program.columnCount() == 0) {
            return solveWithoutColumns();
        }
        Solution solution = run(options);
        return solution.status() == SolveStatus.UNBOUNDED ? confirmUnbounded(options) : solution;
    }

    /** A solver may call such a model empty, and look no further. */
    private Solution solveWithoutColumns() {
        for (int row = 0; row < rowBounds.size(); row++) {
            if (rowBounds.lower()[row] > 0 || rowBounds.upper()[row] < 0) {
                return Solution.infeasible();
            }
        }
        return Solution.ofLp(program.offset(), new double[0], new double[rowBounds.size()], new double[0]);
    }

    private Solution run(SolveOptions options) {
        return instance().solveIfShort(options).orElseGet(() -> runWatched(options));
    }

    private Solution runWatched(SolveOptions options) {
        RunMonitor monitor = new RunMonitor(options);
        Future<Solution> run = instance().start(options, monitor);
        Optional<Stop> patience = Optional.empty();
        try {
            while (patience.isEmpty() || !patience.get().isDue()) {
                try {
                    Solution solution = run.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                    monitor.rethrowFailure();
                    return solution;
                } catch (TimeoutException e) {
                    if (monitor.shouldStop()) {
                        instance().interrupt();
                        patience = patience.or(() -> Optional.of(Stop.after(GRACE_SECONDS)));
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof SolverException failure
                    ? failure
                    : new SolverException(solverName + " failed: " + e.getCause(), e);
        }
        Solution soFar = monitor.abandon();
        release();
        monitor.rethrowFailure();
        return soFar;
    }

    /** A solver may only know that there is no optimum. A feasible point tells unbounded from infeasible. */
    private Solution confirmUnbounded(SolveOptions options) {
        try (EmbeddedModel free = new EmbeddedModel(solverName, factory, whole().withoutCosts())) {
            free.setColumnBounds(
                    IntStream.range(0, program.columnCount()).toArray(), columnBounds.lower(), columnBounds.upper());
            free.setRowBounds(IntStream.range(0, rowBounds.size()).toArray(), rowBounds.lower(), rowBounds.upper());
            Solution point =
                    free.run(SolveOptions.EXACT.withStop(options.stop()).withPivotLimit(options.pivotLimit()));
            pivotsOfOtherInstances += free.pivots();
            if (point.hasPoint()) {
                return Solution.unbounded();
            }
            return point.status() == SolveStatus.STOPPED
                    ? Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY)
                    : point;
        }
    }

    @Override
    public long pivots() {
        Instance current = instance;
        return pivotsOfOtherInstances + (current == null ? 0 : current.pivots());
    }

    private void release() {
        Instance current = instance;
        instance = null;
        if (current != null) {
            pivotsOfOtherInstances += current.pivots();
            current.destroy();
        }
    }

    @Override
    public void close() {
        release();
        closed = true;
    }
}
