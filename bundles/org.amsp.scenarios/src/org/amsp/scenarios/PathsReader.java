package org.amsp.scenarios;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.sheet.ReadingErrors;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** Validates a table of sample paths, and goes on after an error to find the others. */
final class PathsReader {
    static final String PATH = "path";
    private static final String STAGE = "stage";
    private static final List<String> WEIGHTS = List.of("weight", Tree.PROBABILITY, Tree.PATH_PROBABILITY);
    static final List<String> COLUMNS = List.of(PATH, STAGE, WEIGHTS.get(0), WEIGHTS.get(1), WEIGHTS.get(2));

    /** As in a study. */
    private static final double LARGEST = 1e15;

    private final TableView table;
    private final Problems found = new Problems();
    private final Map<String, List<Integer>> rowsByPath = new LinkedHashMap<>();

    private PathsReader(TableView table) {
        this.table = table;
    }

    static SamplePaths read(TableView table, Problems problems) {
        PathsReader reader = new PathsReader(table);
        Optional<SamplePaths> paths = reader.paths();
        new ReadingErrors(problems).addNew(reader.found.all());
        problems.throwIfErrors();
        return paths.orElseThrow();
    }

    private Optional<SamplePaths> paths() {
        table.checkHeader(found);
        table.require(PATH, COLUMNS, found);
        table.require(STAGE, COLUMNS, found);
        if (table.rowCount() == 0) {
            found.error(table.header(), "there are no paths.", "Add a row for each path and stage.");
        }
        List<String> weights = WEIGHTS.stream().filter(table::has).toList();
        if (weights.size() > 1) {
            found.error(
                    table.header(),
                    "both " + quote(weights.get(0)) + " and " + quote(weights.get(1)) + " are given.",
                    "Keep one of them.");
        }
        if (found.errorCount() > 0) {
            return Optional.empty();
        }
        double[] stageOfRow = numbers(STAGE);
        groupRows();
        double[] stages = Arrays.stream(stageOfRow).sorted().distinct().toArray();
        Limits.require(stages.length, Limits.STAGES, "stages", table.header());
        if (found.errorCount() == 0) {
            rowsByPath.forEach((path, rows) -> orderByStage(path, rows, stageOfRow, stages));
            warnOfUnevenSteps(stages);
        }
        List<String> columns = valueColumns();
        List<double[]> values =
                columns.stream().map(column -> values(column, stageOfRow)).toList();
        List<SamplePaths.Sample> samples = new ArrayList<>();
        rowsByPath.forEach((path, rows) -> {
            double weight = weights.isEmpty() ? 1 : weight(path, rows, weights.get(0));
            if (weight > 0) {
                samples.add(new SamplePaths.Sample(
                        weight,
                        rows.stream()
                                .flatMapToDouble(row -> values.stream().mapToDouble(column -> column[row]))
                                .toArray()));
            }
        });
        if (samples.isEmpty() && found.errorCount() == 0) {
            found.error(table.header(), "every path has the weight 0.", "Give at least one a weight above 0.");
        }
        return Optional.of(new SamplePaths(columns, stages.length, samples));
    }

    private void groupRows() {
        for (int row = 0; row < table.rowCount(); row++) {
            String path = table.cell(row, PATH);
            if (path.isEmpty()) {
                found.error(table.location(row, PATH), "the path has no name.", "Name the path in each of its rows.");
            } else {
                rowsByPath.computeIfAbsent(path, name -> new ArrayList<>()).add(row);
            }
        }
    }

    private void orderByStage(String path, List<Integer> rows, double[] stageOfRow, double[] stages) {
        rows.sort((one, other) -> Double.compare(stageOfRow[one], stageOfRow[other]));
        for (int i = 1; i < rows.size(); i++) {
            if (stageOfRow[rows.get(i)] == stageOfRow[rows.get(i - 1)]) {
                found.error(
                        table.location(rows.get(i), STAGE),
                        "the path " + quote(path) + " has stage " + table.cell(rows.get(i), STAGE)
                                + " twice: also on line "
                                + table.location(rows.get(i - 1)).line() + ".",
                        "Keep one row for each path and stage.");
                return;
            }
        }
        IntStream.range(0, stages.length)
                .filter(stage -> stage >= rows.size() || stageOfRow[rows.get(stage)] != stages[stage])
                .findFirst()
                .ifPresent(stage -> found.error(
                        table.location(rows.get(Math.min(stage, rows.size() - 1))),
                        "the path " + quote(path) + " has no row for stage " + Numbers.brief(stages[stage]) + ".",
                        "Give every path the same stages, or remove this path."));
    }

    private void warnOfUnevenSteps(double[] stages) {
        IntStream.range(2, stages.length)
                .filter(i -> Math.abs((stages[i] - stages[i - 1]) / (stages[1] - stages[0]) - 1) > 1e-6)
                .findFirst()
                .ifPresent(i -> found.warning(
                        table.header(),
                        "the stages go in uneven steps: " + Numbers.brief(stages[i - 2]) + ", "
                                + Numbers.brief(stages[i - 1]) + ", " + Numbers.brief(stages[i]) + ".",
                        "They are taken as stages that follow each other. If one is missing, add it."));
    }

    /** A column in which most cells are text holds notes. */
    private List<String> valueColumns() {
        List<String> columns = new ArrayList<>();
        for (String name : table.columnNames()) {
            if (COLUMNS.contains(name)) {
                continue;
            }
            if (name.isEmpty() || !holdsNumbers(name)) {
                found.warning(
                        table.header(),
                        name.isEmpty()
                                ? "a column with no name is left out."
                                : "the column " + quote(name) + " holds few numbers or none, and is left out.",
                        "If the tree needs it, give it a name, and numbers.");
            } else if (Sheets.isSameName(name, Tree.NODE) || Sheets.isSameName(name, Tree.PARENT)) {
                found.error(
                        table.header(),
                        "the tree has a column " + quote(name) + " of its own.",
                        "Rename or remove this one.");
            } else {
                Spelling.nearest(name, WEIGHTS)
                        .ifPresent(near -> found.warning(
                                table.header(),
                                "the column " + quote(name) + " is taken as a value, not as the weight of a path.",
                                "If " + quote(near) + " is meant, rename it."));
                columns.add(name);
            }
        }
        if (columns.isEmpty()) {
            found.error(table.header(), "no column holds values.", "After path and stage, add columns such as demand.");
        }
        return columns;
    }

    /** An ambiguous number, such as 1,250, has been reported already and counts as one. */
    private boolean holdsNumbers(String column) {
        long numbers = 0;
        long texts = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            String cell = table.cell(row, column);
            if (!Double.isNaN(Numbers.parse(cell.replace(',', '.')))) {
                numbers++;
            } else if (!cell.isEmpty()) {
                texts++;
            }
        }
        return numbers > 0 && numbers >= texts;
    }

    /** NaN in a stage in which all paths leave the column empty. */
    private double[] values(String column, double[] stageOfRow) {
        Map<Double, Integer> filledRowOfStage = new HashMap<>();
        IntStream.range(0, table.rowCount())
                .filter(row -> !table.cell(row, column).isEmpty())
                .forEach(row -> filledRowOfStage.putIfAbsent(stageOfRow[row], row));
        double[] values = new double[table.rowCount()];
        for (int row = 0; row < values.length; row++) {
            boolean isEmpty = table.cell(row, column).isEmpty();
            values[row] = isEmpty ? Double.NaN : number(row, column);
            if (isEmpty && filledRowOfStage.containsKey(stageOfRow[row])) {
                found.error(
                        table.location(row, column),
                        "the cell is empty, and line "
                                + table.location(filledRowOfStage.get(stageOfRow[row]))
                                        .line() + " has a value in the same stage.",
                        "Write a number, or leave this stage empty in all paths.");
            }
        }
        return values;
    }

    private double[] numbers(String column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    private double number(int row, String column) {
        // Adding 0 turns -0 into 0.
        double value = table.number(row, column, found) + 0.0;
        if (Math.abs(value) >= LARGEST) {
            found.error(
                    table.location(row, column),
                    quote(table.cell(row, column)) + " is out of range.",
                    "Numbers must stay below 1e15.");
            return Double.NaN;
        }
        return value;
    }

    /** It may stand in one of the path's rows, or in several alike. */
    private double weight(String path, List<Integer> rows, String column) {
        List<Integer> given =
                rows.stream().filter(row -> !table.cell(row, column).isEmpty()).toList();
        if (given.isEmpty()) {
            found.error(
                    table.location(rows.get(0), column),
                    "the path " + quote(path) + " has no " + column + ".",
                    "Write it in one of its rows, or in all.");
            return Double.NaN;
        }
        double weight = number(given.get(0), column);
        if (weight < 0) {
            found.error(
                    table.location(given.get(0), column),
                    quote(table.cell(given.get(0), column)) + " is negative.",
                    "Write a number of at least 0.");
        }
        for (int row : given.subList(1, given.size())) {
            if (Math.abs(number(row, column) - weight) > 0) {
                found.error(
                        table.location(row, column),
                        "the path " + quote(path) + " has the " + column + " " + table.cell(row, column) + " here, and "
                                + table.cell(given.get(0), column) + " on line "
                                + table.location(given.get(0)).line() + ".",
                        "Give the whole path one " + column + ".");
            }
        }
        return weight;
    }
}
