package org.amsp.scenarios;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.model.table.TableView;
import org.amsp.scenarios.SamplePaths.Sample;

/** Paths with a row for each path and a column for each stage. */
final class StageColumns {
    /** What people call the column that names the paths. */
    private static final List<String> NAMES =
            List.of(PathCells.PATH, "scenario", "sample", "simulation", "run", "name", "id", "year");

    static final List<String> KNOWN =
            Stream.concat(PathCells.COLUMNS.stream(), NAMES.stream()).distinct().toList();

    static final Pattern SUM = Pattern.compile("(?i)(grand )?totals?:?|sums?:?");
    private static final Pattern SUMMARY = Pattern.compile(SUM.pattern() + "|mean|average|avg");
    private static final Location OPTION = Location.of("--value");

    private final PathCells cells;
    private final TableView table;
    private final Problems found;
    private final String value;

    StageColumns(PathCells cells, String value) {
        this.cells = cells;
        this.value = value;
        table = cells.table();
        found = cells.found();
    }

    /** Whether a table has no column of stages, and either no path twice or a header that reads as stages. */
    static boolean suits(TableView table) {
        List<String> others = table.columnNames().stream()
                .filter(name -> !name.isEmpty() && !KNOWN.contains(name))
                .toList();
        if (table.has(PathCells.STAGE)
                || others.size() < 2
                || Spelling.nearest(PathCells.STAGE, others).isPresent() && !StageLabels.lookAlike(others)
                || others.stream().anyMatch(StageRows.LIKE_STAGE.asMatchPredicate())) {
            return false;
        }
        String first = NAMES.stream()
                .filter(table::has)
                .findFirst()
                .orElse(table.columnNames().get(0));
        return StageLabels.lookAlike(others)
                || IntStream.range(0, table.rowCount())
                                .mapToObj(row -> table.cell(row, first))
                                .distinct()
                                .count()
                        == table.rowCount();
    }

    Optional<SamplePaths> paths() {
        checkHeader();
        Optional<String> nameColumn = found.errorCount() > 0 ? Optional.empty() : nameColumn();
        List<String> columns = found.errorCount() > 0 ? List.of() : stageColumns(nameColumn);
        if (found.errorCount() > 0) {
            return Optional.empty();
        }
        StageLabels stages = new StageLabels(
                columns.stream()
                        .map(name -> new StageLabels.Label(name, table.header()))
                        .toList(),
                found);
        double[][] values = new double[stages.count()][];
        for (int column = 0; column < columns.size(); column++) {
            int stage = stages.stageOf(column);
            if (!stages.label(stage).text().equals(columns.get(column))) {
                found.error(
                        table.header(),
                        "the columns " + quote(stages.label(stage).text()) + " and " + quote(columns.get(column))
                                + " are the same stage.",
                        "Keep one column for each stage.");
            }
            values[stage] = cells.values(columns.get(column), row -> 0);
        }
        stages.warnOfOddSteps(table.header());
        return Optional.of(
                new SamplePaths(List.of(value), stages.count(), stages.names(), samples(nameColumn, values)));
    }

    private void checkHeader() {
        cells.checkHeader();
        if (value.isEmpty()) {
            found.error(OPTION, "the name is empty.", "Say what the cells are, as in --value demand.");
        }
        cells.checkValueName(value, OPTION);
        if (table.has(PathCells.STAGE)) {
            found.error(
                    table.header(),
                    "the table has a column \"stage\", and --value is for a table with a column for each stage.",
                    table.has(PathCells.PATH)
                            ? "Leave out --value."
                            : "If each column is a path, swap rows and columns.");
        }
    }

    /** Empty if the header holds nothing but stages, so that the paths go by their rows. */
    private Optional<String> nameColumn() {
        String first = table.columnNames().get(0);
        Optional<String> named = NAMES.stream().filter(table::has).findFirst();
        if (named.isPresent()) {
            return named;
        }
        List<String> header = table.columnNames().stream()
                .filter(name -> !KNOWN.contains(name))
                .toList();
        if (!first.isEmpty() && StageLabels.lookAlike(header)) {
            return Optional.empty();
        }
        if (!first.isEmpty() && (cells.holdsNumbers(first) || cells.isEmpty(first))) {
            found.error(
                    table.header(),
                    "the column \"path\" is missing.",
                    "If " + quote(first) + " names the paths, rename it. If not, add a column of names.");
        }
        return Optional.of(first);
    }

    private List<String> stageColumns(Optional<String> nameColumn) {
        List<String> others = table.columnNames().stream()
                .filter(name -> !PathCells.WEIGHTS.contains(name) && !nameColumn.equals(Optional.of(name)))
                .toList();
        List<String> filled = others.stream()
                .filter(name -> !name.isEmpty() && cells.holdsNumbers(name))
                .toList();
        List<String> columns = new ArrayList<>();
        for (String name : others) {
            if (SUMMARY.matcher(name).matches() || NAMES.contains(name.toLowerCase(Locale.ROOT))) {
                found.warning(
                        table.header(), "the column " + quote(name) + " is left out.", "If it is a stage, rename it.");
            } else if (filled.contains(name) || !name.isEmpty() && isStageWithoutNumbers(name, filled, others)) {
                cells.warnIfLikeWeight(name, "a stage");
                columns.add(name);
            } else {
                cells.leaveOut(name);
            }
        }
        if (filled.isEmpty() || columns.isEmpty()) {
            found.error(table.header(), "no column holds values.", "After path, add a column for each stage.");
        }
        Limits.require(columns.size(), Limits.STAGES, "stages", table.header());
        return columns;
    }

    /** Leaving out a stage would shift those after it. Notes have a name unlike the stages', or come last. */
    private boolean isStageWithoutNumbers(String name, List<String> filled, List<String> all) {
        if (filled.isEmpty()) {
            return false;
        }
        String last = filled.get(filled.size() - 1);
        return StageLabels.lookAlike(List.of(name, last))
                || cells.isEmpty(name) && all.indexOf(name) < all.indexOf(last);
    }

    private List<Sample> samples(Optional<String> nameColumn, double[][] values) {
        List<Sample> samples = new ArrayList<>();
        Map<String, Integer> rowOfName = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String name = nameColumn.isPresent() ? cells.pathName(row, nameColumn.get()) : Integer.toString(row + 1);
            Integer earlier = rowOfName.putIfAbsent(name, row);
            if (earlier != null && !name.isEmpty()) {
                found.error(
                        table.location(row),
                        "the path " + quote(name) + " is also on line "
                                + table.location(earlier).line() + ".",
                        "Keep one row for each path. For several values, write a row for each path and stage.");
            } else if (SUM.matcher(name).matches()) {
                found.error(
                        table.location(row),
                        "the row " + quote(name) + " would count as a path.",
                        "Remove it; or, if it is a path, rename it.");
            } else if (SUMMARY.matcher(name).matches()) {
                found.warning(
                        table.location(row),
                        quote(name) + " is taken as a path.",
                        "If it sums up the others, remove it.");
            }
            double weight = cells.weight(name, row);
            if (weight > 0) {
                double[] own = new double[values.length];
                for (int stage = 0; stage < own.length; stage++) {
                    own[stage] = values[stage][row];
                }
                samples.add(new Sample(name, weight, own));
            }
        }
        return samples;
    }
}
