package org.amsp.workbench.internal.edit;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;

/**
 * One of a study's tables as a grid of text. Each change is one step of undo; one that cannot be made throws a
 * {@link BadInputException} and changes nothing.
 */
public interface EditableTable {
    String name();

    List<String> columns();

    int rowCount();

    String cell(int row, int column);

    /** Writes a block from this corner on, and adds the rows that it needs. */
    void write(int row, int column, List<List<String>> block);

    /** Copies the first of these rows' cell into the others; into a single row, the cell above it. */
    default void fillDown(SortedSet<Integer> rows, int column) {
        if (rows.isEmpty() || rows.last() == 0 || columns().isEmpty()) {
            return;
        }
        int source = rows.size() == 1 ? rows.first() - 1 : rows.first();
        List<String> text = List.of(cell(source, column));
        write(
                source + 1,
                column,
                IntStream.rangeClosed(source + 1, rows.last())
                        .mapToObj(row -> rows.contains(row) ? text : List.<String>of())
                        .toList());
    }

    void insertRow(int row);

    void deleteRows(Set<Integer> rows);

    /** Refuses a block that reaches beyond the last column. */
    default void requireRoom(int column, List<List<String>> block) {
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        if (column + width > columns().size()) {
            throw new BadInputException(
                    Location.of("table " + name()),
                    "the pasted cells are " + Spelling.count(width, "column") + " wide, and there is room for "
                            + (columns().size() - column) + ".",
                    "Paste further left, or add columns first.");
        }
    }
}
