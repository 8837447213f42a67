package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.amsp.model.AmspFactory;
import org.amsp.model.AmspPackage;
import org.amsp.model.Column;
import org.amsp.model.Table;
import org.amsp.model.table.Cells;
import org.eclipse.emf.common.command.Command;

/** The settings, the nodes or another table of data. Its cells take any text. */
public record DataTable(Table table, History history, Renames renames) implements EditableTable {
    @Override
    public String name() {
        return table.getName();
    }

    @Override
    public List<String> columns() {
        return table.getColumns().stream().map(Column::getName).toList();
    }

    @Override
    public int rowCount() {
        return table.getColumns().stream()
                .mapToInt(column -> column.getCells().size())
                .max()
                .orElse(0);
    }

    @Override
    public String cell(int row, int column) {
        Cells cells = table.getColumns().get(column).getCells();
        return row < cells.size() ? cells.get(row) : "";
    }

    @Override
    public TableCells cells() {
        return new TableCells(
                name(),
                columns(),
                table.getColumns().stream().map(Column::getCells).toList());
    }

    @Override
    public Runnable prepare(TableCells before, Patch patch) {
        return renames.prepare(this, before, patch);
    }

    @Override
    public Runnable prepareDeletion(TableCells before, int[] rows) {
        TableCells after = before.without(rows);
        return () -> change("Delete Rows", after);
    }

    @Override
    public void insertRow(int row) {
        change("Insert Row", cells().withEmptyRow(row));
    }

    public void change(String label, TableCells after) {
        history.execute(label, commands(after));
    }

    List<Command> commands(TableCells after) {
        List<Command> commands = new ArrayList<>();
        for (int at = 0; at < after.cells().size(); at++) {
            Column column = table.getColumns().get(at);
            if (!after.cells().get(at).equals(column.getCells())) {
                commands.add(history.set(
                        column,
                        AmspPackage.Literals.COLUMN__CELLS,
                        after.cells().get(at)));
            }
        }
        return commands;
    }

    public void insertColumn(int index, String name) {
        Column column = AmspFactory.eINSTANCE.createColumn();
        column.setName(name);
        column.setCells(Cells.of(Collections.nCopies(rowCount(), "")));
        history.execute(
                "Insert Column",
                List.of(history.add(table, AmspPackage.Literals.TABLE__COLUMNS, List.of(column), index)));
    }

    public void renameColumn(int index, String name) {
        renames.renameColumn(table, table.getColumns().get(index), name);
    }

    public void deleteColumns(int first, int count) {
        List<Column> gone = List.copyOf(table.getColumns().subList(first, first + count));
        history.execute("Delete Columns", List.of(history.remove(table, AmspPackage.Literals.TABLE__COLUMNS, gone)));
    }
}
