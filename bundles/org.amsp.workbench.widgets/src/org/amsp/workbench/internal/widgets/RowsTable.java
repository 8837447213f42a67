package org.amsp.workbench.internal.widgets;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** A virtual table of text that cannot be edited. A row with one cell is a heading. */
public final class RowsTable {
    private static final int MOST_REMOVED = 50;

    private final Table table;
    private List<String> header = List.of();
    private List<List<String>> rows = List.of();

    public RowsTable(Composite parent, int style) {
        table = new Table(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setData(this);
        table.setLayoutData(Widgets.fill());
        Font bold = Widgets.bold(table, 0);
        Widgets.onData(table, (item, index) -> {
            List<String> row = rows.get(index);
            item.setText(row.toArray(String[]::new));
            item.setFont(row.size() == 1 ? bold : null);
        });
    }

    public Table table() {
        return table;
    }

    /** The header is hidden if all its names are empty. */
    public void show(List<String> names, List<List<String>> next) {
        if (names.equals(header) && next.equals(rows)) {
            return;
        }
        if (names.size() != header.size()) {
            table.setItemCount(0);
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            names.forEach(name -> new TableColumn(table, SWT.NONE));
        }
        // GTK takes a while over each row that it removes, but not over all at once.
        table.setItemCount(rows.size() - next.size() > MOST_REMOVED ? 0 : Math.min(rows.size(), next.size()));
        header = names;
        rows = next;
        table.setItemCount(rows.size());
        table.clearAll();
        table.setHeaderVisible(!String.join("", names).isEmpty());
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            table.getColumn(i).setText(names.get(i));
            Widgets.fitColumn(
                    table.getColumn(i),
                    rows.stream().filter(row -> column < row.size()).map(row -> row.get(column)));
        }
    }

    /** The selected rows, for a spreadsheet. */
    public void copy() {
        SystemClipboard.put(
                table.getDisplay(),
                ClipboardText.of(IntStream.of(table.getSelectionIndices())
                        .sorted()
                        .mapToObj(rows::get)
                        .toList()));
    }
}
