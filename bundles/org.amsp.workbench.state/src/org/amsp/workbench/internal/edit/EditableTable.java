package org.amsp.workbench.internal.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;

/**
 * One of a study's tables as a grid of text. Each change is one step of undo; one that cannot be made throws a
 * {@link BadInputException} and changes nothing.
 */
public interface EditableTable {
    String name();

    List<String> columns();

    int rowCount();

    String cell(int row, int column);

    TableCells cells();

    /** Does the slow part of a write, on any thread. The rest is for the UI thread, while the cells are the same. */
    Runnable prepare(TableCells before, Patch patch);

    /** As {@link #prepare}, for rows in ascending order. */
    Runnable prepareDeletion(TableCells before, int[] rows);

    void insertRow(int row);

    /** Writes a block from this corner on, and adds the rows that it needs. */
    default void write(int row, int column, List<List<String>> block) {
        prepare(cells(), new Patch(IntStream.range(row, row + block.size()).toArray(), column, block))
                .run();
    }
}
