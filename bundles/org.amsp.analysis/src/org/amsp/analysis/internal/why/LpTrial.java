package org.amsp.analysis.internal.why;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.internal.Kinds;
import org.amsp.analysis.internal.Part;
import org.amsp.engine.internal.condition.Scaled;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/** The LP of a set of demands, kept in a solver so that each of its subsets starts from the last basis. */
final class LpTrial implements AutoCloseable {
    /** A column whose terms in a Farkas ray cancel to this share has no part in the proof. */
    private static final double CANCELLED = 1e-9;

    private final Demands demands;
    private final BitSet loaded;
    private final Part part;
    private final Scaled scaled;
    private final SolverModel model;
    private BitSet active;

    LpTrial(Demands demands, BitSet set, Kinds kinds, Solver solver) {
        this.demands = demands;
        loaded = set;
        active = set;
        part = new Part(demands.program(), demands.rows(set), column -> false);
        int count = part.program().columnCount();
        scaled = part.scaled(
                part.program()
                        .relaxed()
                        .withBounds(
                                values(IntStream.range(0, count), own -> demands.lower(set, part.column(own))),
                                values(IntStream.range(0, count), own -> demands.upper(set, part.column(own)))),
                kinds);
        model = solver.load(scaled.program());
    }

    private static double[] values(IntStream numbers, IntToDoubleFunction value) {
        return numbers.mapToDouble(value).toArray();
    }

    /** A much smaller set is solved sooner, and scaled better, by itself. */
    boolean suits(BitSet set) {
        return 2 * set.cardinality() > loaded.cardinality() && set.stream().allMatch(loaded::get);
    }

    Solution solve(BitSet set, Stop stop) {
        BitSet changed = (BitSet) set.clone();
        changed.xor(active);
        active = set;
        LinearProgram lp = scaled.program();
        int[] rows = IntStream.range(0, lp.rowCount())
                .filter(own -> changed.get(part.row(own)))
                .toArray();
        model.setRowBounds(
                rows,
                values(
                        Arrays.stream(rows),
                        own -> set.get(part.row(own)) ? lp.rowLower(own) : Double.NEGATIVE_INFINITY),
                values(
                        Arrays.stream(rows),
                        own -> set.get(part.row(own)) ? lp.rowUpper(own) : Double.POSITIVE_INFINITY));
        int[] columns = IntStream.range(0, lp.columnCount())
                .filter(own -> changed.get(demands.number(Kind.LOWER, part.column(own)))
                        || changed.get(demands.number(Kind.UPPER, part.column(own))))
                .toArray();
        model.setColumnBounds(
                columns,
                values(Arrays.stream(columns), own -> demands.lower(set, part.column(own)) / scaled.unit(own)),
                values(Arrays.stream(columns), own -> demands.upper(set, part.column(own)) / scaled.unit(own)));
        return model.solve(SolveOptions.EXACT.withCare().withStop(stop));
    }

    /** The rows and bounds of the latest set on which a Farkas ray seems to rest. */
    BitSet support(double[] ray) {
        LinearProgram lp = scaled.program();
        BitSet support = new BitSet();
        double[] sums = new double[lp.columnCount()];
        double[] sizes = new double[sums.length];
        for (int row = 0; row < ray.length; row++) {
            if (ray[row] != 0 && active.get(part.row(row))) {
                support.set(part.row(row));
                for (int entry = lp.rowStart(row); entry < lp.rowStart(row + 1); entry++) {
                    sums[lp.entryColumn(entry)] += ray[row] * lp.entryValue(entry);
                    sizes[lp.entryColumn(entry)] += Math.abs(ray[row] * lp.entryValue(entry));
                }
            }
        }
        for (int column = 0; column < sums.length; column++) {
            if (Math.abs(sums[column]) > CANCELLED * sizes[column]) {
                support.set(demands.number(sums[column] > 0 ? Kind.UPPER : Kind.LOWER, part.column(column)));
            }
        }
        support.and(active);
        return support;
    }

    @Override
    public void close() {
        model.close();
    }
}
