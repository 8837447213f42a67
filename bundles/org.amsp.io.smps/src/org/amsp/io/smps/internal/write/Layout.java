package org.amsp.io.smps.internal.write;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.smps.SmpsTables.RowType;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;

/**
 * The columns and rows of the core: for each stage, all that any of its nodes has. Few readers take random bounds or an
 * explicit time file, so a random bound becomes a row, and each stage has a column and a row to name.
 */
final class Layout {
    /** @param variable its name in the study */
    record CoreColumn(String name, String variable, int stage, boolean integer) {}

    record CoreRow(String name, RowType type) {}

    /** A number's place: a column or RHS, and a row. */
    record Place(String column, String row) {}

    private record BoundRow(CoreColumn column, CoreRow row) {}

    /** The name of a column or row that stands in an otherwise empty stage, and does nothing. */
    private static final String FILLER = "empty";

    private final StochasticProgram program;
    private final LinearProgram matrix;
    private final Tree tree;
    private final List<Map<String, CoreColumn>> columns = new ArrayList<>();
    /** A row with two sides is written as two, since a range would round one of them. */
    private final List<Map<String, List<CoreRow>>> rows = new ArrayList<>();

    private final Map<CoreColumn, StageBounds> bounds = new HashMap<>();
    private final List<List<BoundRow>> boundRows = new ArrayList<>();

    Layout(StochasticProgram program, Location target) {
        this.program = program;
        matrix = program.multistage();
        tree = program.tree();
        WrittenNames columnNames = WrittenNames.ofColumns();
        WrittenNames rowNames = WrittenNames.ofRows();
        boolean numberColumns = recursInStages(program.variables());
        boolean numberRows = recursInStages(program.rows());
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            columns.add(findColumns(stage, numberColumns ? "_" + stage : "", columnNames, target));
            rows.add(findRows(stage, numberRows ? "_" + stage : "", rowNames));
            boundRows.add(findBoundRows(stage, rowNames));
        }
        // Last, so that the model's own names are not taken.
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            fill(stage, columnNames, rowNames);
        }
    }

    private void fill(int stage, WrittenNames columnNames, WrittenNames rowNames) {
        String name = FILLER + "_" + stage;
        if (columns(stage).isEmpty()) {
            CoreColumn filler = new CoreColumn(columnNames.claim(name), "", stage, false);
            columns.get(stage - 1).put("", filler);
            bounds.computeIfAbsent(filler, key -> new StageBounds()).add(0, 0);
        }
        if (rows(stage).isEmpty()) {
            rows.get(stage - 1).put("", List.of(new CoreRow(rowNames.claim(name), RowType.L)));
        }
    }

    private IntStream numbers(Labels labels, int stage) {
        return IntStream.range(labels.start(tree.stageStart(stage)), labels.start(tree.stageStart(stage + 1)));
    }

    private boolean recursInStages(Labels labels) {
        return IntStream.rangeClosed(1, tree.stageCount())
                        .mapToLong(stage -> numbers(labels, stage)
                                .map(labels::nameIndex)
                                .distinct()
                                .count())
                        .sum()
                > labels.names().size();
    }

    private Map<String, CoreColumn> findColumns(int stage, String suffix, WrittenNames names, Location target) {
        Map<String, CoreColumn> found = new LinkedHashMap<>();
        numbers(program.variables(), stage).forEach(column -> {
            CoreColumn written = found.computeIfAbsent(
                    program.variables().name(column),
                    name -> new CoreColumn(names.claim(name + suffix), name, stage, matrix.isInteger(column)));
            if (written.integer() != matrix.isInteger(column)) {
                throw new BadInputException(
                        target,
                        Spelling.quote(written.variable()) + " is an integer at only some nodes of stage " + stage
                                + ", which SMPS cannot state.",
                        "Choose another format.");
            }
            bounds.computeIfAbsent(written, key -> new StageBounds()).add(matrix.lower(column), matrix.upper(column));
        });
        found.values().forEach(column -> bounds.get(column).complete(tree.stageSize(stage)));
        return found;
    }

    private List<BoundRow> findBoundRows(int stage, WrittenNames names) {
        List<BoundRow> found = new ArrayList<>();
        for (CoreColumn column : columns(stage)) {
            for (RowType side : List.of(RowType.G, RowType.L)) {
                if (bounds.get(column).isRandom(side)) {
                    String name = names.claim(column.name() + (side == RowType.G ? "_lo" : "_up"));
                    found.add(new BoundRow(column, new CoreRow(name, side)));
                }
            }
        }
        return found;
    }

    private Map<String, List<CoreRow>> findRows(int stage, String suffix, WrittenNames names) {
        Map<String, Set<RowType>> sides = new LinkedHashMap<>();
        numbers(program.rows(), stage).forEach(row -> {
            Set<RowType> seen = sides.computeIfAbsent(program.rows().name(row), name -> EnumSet.noneOf(RowType.class));
            if (matrix.rowLower(row) == matrix.rowUpper(row)) {
                seen.add(RowType.E);
            } else {
                Stream.of(RowType.L, RowType.G)
                        .filter(type -> Double.isFinite(side(row, type)))
                        .forEach(seen::add);
            }
        });
        Map<String, List<CoreRow>> found = new LinkedHashMap<>();
        sides.forEach((name, seen) -> found.put(
                name,
                seen.size() > 1
                        ? List.of(
                                new CoreRow(names.claim(name + "_lo" + suffix), RowType.G),
                                new CoreRow(names.claim(name + "_up" + suffix), RowType.L))
                        : seen.stream()
                                .map(type -> new CoreRow(names.claim(name + suffix), type))
                                .toList()));
        return found;
    }

    private double side(int row, RowType type) {
        return type == RowType.L ? matrix.rowUpper(row) : matrix.rowLower(row);
    }

    List<CoreColumn> columns(int stage) {
        return List.copyOf(columns.get(stage - 1).values());
    }

    List<CoreColumn> columns() {
        return columns.stream().flatMap(stage -> stage.values().stream()).toList();
    }

    List<CoreRow> rows(int stage) {
        return Stream.concat(
                        rows.get(stage - 1).values().stream().flatMap(List::stream),
                        boundRows.get(stage - 1).stream().map(BoundRow::row))
                .toList();
    }

    double lower(CoreColumn column) {
        return bounds.get(column).widest(RowType.G);
    }

    double upper(CoreColumn column) {
        return bounds.get(column).widest(RowType.L);
    }

    /** What is not listed is 0, which empties a row that the node lacks. */
    Map<Place, Double> numbersAt(int node) {
        Map<Place, Double> numbers = new LinkedHashMap<>();
        Map<CoreColumn, Integer> present = new HashMap<>();
        Labels variables = program.variables();
        for (int column = variables.start(node); column < variables.start(node + 1); column++) {
            present.put(written(column), column);
            numbers.put(
                    new Place(written(column).name(), WrittenNames.OBJECTIVE),
                    program.sense().signed(program.unitCost(column)));
        }
        for (int row = program.rows().start(node); row < program.rows().start(node + 1); row++) {
            for (CoreRow written :
                    rows.get(tree.stage(node) - 1).get(program.rows().name(row))) {
                if (Double.isFinite(side(row, written.type()))) {
                    numbers.put(new Place(WrittenNames.RHS, written.name()), side(row, written.type()));
                    addCoefficients(row, written.name(), numbers);
                }
            }
        }
        for (BoundRow bound : boundRows.get(tree.stage(node) - 1)) {
            double side = present.containsKey(bound.column())
                    ? bound(present.get(bound.column()), bound.row().type())
                    : 0;
            if (Double.isFinite(side)) {
                numbers.put(new Place(bound.column().name(), bound.row().name()), 1.0);
                numbers.put(new Place(WrittenNames.RHS, bound.row().name()), side);
            }
        }
        return numbers;
    }

    private double bound(int column, RowType type) {
        return type == RowType.L ? matrix.upper(column) : matrix.lower(column);
    }

    private void addCoefficients(int row, String name, Map<Place, Double> numbers) {
        for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
            numbers.put(new Place(written(matrix.entryColumn(entry)).name(), name), matrix.entryValue(entry));
        }
    }

    private CoreColumn written(int column) {
        Labels variables = program.variables();
        return columns.get(tree.stage(variables.node(column)) - 1).get(variables.name(column));
    }
}
