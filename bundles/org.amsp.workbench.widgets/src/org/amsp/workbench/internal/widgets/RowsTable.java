package org.amsp.workbench.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.amsp.workbench.internal.grid.ShortNames;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** A virtual table of text that cannot be edited. A row with one cell is a heading. */
public final class RowsTable {
    private static final int MOST_REMOVED = 50;
    private static final int PADDING = 12;

    private final Table table;
    private List<String> header = List.of();
    private List<List<String>> rows = List.of();
    private int leastNameWidth = Integer.MAX_VALUE;
    private int fullNameWidth;
    private int otherWidths;

    public RowsTable(Composite parent, int style) {
        table = new Table(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setData(this);
        table.setLayoutData(Widgets.fill());
        Font bold = Widgets.bold(table, 0);
        Widgets.onData(table, (item, index) -> {
            List<String> row = rows.get(index);
            item.setText(row.toArray(String[]::new));
            if (table.getColumn(0).getWidth() < fullNameWidth && row.size() > 1) {
                GC gc = new GC(table);
                item.setText(
                        0,
                        ShortNames.fitted(
                                row.get(0),
                                text -> gc.stringExtent(text).x,
                                table.getColumn(0).getWidth() - PADDING));
                gc.dispose();
            }
            item.setFont(row.size() == 1 ? bold : null);
        });
    }

    public Table table() {
        return table;
    }

    /** Lets the first column shrink to this width, so that the others are in sight. A tip then has the whole name. */
    public void shortenNames(int leastWidth) {
        leastNameWidth = leastWidth;
        table.addListener(SWT.Resize, event -> fitNames());
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .map(item -> Widgets.literal(
                                rows.get(table.indexOf(item)).get(0).strip()))
                        .orElse("")));
    }

    private void fitNames() {
        if (table.getColumnCount() > 0) {
            int room = table.getClientArea().width - otherWidths;
            int width = Math.min(fullNameWidth, Math.max(leastNameWidth, room));
            if (width != table.getColumn(0).getWidth()) {
                table.getColumn(0).setWidth(width);
                table.clearAll();
            }
        }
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
        otherWidths = 0;
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            table.getColumn(i).setText(names.get(i));
            int width = Widgets.widthFor(
                    table.getColumn(i),
                    rows.stream().filter(row -> column < row.size()).map(row -> row.get(column)));
            if (i == 0) {
                fullNameWidth = width;
            } else {
                table.getColumn(i).setWidth(width);
                otherWidths += width;
            }
        }
        fitNames();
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
