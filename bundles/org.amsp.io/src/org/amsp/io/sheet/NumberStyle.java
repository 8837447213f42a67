package org.amsp.io.sheet;

import java.util.Optional;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.number.WrittenNumber;

/** Settles a sheet's decimal mark from the numbers that can be read only one way, and puts all in plain form. */
final class NumberStyle {
    /** Tells the cells that should hold numbers from those that hold names. */
    interface NumericCells {
        boolean contains(int row, int column);
    }

    private record Witness(String text, Location location) {
        @Override
        public String toString() {
            return Spelling.quote(text) + " on line " + location.line();
        }
    }

    private final Grid grid;
    private final NumericCells numeric;
    private final Problems problems;
    private Optional<Witness> point = Optional.empty();
    private Optional<Witness> comma = Optional.empty();
    private long points;
    private long commas;

    NumberStyle(Grid grid, NumericCells numeric, Problems problems) {
        this.grid = grid;
        this.numeric = numeric;
        this.problems = problems;
        for (int column = 0; column < grid.header().size(); column++) {
            for (int row = 0; row < grid.rowCount(); row++) {
                if (isWritten(row, column)) {
                    weigh(grid.cell(row, column), row);
                }
            }
        }
    }

    private boolean isWritten(int row, int column) {
        return numeric.contains(row, column) && !grid.isTypedNumber(row, column);
    }

    private void weigh(String text, int row) {
        boolean byPoint;
        boolean byComma;
        int mark = simpleMark(text);
        if (mark == text.length()) {
            return;
        }
        if (mark > 0) {
            int first = text.charAt(0) == '-' ? 1 : 0;
            boolean mayPartThousands = mark - first <= 3 && text.length() - mark == 4 && text.charAt(first) != '0';
            byPoint = mayPartThousands || text.charAt(mark) == '.';
            byComma = mayPartThousands || text.charAt(mark) == ',';
        } else {
            byPoint = WrittenNumber.plain(text, false).isPresent();
            byComma = WrittenNumber.plain(text, true).isPresent();
        }
        if (byPoint && !byComma && points++ == 0) {
            point = Optional.of(new Witness(text, grid.location(row)));
        } else if (byComma && !byPoint && commas++ == 0) {
            comma = Optional.of(new Witness(text, grid.location(row)));
        }
    }

    /**
     * The common case, which needs no pattern: digits with at most one mark among them.
     *
     * @return where the mark is; the length if there is none; -1 for any other text
     */
    private static int simpleMark(String text) {
        int first = text.length() > 1 && text.charAt(0) == '-' ? 1 : 0;
        int mark = text.length();
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '.' || c == ',') && mark == text.length() && i > first && i < text.length() - 1) {
                mark = i;
            } else if (c < '0' || c > '9') {
                return -1;
            }
        }
        return mark;
    }

    boolean hasDecimalCommas() {
        return commas > points;
    }

    /** What is no number stays as it is, for validation to report. */
    String text(int row, int column) {
        if (!numeric.contains(row, column)) {
            return grid.name(row, column);
        }
        String text = grid.cell(row, column);
        int mark = simpleMark(text);
        if (mark == text.length() || grid.isTypedNumber(row, column)) {
            return text;
        }
        boolean pointPrevails =
                points > 0 ? points >= commas : commas == 0 && grid.sheet().kind() == Sheet.Kind.COMMA_SEPARATED;
        if (mark > 0 && (text.charAt(mark) == '.' ? pointPrevails : hasDecimalCommas())) {
            return text.replace(',', '.');
        }
        Optional<String> byPoint = WrittenNumber.plain(text, false);
        Optional<String> byComma = WrittenNumber.plain(text, true);
        Location where = grid.location(row).inColumn(grid.header().get(column));
        if (points + commas == 0 && !byPoint.equals(byComma) && !(pointPrevails && text.indexOf(',') < 0)) {
            problems.error(
                    where,
                    Spelling.quote(text) + " could be " + byPoint.orElse("") + " or " + byComma.orElse("")
                            + ", and no other number in the table shows which mark is the decimal one.",
                    "Write it without a thousands separator, and with more or fewer than three decimals.");
            return text;
        }
        return byPrevailingMark(text, byPoint, byComma, where);
    }

    private String byPrevailingMark(String text, Optional<String> byPoint, Optional<String> byComma, Location where) {
        boolean decimalComma = hasDecimalCommas();
        Optional<String> value = decimalComma ? byComma : byPoint;
        if (value.isEmpty() && (byPoint.isPresent() || byComma.isPresent())) {
            problems.error(
                    where,
                    Spelling.quote(text) + " is not a number in a table that has decimal "
                            + (decimalComma ? "commas" : "points") + ", as in "
                            + (decimalComma ? comma : point).orElseThrow() + ".",
                    "Use one decimal mark throughout.");
        }
        return !decimalComma && !Double.isNaN(Numbers.parse(text)) ? text : value.orElse(text);
    }
}
