package org.amsp.search.internal.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.amsp.formulation.FixedSchedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolverModel;

/** A schedule's LP in merged columns, on a model that has those or the multistage program's. Not thread-safe. */
final class DiveLp {
    private final SolverModel model;
    private final LinearProgram bounds;

    /** By the model's column. */
    private final int[] mergedColumn;

    /** By merged column: the first of the model's. */
    private final int[] modelColumn;

    private final BitSet changed = new BitSet();

    private DiveLp(SolverModel model, LinearProgram bounds, int[] mergedColumn, int[] modelColumn) {
        this.model = model;
        this.bounds = bounds;
        this.mergedColumn = mergedColumn;
        this.modelColumn = modelColumn;
    }

    static DiveLp merged(SolverModel model, FixedSchedule fixed) {
        int[] same = IntStream.range(0, fixed.program().columnCount()).toArray();
        return new DiveLp(model, fixed.program(), same, same);
    }

    /** @param model holds each group equal by rows */
    static DiveLp tied(SolverModel model, LinearProgram multistage, FixedSchedule fixed) {
        return new DiveLp(
                model,
                multistage,
                IntStream.range(0, multistage.columnCount())
                        .map(fixed::mergedColumn)
                        .toArray(),
                IntStream.range(0, fixed.program().columnCount())
                        .map(fixed::firstColumn)
                        .toArray());
    }

    Solution solve(SolveOptions options) {
        Solution lp = model.solve(options);
        if (!lp.hasPoint()) {
            return lp;
        }
        double[] values = new double[modelColumn.length];
        double[] reducedCosts = new double[values.length];
        for (int column = 0; column < mergedColumn.length; column++) {
            values[mergedColumn[column]] = lp.values()[column];
            reducedCosts[mergedColumn[column]] += lp.reducedCosts()[column];
        }
        return Solution.ofLp(lp.objective(), values, lp.rowDuals(), reducedCosts);
    }

    /** The columns must be in ascending order. */
    void fix(int[] columns, double[] values) {
        int[] own = Arrays.stream(columns).map(column -> modelColumn[column]).toArray();
        Arrays.stream(own).forEach(changed::set);
        model.setColumnBounds(own, values, values);
    }

    /** Gives every column its bounds back. */
    void release() {
        model.setColumnBounds(
                changed.stream().toArray(),
                changed.stream().mapToDouble(bounds::lower).toArray(),
                changed.stream().mapToDouble(bounds::upper).toArray());
    }
}
