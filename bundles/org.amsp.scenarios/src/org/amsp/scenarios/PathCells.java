package org.amsp.scenarios;

import static org.amsp.common.Spelling.quote;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** What both layouts of paths have: names, weights and columns of numbers. What is wrong is added to the findings. */
record PathCells(TableView table, Problems found) {
    static final String PATH = "path";
    static final String STAGE = "stage";
    static final List<String> WEIGHTS = List.of("weight", Tree.PROBABILITY, Tree.PATH_PROBABILITY);
    static final List<String> COLUMNS = List.of(PATH, STAGE, WEIGHTS.get(0), WEIGHTS.get(1), WEIGHTS.get(2));

    /** As in a study. */
    private static final double LARGEST = 1e15;

    void checkHeader() {
        table.checkHeader(found);
        if (table.rowCount() == 0) {
            found.error(table.header(), "there are no paths.", "Add their rows below the header.");
        }
        List<String> weights = WEIGHTS.stream().filter(table::has).toList();
        if (weights.size() > 1) {
            found.error(
                    table.header(),
                    "both " + quote(weights.get(0)) + " and " + quote(weights.get(1)) + " are given.",
                    "Keep one of them.");
        }
    }

    String pathName(int row, String column) {
        // An accent may be saved as a character of its own, and looks the same.
        String name = Normalizer.normalize(table.cell(row, column), Normalizer.Form.NFC);
        if (name.isEmpty()) {
            found.error(table.location(row, column), "the path has no name.", "Name the path in each of its rows.");
        }
        return name;
    }

    void checkValueName(String name, Location where) {
        if (Tree.COLUMNS.stream().anyMatch(own -> Sheets.isSameName(name, own))) {
            found.error(where, "the tree has a column " + quote(name) + " of its own.", "Give this one another name.");
        }
    }

    void warnIfLikeWeight(String column, String takenAs) {
        Spelling.nearest(column, WEIGHTS)
                .ifPresent(near -> found.warning(
                        table.header(),
                        "the column " + quote(column) + " is taken as " + takenAs + ", not as the weight of a path.",
                        "If " + quote(near) + " is meant, rename it."));
    }

    void leaveOut(String column) {
        found.warning(
                table.header(),
                column.isEmpty()
                        ? "a column with no name is left out."
                        : "the column " + quote(column) + " holds few numbers or none, and is left out.",
                "If the tree needs it, give it a name, and numbers.");
    }

    boolean isEmpty(String column) {
        return IntStream.range(0, table.rowCount())
                .allMatch(row -> table.cell(row, column).isEmpty());
    }

    /**
     * A column in which most cells are text holds notes. An ambiguous number, such as 1,250, has been reported already
     * and counts as one.
     */
    boolean holdsNumbers(String column) {
        int numbers = 0;
        int texts = 0;
        for (int row = 0; row < table.rowCount() && numbers <= table.rowCount() / 2; row++) {
            String cell = table.cell(row, column);
            if (!cell.isEmpty() && Double.isNaN(Numbers.parse(cell.replace(',', '.')))) {
                texts++;
            } else if (!cell.isEmpty()) {
                numbers++;
            }
        }
        return numbers > 0 && numbers >= texts;
    }

    /** By row. NaN in a stage in which all paths leave the column empty. */
    double[] values(String column, IntUnaryOperator stageOfRow) {
        double[] values = new double[table.rowCount()];
        IntStream.Builder gaps = IntStream.builder();
        Map<Integer, Integer> filledRowOfStage = new HashMap<>();
        for (int row = 0; row < values.length; row++) {
            if (table.cell(row, column).isEmpty()) {
                values[row] = Double.NaN;
                gaps.add(row);
            } else {
                values[row] = number(row, column);
                filledRowOfStage.putIfAbsent(stageOfRow.applyAsInt(row), row);
            }
        }
        gaps.build()
                .forEach(row -> Optional.ofNullable(filledRowOfStage.get(stageOfRow.applyAsInt(row)))
                        .ifPresent(filled -> found.error(
                                table.location(row, column),
                                "the cell is empty, and line "
                                        + table.location(filled).line() + " has a value in the same stage.",
                                "Write a number, or leave this stage empty in all paths.")));
        return values;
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
    double weight(String path, int... rows) {
        return WEIGHTS.stream()
                .filter(table::has)
                .findFirst()
                .map(column -> weight(path, column, rows))
                .orElse(1.0);
    }

    private double weight(String path, String column, int[] rows) {
        int[] given = Arrays.stream(rows)
                .filter(row -> !table.cell(row, column).isEmpty())
                .toArray();
        if (given.length == 0) {
            found.error(
                    table.location(rows[0], column),
                    "the path " + quote(path) + " has no " + column + ".",
                    "Write it in one of its rows, or in all.");
            return Double.NaN;
        }
        String first = table.cell(given[0], column);
        double weight = number(given[0], column);
        if (weight < 0) {
            found.error(
                    table.location(given[0], column), quote(first) + " is negative.", "Write a number of at least 0.");
        }
        for (int row : given) {
            if (!table.cell(row, column).equals(first) && Math.abs(number(row, column) - weight) > 0) {
                found.error(
                        table.location(row, column),
                        "the path " + quote(path) + " has the " + column + " " + table.cell(row, column) + " here, and "
                                + first + " on line " + table.location(given[0]).line() + ".",
                        "Give the whole path one " + column + ".");
            }
        }
        return weight;
    }
}
