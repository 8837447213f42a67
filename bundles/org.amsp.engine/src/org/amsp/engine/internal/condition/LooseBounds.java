package org.amsp.engine.internal.condition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;

/** The bounds, sides and big-Ms of a scaled program that lie far beyond all that it demands. */
final class LooseBounds {
    /** A limit is loose from this many times the largest demand, or this many usual ones. */
    private static final double FAR = 0x1p15;

    private static final double USUAL_DEMAND = 4;

    /** Keeps a derived bound from binding, which would only make the LP degenerate. */
    private static final double MARGIN = 0x1p-6;

    private final StochasticProgram source;
    private final double loose;

    LooseBounds(StochasticProgram source, LinearProgram scaled) {
        this.source = source;
        double largest = USUAL_DEMAND;
        for (int row = 0; row < scaled.rowCount(); row++) {
            largest = Math.max(largest, Units.demand(scaled.rowLower(row), scaled.rowUpper(row)));
        }
        loose = FAR * largest;
    }

    private BitSet stateColumns() {
        BitSet state = new BitSet();
        Tree tree = source.tree();
        source.decisions().stream()
                .flatMap(decision -> decision.variables().stream())
                .forEach(variable -> IntStream.range(
                                tree.stageStart(variable.stage()), tree.stageStart(variable.stage() + 1))
                        .forEach(node -> state.set(variable.column(node))));
        return state;
    }

    /** The size from which a limit is loose. */
    double threshold() {
        return loose;
    }

    IntStream rowsWithLooseBigM(LinearProgram program) {
        return IntStream.range(0, program.rowCount()).filter(row -> BigMs.leverage(program, row) >= loose);
    }

    /** The columns whose bounds make big-Ms: in the program's rows, or in a formulation's. */
    BitSet behindBigMs(LinearProgram program) {
        BitSet columns = stateColumns();
        rowsWithLooseBigM(program)
                .flatMap(row -> IntStream.range(program.rowStart(row), program.rowStart(row + 1)))
                .forEach(entry -> columns.set(program.entryColumn(entry)));
        return columns;
    }

    /** With the box's big-Ms, and its bounds in place of loose ones and of those that state variables lack. */
    LinearProgram tightened(LinearProgram program, Box box) {
        BitSet state = stateColumns();
        LinearProgram tighter = BigMs.tightened(program, box);
        double[] lower = tighter.lowers();
        double[] upper = tighter.uppers();
        for (int column = 0; column < lower.length; column++) {
            lower[column] = -tightened(state.get(column), -lower[column], box.most(column, -1));
            upper[column] = tightened(state.get(column), upper[column], box.most(column, 1));
        }
        return tighter.withBounds(lower, upper);
    }

    private double tightened(boolean isState, double stated, double derived) {
        return stated >= loose && (Double.isFinite(stated) || isState && derived < loose)
                ? Math.min(stated, derived + Math.max(1, MARGIN * Math.abs(derived)))
                : stated;
    }

    /** A relaxation, without the loose bounds and sides. The side of a big-M row stays, as it may match that. */
    LinearProgram dropped(LinearProgram program) {
        double[] rowLower = opened(program.rowLowers(), -1);
        double[] rowUpper = opened(program.rowUppers(), 1);
        IntStream.range(0, program.rowCount())
                .filter(row -> BigMs.leverage(program, row) >= loose / FAR)
                .forEach(row -> {
                    rowLower[row] = program.rowLower(row);
                    rowUpper[row] = program.rowUpper(row);
                });
        return program.withBounds(opened(program.lowers(), -1), opened(program.uppers(), 1))
                .withSides(rowLower, rowUpper);
    }

    private double[] opened(double[] bounds, int direction) {
        Arrays.setAll(bounds, i -> direction * bounds[i] >= loose ? direction * Double.POSITIVE_INFINITY : bounds[i]);
        return bounds;
    }

    boolean areIn(LinearProgram program) {
        LinearProgram open = dropped(program);
        return !Arrays.equals(open.lowers(), program.lowers())
                || !Arrays.equals(open.uppers(), program.uppers())
                || !Arrays.equals(open.rowLowers(), program.rowLowers())
                || !Arrays.equals(open.rowUppers(), program.rowUppers());
    }

    /** Whether a point of the relaxation keeps what was dropped. */
    static boolean areKept(LinearProgram program, double[] point) {
        return program.rowViolation(point) <= 1e-6
                && IntStream.range(0, point.length)
                        .allMatch(column -> point[column] >= program.lower(column) - 1e-6
                                && point[column] <= program.upper(column) + 1e-6);
    }

    /** A restriction with no loose big-M: the columns behind them are held to what is not loose. */
    LinearProgram restricted(LinearProgram program) {
        double[] lower = program.lowers();
        double[] upper = program.uppers();
        behindBigMs(program).stream().forEach(column -> {
            lower[column] = Math.max(lower[column], Math.min(upper[column], -loose / 16));
            upper[column] = Math.min(upper[column], Math.max(lower[column], loose / 16));
        });
        LinearProgram held = program.withBounds(lower, upper);
        return BigMs.tightened(held, new Box(held));
    }
}
