package org.amsp.workbench.internal.grid;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** What a grid shows. It must never change, because other threads sort, filter and copy it. */
public interface Rows {
    Rows NONE = of(List.of(), List.of(), Set.of());

    List<String> columns();

    int rowCount();

    /** A number is in the plain form that {@link org.amsp.common.Numbers#parse} reads. */
    String cell(int row, int column);

    boolean isNumeric(int column);

    /** For a table of settings, where the row's other cells say whether this one is for a number. */
    default boolean isNumeric(int column, IntFunction<String> cellsOfRow) {
        return isNumeric(column);
    }

    default boolean holdsNumber(int row, int column) {
        return isNumeric(column, other -> cell(row, other)) && DecimalMark.isPlain(cell(row, column));
    }

    /** What is drawn, where the decimal mark is a point. */
    default String shown(int row, int column) {
        return cell(row, column);
    }

    /** How many of the first columns a row means nothing without. In a narrow grid, their longest texts give way. */
    default int essentialColumns() {
        return 0;
    }

    static Rows of(List<String> columns, List<List<String>> rows, Set<Integer> numericColumns) {
        return new ListedRows(columns, rows, numericColumns);
    }
}
