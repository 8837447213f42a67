package org.amsp.workbench.internal.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Which rows of a table are shown, and in what order. A line is a place in that order. Immutable. */
final class RowOrder {
    private final int total;
    /** Empty while all rows are shown in their own order. */
    private final Optional<int[]> rows;

    private RowOrder(int total, Optional<int[]> rows) {
        this.total = total;
        this.rows = rows;
    }

    static RowOrder natural(int total) {
        return new RowOrder(total, Optional.empty());
    }

    static RowOrder of(int total, IntStream rows) {
        return new RowOrder(total, Optional.of(rows.toArray()));
    }

    /** How many rows the table has, shown or not. */
    int total() {
        return total;
    }

    int size() {
        return rows.isPresent() ? rows.get().length : total;
    }

    /** The lines beyond the last stand for the rows that would be added. */
    int row(int line) {
        return line >= size() ? total + line - size() : rows.isPresent() ? rows.get()[line] : line;
    }

    int[] rows(int firstLine, int count) {
        return IntStream.range(firstLine, firstLine + count).map(this::row).toArray();
    }

    /** Empty if the row is hidden. */
    OptionalInt lineOf(int row) {
        if (rows.isEmpty() || row >= total) {
            return OptionalInt.of(row - total + size());
        }
        int[] shown = rows.get();
        return IntStream.range(0, shown.length)
                .filter(line -> shown[line] == row)
                .findFirst();
    }

    /** Rows that the table has gained at its end are shown last. */
    RowOrder resized(int count) {
        return rows.isEmpty() || count == total
                ? new RowOrder(count, rows)
                : of(
                        count,
                        IntStream.concat(
                                IntStream.of(rows.get()).filter(row -> row < count), IntStream.range(total, count)));
    }

    RowOrder withInserted(int row, int line) {
        return rows.isEmpty()
                ? natural(total + 1)
                : of(total + 1, IntStream.rangeClosed(0, size()).map(each -> {
                    int old = row(each < line ? each : Math.max(0, each - 1));
                    return each == line ? row : old < row ? old : old + 1;
                }));
    }

    /** @param gone in ascending order */
    RowOrder without(int[] gone) {
        return rows.isEmpty()
                ? natural(total - gone.length)
                : of(
                        total - gone.length,
                        IntStream.of(rows.get())
                                .filter(row -> Arrays.binarySearch(gone, row) < 0)
                                .map(row -> row + Arrays.binarySearch(gone, row) + 1));
    }
}
