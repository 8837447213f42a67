package org.amsp.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.model.table.Cells;

/**
 * The cells of a CSV file or worksheet as they stand, without empty rows and columns. It is filled row by row, and
 * can then be made into one table. Not thread-safe.
 */
public final class Sheet {
    /** What the file says about its cells. */
    public enum Kind {
        /** Text with commas between the cells, where 1.250 has a decimal point unless other numbers say otherwise. */
        COMMA_SEPARATED,
        /** Text with another separator, which is common where 1.250 is over a thousand. */
        OTHERWISE_SEPARATED,
        /** Each cell has an address, so none can have shifted. */
        WORKSHEET
    }

    /** A column that is not empty, and its place in the file, from 0. */
    record Filled(int position, Cells cells, BitSet typedNumbers) {}

    record Fault(int line, int firstPosition, int lastPosition, String message, String mend) {}

    private final String name;
    private final Location source;
    private final Kind kind;
    private final int mostRows;
    private final List<Filling> columns = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private int[] lines = new int[16];
    private int[] widths = new int[16];
    private int rowCount;
    private int filledColumns;
    private int line;
    private boolean rowIsEmpty = true;

    public Sheet(String name, Location source, Kind kind) {
        this(name, source, kind, Limits.ROWS);
    }

    public Sheet(String name, Location source, Kind kind, int mostRows) {
        this.mostRows = mostRows;
        this.name = name;
        this.source = source;
        this.kind = kind;
    }

    /** @param width how many cells the file has in the row, empty ones too; of no account in a worksheet */
    public void startRow(int lineInFile, int width) {
        line = lineInFile;
        rowIsEmpty = true;
        if (rowCount == lines.length) {
            lines = Arrays.copyOf(lines, 2 * rowCount);
            widths = Arrays.copyOf(widths, 2 * rowCount);
        }
        lines[rowCount] = line;
        widths[rowCount] = width;
    }

    /**
     * Sets a cell of the current row, at most once.
     *
     * @throws BadInputException if the sheet grows beyond the limits
     */
    public void putText(int position, String text) {
        String trimmed = trim(text);
        if (!trimmed.isEmpty()) {
            put(position, trimmed);
        }
    }

    /** For a cell that the file itself marks as a number, in the form of {@link org.amsp.common.Numbers#parse}. */
    public void putNumber(int position, String number) {
        put(position, number).typedNumbers.set(rowCount - 1);
    }

    /** Marks cells that cannot be trusted. That is an error only where the study needs one of the columns. */
    public void addFault(int lineInFile, int firstPosition, int lastPosition, String message, String mend) {
        faults.add(new Fault(lineInFile, firstPosition, lastPosition, message, mend));
    }

    private Filling put(int position, String text) {
        if (position >= columns.size()) {
            Limits.require(position + 1, Limits.COLUMNS, "columns", source.atLine(line));
            while (columns.size() <= position) {
                columns.add(new Filling());
            }
        }
        Filling column = columns.get(position);
        if (rowIsEmpty || column.size == 0) {
            rowCount += rowIsEmpty ? 1 : 0;
            filledColumns += column.size == 0 ? 1 : 0;
            rowIsEmpty = false;
            Limits.require(rowCount, mostRows, "rows", source.atLine(line));
            Limits.require((double) rowCount * filledColumns, Limits.CELLS, "cells", source.atLine(line));
        }
        column.padTo(rowCount - 1);
        column.cells.add(text);
        column.size++;
        return column;
    }

    private static String trim(String cell) {
        int first = 0;
        int end = cell.length();
        while (first < end && isBlank(cell.charAt(first))) {
            first++;
        }
        while (first < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(first, end);
    }

    /** No-break spaces, zero-width spaces and direction marks come with pasted text, and 0x1A ends old DOS files. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == 0x1A
                || c == 0x200B
                || c == 0x200E
                || c == 0x200F
                || c == 0xFEFF;
    }

    public String name() {
        return name;
    }

    public Location source() {
        return source;
    }

    Kind kind() {
        return kind;
    }

    int rowCount() {
        return rowCount;
    }

    int line(int row) {
        return lines[row];
    }

    int width(int row) {
        return widths[row];
    }

    List<Fault> faults() {
        return faults;
    }

    /** May be called once. */
    List<Filled> takeColumns() {
        List<Filled> filled = new ArrayList<>();
        for (int position = 0; position < columns.size(); position++) {
            Filling column = columns.set(position, new Filling());
            if (column.size > 0) {
                column.padTo(rowCount);
                filled.add(new Filled(position, column.cells.build(), column.typedNumbers));
            }
        }
        return filled;
    }

    /** A column down to its last cell that is not empty. */
    private static final class Filling {
        private final Cells.Builder cells = new Cells.Builder();
        private final BitSet typedNumbers = new BitSet(0);
        private int size;

        void padTo(int rows) {
            for (; size < rows; size++) {
                cells.add("");
            }
        }
    }
}
