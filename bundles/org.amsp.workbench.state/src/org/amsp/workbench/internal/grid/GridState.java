package org.amsp.workbench.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.amsp.common.Spelling;
import org.amsp.workbench.internal.edit.TableCells;
import org.amsp.workbench.internal.state.Errands;
import org.amsp.workbench.internal.state.Studio;

/** A view of some rows: their order, their filter and the selection. None of it changes the rows. */
public final class GridState {
    private static final String ARRANGING = "The rows cannot be sorted or filtered";
    private static final String FINDING = "The rows cannot be searched";

    /** Is told of every change. */
    public interface Listener {
        /** @param followsLead whether the selection's lead should be scrolled into sight */
        void changed(boolean followsLead);
    }

    private final Studio studio;
    private final Errands errands;
    private final boolean isEditable;
    private final List<Listener> listeners = new ArrayList<>();
    private Rows rows = Rows.NONE;
    private RowOrder order = RowOrder.natural(0);
    private Selection selection = Selection.at(0, 0);
    private Optional<RowSort> sort = Optional.empty();
    private String filter = "";
    private String advice = "";
    private String sought = "";
    private boolean isFound = true;

    /** @param isEditable whether a line follows the last, to be typed or pasted into */
    public GridState(Studio studio, boolean isEditable) {
        this.studio = studio;
        this.isEditable = isEditable;
        errands = new Errands(studio);
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    /** Other rows, under the same filter and sort. */
    public void show(Rows next) {
        replace(next, order.resized(next.rowCount()));
        errands.supersede(ARRANGING);
        arrange(() -> select(selection, false));
    }

    /** Edited rows stay where they are, as in a spreadsheet, until the next sort or filter. */
    void replace(Rows next, RowOrder nextOrder) {
        if (!next.columns().equals(rows.columns())) {
            sort = sort.map(old ->
                            new RowSort(next.columns().indexOf(rows.columns().get(old.column())), old.isDescending()))
                    .filter(moved -> moved.column() >= 0);
        }
        rows = next;
        order = nextOrder;
        select(selection, false);
    }

    private void arrange(Runnable placeSelection) {
        Rows arranged = rows;
        Optional<RowSort> by = sort;
        String terms = filter;
        DecimalMark mark = DecimalMark.of(studio.memory());
        boolean isNatural = terms.isBlank() && by.isEmpty();
        errands.start(ARRANGING, isNatural ? 0 : cellCount(), () -> {
            RowFilter test = new RowFilter(terms, arranged, mark);
            RowOrder made = isNatural
                    ? RowOrder.natural(arranged.rowCount())
                    : RowOrder.of(
                            arranged.rowCount(),
                            by.isPresent() ? by.get().sorted(test.passing(), arranged) : test.passing());
            return () -> {
                order = made.resized(rows.rowCount());
                advice = test.advice();
                placeSelection.run();
            };
        });
    }

    private long cellCount() {
        return (long) rows.rowCount() * rows.columns().size();
    }

    /** See {@link RowFilter}. When the filter is emptied, the current cell stays the same. */
    public void filter(String text) {
        errands.supersede(ARRANGING);
        filter = text;
        int row = selection.line() < shownCount() ? order.row(selection.line()) : 0;
        arrange(() -> moveTo(text.isBlank() ? order.lineOf(row).orElse(0) : 0, selection.column()));
    }

    public String filter() {
        return filter;
    }

    public void sort(Optional<RowSort> by) {
        errands.supersede(ARRANGING);
        sort = by.filter(each -> each.column() < rows.columns().size());
        arrange(() -> moveTo(0, sort.map(RowSort::column).orElse(selection.column())));
    }

    public Optional<RowSort> sort() {
        return sort;
    }

    /** Ascending, then descending, then as the table has them. */
    public void cycleSort(int column) {
        Optional<RowSort> now = sort.filter(each -> each.column() == column);
        sort(
                now.filter(RowSort::isDescending).isPresent()
                        ? Optional.empty()
                        : Optional.of(new RowSort(column, now.isPresent())));
    }

    /**
     * Goes to the nearest cell that is shown and contains the text, line by line and round the end.
     *
     * @param step 1 for the next, -1 for the one before, and 0 to try the current cell first
     */
    public void find(String text, int step) {
        if (step == 0) {
            errands.supersede(FINDING);
        }
        errands.finish();
        sought = text;
        Rows searched = rows;
        RowOrder lines = order;
        int width = rows.columns().size();
        long count = text.isEmpty() ? 0 : (long) lines.size() * width;
        long first = (long) selection.line() * width + selection.column() + step;
        errands.start(FINDING, count, () -> {
            OptionalLong found = LongStream.range(0, count)
                    .map(distance -> Math.floorMod(step < 0 ? first - distance : first + distance, count))
                    .filter(cell ->
                            RowFilter.has(searched, lines.row((int) (cell / width)), (int) (cell % width), text))
                    .findFirst();
            return () -> {
                isFound = found.isPresent() || text.isEmpty();
                found.ifPresentOrElse(
                        cell -> moveTo((int) (cell / width), (int) (cell % width)), () -> select(selection, false));
            };
        });
    }

    /** Whether the cell contains what was last sought. */
    public boolean isMatch(int line, int column) {
        return !sought.isEmpty() && line < shownCount() && RowFilter.has(rows, order.row(line), column, sought);
    }

    /** Selects a cell of the rows, and drops the filter if that hides it. */
    public void reveal(int row, int column) {
        errands.finish();
        Runnable go = () -> moveTo(order.lineOf(Math.max(0, row)).orElse(0), column);
        if (order.lineOf(Math.max(0, row)).isPresent()) {
            go.run();
        } else {
            filter = "";
            arrange(go);
        }
    }

    public void moveTo(int line, int column) {
        select(Selection.at(line, column), true);
    }

    public void select(Selection range, boolean followsLead) {
        selection = range.within(lineCount(), rows.columns().size());
        listeners.forEach(listener -> listener.changed(followsLead));
    }

    public void selectAll() {
        select(Selection.all(shownCount(), rows.columns().size()), false);
    }

    public void selectLines(int from, int to) {
        select(Selection.at(from, 0).extendedTo(to, rows.columns().size() - 1), false);
    }

    /**
     * Adds a line to the selection, or takes it out.
     *
     * @param column where it was clicked. Outside the selected columns, the lines are selected whole
     */
    public void toggleLine(int line, int column) {
        if (line >= 0 && line < shownCount()) {
            Selection from = selection.hasColumn(column)
                    ? selection
                    : selection.acrossAll(rows.columns().size());
            select(from.toggled(line), false);
        }
    }

    public void selectColumns(int from, int to) {
        select(Selection.at(0, from).extendedTo(shownCount() - 1, to), false);
    }

    public Selection selection() {
        return selection;
    }

    /** The rows of the selected lines, in the order shown. */
    int[] selectedRows() {
        int end = rows.columns().isEmpty() ? 0 : shownCount();
        return selection.lines().filter(line -> line < end).map(order::row).toArray();
    }

    /** Hands over the selected cells as a spreadsheet takes them, with the user's decimal mark in the numbers. */
    public void copy(Consumer<CopiedCells> clipboard) {
        errands.finish();
        Rows copied = rows;
        Selection range = selection;
        int[] chosen = selectedRows();
        DecimalMark mark = DecimalMark.of(studio.memory());
        if (chosen.length > 0) {
            errands.start("The cells cannot be copied", range.cellCount(), () -> {
                CopiedCells cells = CopiedCells.of(copied, chosen, range, mark);
                return () -> clipboard.accept(cells);
            });
        }
    }

    /** Waits for a large sort, paste or the like that is under way. */
    public void finish() {
        errands.finish();
    }

    Errands errands() {
        return errands;
    }

    RowOrder order() {
        return order;
    }

    public Rows rows() {
        return rows;
    }

    public boolean isEditable() {
        return isEditable;
    }

    public int shownCount() {
        return order.size();
    }

    public int lineCount() {
        return shownCount() + (isEditable ? 1 : 0);
    }

    public int rowAt(int line) {
        return order.row(line);
    }

    /** As it is drawn: a number has the user's decimal mark. */
    public String text(int line, int column) {
        if (line >= shownCount()) {
            return "";
        }
        int row = order.row(line);
        String shown = rows.shown(row, column);
        return DecimalMark.of(studio.memory()) == DecimalMark.COMMA && rows.holdsNumber(row, column)
                ? DecimalMark.exchanged(shown)
                : shown;
    }

    /** A study's rows are numbered as the lines of their file, where the header is the first. */
    public String label(int line) {
        return line < shownCount() ? Integer.toString(order.row(line) + (isEditable ? TableCells.FIRST_LINE : 1)) : "+";
    }

    /** Why no row is shown. Empty if some are. */
    public String notice() {
        return shownCount() > 0 || filter.isBlank() ? "" : ("No row passes the filter. " + advice).strip();
    }

    public String summary() {
        if (!isFound) {
            return "Not found";
        }
        String all = Spelling.count(rows.rowCount(), "row");
        return filter.isBlank() ? all : String.format(Locale.ROOT, "%,d of %s", shownCount(), all);
    }
}
