package org.amsp.workbench.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Conflict;
import org.amsp.analysis.Runaway;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the cell behind a row, a bound or a cost at a node. A program does not remember what its numbers were made
 * from, so the cell is the one that holds such a number, or has the same name, among the node's cells, the settings,
 * and the rows of other tables that name it.
 */
final class CellFinder {
    private static final int SIDE = 8;
    private static final int COEFFICIENT = 4;
    private static final int SAME_NAME = 3;
    private static final double SAME_NUMBER = 1e-9;

    private final StochasticProgram program;
    private final LinearProgram matrix;
    private final NodeNumbers numbers;
    private final TableView nodes;
    private final List<Line> settings = new ArrayList<>();
    private final Map<String, List<Line>> linesByWord = new HashMap<>();

    private record Line(TableView table, int row) {}

    /** @param sides the numbers that are demanded, such as a bound */
    private record Sought(String name, int node, double[] sides, double[] coefficients) {}

    CellFinder(StochasticProgram program, Study study) {
        this.program = program;
        matrix = program.asStated().unrounded(program.multistage());
        numbers = new NodeNumbers(program.tree());
        nodes = new TableView(study.getTree());
        StudyTables.all(study).stream()
                .filter(table -> table != study.getTree() && !CarriedFiles.isFile(table))
                .forEach(table -> index(new TableView(table), table == study.getSettings()));
    }

    private void index(TableView table, boolean isSettings) {
        for (int row = 0; row < table.rowCount(); row++) {
            Line line = new Line(table, row);
            if (isSettings) {
                settings.add(line);
            } else {
                table.columnNames()
                        .forEach(column -> linesByWord
                                .computeIfAbsent(table.cell(line.row(), column), word -> new ArrayList<>())
                                .add(line));
            }
        }
    }

    Location of(Conflict.Member member) {
        int node = numbers.of(member.node()).orElseThrow();
        if (member.kind() == Conflict.Kind.ROW) {
            int row = numberOf(program.rows(), member.name(), node);
            return best(new Sought(
                    member.name(),
                    node,
                    new double[] {matrix.rowLower(row), matrix.rowUpper(row)},
                    IntStream.range(matrix.rowStart(row), matrix.rowStart(row + 1))
                            .mapToDouble(matrix::entryValue)
                            .filter(value -> Math.abs(value) != 1)
                            .toArray()));
        }
        int column = numberOf(program.variables(), member.name(), node);
        double bound = switch (member.kind()) {
            case LOWER -> matrix.lower(column);
            case UPPER -> matrix.upper(column);
            case ROW, INTEGER -> Double.NaN;
        };
        return best(new Sought(member.name(), node, new double[] {bound}, new double[0]));
    }

    /** That of its cost. */
    Location of(Runaway runaway) {
        int node = numbers.of(runaway.node()).orElseThrow();
        double cost = program.unitCost(numberOf(program.variables(), runaway.variable(), node));
        return best(new Sought(runaway.variable(), node, new double[] {cost}, new double[0]));
    }

    private static int numberOf(Labels labels, String name, int node) {
        return IntStream.range(labels.start(node), labels.start(node + 1))
                .filter(number -> labels.name(number).equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Where no cell tells, it is the name in its own table, or else the node's name. */
    private Location best(Sought sought) {
        Line own = new Line(nodes, program.tree().row(sought.node()));
        List<Line> named = linesByWord.getOrDefault(sought.name(), List.of());
        List<Line> lines = new ArrayList<>(List.of(own));
        // Of lines with the same number, one of an outcome that the node names is the likeliest.
        Set<String> atNode =
                cells(own).flatMap(cell -> Stream.of(cell.split(" "))).collect(Collectors.toSet());
        named.stream()
                .sorted(Comparator.comparing(
                        line -> cells(line).filter(cell -> !cell.isEmpty()).noneMatch(atNode::contains)))
                .forEach(lines::add);
        subscripts(sought.name()).forEach(member -> lines.addAll(linesByWord.getOrDefault(member, List.of())));
        lines.addAll(settings);
        Line fallback = named.isEmpty() ? own : named.get(0);
        Location best = fallback.table()
                .location(fallback.row(), fallback.table().columnNames().get(0));
        int most = 0;
        for (Line line : lines) {
            for (String column : line.table().columnNames()) {
                int score = line == own && Tree.COLUMNS.contains(column)
                        ? 0
                        : score(sought, column, line.table().cell(line.row(), column));
                if (score > most) {
                    most = score;
                    best = line.table().location(line.row(), column);
                }
            }
        }
        return best;
    }

    private static Stream<String> cells(Line line) {
        return line.table().columnNames().stream().map(column -> line.table().cell(line.row(), column));
    }

    private static int score(Sought sought, String column, String cell) {
        double value = Math.abs(Numbers.parse(cell));
        List<String> members = subscripts(column);
        List<String> own = subscripts(sought.name());
        if (Double.isNaN(value) || !own.isEmpty() && !members.isEmpty() && Collections.disjoint(own, members)) {
            return 0;
        }
        int score = (holds(sought.sides(), value) ? SIDE : holds(sought.coefficients(), value) ? COEFFICIENT : 0)
                + (stem(column).equalsIgnoreCase(stem(sought.name())) ? SAME_NAME : 0);
        return score > 0 && !members.isEmpty() && own.containsAll(members) ? score + 1 : score;
    }

    /** A 0 says nothing of where it is from. */
    private static boolean holds(double[] numbers, double size) {
        return size > 0
                && Arrays.stream(numbers).anyMatch(number -> Math.abs(Math.abs(number) - size) <= SAME_NUMBER * size);
    }

    private static String stem(String name) {
        return StringUtils.substringBefore(name, "[");
    }

    private static List<String> subscripts(String name) {
        return List.of(StringUtils.split(StringUtils.substringAfter(name, "["), "[],"));
    }
}
