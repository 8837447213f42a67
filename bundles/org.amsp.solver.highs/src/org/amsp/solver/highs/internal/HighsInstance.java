package org.amsp.solver.highs.internal;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ObjectiveScale;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.SparseRow;
import org.amsp.solver.embedded.internal.Bounds;
import org.amsp.solver.embedded.internal.Instance;
import org.amsp.solver.embedded.internal.PackedRows;
import org.amsp.solver.embedded.internal.RunThread;

/**
 * One native Highs object, with {@code threads} at 1. HiGHS keeps a scheduler for each calling thread and resets it on
 * destroy, so a run that may be left behind has a thread of its own, where no other instance can disturb it. Its own
 * time limit, which adds up all runs, is never used.
 */
final class HighsInstance implements Instance {
    private static final int PRIMAL_IF_FEASIBLE = 0;
    private static final int DEVEX = 1;
    private static final int STEEPEST_EDGE = 2;
    private static final double CAREFUL_TOLERANCE = 1e-9;
    private static final int SMALL_COLUMNS = 1_000;

    private final HighsApi api;
    private final LinearProgram program;
    private final double scale;
    private final Pointer highs;
    private final HighsCallback callback;
    private Optional<RunThread> thread = Optional.empty();
    private volatile boolean running;
    private boolean allowsLongRuns;
    private int rowCount;
    /** As HiGHS has them, since a call costs as much as a pivot. */
    private double cutoff = Double.POSITIVE_INFINITY;

    private String presolving = "choose";
    private boolean careful;
    private boolean manyPivots;
    private boolean allowsPrimal;

    HighsInstance(HighsApi api, LinearProgram program, Bounds columns, Bounds rows) {
        this.api = api;
        this.program = program;
        rowCount = program.rowCount();
        scale = ObjectiveScale.of(program);
        callback = new HighsCallback(api, program, scale);
        highs = api.Highs_create();
        try {
            configure();
            // In 1.12, a callback that is set after the program copies a value for each column at every pivot.
            if (!isShort()) {
                allowLongRuns();
            }
            pass(columns, rows);
        } catch (RuntimeException | OutOfMemoryError e) {
            destroy();
            throw e;
        }
    }

    private void configure() {
        check(api.Highs_setBoolOptionValue(highs, "output_flag", 0), "be silent");
        check(api.Highs_setIntOptionValue(highs, "threads", 1), "use one thread");
        option("small_matrix_value", 1e-12);
        option("mip_abs_gap", 0);
        // In 1.12, presolving again after a restart can cut off the optimum of a big-M program.
        check(api.Highs_setBoolOptionValue(highs, "mip_allow_restart", 0), "do without restarts");
        // It takes longer than a small MIP does, and finds no policy worth having.
        check(
                api.Highs_setBoolOptionValue(highs, "mip_heuristic_run_feasibility_jump", 0),
                "do without feasibility jump");
        limitPivots(SHORT_LP_PIVOTS);
        if (!program.hasIntegers()) {
            choosePricing();
        }
    }

    /** Steepest edge halves the pivots, but spends longer on its weights than most warm solves take. */
    private void choosePricing() {
        check(
                api.Highs_setIntOptionValue(
                        highs, "simplex_dual_edge_weight_strategy", manyPivots ? STEEPEST_EDGE : DEVEX),
                "choose its pricing");
    }

    private void limitPivots(int most) {
        check(api.Highs_setIntOptionValue(highs, "simplex_iteration_limit", most), "limit its pivots");
    }

    private boolean isShort() {
        return !program.hasIntegers() && program.columnCount() + rowCount <= SHORT_LP_SIZE;
    }

    private void allowLongRuns() {
        allowsLongRuns = true;
        limitPivots(Integer.MAX_VALUE);
        check(api.Highs_setCallback(highs, callback.hook, null), "take a callback");
        int[] events = program.hasIntegers()
                ? new int[] {HighsApi.ON_MIP_INTERRUPT, HighsApi.ON_MIP_IMPROVING_SOLUTION}
                : new int[] {HighsApi.ON_SIMPLEX_INTERRUPT, HighsApi.ON_IPM_INTERRUPT};
        for (int event : events) {
            check(api.Highs_startCallback(highs, event), "start a callback");
        }
    }

    private void pass(Bounds columns, Bounds rows) {
        double[] cost = program.costs();
        Arrays.setAll(cost, column -> cost[column] * scale);
        int[] integrality = new int[cost.length];
        Arrays.setAll(integrality, column -> program.isInteger(column) ? 1 : 0);
        check(
                api.Highs_passMip(
                        highs,
                        cost.length,
                        program.rowCount(),
                        program.entryCount(),
                        HighsApi.ROW_WISE,
                        HighsApi.MINIMISE,
                        program.offset() * scale,
                        cost,
                        columns.lower(),
                        columns.upper(),
                        rows.lower(),
                        rows.upper(),
                        program.rowStarts(),
                        program.entryColumns(),
                        program.entryValues(),
                        program.hasIntegers() ? integrality : null),
                "take the program. Coefficients must stay below 1e15 and bounds below 1e20: use larger units");
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        if (columns.length > 0) {
            check(
                    api.Highs_changeColsBoundsBySet(highs, columns.length, columns, lower, upper),
                    "change column bounds");
        }
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        if (rows.length > 0) {
            check(api.Highs_changeRowsBoundsBySet(highs, rows.length, rows, lower, upper), "change row bounds");
        }
    }

    @Override
    public void addRows(List<SparseRow> rows) {
        PackedRows packed = PackedRows.of(rows);
        check(
                api.Highs_addRows(
                        highs,
                        rows.size(),
                        packed.lower(),
                        packed.upper(),
                        packed.columns().length,
                        packed.start(),
                        packed.columns(),
                        packed.values()),
                "add rows");
        rowCount += rows.size();
    }

    @Override
    public Optional<Basis> basis() {
        if (program.hasIntegers() || intInfo("basis_validity") != 1) {
            return Optional.empty();
        }
        int[] columns = new int[program.columnCount()];
        int[] rows = new int[rowCount];
        check(api.Highs_getBasis(highs, columns, rows), "give its basis");
        return Optional.of(new Basis(columns, rows));
    }

    @Override
    public void setBasis(Basis basis) {
        int[] rows = Instance.rowCodes(basis, program.columnCount(), rowCount, HighsApi.BASIC);
        check(api.Highs_setBasis(highs, basis.columnCodes(), rows), "take a basis");
        if (!allowsPrimal) {
            // Where rows were only loosened, the dual simplex takes several times the pivots. A cold start keeps it.
            check(api.Highs_setIntOptionValue(highs, "simplex_strategy", PRIMAL_IF_FEASIBLE), "choose its simplex");
            allowsPrimal = true;
        }
    }

    /** A short LP saves the handover and a callback for each pivot. */
    @Override
    public Optional<Solution> solveIfShort(SolveOptions options) {
        if (needsOwnThread() || !isShort()) {
            return Optional.empty();
        }
        return Optional.of(solve(options)).filter(solution -> solution.status() != SolveStatus.STOPPED);
    }

    /** A callback that used its run's thread for another instance would reset the scheduler under that run. */
    private boolean needsOwnThread() {
        return allowsLongRuns || RunThread.isCurrent();
    }

    private RunThread thread() {
        thread = thread.or(() -> Optional.of(RunThread.take()));
        return thread.orElseThrow();
    }

    @Override
    public Future<Solution> start(SolveOptions options, RunMonitor watcher) {
        if (!allowsLongRuns) {
            allowLongRuns();
        }
        callback.reportTo(watcher);
        running = true;
        return thread().run(() -> {
            try {
                return solve(options);
            } finally {
                running = false;
            }
        });
    }

    private Solution solve(SolveOptions options) {
        callback.allowPivots(options.pivotLimit());
        if (options.cutoff() != cutoff) {
            option("objective_bound", options.cutoff() * scale);
            cutoff = options.cutoff();
        }
        if (options.careful() != careful) {
            careful = options.careful();
            option("primal_feasibility_tolerance", careful ? CAREFUL_TOLERANCE : 1e-7);
            option("dual_feasibility_tolerance", careful ? CAREFUL_TOLERANCE : 1e-7);
        }
        if (program.hasIntegers()) {
            setMipOptions(options);
        } else if (options.manyPivots() != manyPivots) {
            manyPivots = options.manyPivots();
            choosePricing();
        }
        // In 1.12, presolve cuts off the optimum of some MIPs, so a MIP gets it only where it is too slow without.
        // A small LP is solved sooner than it is presolved.
        boolean presolve =
                !careful && program.columnCount() > SMALL_COLUMNS && !(program.hasIntegers() && options.leanProgram());
        Optional<Solution> solution = attempt(options, presolve ? "choose" : "off");
        // Presolve is known to call a feasible program infeasible, and a warm start can end in numerical trouble.
        if (solution.isEmpty() || solution.get().status() == SolveStatus.INFEASIBLE && presolve && wasPresolved()) {
            check(api.Highs_clearSolver(highs), "start from scratch");
            solution = attempt(options, "off");
        }
        return solution.orElseThrow(() -> new SolverException("HiGHS ended with model status "
                + api.Highs_getModelStatus(highs) + ". Look for costs or bounds of very different size in the study."));
    }

    private void setMipOptions(SolveOptions options) {
        option("mip_rel_gap", options.gap());
        option("mip_feasibility_tolerance", options.strictIntegers() ? 1e-10 : careful ? CAREFUL_TOLERANCE : 1e-6);
        option("mip_heuristic_effort", options.boundFirst() ? 0 : 0.05);
        for (String heuristic : List.of("rins", "rens", "root_reduced_cost")) {
            check(
                    api.Highs_setBoolOptionValue(highs, "mip_heuristic_run_" + heuristic, options.boundFirst() ? 0 : 1),
                    "set " + heuristic);
        }
    }

    private boolean wasPresolved() {
        return program.hasIntegers() || intInfo("basis_validity") != 1;
    }

    private Optional<Solution> attempt(SolveOptions options, String presolve) {
        if (!presolve.equals(presolving)) {
            check(api.Highs_setStringOptionValue(highs, "presolve", presolve), "set presolve");
            presolving = presolve;
        }
        if (program.hasIntegers()) {
            options.start().ifPresent(this::setStart);
        }
        // After an error, the model status may still be that of a verdict.
        if (run() == HighsApi.ERROR) {
            return ifStopped();
        }

        Solution cutOff = Solution.withoutPoint(SolveStatus.CUT_OFF, options.cutoff());
        return switch (api.Highs_getModelStatus(highs)) {
            case HighsApi.MODEL_OPTIMAL -> Optional.of(program.hasIntegers() ? mipOptimum(options) : lpOptimum());
            case HighsApi.MODEL_INFEASIBLE ->
                Optional.of(
                        program.hasIntegers() && options.cutoff() < Double.POSITIVE_INFINITY
                                ? cutOff
                                : Solution.infeasible().withCertificate(farkasRay()));
            case HighsApi.MODEL_OBJECTIVE_BOUND -> Optional.of(cutOff.withCertificate(rowDuals()));
            case HighsApi.MODEL_UNBOUNDED, HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE -> Optional.of(Solution.unbounded());
            case HighsApi.MODEL_INTERRUPT, HighsApi.MODEL_ITERATION_LIMIT -> Optional.of(stopped());
            default -> ifStopped();
        };
    }

    private Optional<Solution> ifStopped() {
        RunMonitor monitor = callback.monitor();
        return monitor.shouldStop() ? Optional.of(monitor.stopped()) : Optional.empty();
    }

    private int run() {
        int status = api.Highs_run(highs);
        callback.runEnded(intInfo("simplex_iteration_count"));
        return status;
    }

    @Override
    public long pivots() {
        return callback.pivots();
    }

    private void setStart(double[] values) {
        if (values.length != program.columnCount()) {
            throw new IllegalArgumentException("The start belongs to a program of another shape.");
        }
        check(api.Highs_setSolution(highs, values, null, null, null), "take a start");
    }

    private Solution lpOptimum() {
        double[] values = new double[program.columnCount()];
        double[] reducedCosts = new double[values.length];
        double[] rowDuals = new double[rowCount];
        check(api.Highs_getSolution(highs, values, reducedCosts, null, rowDuals), "give its solution");
        unscale(reducedCosts);
        unscale(rowDuals);
        return Solution.ofLp(api.Highs_getObjectiveValue(highs) / scale, values, rowDuals, reducedCosts);
    }

    private double[] rowDuals() {
        double[] duals = new double[program.hasIntegers() ? 0 : rowCount];
        if (duals.length > 0) {
            check(api.Highs_getSolution(highs, null, null, null, duals), "give its duals");
            unscale(duals);
        }
        return duals;
    }

    /** Without a basis, HiGHS would solve the LP again to find one. */
    private double[] farkasRay() {
        int[] found = new int[1];
        double[] ray = new double[rowCount];
        return !wasPresolved() && api.Highs_getDualRay(highs, found, ray) != HighsApi.ERROR && found[0] != 0
                ? ray
                : new double[0];
    }

    private void unscale(double[] prices) {
        double inverse = 1 / scale;
        for (int i = 0; i < prices.length; i++) {
            prices[i] *= inverse;
        }
    }

    private Solution mipOptimum(SolveOptions options) {
        double[] values = point();
        double objective = program.objective(values);
        double[] reported = new double[1];
        check(api.Highs_getDoubleInfoValue(highs, "mip_dual_bound", reported), "give its bound");
        // If it holds a start and presolve finds nothing below the cut-off, it reports no bound at all.
        boolean emptied = reported[0] == Double.NEGATIVE_INFINITY && objective >= options.cutoff();
        double bound = emptied ? options.cutoff() : Math.min(reported[0] / scale, options.cutoff());
        // HiGHS calls a point above the cut-off optimal once it has pruned all that lies below.
        boolean cutOff = objective > options.cutoff() && bound >= options.cutoff();
        return Solution.ofMip(cutOff ? SolveStatus.CUT_OFF : SolveStatus.OPTIMAL, objective, bound, values);
    }

    private Solution stopped() {
        if (program.hasIntegers() && intInfo("primal_solution_status") == HighsApi.FEASIBLE_POINT) {
            double[] values = point();
            callback.monitor().solutionFound(program.objective(values), values);
        }
        return callback.monitor().stopped();
    }

    private double[] point() {
        double[] values = new double[program.columnCount()];
        check(api.Highs_getSolution(highs, values, null, null, null), "give its solution");
        return values;
    }

    @Override
    public void destroy() {
        if (!needsOwnThread()) {
            api.Highs_destroy(highs);
            return;
        }
        boolean idle = !running;
        CompletableFuture<?> freed = thread().runAndGiveBack(() -> {
            api.Highs_destroy(highs);
            return true;
        });
        if (idle) {
            freed.join();
        }
    }

    private int intInfo(String name) {
        int[] value = new int[1];
        return api.Highs_getIntInfoValue(highs, name, value) == 0 ? value[0] : 0;
    }

    private void option(String name, double value) {
        check(api.Highs_setDoubleOptionValue(highs, name, value), "set " + name + " to " + value);
    }

    private static void check(int status, String action) {
        if (status == HighsApi.ERROR) {
            throw new SolverException("HiGHS could not " + action + ".");
        }
    }
}
