package org.amsp.workbench.internal.widgets.grid;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.RowFilter;
import org.amsp.workbench.internal.grid.RowSort;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** What any grid's context menu offers: selecting, sorting and filtering by the current cell. */
record GridMenu(Menu menu, Grid grid) {
    void addCopy() {
        add("&Copy", () -> true, grid::copy);
    }

    void addViewItems() {
        GridState state = grid.state();
        add("Select &All", () -> true, state::selectAll);
        new MenuItem(menu, SWT.SEPARATOR);
        add("&Sort Ascending", () -> true, () -> sort(false));
        add("Sort Descendin&g", () -> true, () -> sort(true));
        add("&Original Order", () -> state.sort().isPresent(), () -> state.sort(Optional.empty()));
        add("Filter by This &Value", () -> state.selection().line() < state.shownCount(), this::filterByValue);
        add("Clear the Filte&r", () -> !state.filter().isEmpty(), () -> state.filter(""));
    }

    private void sort(boolean isDescending) {
        grid.state().sort(Optional.of(new RowSort(grid.state().selection().column(), isDescending)));
    }

    private void filterByValue() {
        GridState state = grid.state();
        int column = state.selection().column();
        String value = state.rows().cell(state.rowAt(state.selection().line()), column);
        state.filter(
                (state.filter() + " " + RowFilter.equal(state.rows().columns().get(column), value)).strip());
    }

    private void add(String label, BooleanSupplier isEnabled, Runnable work) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> work.run());
        menu.addListener(
                SWT.Show,
                event -> item.setEnabled(!grid.state().rows().columns().isEmpty() && isEnabled.getAsBoolean()));
    }
}
