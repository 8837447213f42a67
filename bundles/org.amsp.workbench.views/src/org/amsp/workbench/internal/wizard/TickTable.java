package org.amsp.workbench.internal.wizard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A list to tick in, with a filter for long ones. It keeps no ticks itself. */
final class TickTable<T> {
    private static final int MOST_MEASURED = 60;
    private static final int TICK_WIDTH = 20;

    private final Function<T, List<String>> cells;
    private final Predicate<T> isTicked;
    private final BiConsumer<T, Boolean> tick;
    private final Composite bar;
    private final Text filter;
    private final Table table;
    private List<T> all = List.of();
    private List<T> shown = List.of();

    TickTable(
            Composite parent,
            List<String> header,
            Function<T, List<String>> cells,
            Predicate<T> isTicked,
            BiConsumer<T, Boolean> tick) {
        this.cells = cells;
        this.isTicked = isTicked;
        this.tick = tick;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(bar);
        bar.setLayoutData(Widgets.fillRow());
        filter = Widgets.field(bar, "Fi&lter", "");
        table = new Table(parent, SWT.CHECK | SWT.SINGLE | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 80).applyTo(table);
        table.setHeaderVisible(true);
        Widgets.steadyScrollBars(table);
        header.forEach(name -> new TableColumn(table, SWT.NONE).setText(name));
        Widgets.onData(table, (item, index) -> {
            item.setText(cells.apply(shown.get(index)).toArray(String[]::new));
            item.setChecked(isTicked.test(shown.get(index)));
        });
        filter.addModifyListener(event -> show(all));
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                table.setSelection((TableItem) event.item);
                toggle();
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.character == ' ') {
                event.doit = false;
                toggle();
            }
        });
        table.addListener(SWT.Resize, event -> shareWidth());
    }

    /** Each column gets what its cells need, and the first two share the rest. One that has only blanks gets none. */
    private void shareWidth() {
        List<List<String>> rows = all.stream().limit(MOST_MEASURED).map(cells).toList();
        int[] widths = IntStream.range(0, table.getColumnCount())
                .map(column -> column > 1
                                && rows.stream().allMatch(row -> row.get(column).isEmpty())
                        ? 0
                        : Widgets.widthFor(
                                table.getColumn(column), rows.stream().map(row -> row.get(column))))
                .toArray();
        widths[0] += TICK_WIDTH;
        int spare = Math.max(
                0, table.getClientArea().width - 4 - IntStream.of(widths).sum());
        for (int column = 0; column < widths.length; column++) {
            table.getColumn(column).setWidth(widths[column] + (column < 2 ? spare / 2 : 0));
        }
    }

    /** Adds buttons that work on all that the filter shows. */
    void offerAllAndNone(BiConsumer<List<T>, Boolean> tickAll) {
        Widgets.button(bar, "Tick &All", () -> tickAll.accept(shown, true));
        Widgets.button(bar, "Tick N&one", () -> tickAll.accept(shown, false));
    }

    Composite bar() {
        return bar;
    }

    private void toggle() {
        selected().ifPresent(row -> tick.accept(row, !isTicked.test(row)));
        refresh();
    }

    void onSelect(Runnable listener) {
        table.addListener(SWT.Selection, event -> listener.run());
    }

    Optional<T> selected() {
        return Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(shown::get);
    }

    /** The row of the same name stays selected. */
    void show(List<T> rows) {
        Optional<String> chosen = selected().map(this::nameOf);
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<T> next = rows.stream()
                .filter(row -> nameOf(row).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        table.setItemCount(Math.min(shown.size(), next.size()));
        all = rows;
        shown = next;
        table.setItemCount(shown.size());
        refresh();
        table.setSelection(Math.max(0, shown.stream().map(this::nameOf).toList().indexOf(chosen.orElse(""))));
        table.notifyListeners(SWT.Selection, new Event());
    }

    private String nameOf(T row) {
        return cells.apply(row).get(0);
    }

    void refresh() {
        table.clearAll();
        shareWidth();
    }

    void focus() {
        table.setFocus();
    }
}
