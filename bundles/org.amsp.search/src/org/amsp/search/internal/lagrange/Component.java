package org.amsp.search.internal.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.schedule.Rules;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SparseRow;

/** One part of a {@link Partition}, as a program of its own. Immutable. */
final class Component {
    private final int[] columns;
    private final List<Integer> decisions = new ArrayList<>();
    private final StochasticProgram program;

    /** @param columns of the whole program, ascending, as are its rows */
    Component(StochasticProgram source, int[] columns, int[] rows) {
        this.columns = columns;
        LinearProgram whole = source.multistage();
        Tree tree = source.tree();
        ProgramBuilder builder = new ProgramBuilder();
        for (int column : columns) {
            builder.addColumn(whole.cost(column), whole.lower(column), whole.upper(column), whole.isInteger(column));
        }
        Arrays.stream(rows).forEach(row -> builder.copyRow(whole, row, this::local));
        List<CommittedDecision> own = new ArrayList<>();
        for (int decision = 0; decision < source.decisions().size(); decision++) {
            List<StateVariable> variables = source.decisions().get(decision).variables();
            if (!variables.isEmpty()
                    && local(variables
                                    .get(0)
                                    .column(tree.stageStart(variables.get(0).stage())))
                            >= 0) {
                decisions.add(decision);
                own.add(new CommittedDecision(
                        source.decisions().get(decision).name(),
                        variables.stream()
                                .map(variable -> renumbered(variable, tree))
                                .toList()));
            }
        }
        program = new StochasticProgram(
                tree,
                builder.build(),
                Arrays.stream(columns).mapToDouble(source::unitCost).toArray(),
                new double[tree.nodeCount()],
                picked(source.variables(), columns, tree),
                picked(source.rows(), rows, tree),
                own);
    }

    /** Negative for a column of another part. */
    private int local(int column) {
        return Arrays.binarySearch(columns, column);
    }

    private StateVariable renumbered(StateVariable variable, Tree tree) {
        int first = tree.stageStart(variable.stage());
        return new StateVariable(
                variable.name(),
                variable.stage(),
                first,
                IntStream.range(first, tree.stageStart(variable.stage() + 1))
                        .map(node -> local(variable.column(node)))
                        .toArray());
    }

    private static Labels picked(Labels labels, int[] numbers, Tree tree) {
        return new Labels(
                labels.names(),
                Arrays.stream(numbers).map(labels::nameIndex).toArray(),
                IntStream.rangeClosed(0, tree.nodeCount())
                        .map(node -> Arrays.binarySearch(numbers, labels.start(node)))
                        .map(place -> place < 0 ? -place - 1 : place)
                        .toArray());
    }

    /** At the costs that its columns have in the whole program. */
    StochasticProgram program() {
        return program;
    }

    /** At other costs, one for each column of the whole program. */
    StochasticProgram priced(IntToDoubleFunction costs) {
        return new StochasticProgram(
                program.tree(),
                program.multistage()
                        .withCosts(Arrays.stream(columns).mapToDouble(costs).toArray(), 0),
                IntStream.range(0, columns.length)
                        .mapToDouble(program::unitCost)
                        .toArray(),
                new double[program.tree().nodeCount()],
                program.variables(),
                program.rows(),
                program.decisions());
    }

    /** Its decisions' places in the whole program. */
    List<Integer> decisions() {
        return decisions;
    }

    Rules own(Rules whole) {
        return new Rules(decisions.stream().map(whole::get).toList());
    }

    /** Those that have only its columns, in its own numbers. */
    List<SparseRow> own(List<SparseRow> cuts) {
        return cuts.stream()
                .filter(cut -> Arrays.stream(cut.columns()).allMatch(column -> local(column) >= 0))
                .map(cut -> new SparseRow(
                        Arrays.stream(cut.columns()).map(this::local).toArray(),
                        cut.coefficients(),
                        cut.lower(),
                        cut.upper()))
                .toList();
    }

    /** Writes its values into a point of the whole program. */
    void place(double[] values, double[] point) {
        for (int i = 0; i < columns.length; i++) {
            point[columns[i]] = values[i];
        }
    }
}
