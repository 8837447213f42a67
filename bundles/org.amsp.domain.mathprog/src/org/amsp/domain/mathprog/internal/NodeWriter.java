package org.amsp.domain.mathprog.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.amsp.domain.Expression;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Sum;
import org.amsp.domain.Variable;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Statement;

/** States the nodes of a translated model, one after the other. */
final class NodeWriter {
    private final Deque<Branch> unstated;
    private final Map<Integer, List<Column>> byStage;
    private final Map<Integer, List<Column>> committed;
    private final Map<String, String> units;
    private final Column[] byNumber;

    /** By a column's number, its variable at the node being stated, if it is of that stage. */
    private final Variable[] stated;

    private int latestStage;

    /** @param decisions the names of the variables to commit, in order */
    NodeWriter(
            Model model, List<Branch> nodes, List<Column> columns, List<String> decisions, Map<String, String> units) {
        this.units = units;
        unstated = new ArrayDeque<>(nodes);
        byStage = inOrder(
                model.all(Statement.Variable.class).stream()
                        .map(Statement::name)
                        .toList(),
                columns);
        committed = inOrder(decisions, columns);
        byNumber = new Column[columns.stream().mapToInt(Column::number).max().orElse(0) + 1];
        columns.forEach(column -> byNumber[column.number()] = column);
        stated = new Variable[byNumber.length];
    }

    private static Map<Integer, List<Column>> inOrder(List<String> variables, List<Column> columns) {
        Map<String, List<Column>> byVariable = columns.stream()
                .collect(Collectors.groupingBy(column -> column.variable().name()));
        return variables.stream()
                .flatMap(variable -> byVariable.getOrDefault(variable, List.of()).stream())
                .collect(Collectors.groupingBy(Column::stage));
    }

    boolean isDone() {
        return unstated.isEmpty();
    }

    void stateNext(NodeModel model) {
        Branch branch = unstated.remove();
        int stage = branch.stage();
        for (Column column : byStage.getOrDefault(stage, List.of())) {
            stated[column.number()] = column.stateIn(model);
            if (stage > latestStage) {
                stated[column.number()]
                        .committableAs(column.member().nameWithoutPeriods())
                        .unit(units.getOrDefault(column.variable().name(), ""));
            }
        }
        latestStage = stage;
        for (Column column : committed.getOrDefault(stage, List.of())) {
            stated[column.number()].committedAs(column.member().nameWithoutPeriods());
        }
        Sum cost = model.sum();
        for (StagePart part : branch.takeParts()) {
            part.bounds().forEach(bounds -> stated[bounds.column()].between(bounds.lower(), bounds.upper()));
            part.rows().forEach(row -> state(row, model));
            for (StagePart.Cost term : part.costs()) {
                if (term.column() < 0) {
                    cost.plus(term.amount());
                } else {
                    cost.plus(variable(term.column(), model).times(term.amount()));
                }
            }
        }
        model.pay(cost);
    }

    private void state(StagePart.Row row, NodeModel model) {
        Sum sum = model.sum();
        for (int term = 0; term < row.columns().length; term++) {
            sum.plus(variable(row.columns()[term], model).times(row.coefficients()[term]));
        }
        model.require(row.member().name()).that(sum).between(row.lower(), row.upper());
    }

    private Expression variable(int number, NodeModel model) {
        Column column = byNumber[number];
        return column.stage() == latestStage
                ? stated[number]
                : model.atStage(column.stage(), column.member().name());
    }
}
