package org.amsp.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;

/**
 * Wraps a solver, and holds its callers to their side of {@link SolverModel}'s contract. One solver may forgive what
 * another gets silently wrong, so test a method on this. A breach throws an {@link AssertionError}.
 */
public final class GuardedSolver implements Solver {
    private final Solver solver;
    private final Queue<AssertionError> breaches = new ConcurrentLinkedQueue<>();
    private final AtomicInteger openModels = new AtomicInteger();

    public GuardedSolver(Solver solver) {
        this.solver = solver;
    }

    /** Call it once the work is done: it fails on a breach that a caller swallowed, and on a model left open. */
    public void assertContractKept() {
        if (!breaches.isEmpty()) {
            AssertionError first = breaches.element();
            throw new AssertionError(first.getMessage(), first);
        }
        if (openModels.get() > 0) {
            throw new AssertionError("The solver's contract is broken: models left open: " + openModels + ".");
        }
    }

    @Override
    public String version() {
        return solver.version();
    }

    @Override
    public boolean allowsManyModels() {
        return solver.allowsManyModels();
    }

    @Override
    public SolverModel load(LinearProgram program) {
        SolverModel model = new GuardedModel(solver.load(program), program);
        openModels.incrementAndGet();
        return model;
    }

    private void require(boolean kept, Supplier<String> breach) {
        if (!kept) {
            AssertionError error = new AssertionError("The solver's contract is broken: " + breach.get() + ".");
            breaches.add(error);
            throw error;
        }
    }

    private final class GuardedModel implements SolverModel {
        private final SolverModel model;
        private final int columnCount;
        private final AtomicBoolean inUse = new AtomicBoolean();
        private final AtomicBoolean closed = new AtomicBoolean();
        private volatile int rowCount;

        GuardedModel(SolverModel model, LinearProgram program) {
            this.model = model;
            columnCount = program.columnCount();
            rowCount = program.rowCount();
        }

        private <T> T call(String method, Supplier<T> call) {
            require(!closed.get(), () -> method + " was called on a closed model");
            require(inUse.compareAndSet(false, true), () -> method + " was called while the model was in use");
            try {
                return call.get();
            } finally {
                inUse.set(false);
            }
        }

        private void run(String method, Runnable call) {
            call(method, () -> {
                call.run();
                return true;
            });
        }

        @Override
        public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
            requireBounds("column", columns, columnCount, lower, upper);
            run("setColumnBounds", () -> model.setColumnBounds(columns, lower, upper));
        }

        @Override
        public void setRowBounds(int[] rows, double[] lower, double[] upper) {
            requireBounds("row", rows, rowCount, lower, upper);
            run("setRowBounds", () -> model.setRowBounds(rows, lower, upper));
        }

        private void requireBounds(String kind, int[] indices, int count, double[] lower, double[] upper) {
            require(
                    lower.length == indices.length && upper.length == indices.length,
                    () -> indices.length + " " + kind + "s have " + lower.length + " lower and " + upper.length
                            + " upper bounds");
            requireAscending(kind, indices, count);
            for (int i = 0; i < indices.length; i++) {
                requireNumbers(lower[i], upper[i]);
            }
        }

        private void requireAscending(String kind, int[] indices, int count) {
            for (int i = 0; i < indices.length; i++) {
                int index = indices[i];
                int previous = i == 0 ? -1 : indices[i - 1];
                require(index >= 0 && index < count, () -> "there is no " + kind + " " + index + " among " + count);
                require(index != previous, () -> kind + " " + index + " is given twice");
                require(
                        index > previous,
                        () -> kind + " " + index + " follows " + previous + ", not in ascending order");
            }
        }

        private void requireNumbers(double lower, double upper) {
            require(
                    !Double.isNaN(lower) && !Double.isNaN(upper),
                    () -> "the bounds " + lower + " and " + upper + " are not both numbers");
        }

        @Override
        public void addRows(List<SparseRow> rows) {
            for (SparseRow row : rows) {
                require(
                        row.columns().length == row.coefficients().length,
                        () -> "a row has " + row.columns().length + " columns and " + row.coefficients().length
                                + " coefficients");
                requireAscending("column", Arrays.stream(row.columns()).sorted().toArray(), columnCount);
                require(
                        Arrays.stream(row.coefficients()).allMatch(Double::isFinite),
                        () -> "a row has a coefficient that is not finite");
                requireNumbers(row.lower(), row.upper());
            }
            run("addRows", () -> {
                model.addRows(rows);
                rowCount += rows.size();
            });
        }

        @Override
        public Optional<Basis> basis() {
            return call("basis", model::basis);
        }

        @Override
        public void setBasis(Basis basis) {
            require(
                    basis.columnCodes().length == columnCount && basis.rowCodes().length <= rowCount,
                    () -> "the basis belongs to a program of another shape");
            run("setBasis", () -> model.setBasis(basis));
        }

        @Override
        public Solution solve(SolveOptions options) {
            require(options.gap() >= 0, () -> "the gap is " + options.gap());
            require(!Double.isNaN(options.cutoff()), () -> "the cut-off is not a number");
            require(options.threads() > 0, () -> "the number of threads is " + options.threads());
            int given = options.start().map(start -> start.length).orElse(columnCount);
            require(given == columnCount, () -> "a start has " + given + " values for " + columnCount + " columns");
            return call("solve", () -> model.solve(options));
        }

        @Override
        public long pivots() {
            return model.pivots();
        }

        @Override
        public void close() {
            require(!inUse.get(), () -> "close was called while the model was in use");
            if (closed.compareAndSet(false, true)) {
                openModels.decrementAndGet();
            }
            model.close();
        }
    }
}
