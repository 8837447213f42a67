package org.amsp.solver.gurobi.internal.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ObjectiveScale;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;

/** The contract on one GRBModel. */
final class GurobiModel implements SolverModel {
    private static final int ROWS_A_CALL = 10_000;
    private static final int FOCUS_ON_PROOF = 2;

    private final LinearProgram program;
    private final Runnable onClose;
    private final double scale;
    private final GRBModel model;
    private final GRBVar[] columns;
    private final GurobiRows rows;
    /** Read after each solve, because Gurobi no longer gives it once the model has changed. */
    private Optional<Basis> lastBasis = Optional.empty();
    /** Set just before the solve, because a later change to the model would discard it. */
    private Optional<Basis> nextBasis = Optional.empty();

    private long pivots;
    private boolean closed;

    /** A step that calls Gurobi. */
    private interface Step {
        void run() throws GRBException;
    }

    /** @param onClose runs once the model is freed, or has failed to be made */
    GurobiModel(GRBEnv environment, LinearProgram program, Runnable onClose) throws GRBException {
        this.program = program;
        this.onClose = onClose;
        scale = ObjectiveScale.of(program);
        try {
            model = new GRBModel(environment);
        } catch (GRBException e) {
            onClose.run();
            throw e;
        }
        try {
            columns = addColumns();
            rows = new GurobiRows(model, columns);
            for (int first = 0; first < program.rowCount(); first += ROWS_A_CALL) {
                rows.add(IntStream.range(first, Math.min(program.rowCount(), first + ROWS_A_CALL))
                        .mapToObj(this::row)
                        .toList());
            }
        } catch (GRBException | RuntimeException | OutOfMemoryError e) {
            close();
            throw e;
        }
    }

    static double finite(double bound) {
        return Math.max(-GRB.INFINITY, Math.min(GRB.INFINITY, bound));
    }

    private static double[] finite(double[] bounds) {
        return Arrays.stream(bounds).map(GurobiModel::finite).toArray();
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    /** A program without columns gets one that is fixed at 0, so that no array passed to Gurobi is empty. */
    private GRBVar[] addColumns() throws GRBException {
        char[] types = new char[program.columnCount()];
        for (int column = 0; column < types.length; column++) {
            types[column] = program.isInteger(column) ? GRB.INTEGER : GRB.CONTINUOUS;
        }
        GRBVar[] added = types.length == 0
                ? new GRBVar[] {model.addVar(0, 0, 0, GRB.CONTINUOUS, "")}
                : model.addVars(
                        finite(program.lowers()), finite(program.uppers()), times(scale, program.costs()), types, null);
        model.set(GRB.DoubleAttr.ObjCon, program.offset() * scale);
        model.update();
        return added;
    }

    private SparseRow row(int row) {
        int start = program.rowStart(row);
        int end = program.rowStart(row + 1);
        return new SparseRow(
                IntStream.range(start, end).map(program::entryColumn).toArray(),
                IntStream.range(start, end).mapToDouble(program::entryValue).toArray(),
                program.rowLower(row),
                program.rowUpper(row));
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The model is closed.");
        }
    }

    private void change(String action, Step step) {
        requireOpen();
        try {
            step.run();
        } catch (GRBException e) {
            throw Failures.of(action, e);
        }
    }

    @Override
    public void setColumnBounds(int[] indices, double[] lower, double[] upper) {
        change("change column bounds", () -> {
            if (indices.length > 0) {
                GRBVar[] changed =
                        Arrays.stream(indices).mapToObj(index -> columns[index]).toArray(GRBVar[]::new);
                model.set(GRB.DoubleAttr.LB, changed, finite(lower));
                model.set(GRB.DoubleAttr.UB, changed, finite(upper));
            }
        });
    }

    @Override
    public void setRowBounds(int[] indices, double[] lower, double[] upper) {
        change("change row bounds", () -> rows.setBounds(indices, lower, upper));
    }

    @Override
    public void addRows(List<SparseRow> more) {
        change("add rows", () -> rows.add(more));
    }

    @Override
    public Optional<Basis> basis() {
        return lastBasis;
    }

    @Override
    public void setBasis(Basis basis) {
        if (basis.columnCodes().length != columns.length || basis.rowCodes().length > rows.count()) {
            throw new IllegalArgumentException("The basis belongs to a program of another shape.");
        }
        nextBasis = Optional.of(basis);
    }

    @Override
    public Solution solve(SolveOptions options) {
        requireOpen();
        if (options.stop().isDue()) {
            return Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);
        }
        try {
            prepare(options);
            RunMonitor monitor = new RunMonitor(options);
            int status = optimize(monitor);
            if (status == GRB.Status.INF_OR_UNBD || status == GRB.Status.NUMERIC || status == GRB.Status.SUBOPTIMAL) {
                forgetSolution();
                setCareful(true);
                status = optimize(monitor);
            }
            return outcome(status, options, monitor);
        } catch (GRBException e) {
            throw Failures.of("solve", e);
        }
    }

    private void prepare(SolveOptions options) throws GRBException {
        model.update();
        model.set(GRB.IntParam.Threads, Math.min(1024, options.threads()));
        model.set(GRB.DoubleParam.Cutoff, finite(options.cutoff() * scale));
        setCareful(false);
        if (program.hasIntegers()) {
            prepareMip(options);
        } else {
            prepareLp();
        }
        model.update();
    }

    private void forgetSolution() throws GRBException {
        model.reset();
        model.update();
    }

    /** Without dual reductions, presolve tells infeasible from unbounded. */
    private void setCareful(boolean careful) throws GRBException {
        model.set(GRB.IntParam.DualReductions, careful ? 0 : 1);
        model.set(GRB.IntParam.NumericFocus, careful ? 2 : 0);
    }

    private void prepareMip(SolveOptions options) throws GRBException {
        // Otherwise Gurobi resumes the last search, whose nodes were pruned at another cut-off.
        forgetSolution();
        model.set(GRB.DoubleParam.MIPGap, options.gap());
        model.set(GRB.DoubleParam.MIPGapAbs, 0);
        model.set(
                GRB.DoubleParam.IterationLimit,
                options.pivotLimit() == Long.MAX_VALUE ? GRB.INFINITY : Math.max(0, options.pivotLimit()));
        model.set(GRB.IntParam.MIPFocus, options.boundFirst() ? FOCUS_ON_PROOF : 0);
        model.set(GRB.DoubleParam.IntFeasTol, options.strictIntegers() ? 1e-9 : 1e-6);
        model.set(GRB.IntParam.IntegralityFocus, options.strictIntegers() ? 1 : 0);
        double[] start = options.start()
                .orElseGet(() -> DoubleStream.generate(() -> GRB.UNDEFINED)
                        .limit(columns.length)
                        .toArray());
        if (start.length != columns.length) {
            throw new IllegalArgumentException("The start belongs to a program of another shape.");
        }
        model.set(GRB.DoubleAttr.Start, columns, start);
    }

    private void prepareLp() throws GRBException {
        model.set(GRB.IntParam.Method, GRB.METHOD_DUAL);
        if (nextBasis.isPresent()) {
            // A solved model would answer at once, without a look at the new basis.
            forgetSolution();
            model.set(GRB.IntAttr.VBasis, columns, nextBasis.get().columnCodes());
            rows.setBasisCodes(nextBasis.get().rowCodes());
            nextBasis = Optional.empty();
        }
    }

    private int optimize(RunMonitor monitor) throws GRBException {
        Progress progress = new Progress(monitor, program, columns, scale);
        model.setCallback(progress);
        model.optimize();
        progress.rethrowFailure();
        pivots += Math.round(model.get(GRB.DoubleAttr.IterCount));
        return model.get(GRB.IntAttr.Status);
    }

    @Override
    public long pivots() {
        return pivots;
    }

    private Solution outcome(int status, SolveOptions options, RunMonitor monitor) throws GRBException {
        Solution cutOff = Solution.withoutPoint(SolveStatus.CUT_OFF, options.cutoff());
        Optional<Basis> earlier = lastBasis;
        lastBasis = Optional.empty();
        return switch (status) {
            case GRB.Status.OPTIMAL -> program.hasIntegers() ? mipOptimum(options) : lpOptimum();
            case GRB.Status.CUTOFF -> {
                // The next solve may have a higher cut-off and the same model, so it must not find this verdict.
                forgetSolution();
                nextBasis = earlier;
                lastBasis = earlier;
                yield cutOff;
            }
            case GRB.Status.INFEASIBLE ->
                program.hasIntegers() && options.cutoff() < Double.POSITIVE_INFINITY ? cutOff : Solution.infeasible();
            case GRB.Status.UNBOUNDED, GRB.Status.INF_OR_UNBD -> confirmUnbounded(options.stop());
            case GRB.Status.INTERRUPTED,
                    GRB.Status.TIME_LIMIT,
                    GRB.Status.NODE_LIMIT,
                    GRB.Status.ITERATION_LIMIT,
                    GRB.Status.SOLUTION_LIMIT,
                    GRB.Status.WORK_LIMIT,
                    GRB.Status.MEM_LIMIT,
                    GRB.Status.USER_OBJ_LIMIT -> monitor.stopped();
            default ->
                throw new SolverException("Gurobi ended with status " + status
                        + ". Look for costs or bounds of very different size in the study.");
        };
    }

    private double[] ofColumns(GRB.DoubleAttr attribute) throws GRBException {
        return Arrays.copyOf(model.get(attribute, columns), program.columnCount());
    }

    private Solution lpOptimum() throws GRBException {
        lastBasis = Optional.of(new Basis(model.get(GRB.IntAttr.VBasis, columns), rows.basisCodes()));
        return Solution.ofLp(
                model.get(GRB.DoubleAttr.ObjVal) / scale,
                ofColumns(GRB.DoubleAttr.X),
                times(1 / scale, rows.duals()),
                times(1 / scale, ofColumns(GRB.DoubleAttr.RC)));
    }

    private Solution mipOptimum(SolveOptions options) throws GRBException {
        double[] values = ofColumns(GRB.DoubleAttr.X);
        double bound = Math.min(model.get(GRB.DoubleAttr.ObjBound) / scale, options.cutoff());
        return Solution.ofMip(SolveStatus.OPTIMAL, program.objective(values), bound, values);
    }

    /** Gurobi's "unbounded" proves a ray and no more. A feasible point tells unbounded from infeasible. */
    private Solution confirmUnbounded(Stop stop) throws GRBException {
        double[] costs = model.get(GRB.DoubleAttr.Obj, columns);
        model.set(GRB.DoubleAttr.Obj, columns, new double[columns.length]);
        model.set(GRB.DoubleParam.Cutoff, GRB.INFINITY);
        try {
            return switch (optimize(new RunMonitor(SolveOptions.EXACT.withStop(stop)))) {
                case GRB.Status.OPTIMAL -> Solution.unbounded();
                case GRB.Status.INFEASIBLE, GRB.Status.INF_OR_UNBD -> Solution.infeasible();
                default -> Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);
            };
        } finally {
            model.set(GRB.DoubleAttr.Obj, columns, costs);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            model.dispose();
            onClose.run();
        }
    }
}
