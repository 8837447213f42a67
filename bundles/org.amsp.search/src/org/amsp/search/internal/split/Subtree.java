package org.amsp.search.internal.split;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/** One subtree's model, and the bounds that its solves have left. Thread-safe. */
final class Subtree implements AutoCloseable {
    private static final int MOST_BOUNDS = 400;

    private record Solved(int[] depths, double[] inputs, Solution solution) {}

    private final SubtreeProgram shape;
    private final SolverModel model;
    private final CostBound plainBound;
    /** The least recently used first. It has a lock of its own, so that no trunk waits for a solve. */
    private final Set<CostBound> bounds = new LinkedHashSet<>();

    private final Bases bases = new Bases();

    private Optional<Solved> last = Optional.empty();
    private int[] tiedAt = {};

    Subtree(Solver solver, SubtreeProgram shape) {
        this.shape = shape;
        model = solver.load(shape.program());
        plainBound = CostBound.withoutRows(shape);
    }

    SubtreeProgram shape() {
        return shape;
    }

    CostBound plainBound() {
        return plainBound;
    }

    List<CostBound> bounds() {
        synchronized (bounds) {
            return List.copyOf(bounds);
        }
    }

    /** Keeps a bound from being forgotten soon. */
    void use(CostBound bound) {
        synchronized (bounds) {
            bounds.remove(bound);
            bounds.add(bound);
            if (bounds.size() > MOST_BOUNDS) {
                bounds.remove(bounds.iterator().next());
            }
        }
    }

    synchronized Optional<Basis> basis() {
        return model.basis();
    }

    /** Takes a basis of a subtree with the same numbers of rows and columns, unless it has been solved itself. */
    synchronized void startFrom(Basis basis) {
        if (last.isEmpty()) {
            model.setBasis(basis);
        }
    }

    /** An optimum leaves a bound. */
    synchronized Solution solve(int[] depths, double[] inputs, Stop stop) {
        if (last.isPresent()
                && Arrays.equals(last.get().depths(), depths)
                && Arrays.equals(last.get().inputs(), inputs)) {
            return last.get().solution();
        }
        if (!Arrays.equals(tiedAt, depths)) {
            if (last.isPresent()) {
                model.basis()
                        .flatMap(basis -> bases.exchange(tiedAt, basis, depths))
                        .ifPresent(model::setBasis);
            }
            switchTies(depths);
        }
        fix(depths, inputs);
        Solution solution = model.solve(SolveOptions.EXACT.withStop(stop));
        last = solution.hasPoint() ? Optional.of(new Solved(depths, inputs, solution)) : Optional.empty();
        if (solution.hasPoint()) {
            use(CostBound.of(shape, solution));
        }
        return solution;
    }

    private void switchTies(int[] depths) {
        List<SubtreeProgram.Tie> ties = shape.ties();
        int[] rows = new int[ties.size()];
        double[] lower = new double[rows.length];
        double[] upper = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            SubtreeProgram.Tie tie = ties.get(i);
            rows[i] = tie.row();
            // Where the trunk decides, bounds hold the columns equal.
            if (depths[tie.state()] < 0 || depths[tie.state()] > tie.depth()) {
                lower[i] = Double.NEGATIVE_INFINITY;
                upper[i] = Double.POSITIVE_INFINITY;
            }
        }
        model.setRowBounds(rows, lower, upper);
        tiedAt = depths;
    }

    private void fix(int[] depths, double[] inputs) {
        double[] lower = shape.program().lowers();
        double[] upper = shape.program().uppers();
        System.arraycopy(inputs, 0, lower, 0, shape.linkCount());
        System.arraycopy(inputs, 0, upper, 0, shape.linkCount());
        for (int state = 0; state < depths.length; state++) {
            if (depths[state] < 0) {
                for (int column : shape.states().get(state).columns()) {
                    lower[column] = inputs[shape.linkCount() + state];
                    upper[column] = lower[column];
                }
            }
        }
        model.setColumnBounds(shape.inputColumns(), ofInputs(lower), ofInputs(upper));
    }

    private double[] ofInputs(double[] byColumn) {
        int[] columns = shape.inputColumns();
        double[] picked = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            picked[i] = byColumn[columns[i]];
        }
        return picked;
    }

    @Override
    public void close() {
        model.close();
    }
}
