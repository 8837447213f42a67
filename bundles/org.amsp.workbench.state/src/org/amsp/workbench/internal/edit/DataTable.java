package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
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
    public void write(int row, int column, List<List<String>> block) {
        requireRoom(column, block);
        int rows = Math.max(rowCount(), row + block.size());
        int end = column + block.stream().mapToInt(List::size).max().orElse(0);
        boolean grows = rows > rowCount();
        List<Command> commands = commands(grows ? 0 : column, grows ? columns().size() : end, (at, cells) -> {
            cells.addAll(Collections.nCopies(rows - cells.size(), ""));
            for (int line = 0; line < block.size() && at >= column; line++) {
                if (at - column < block.get(line).size()) {
                    cells.set(row + line, block.get(line).get(at - column).strip());
                }
            }
        });
        renames.write(this, row, column, block, commands);
    }

    @Override
    public void insertRow(int row) {
        change("Insert Row", (at, cells) -> cells.add(row, ""));
    }

    @Override
    public void deleteRows(Set<Integer> rows) {
        change("Delete Rows", (at, cells) -> drop(cells, rows));
    }

    static void drop(List<String> cells, Set<Integer> rows) {
        List<String> kept = IntStream.range(0, cells.size())
                .filter(row -> !rows.contains(row))
                .mapToObj(cells::get)
                .toList();
        cells.clear();
        cells.addAll(kept);
    }

    /** Lets the editor change a copy of each column, which it gets with the column's number. */
    void change(String label, BiConsumer<Integer, List<String>> editor) {
        history.execute(label, commands(0, columns().size(), editor));
    }

    private List<Command> commands(int first, int end, BiConsumer<Integer, List<String>> editor) {
        List<Command> commands = new ArrayList<>();
        for (int at = first; at < end; at++) {
            Column column = table.getColumns().get(at);
            List<String> cells = column.getCells().toList();
            cells.addAll(Collections.nCopies(rowCount() - cells.size(), ""));
            editor.accept(at, cells);
            Cells changed = Cells.of(cells);
            if (!changed.equals(column.getCells())) {
                commands.add(history.set(column, AmspPackage.Literals.COLUMN__CELLS, changed));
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

    public void deleteColumn(int index) {
        history.execute(
                "Delete Column",
                List.of(history.remove(
                        table,
                        AmspPackage.Literals.TABLE__COLUMNS,
                        List.of(table.getColumns().get(index)))));
    }
}
