package org.amsp.workbench.internal.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Text to be written into a table. Rows beyond the last are added, and a short line leaves the other cells alone.
 *
 * @param rows the row that each line of the block goes to; no two are the same
 * @param column where each line starts
 */
public record Patch(int[] rows, int column, List<List<String>> block) {
    public int width() {
        return block.stream().mapToInt(List::size).max().orElse(0);
    }

    /** How many rows the table needs. */
    public int end() {
        return IntStream.of(rows).max().orElse(-1) + 1;
    }

    /** The indices of the block's lines, from the table's top down. */
    int[] linesByRow() {
        int[] lines = new int[end()];
        Arrays.fill(lines, -1);
        for (int line = 0; line < rows.length; line++) {
            lines[rows[line]] = line;
        }
        return IntStream.of(lines).filter(line -> line >= 0).toArray();
    }
}
