package org.amsp.core.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CompiledStudy;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/** A compiled program, taken apart so that a test can change it. */
final class ProgramDraft {
    /** Its cost is not weighted by probability. */
    static final class Column {
        String name = "";
        int node;
        double cost;
        double lower;
        double upper = Double.POSITIVE_INFINITY;
        boolean integer;
    }

    /** Its terms are in the order of writing. */
    static final class Row {
        final Map<Column, Double> terms = new LinkedHashMap<>();
        String name = "";
        int node;
        double lower;
        double upper;
    }

    final List<Column> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    private final StochasticProgram source;
    private final List<Column> original;

    ProgramDraft(StochasticProgram source) {
        this.source = source;
        LinearProgram matrix = source.multistage();
        for (int i = 0; i < matrix.columnCount(); i++) {
            Column column =
                    column(source.variables().name(i), source.variables().node(i), source.unitCost(i));
            column.lower = matrix.lower(i);
            column.upper = matrix.upper(i);
            column.integer = matrix.isInteger(i);
        }
        original = List.copyOf(columns);
        for (int i = 0; i < matrix.rowCount(); i++) {
            Row row = row(source.rows().name(i), source.rows().node(i), matrix.rowLower(i), matrix.rowUpper(i));
            for (int entry = matrix.rowStart(i); entry < matrix.rowStart(i + 1); entry++) {
                row.terms.put(columns.get(matrix.entryColumn(entry)), matrix.entryValue(entry));
            }
        }
    }

    Tree tree() {
        return source.tree();
    }

    Column column(String name, int node, double cost) {
        Column column = new Column();
        column.name = name;
        column.node = node;
        column.cost = cost;
        columns.add(column);
        return column;
    }

    Row row(String name, int node, double lower, double upper) {
        Row row = new Row();
        row.name = name;
        row.node = node;
        row.lower = lower;
        row.upper = upper;
        rows.add(row);
        return row;
    }

    /** Without the domain's cuts. */
    StochasticProgram build() {
        Tree tree = source.tree();
        columns.sort(Comparator.comparingInt(column -> column.node));
        rows.sort(Comparator.comparingInt(row -> row.node));
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(source.multistage().offset());
        Map<Column, Integer> numbers = new HashMap<>();
        columns.forEach(column -> numbers.put(
                column,
                builder.addColumn(
                        tree.pathProbability(column.node) * column.cost, column.lower, column.upper, column.integer)));
        for (Row row : rows) {
            row.terms.forEach((column, value) -> builder.term(numbers.get(column), value));
            builder.endRow(row.lower, row.upper);
        }
        Function<StateVariable, StateVariable> moved = variable -> new StateVariable(
                variable.name(),
                variable.stage(),
                tree.stageStart(variable.stage()),
                IntStream.range(tree.stageStart(variable.stage()), tree.stageStart(variable.stage() + 1))
                        .map(node -> numbers.get(original.get(variable.column(node))))
                        .toArray());
        return new StochasticProgram(
                tree,
                builder.build(),
                columns.stream().mapToDouble(column -> column.cost).toArray(),
                IntStream.range(0, tree.nodeCount())
                        .mapToDouble(source::fixedCost)
                        .toArray(),
                labels(
                        columns.stream().map(column -> column.name).toList(),
                        columns.stream().map(column -> column.node).toList()),
                labels(
                        rows.stream().map(row -> row.name).toList(),
                        rows.stream().map(row -> row.node).toList()),
                source.decisions().stream()
                        .map(decision -> new CommittedDecision(
                                decision.name(),
                                decision.variables().stream().map(moved).toList()))
                        .toList());
    }

    private Labels labels(List<String> names, List<Integer> nodes) {
        List<String> distinct = names.stream().distinct().toList();
        return new Labels(
                distinct,
                names.stream().mapToInt(distinct::indexOf).toArray(),
                IntStream.rangeClosed(0, source.tree().nodeCount())
                        .map(node ->
                                (int) nodes.stream().filter(each -> each < node).count())
                        .toArray());
    }

    static CompiledStudy asStudy(StochasticProgram program) {
        return new CompiledStudy("changed", "none", Optional.empty(), program, List.of());
    }
}
