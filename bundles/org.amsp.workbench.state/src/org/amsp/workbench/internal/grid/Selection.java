package org.amsp.workbench.internal.grid;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A range of the cells that are shown. It reaches from the current cell to its lead, which Shift and a drag move.
 *
 * @param hasHeader whether it is the whole table, which is copied with its header
 * @param picked its lines, if they were picked one by one; else empty. Never changed
 */
public record Selection(int line, int column, int leadLine, int leadColumn, boolean hasHeader, BitSet picked) {
    public static Selection at(int line, int column) {
        return new Selection(line, column, line, column, false, new BitSet());
    }

    static Selection all(int lines, int columns) {
        return new Selection(0, 0, lines - 1, columns - 1, true, new BitSet());
    }

    /** With one line more or fewer. The last line stays. */
    Selection toggled(int index) {
        BitSet next = new BitSet();
        lines().forEach(next::set);
        next.flip(index);
        int current = next.get(index) ? index : next.nextSetBit(0);
        return next.isEmpty() ? this : new Selection(current, column, current, leadColumn, false, next);
    }

    Selection acrossAll(int columns) {
        return new Selection(line, 0, leadLine, columns - 1, false, picked);
    }

    public Selection extendedTo(int toLine, int toColumn) {
        return new Selection(line, column, toLine, toColumn, false, new BitSet());
    }

    Selection within(int lines, int columns) {
        return new Selection(
                clamp(line, lines),
                clamp(column, columns),
                clamp(leadLine, lines),
                clamp(leadColumn, columns),
                hasHeader,
                picked.get(0, lines).get(clamp(line, lines)) ? picked.get(0, lines) : new BitSet());
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(index, count - 1));
    }

    public int top() {
        return picked.isEmpty() ? Math.min(line, leadLine) : picked.nextSetBit(0);
    }

    public int left() {
        return Math.min(column, leadColumn);
    }

    /** How many lines it has. */
    public int height() {
        return picked.isEmpty() ? Math.abs(line - leadLine) + 1 : picked.cardinality();
    }

    /** From the top down. */
    IntStream lines() {
        return picked.isEmpty() ? IntStream.range(top(), top() + height()) : picked.stream();
    }

    boolean hasGaps() {
        return picked.length() - top() > height();
    }

    public int width() {
        return Math.abs(column - leadColumn) + 1;
    }

    public boolean hasLine(int index) {
        return index >= top() && (picked.isEmpty() ? index < top() + height() : picked.get(index));
    }

    public boolean hasColumn(int index) {
        return index >= left() && index < left() + width();
    }

    long cellCount() {
        return (long) height() * width();
    }
}
