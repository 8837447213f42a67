package org.amsp.workbench.internal.grid;

import java.util.List;
import java.util.Set;

/** Rows that are held whole. A row may be shorter than the header. */
record ListedRows(List<String> columns, List<List<String>> rows, Set<Integer> numericColumns) implements Rows {
    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    @Override
    public boolean isNumeric(int column) {
        return numericColumns.contains(column);
    }
}
