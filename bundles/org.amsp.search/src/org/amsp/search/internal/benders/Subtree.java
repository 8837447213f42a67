package org.amsp.search.internal.benders;

import java.util.Arrays;
import java.util.Optional;
import org.amsp.search.internal.core.Audit;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/** One subtree's model, and the Benders cuts that its solves have left. Thread-safe. */
final class Subtree implements AutoCloseable {
    private record Solved(int[] depths, double[] inputs, Solution solution) {}

    private final SubtreeProgram shape;
    private final SolverModel model;
    private final BoundChanges rows;
    private final BoundChanges columns;
    private final BendersCut plainCut;
    private final BendersCutPool cuts = new BendersCutPool();
    private final Bases bases = new Bases();

    private Optional<Solved> last = Optional.empty();
    private int[] tiedAt = {};
    private volatile Optional<double[]> latestValues = Optional.empty();

    Subtree(Solver solver, SubtreeProgram shape) {
        this.shape = shape;
        LinearProgram program = shape.program();
        model = solver.load(program);
        rows = new BoundChanges(program.rowLowers(), program.rowUppers(), model::setRowBounds);
        columns = new BoundChanges(program.lowers(), program.uppers(), model::setColumnBounds);
        plainCut = BendersCut.withoutRows(shape);
    }

    SubtreeProgram shape() {
        return shape;
    }

    BendersCut plainCut() {
        return plainCut;
    }

    BendersCutPool cuts() {
        return cuts;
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

    /** Those that its latest optimum would have under some depths. */
    Optional<double[]> latestInputs(int[] depths) {
        return latestValues.map(values -> shape.inputsAt(depths, values));
    }

    /** An optimum leaves a cut. */
    synchronized Solution solve(int[] depths, double[] inputs, Stop stop) {
        if (last.isPresent()
                && Arrays.equals(last.get().depths(), depths)
                && Arrays.equals(last.get().inputs(), inputs)) {
            return last.get().solution();
        }
        prepare(depths, inputs);
        Solution solution = model.solve(SolveOptions.EXACT.withStop(stop));
        last = solution.hasPoint() ? Optional.of(new Solved(depths, inputs, solution)) : Optional.empty();
        if (solution.hasPoint()) {
            cuts.add(BendersCut.of(shape, solution));
            latestValues = Optional.of(solution.values());
        }
        return solution;
    }

    /** With its integers fixed, to their values in the multistage program. That leaves no cut. */
    synchronized Solution complete(int[] depths, double[] inputs, double[] policy, Stop stop) {
        prepare(depths, inputs);
        Optional<Basis> relaxed = model.basis();
        for (int column : shape.integerColumns()) {
            double whole = policy[shape.multistageColumn(column)];
            columns.set(column, whole, whole);
        }
        columns.apply();
        try {
            return model.solve(SolveOptions.EXACT.withStop(stop));
        } finally {
            Arrays.stream(shape.integerColumns()).forEach(this::release);
            columns.apply();
            relaxed.ifPresent(model::setBasis);
        }
    }

    /** Holds all its cuts against a policy that fits these depths. */
    void audit(Audit audit, int[] depths, double[] policy) {
        double[] values = new double[shape.program().columnCount()];
        Arrays.setAll(values, column -> policy[shape.multistageColumn(column)]);
        double[] inputs = shape.inputsAt(depths, values);
        double cost = shape.program().objective(values);
        for (BendersCut cut : cuts.all()) {
            audit.partOfCost("a Benders cut", cut.constant(depths) + cut.rise(inputs, BendersCut.used(inputs)), cost);
        }
    }

    private void prepare(int[] depths, double[] inputs) {
        if (!Arrays.equals(tiedAt, depths)) {
            if (last.isPresent()) {
                model.basis()
                        .flatMap(basis -> bases.exchange(tiedAt, basis, depths))
                        .ifPresent(model::setBasis);
            }
            switchTies(depths);
        }
        fix(depths, inputs);
    }

    private void switchTies(int[] depths) {
        for (SubtreeProgram.Tie tie : shape.ties()) {
            // Where the trunk decides, bounds hold the columns equal.
            if (depths[tie.state()] < 0 || depths[tie.state()] > tie.depth()) {
                rows.set(tie.row(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            } else {
                rows.set(tie.row(), 0, 0);
            }
        }
        rows.apply();
        tiedAt = depths;
    }

    private void fix(int[] depths, double[] inputs) {
        for (int link = 0; link < shape.linkCount(); link++) {
            columns.set(link, inputs[link], inputs[link]);
        }
        for (int state = 0; state < depths.length; state++) {
            double decided = inputs[shape.linkCount() + state];
            for (int column : shape.states().get(state).columns()) {
                if (depths[state] < 0) {
                    columns.set(column, decided, decided);
                } else {
                    release(column);
                }
            }
        }
        columns.apply();
    }

    private void release(int column) {
        columns.set(column, shape.program().lower(column), shape.program().upper(column));
    }

    @Override
    public void close() {
        model.close();
    }
}
