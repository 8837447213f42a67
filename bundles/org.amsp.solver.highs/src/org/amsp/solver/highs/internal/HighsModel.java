package org.amsp.solver.highs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.DoubleStream;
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
 * The contract on top of a {@link HighsInstance}. HiGHS cannot be interrupted in presolve or in parts of a MIP's root,
 * so a run that ignores its stop is left to end by itself, and a fresh instance takes its place when needed.
 */
final class HighsModel implements SolverModel {
    private static final long POLL_MILLISECONDS = 20;
    private static final double GRACE_SECONDS = 0.3;

    private final HighsApi api;
    private final LinearProgram program;
    private final Bounds columnBounds;
    private final List<SparseRow> addedRows = new ArrayList<>();
    private Bounds rowBounds;
    private @Nullable HighsInstance instance;
    private boolean closed;

    /** The bounds as they are now, from which an instance can be made again. */
    record Bounds(double[] lower, double[] upper) {
        void set(int[] indices, double[] newLower, double[] newUpper) {
            for (int i = 0; i < indices.length; i++) {
                lower[indices[i]] = newLower[i];
                upper[indices[i]] = newUpper[i];
            }
        }
    }

    HighsModel(HighsApi api, LinearProgram program) {
        this.api = api;
        this.program = program;
        columnBounds = new Bounds(program.lowers(), program.uppers());
        rowBounds = new Bounds(program.rowLowers(), program.rowUppers());
    }

    private HighsInstance instance() {
        if (closed) {
            throw new IllegalStateException("The model is closed.");
        }
        HighsInstance current = instance;
        if (current == null) {
            current = new HighsInstance(api, whole(), columnBounds, rowBounds);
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
        rowBounds = new Bounds(
                DoubleStream.concat(
                                Arrays.stream(rowBounds.lower()), rows.stream().mapToDouble(SparseRow::lower))
                        .toArray(),
                DoubleStream.concat(
                                Arrays.stream(rowBounds.upper()), rows.stream().mapToDouble(SparseRow::upper))
                        .toArray());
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

    /** HiGHS calls such a model empty, and looks no further. */
    private Solution solveWithoutColumns() {
        for (int row = 0; row < rowBounds.lower().length; row++) {
            if (rowBounds.lower()[row] > 0 || rowBounds.upper()[row] < 0) {
                return Solution.infeasible();
            }
        }
        return Solution.ofLp(program.offset(), new double[0], new double[rowBounds.lower().length], new double[0]);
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
                    if (patience.isEmpty() && monitor.shouldStop()) {
                        patience = Optional.of(Stop.after(GRACE_SECONDS));
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof SolverException failure
                    ? failure
                    : new SolverException("HiGHS failed: " + e.getCause(), e);
        }
        Solution soFar = monitor.abandon();
        release();
        monitor.rethrowFailure();
        return soFar;
    }

    /** HiGHS may only know that there is no optimum. A feasible point tells unbounded from infeasible. */
    private Solution confirmUnbounded(SolveOptions options) {
        try (HighsModel free = new HighsModel(api, whole().withoutCosts())) {
            free.setColumnBounds(
                    IntStream.range(0, program.columnCount()).toArray(), columnBounds.lower(), columnBounds.upper());
            free.setRowBounds(
                    IntStream.range(0, rowBounds.lower().length).toArray(), rowBounds.lower(), rowBounds.upper());
            Solution point = free.run(SolveOptions.EXACT.withStop(options.stop()));
            if (point.hasPoint()) {
                return Solution.unbounded();
            }
            return point.status() == SolveStatus.STOPPED
                    ? Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY)
                    : Solution.infeasible();
        }
    }

    private void release() {
        HighsInstance current = instance;
        instance = null;
        if (current != null) {
            current.destroy();
        }
    }

    @Override
    public void close() {
        release();
        closed = true;
    }
}
