package org.amsp.search.internal.lagrange;

import static org.amsp.search.internal.core.Constants.CELL_CHOICE_GAP;
import static org.amsp.search.internal.core.Constants.CELL_CHOICE_NOISE;
import static org.amsp.search.internal.core.Constants.LEAST_TURN;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.WorkClock;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;

/**
 * A small MIP that picks one live cell of each part, so that the highest of all rounds' bounds is least. No one round
 * may close the gap where all together do.
 *
 * @param cells one for each subproblem
 * @param bound on the schedules that have no dropped cell
 */
record CellChoice(List<Cell> cells, double bound) {
    /** Empty if there is nothing to choose from, or no time to. */
    static Optional<CellChoice> of(Context context, Rounds rounds, double known) {
        // In units of the gap, so that the solver's tolerances are far below it.
        double unit = context.cost() - known;
        List<List<Cell>> live =
                rounds.subproblems().stream().map(Subproblem::liveCells).toList();
        if (!(unit > 0 && Double.isFinite(unit)) || live.stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        ProgramBuilder builder = new ProgramBuilder();
        int highest = builder.addColumn(1, 0, Double.POSITIVE_INFINITY, false);
        Map<Cell, Integer> columns = new IdentityHashMap<>();
        for (List<Cell> part : live) {
            part.forEach(cell -> columns.put(cell, builder.addColumn(0, 0, 1, true)));
            part.forEach(cell -> builder.term(columns.get(cell), 1));
            builder.endRow(1, 1);
        }
        for (int round = 0; round < rounds.count(); round++) {
            double value = (rounds.value(round) - known) / unit;
            if (Double.isFinite(value)) {
                builder.term(highest, 1);
                for (Subproblem each : rounds.subproblems()) {
                    addExcesses(builder, each, round, columns, unit, 1 - value);
                }
                builder.endRow(value, Double.POSITIVE_INFINITY);
            }
        }
        LinearProgram program = builder.build();
        SolveOptions options = SolveOptions.EXACT
                .withGap(CELL_CHOICE_GAP)
                .withLeanProgram()
                .withBoundFirst()
                .withStop(context::isOver);
        return Optional.of(context.setup().solver().solve(program, WorkClock.limited(options, LEAST_TURN, program)))
                .filter(Solution::hasPoint)
                .map(solution -> new CellChoice(
                        live.stream()
                                .flatMap(List::stream)
                                .filter(cell -> solution.values()[columns.getOrDefault(cell, highest)] > 0.5)
                                .toList(),
                        known + unit * (solution.bound() - CELL_CHOICE_NOISE)));
    }

    /** Leaving out or capping an excess only lowers the bound. */
    private static void addExcesses(
            ProgramBuilder row, Subproblem part, int round, Map<Cell, Integer> columns, double unit, double cap) {
        double least = part.least(round);
        for (Cell cell : part.liveCells()) {
            double excess = Math.min(cap, (cell.bound(round) - least) / unit);
            if (excess > CELL_CHOICE_NOISE) {
                row.term(Objects.requireNonNull(columns.get(cell)), -excess);
            }
        }
    }
}
