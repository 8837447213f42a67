package org.amsp.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.schedule.Group;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SparseRow;

/** The program under one schedule, with the columns of each group merged into one. Immutable. */
public final class FixedSchedule implements Formulated {
    private final StochasticProgram source;
    private final Schedule schedule;
    private final LinearProgram program;
    private final int[] mergedColumn;
    private final int[] firstColumn;

    /** @param revisionCost is added to the objective */
    public FixedSchedule(StochasticProgram source, Schedule schedule, double revisionCost) {
        this(source, schedule, revisionCost, List.of());
    }

    /** @param cuts valid rows in the columns of the multistage program, to add after its own */
    public FixedSchedule(StochasticProgram source, Schedule schedule, double revisionCost, List<SparseRow> cuts) {
        this.source = source;
        this.schedule = schedule;
        LinearProgram multistage = source.multistage().withRows(cuts);
        int[] leader = leaders();
        firstColumn = IntStream.range(0, leader.length)
                .filter(column -> leader[column] == column)
                .toArray();
        boolean[] integer = new boolean[leader.length];
        Arrays.stream(multistage.integerColumns()).forEach(column -> integer[leader[column]] = true);
        mergedColumn = new int[leader.length];
        ProgramBuilder merged = new ProgramBuilder();
        for (int column = 0; column < leader.length; column++) {
            int target = leader[column] == column
                    ? merged.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, integer[column])
                    : mergedColumn[leader[column]];
            mergedColumn[column] = target;
            merged.addCost(target, multistage.cost(column));
            merged.setBounds(
                    target,
                    Math.max(merged.lower(target), multistage.lower(column)),
                    Math.min(merged.upper(target), multistage.upper(column)));
        }
        for (int row = 0; row < multistage.rowCount(); row++) {
            merged.copyRow(multistage, row, column -> mergedColumn[column]);
        }
        merged.addOffset(multistage.offset() + revisionCost);
        program = merged.build();
    }

    /** For each column, the first of its group. */
    private int[] leaders() {
        int[] leader = IntStream.range(0, source.multistage().columnCount()).toArray();
        for (int decision = 0; decision < schedule.decisionCount(); decision++) {
            for (StateVariable variable : source.decisions().get(decision).variables()) {
                int t = variable.stage();
                for (Group group :
                        Group.below(source.tree(), schedule.get(decision).latestAt(t), t)) {
                    for (int node = group.first(); node < group.end(); node++) {
                        leader[variable.column(node)] = variable.column(group.first());
                    }
                }
            }
        }
        return leader;
    }

    @Override
    public LinearProgram program() {
        return program;
    }

    /** The merged column that stands for one of the multistage program. */
    public int mergedColumn(int column) {
        return mergedColumn[column];
    }

    /** The first of the multistage program's columns that a merged one stands for. */
    public int firstColumn(int merged) {
        return firstColumn[merged];
    }

    @Override
    public double[] policy(double[] solution) {
        return picked(solution, mergedColumn);
    }

    private static double[] picked(double[] values, int[] places) {
        double[] picked = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            picked[i] = values[places[i]];
        }
        return picked;
    }

    @Override
    public Optional<Schedule> schedule(double[] solution) {
        return Optional.of(schedule);
    }

    @Override
    public double[] solution(Schedule fitted, double[] policy) {
        return picked(policy, firstColumn);
    }

    /** For each merged column, the largest value in its group. */
    public double[] largest(double[] policy) {
        double[] largest = solution(schedule, policy);
        for (int column = 0; column < mergedColumn.length; column++) {
            largest[mergedColumn[column]] = Math.max(largest[mergedColumn[column]], policy[column]);
        }
        return largest;
    }

    @Override
    public String columnName(int column) {
        return ExtendedProgram.nameAtNode(source, source.variables(), firstColumn[column]);
    }

    @Override
    public String rowName(int row) {
        return row < source.multistage().rowCount() ? ExtendedProgram.nameAtNode(source, source.rows(), row) : "cut";
    }
}
