package org.amsp.solver.scip.internal;

import static org.amsp.solver.scip.internal.ScipApi.NULL;
import static org.amsp.solver.scip.internal.ScipApi.OKAY;
import static org.amsp.solver.scip.internal.ScipApi.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

/** An LP in SoPlex, through SCIP's LP interface, which keeps the basis between solves. */
final class LpInstance extends ScipInstance {
    private static final double SOPLEX_INFINITY = 1e100;
    private static final int MINIMISE = 1;
    private static final int BASIC = 1;
    private static final int DEVEX = 6;

    private static final int SCALING = 2;
    private static final int PRESOLVING = 3;
    private static final int PRICING = 4;
    private static final int ROW_TOLERANCE = 6;
    private static final int COST_TOLERANCE = 7;
    private static final int OBJECTIVE_LIMIT = 9;
    private static final int PIVOT_LIMIT = 10;
    private static final int ROW_BASIS_RATIO = 13;
    private static final int TIMING = 16;

    private static final int INTERRUPTED = -7;
    private static final int OUT_OF_PIVOTS = -6;
    private static final int OVER_LIMIT = -5;
    private static final int OPTIMAL = 1;
    private static final int UNBOUNDED = 2;
    private static final int INFEASIBLE = 3;

    private static final double TOLERANCE = 1e-7;
    /** Without GMP, SoPlex takes none that is tighter. */
    private static final double TIGHTEST_TOLERANCE = 1e-10;

    private final LinearProgram program;
    private final double scale;
    private final long lp;
    private boolean hasBasis;
    private volatile long pivots;

    LpInstance(LinearProgram program, Bounds columns, Bounds rows) {
        super(columns, rows);
        this.program = program;
        scale = ObjectiveScale.of(program);
        long[] created = new long[1];
        check(ScipApi.SCIPlpiCreate(created, NULL, "lp", MINIMISE), "create an LP");
        lp = created[0];
        try {
            set(PRESOLVING, 0);
            set(TIMING, 0);
            set(PRICING, DEVEX);
            set(ROW_BASIS_RATIO, -1.0);
            passColumns();
            passRows(PackedRows.of(program, rows));
        } catch (RuntimeException | OutOfMemoryError e) {
            free();
            throw e;
        }
    }

    private void passColumns() {
        double[] cost = program.costs();
        Arrays.setAll(cost, column -> cost[column] * scale);
        Ranges.requireCoefficients(cost);
        Bounds taken = Ranges.forSolver(columns().lower(), columns().upper(), SOPLEX_INFINITY);
        check(
                ScipApi.SCIPlpiAddCols(lp, cost.length, cost, taken.lower(), taken.upper(), NULL, 0, NULL, NULL, NULL),
                "take the columns");
    }

    private void passRows(PackedRows rows) {
        Ranges.requireCoefficients(rows.values());
        Bounds sides = Ranges.forSolver(rows.lower(), rows.upper(), SOPLEX_INFINITY);
        check(
                ScipApi.SCIPlpiAddRows(
                        lp,
                        sides.size(),
                        sides.lower(),
                        sides.upper(),
                        NULL,
                        rows.columns().length,
                        rows.start(),
                        rows.columns(),
                        rows.values()),
                "take the rows");
    }

    @Override
    public void setColumnBounds(int[] indices, double[] lower, double[] upper) {
        super.setColumnBounds(indices, lower, upper);
        Bounds taken = Ranges.forSolver(lower, upper, SOPLEX_INFINITY);
        check(
                ScipApi.SCIPlpiChgBounds(lp, indices.length, indices, taken.lower(), taken.upper()),
                "change column bounds");
    }

    @Override
    public void setRowBounds(int[] indices, double[] lower, double[] upper) {
        super.setRowBounds(indices, lower, upper);
        Bounds taken = Ranges.forSolver(lower, upper, SOPLEX_INFINITY);
        check(ScipApi.SCIPlpiChgSides(lp, indices.length, indices, taken.lower(), taken.upper()), "change row bounds");
    }

    @Override
    public void addRows(List<SparseRow> added) {
        passRows(PackedRows.of(added));
        super.addRows(added);
    }

    @Override
    public Optional<Basis> basis() {
        if (!hasBasis) {
            return Optional.empty();
        }
        int[] columns = new int[program.columnCount()];
        int[] rows = new int[rows().size()];
        if (ScipApi.SCIPlpiGetBase(lp, columns, rows) != OKAY) {
            // SCIP has no code for a free row outside the basis, so each free row gets a side for a moment.
            int[] free = IntStream.range(0, rows.length)
                    .filter(row -> rows().lower()[row] <= -Ranges.INFINITY && rows().upper()[row] >= Ranges.INFINITY)
                    .toArray();
            setLowerSides(free, 0);
            int code = ScipApi.SCIPlpiGetBase(lp, columns, rows);
            setLowerSides(free, -SOPLEX_INFINITY);
            check(code, "give its basis");
        }
        return Optional.of(new Basis(columns, rows));
    }

    private void setLowerSides(int[] freeRows, double side) {
        double[] lower = new double[freeRows.length];
        double[] upper = new double[freeRows.length];
        Arrays.fill(lower, side);
        Arrays.fill(upper, SOPLEX_INFINITY);
        check(ScipApi.SCIPlpiChgSides(lp, freeRows.length, freeRows, lower, upper), "give its basis");
    }

    @Override
    public void setBasis(Basis basis) {
        int[] rows = Instance.rowCodes(basis, program.columnCount(), rows().size(), BASIC);
        check(ScipApi.SCIPlpiSetBase(lp, basis.columnCodes(), rows), "take a basis");
        hasBasis = true;
    }

    @Override
    public Optional<Solution> solveIfShort(SolveOptions options) {
        if (boundsCross()) {
            return Optional.of(Solution.infeasible());
        }
        check(ScipApi.SCIPlpiInterrupt(lp, 0), "forget an interruption");
        if (program.columnCount() + rows().size() > SHORT_LP_SIZE) {
            return Optional.empty();
        }
        set(PIVOT_LIMIT, SHORT_LP_PIVOTS);
        return Optional.of(solve(options)).filter(solution -> solution.status() != SolveStatus.STOPPED);
    }

    @Override
    Solution solveAtLength(SolveOptions options, RunMonitor monitor) {
        set(PIVOT_LIMIT, Integer.MAX_VALUE);
        return monitor.shouldStop() ? monitor.stopped() : solve(options);
    }

    @Override
    public void interrupt() {
        check(ScipApi.SCIPlpiInterrupt(lp, 1), "be interrupted");
    }

    /** A warm start can end in numerical trouble, and so can scaling: each further attempt starts over. */
    private Solution solve(SolveOptions options) {
        double tolerance = options.careful() ? TIGHTEST_TOLERANCE : TOLERANCE;
        set(ROW_TOLERANCE, tolerance);
        set(COST_TOLERANCE, tolerance);
        double limit = (options.cutoff() - program.offset()) * scale;
        set(OBJECTIVE_LIMIT, Math.max(-SOPLEX_INFINITY, Math.min(limit, SOPLEX_INFINITY)));
        return outcome(ScipApi.SCIPlpiSolveDual(lp), options)
                .filter(solution -> solution.status() != SolveStatus.UNBOUNDED)
                .or(() -> afresh(true, 1, options))
                .or(() -> afresh(false, 1, options))
                .or(() -> afresh(true, 0, options))
                .or(() -> afresh(false, 0, options))
                .orElseThrow(() -> new SolverException("SCIP's LP solver ended with status "
                        + ScipApi.SCIPlpiGetInternalStatus(lp) + ". " + Ranges.ADVICE));
    }

    private Optional<Solution> afresh(boolean dual, int scaling, SolveOptions options) {
        check(ScipApi.SCIPlpiClearState(lp), "start from scratch");
        set(OBJECTIVE_LIMIT, SOPLEX_INFINITY);
        set(SCALING, scaling);
        return outcome(dual ? ScipApi.SCIPlpiSolveDual(lp) : ScipApi.SCIPlpiSolvePrimal(lp), options);
    }

    /** Empty if SoPlex failed. */
    private Optional<Solution> outcome(int code, SolveOptions options) {
        int[] taken = new int[1];
        ScipApi.SCIPlpiGetIterations(lp, taken);
        pivots += taken[0];
        hasBasis = code == OKAY && ScipApi.SCIPlpiIsStable(lp) != 0;
        if (!hasBasis) {
            return Optional.empty();
        }
        return switch (ScipApi.SCIPlpiGetInternalStatus(lp)) {
            case OPTIMAL -> Optional.of(optimum());
            case OVER_LIMIT -> Optional.of(cutOff(options));
            case INFEASIBLE -> infeasible();
            case UNBOUNDED -> Optional.of(Solution.unbounded());
            case INTERRUPTED, OUT_OF_PIVOTS ->
                Optional.of(Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY));
            default -> Optional.empty();
        };
    }

    @Override
    public long pivots() {
        return pivots;
    }

    private Solution optimum() {
        double[] values = new double[program.columnCount()];
        double[] reducedCosts = new double[values.length];
        double[] rowDuals = new double[rows().size()];
        check(ScipApi.SCIPlpiGetSol(lp, NULL, values, rowDuals, NULL, reducedCosts), "give its solution");
        return Solution.ofLp(program.objective(values), values, unscaled(rowDuals), unscaled(reducedCosts));
    }

    private Solution cutOff(SolveOptions options) {
        double[] rowDuals = new double[rows().size()];
        check(ScipApi.SCIPlpiGetSol(lp, NULL, null, rowDuals, NULL, null), "give its duals");
        return Solution.withoutPoint(SolveStatus.CUT_OFF, options.cutoff()).withCertificate(unscaled(rowDuals));
    }

    private Optional<Solution> infeasible() {
        double[] ray = new double[rows().size()];
        return ScipApi.SCIPlpiHasDualRay(lp) != 0 && ScipApi.SCIPlpiGetDualfarkas(lp, ray) == OKAY
                ? Optional.of(Solution.infeasible().withCertificate(ray))
                : Optional.empty();
    }

    private double[] unscaled(double[] prices) {
        for (int i = 0; i < prices.length; i++) {
            prices[i] /= scale;
        }
        return prices;
    }

    private void set(int parameter, int value) {
        check(ScipApi.SCIPlpiSetIntpar(lp, parameter, value), "set a parameter of its LP solver");
    }

    private void set(int parameter, double value) {
        check(ScipApi.SCIPlpiSetRealpar(lp, parameter, value), "set a parameter of its LP solver");
    }

    @Override
    void free() {
        check(ScipApi.SCIPlpiFree(new long[] {lp}), "free an LP");
    }
}
