package org.amsp.workbench.internal.grid;

/**
 * A range of the cells that are shown. It reaches from the current cell to its lead, which Shift and a drag move.
 *
 * @param hasHeader whether it is the whole table, which is copied with its header
 */
public record Selection(int line, int column, int leadLine, int leadColumn, boolean hasHeader) {
    public static Selection at(int line, int column) {
        return new Selection(line, column, line, column, false);
    }

    public Selection extendedTo(int toLine, int toColumn) {
        return new Selection(line, column, toLine, toColumn, false);
    }

    Selection within(int lines, int columns) {
        return new Selection(
                clamp(line, lines),
                clamp(column, columns),
                clamp(leadLine, lines),
                clamp(leadColumn, columns),
                hasHeader);
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(index, count - 1));
    }

    public int top() {
        return Math.min(line, leadLine);
    }

    public int left() {
        return Math.min(column, leadColumn);
    }

    public int height() {
        return Math.abs(line - leadLine) + 1;
    }

    public int width() {
        return Math.abs(column - leadColumn) + 1;
    }

    public boolean hasLine(int index) {
        return index >= top() && index < top() + height();
    }

    public boolean hasColumn(int index) {
        return index >= left() && index < left() + width();
    }

    long cellCount() {
        return (long) height() * width();
    }
}
