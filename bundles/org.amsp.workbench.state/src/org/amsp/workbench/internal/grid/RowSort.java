package org.amsp.workbench.internal.grid;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An order by one column: numbers by value, then text with n2 before n10, and empty cells last either way. */
public record RowSort(int column, boolean isDescending) {
    private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

    private record Key(int row, double number, String text) {}

    /** Rows that tie keep their order. */
    IntStream sorted(IntStream shown, Rows rows) {
        Comparator<Key> ascending = Comparator.comparingDouble(Key::number).thenComparing(Key::text);
        return shown.mapToObj(row -> key(row, rows.cell(row, column)))
                .sorted(Comparator.comparing((Key key) ->
                                Double.isNaN(key.number()) && key.text().isEmpty())
                        .thenComparing(isDescending ? ascending.reversed() : ascending))
                .mapToInt(Key::row);
    }

    /** NaN compares as greater than any number. Adding zero makes -0 tie with 0. */
    private static Key key(int row, String cell) {
        double number = DecimalMark.number(cell) + 0.0;
        return new Key(row, number, Double.isNaN(number) ? comparable(cell) : "");
    }

    /** Each run of digits is led by its length, so that shorter numbers come first. */
    private static String comparable(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(run ->
                        Matcher.quoteReplacement("0" + (char) run.group(1).length() + run.group(1)));
    }
}
