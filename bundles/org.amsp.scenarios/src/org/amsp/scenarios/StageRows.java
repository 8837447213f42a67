package org.amsp.scenarios;

import static org.amsp.common.Spelling.quote;
import static org.amsp.scenarios.PathCells.COLUMNS;
import static org.amsp.scenarios.PathCells.PATH;
import static org.amsp.scenarios.PathCells.STAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.model.table.TableView;
import org.amsp.scenarios.SamplePaths.Sample;

/** Paths with a row for each path and stage. */
final class StageRows {
    /** Other names that people give to the column of stages. */
    static final Pattern LIKE_STAGE = Pattern.compile("(?i)date|time|timestamp|period|step|day|week|month|quarter|t");

    private record Rows(String path, int[] rows) {}

    private final PathCells cells;
    private final TableView table;
    private final Problems found;
    private final int[] stageOfRow;

    StageRows(PathCells cells) {
        this.cells = cells;
        table = cells.table();
        found = cells.found();
        stageOfRow = new int[table.rowCount()];
    }

    Optional<SamplePaths> paths() {
        checkHeader();
        if (found.errorCount() > 0) {
            return Optional.empty();
        }
        List<Rows> paths = groupRows();
        Optional<String> names = found.errorCount() == 0 ? findStages(paths) : Optional.empty();
        boolean stagesAreKnown = found.errorCount() == 0;
        List<String> columns = valueColumns();
        List<double[]> values = columns.stream()
                .map(column -> cells.values(column, row -> stagesAreKnown ? stageOfRow[row] : row))
                .toList();
        List<Sample> samples = new ArrayList<>();
        for (Rows path : paths) {
            double weight = cells.weight(path.path(), path.rows());
            if (weight > 0) {
                double[] own = new double[path.rows().length * columns.size()];
                Arrays.setAll(own, at -> values.get(at % columns.size())[path.rows()[at / columns.size()]]);
                samples.add(new Sample(path.path(), weight, own));
            }
        }
        return found.errorCount() > 0
                ? Optional.empty()
                : Optional.of(new SamplePaths(columns, paths.get(0).rows().length, names, samples));
    }

    private void checkHeader() {
        if (StageColumns.suits(table)) {
            found.error(
                    table.header(),
                    "the column \"stage\" is missing, and the table seems to have a column for each stage.",
                    "If so, say what its cells are, as in --value demand. If not, add the column.");
            return;
        }
        cells.checkHeader();
        table.require(PATH, COLUMNS, found);
        table.columnNames().stream()
                .filter(name -> !table.has(STAGE) && LIKE_STAGE.matcher(name).matches())
                .findFirst()
                .ifPresentOrElse(
                        name -> found.error(
                                table.header(),
                                "the column \"stage\" is missing.",
                                "If " + quote(name) + " is meant, rename it."),
                        () -> table.require(STAGE, COLUMNS, found));
    }

    private List<Rows> groupRows() {
        Map<String, IntStream.Builder> rowsByPath = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String path = cells.pathName(row, PATH);
            if (table.cell(row, STAGE).isEmpty()) {
                found.error(
                        table.location(row, STAGE),
                        "the cell is empty.",
                        StageColumns.SUM.matcher(path).matches()
                                ? "If " + quote(path) + " is a row of sums, remove it."
                                : "Write a number, a date or a label.");
            }
            if (!path.isEmpty()) {
                rowsByPath.computeIfAbsent(path, name -> IntStream.builder()).add(row);
            }
        }
        return rowsByPath.entrySet().stream()
                .map(path -> new Rows(path.getKey(), path.getValue().build().toArray()))
                .toList();
    }

    /** Gives each row its stage, puts each path's rows in order, and returns the stages' names. */
    private Optional<String> findStages(List<Rows> paths) {
        Map<String, Integer> places = new HashMap<>();
        List<StageLabels.Label> labels = new ArrayList<>();
        for (Rows path : paths) {
            for (int row : path.rows()) {
                stageOfRow[row] = places.computeIfAbsent(table.cell(row, STAGE), text -> {
                    labels.add(new StageLabels.Label(text, table.location(row, STAGE)));
                    return labels.size() - 1;
                });
            }
        }
        StageLabels stages = new StageLabels(labels, found);
        Arrays.setAll(stageOfRow, row -> stages.stageOf(stageOfRow[row]));
        if (found.errorCount() > 0) {
            return Optional.empty();
        }
        List<int[]> asListed = stages.goAsListed()
                ? paths.stream().map(path -> path.rows().clone()).toList()
                : List.of();
        paths.forEach(this::sort);
        Limits.require(paths.get(0).rows().length, Limits.STAGES, "stages", table.header());
        if (found.errorCount() == 0 && stages.areDates() && arePiecesOfHistory(paths)) {
            found.warning(
                    table.header(),
                    "each path starts on a date of its own, so the stages count from each path's first date.",
                    "If the paths are meant to have the same dates, correct them.");
            paths.forEach(path ->
                    IntStream.range(0, path.rows().length).forEach(stage -> stageOfRow[path.rows()[stage]] = stage));
            return Optional.empty();
        }
        if (found.errorCount() == 0) {
            requireAllStages(paths, stages);
        }
        for (int path = 0; path < asListed.size() && found.errorCount() == 0; path++) {
            requireOrder(paths.get(path), asListed.get(path), paths.get(0).path());
        }
        if (found.errorCount() == 0) {
            stages.warnOfOddSteps(table.header());
        }
        return stages.names();
    }

    private void sort(Rows path) {
        int[] rows = path.rows();
        long[] keys = Arrays.stream(rows)
                .mapToLong(row -> (long) stageOfRow[row] << Integer.SIZE | row)
                .toArray();
        Arrays.sort(keys);
        Arrays.setAll(rows, i -> (int) keys[i]);
        for (int i = 1; i < rows.length; i++) {
            if (stageOfRow[rows[i]] == stageOfRow[rows[i - 1]]) {
                found.error(
                        table.location(rows[i], STAGE),
                        "the path " + quote(path.path()) + " has stage " + label(rows[i]) + " twice: also on line "
                                + table.location(rows[i - 1]).line() + ".",
                        "Keep one row for each path and stage. Where a month comes again, add the year.");
                return;
            }
        }
    }

    private boolean arePiecesOfHistory(List<Rows> paths) {
        return paths.size() > 1
                && paths.stream()
                        .allMatch(path -> path.rows().length == paths.get(0).rows().length)
                && paths.stream()
                                .map(path -> stageOfRow[path.rows()[0]])
                                .distinct()
                                .count()
                        == paths.size();
    }

    /** A stage that most paths lack is more likely a slip in the few that have it. */
    private void requireAllStages(List<Rows> paths, StageLabels stages) {
        int[] holders = new int[stages.count()];
        Arrays.stream(stageOfRow).forEach(stage -> holders[stage]++);
        for (int stage = 0; stage < holders.length; stage++) {
            if (2 * holders[stage] < paths.size()) {
                found.error(
                        stages.label(stage).where(),
                        "the stage " + quote(stages.label(stage).text()) + " is in only " + holders[stage] + " of "
                                + Spelling.count(paths.size(), "path") + ".",
                        "Give every path the same stages.");
            }
        }
        if (found.errorCount() > 0) {
            return;
        }
        Map<String, String> firstSpelling = new HashMap<>();
        for (Rows path : paths) {
            int[] rows = path.rows();
            String first = firstSpelling.computeIfAbsent(path.path().toLowerCase(Locale.ROOT), name -> path.path());
            IntStream.range(0, holders.length)
                    .filter(stage -> stage >= rows.length || stageOfRow[rows[stage]] != stage)
                    .findFirst()
                    .ifPresent(stage -> found.error(
                            table.location(rows[Math.min(stage, rows.length - 1)]),
                            "the path " + quote(path.path()) + " has no row for stage "
                                    + Spelling.printable(stages.label(stage).text()) + ".",
                            first.equals(path.path())
                                    ? "Give every path the same stages, or remove this path."
                                    : "If it is the path " + quote(first) + ", write the name alike in all its rows."));
        }
    }

    private void requireOrder(Rows path, int[] listed, String firstPath) {
        int at = Arrays.mismatch(path.rows(), listed);
        if (at >= 0) {
            found.error(
                    table.location(listed[at], STAGE),
                    "the path " + quote(path.path()) + " lists " + label(listed[at]) + " before "
                            + label(path.rows()[at]) + ", and the path " + quote(firstPath) + " after it.",
                    "List the stages in one order in all paths, or write them as numbers or as dates with a year.");
        }
    }

    private String label(int row) {
        return Spelling.printable(table.cell(row, STAGE));
    }

    private List<String> valueColumns() {
        List<String> columns = new ArrayList<>();
        for (String name : table.columnNames()) {
            if (COLUMNS.contains(name)) {
                continue;
            }
            if (name.isEmpty() || !cells.holdsNumbers(name)) {
                cells.leaveOut(name);
            } else {
                cells.checkValueName(name, table.header());
                cells.warnIfLikeWeight(name, "a value");
                columns.add(name);
            }
        }
        if (columns.isEmpty()) {
            found.error(table.header(), "no column holds values.", "After path and stage, add columns such as demand.");
        }
        return columns;
    }
}
