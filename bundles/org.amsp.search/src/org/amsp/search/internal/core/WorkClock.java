package org.amsp.search.internal.core;

import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.amsp.solver.ForwardingModel;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;

/**
 * A solver that counts its work, from the sizes of the programs and their pivots. A unit takes about a second. Budgets
 * run on this clock and not on the wall's, so that the same input gives the same answer. Thread-safe.
 */
public final class WorkClock implements Solver {
    // Fitted to HiGHS. A program's size is its number of rows, columns and coefficients.
    private static final double PER_SOLVE = 1e-4;
    private static final double PER_SOLVE_AND_SIZE = 1e-7;
    private static final double PER_PIVOT = 1e-5;
    private static final double PER_PIVOT_AND_SIZE = 1e-9;

    /** Cuts link what was apart, so each of their coefficients slows a pivot by more than the program's own do. */
    private static final double PER_PIVOT_AND_CUT_ENTRY = 4e-9;
    /** Presolve and separation take as long as this many pivots, in all but tiny programs, and count none. */
    private static final int MIP_OVERHEAD = 1_000;
    /** A MIP also propagates and separates between its pivots. */
    private static final double MIP_SLOWDOWN = 8;

    /** And with its heuristics on, it solves MIPs of its own, whose pivots it counts only in part. */
    private static final double HEURISTICS_SLOWDOWN = 3;

    /** Pivots are chosen with more effort where they are dense, as in the hull. Those take this many times as long. */
    private static final double CAREFUL_PIVOT = 3;

    private final Solver solver;
    private final DoubleAdder work = new DoubleAdder();

    public WorkClock(Solver solver) {
        this.solver = solver;
    }

    /** The work so far, of all threads. */
    public double now() {
        return work.sum();
    }

    /** The options with the limit on pivots at which a MIP has taken this much work. */
    public static SolveOptions limited(SolveOptions options, double work, LinearProgram mip) {
        return options.withPivotLimit((long) (work / (perPivot(size(mip)) * mipSlowdown(options))));
    }

    /** The work after which a MIP is usually past its first LP. With less, it would stop before it has begun. */
    public static double pastFirstLp(LinearProgram mip) {
        return mip.rowCount() * perPivot(size(mip)) * MIP_SLOWDOWN;
    }

    private static double size(LinearProgram program) {
        return (double) program.rowCount() + program.columnCount() + program.entryCount();
    }

    private static double perPivot(double size) {
        return PER_PIVOT + PER_PIVOT_AND_SIZE * size;
    }

    private static double mipSlowdown(SolveOptions options) {
        return MIP_SLOWDOWN * (options.boundFirst() ? 1 : HEURISTICS_SLOWDOWN);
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
        return new Metered(solver.load(program), program);
    }

    private final class Metered extends ForwardingModel {
        private final boolean isMip;
        private double size;
        private double cutEntries;

        Metered(SolverModel model, LinearProgram program) {
            super(model);
            isMip = program.hasIntegers();
            size = size(program);
        }

        @Override
        public Solution solve(SolveOptions options) {
            long before = pivots();
            Solution solution = super.solve(options);
            double pivots = pivots() - before;
            double pivot = perPivot(size) + PER_PIVOT_AND_CUT_ENTRY * cutEntries;
            double inPivots = isMip
                    ? pivots * mipSlowdown(options) + Math.min(MIP_OVERHEAD, size / 2) * MIP_SLOWDOWN
                    : pivots * (options.manyPivots() ? CAREFUL_PIVOT : 1);
            work.add(PER_SOLVE + PER_SOLVE_AND_SIZE * size + inPivots * pivot);
            return solution;
        }

        @Override
        public void addRows(List<SparseRow> rows) {
            int entries = rows.stream().mapToInt(row -> row.columns().length).sum();
            size += rows.size() + entries;
            cutEntries += entries;
            super.addRows(rows);
        }
    }
}
