package org.amsp.workbench.internal.widgets.grid;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.amsp.workbench.internal.grid.CopiedCells;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.Rows;
import org.amsp.workbench.internal.grid.Selection;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.SystemClipboard;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;

/**
 * A table as in a spreadsheet, with any number of rows and columns. It is drawn on a canvas, because the system's
 * table selects only whole rows, and takes time for each row that it holds.
 */
public final class Grid {
    private final GridState state;
    private final Optional<GridEdits> edits;
    private final Composite control;
    private final GridBar bar;
    private final Canvas canvas;
    private final GridGeometry geometry;
    private Optional<CellField> field = Optional.empty();
    private BiPredicate<Integer, Integer> isFaulty = (row, column) -> false;
    private IntConsumer onOpen = row -> {};
    private IntConsumer onSelect = row -> {};
    private Runnable onOpenHeader = () -> {};
    private boolean awaitsSize;

    /** For rows that cannot be changed. */
    public Grid(Composite parent, Studio studio) {
        this(parent, new GridState(studio, false), Optional.empty());
        canvas.setMenu(new Menu(canvas));
        new GridMenu(canvas.getMenu(), this).addCopy();
        addViewItemsToMenu();
    }

    public Grid(Composite parent, GridEdits edits) {
        this(parent, edits.view(), Optional.of(edits));
    }

    private Grid(Composite parent, GridState state, Optional<GridEdits> edits) {
        this.state = state;
        this.edits = edits;
        control = Widgets.panel(parent, 1, 0);
        control.setData(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        bar = new GridBar(control, state, this::focus);
        canvas = new Canvas(control, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.setData(this);
        Widgets.steadyScrollBars(canvas);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        geometry = new GridGeometry(canvas, state);
        listen();
        changed(false);
    }

    private void listen() {
        new GridMouse(this, geometry);
        GridKeys keys = new GridKeys(this, state, geometry);
        // The field's keys come here too, unless it has used them.
        canvas.addListener(SWT.Traverse, event -> {
            if (!isTyping()) {
                keys.traverse(event);
            }
        });
        canvas.addListener(SWT.KeyDown, keys::press);
        canvas.addListener(SWT.Paint, event -> {
            event.gc.setFont(canvas.getFont());
            new GridPainter(event.gc, state, geometry, isFaulty).paint(canvas.getClientArea(), canvas.isFocusControl());
        });
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.addListener(SWT.Resize, event -> changed(awaitsSize));
        Listener scroll = event -> scrollTo(
                canvas.getVerticalBar().getSelection(),
                canvas.getHorizontalBar().getSelection() + geometry.frozen());
        canvas.getVerticalBar().addListener(SWT.Selection, scroll);
        canvas.getHorizontalBar().addListener(SWT.Selection, scroll);
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
        state.listen(this::changed);
    }

    /** For a screen reader. */
    private String spoken() {
        Selection at = state.selection();
        return state.rows().columns().isEmpty()
                ? "table"
                : state.rows().columns().get(at.column()) + ", row " + state.label(at.line()) + ": "
                        + state.text(at.line(), at.column());
    }

    /** The grid that this control is a part of. */
    public static Optional<Grid> around(@Nullable Control part) {
        if (part == null) {
            return Optional.empty();
        }
        return part.getData() instanceof Grid grid ? Optional.of(grid) : around(part.getParent());
    }

    private void changed(boolean followsLead) {
        if (canvas.isDisposed()) {
            return;
        }
        Selection at = state.selection();
        awaitsSize = (awaitsSize || followsLead) && canvas.getClientArea().height < 2 * geometry.lineHeight();
        if (followsLead && !awaitsSize) {
            geometry.bringIntoSight(at.leadLine(), at.leadColumn());
        } else if (followsLead) {
            // So that the rows after it are the ones in sight, once there is room for them.
            geometry.scrollTo(at.leadLine(), geometry.left());
        }
        place(geometry.top(), geometry.left());
        bar.refresh();
        if (canvas.isFocusControl()) {
            canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        }
    }

    private OptionalInt currentRow() {
        int line = state.selection().line();
        return line < state.shownCount() ? OptionalInt.of(state.rowAt(line)) : OptionalInt.empty();
    }

    /** The user has chosen the current cell. */
    void chosen() {
        currentRow().ifPresent(onSelect);
    }

    void scrollTo(int line, int column) {
        enterCell();
        place(line, column);
    }

    private void place(int line, int column) {
        geometry.scrollTo(line, column);
        geometry.fit();
        int page = geometry.pageLines();
        canvas.getVerticalBar().setValues(geometry.top(), 0, Math.max(page, state.lineCount()), page, 1, page);
        int across = Math.max(1, state.rows().columns().size() - geometry.lastLeft());
        int frozen = geometry.frozen();
        canvas.getHorizontalBar()
                .setValues(geometry.left() - frozen, 0, geometry.lastLeft() - frozen + across, across, 1, across);
        canvas.getVerticalBar().setVisible(state.lineCount() > page);
        canvas.redraw();
    }

    public Composite control() {
        return control;
    }

    public Canvas canvas() {
        return canvas;
    }

    public GridState state() {
        return state;
    }

    Optional<GridEdits> edits() {
        return edits;
    }

    /** On the canvas, for a cell in sight. The line -1 is the header, and the column -1 holds the line numbers. */
    public Rectangle bounds(int line, int column) {
        return geometry.bounds(line, column);
    }

    public void focus() {
        canvas.setFocus();
    }

    /** Adds to the canvas's menu. */
    public void addViewItemsToMenu() {
        new GridMenu(canvas.getMenu(), this).addViewItems();
    }

    /** Under the user's filter and sort. */
    public void show(Rows rows) {
        state.show(rows);
    }

    /** As if it were typed. */
    public void filter(String text) {
        state.filter(text);
    }

    /** A filter that hides the row is dropped. */
    public void reveal(int row, int column) {
        enterCell();
        state.reveal(row, column);
    }

    /** It is told of the row that the user clicks or moves to. */
    public void onSelect(IntConsumer listener) {
        onSelect = listener;
    }

    /** It is told of Enter or a double click on a row that cannot be edited. */
    public void onOpen(IntConsumer listener) {
        onOpen = listener;
    }

    /** @param test by row and column; the column -1 stands for the whole row */
    public void markFaults(BiPredicate<Integer, Integer> test) {
        isFaulty = test;
        canvas.redraw();
    }

    void open() {
        if (edits.isPresent()) {
            startTyping(Optional.empty());
        } else {
            currentRow().ifPresent(onOpen);
        }
    }

    /** It is told of a double click on the current column's header. */
    public void onOpenHeader(Runnable listener) {
        onOpenHeader = listener;
    }

    void openHeader() {
        onOpenHeader.run();
    }

    private boolean isTyping() {
        return field.filter(CellField::isOpen).isPresent();
    }

    void startTyping(Optional<String> typed) {
        if (edits.isPresent() && !isTyping() && !state.rows().columns().isEmpty()) {
            state.finish();
            Selection at = state.selection();
            state.moveTo(at.line(), at.column());
            field = Optional.of(new CellField(canvas, bounds(at.line(), at.column()), edits.get(), typed));
        }
    }

    /** Ends the typing in a cell, if there is any, and keeps what was typed. */
    public void enterCell() {
        field.ifPresent(CellField::enter);
    }

    public void copy() {
        state.copy(toClipboard());
    }

    public void cut() {
        edits.ifPresent(each -> each.cut(toClipboard()));
    }

    private Consumer<CopiedCells> toClipboard() {
        Display display = canvas.getDisplay();
        return cells -> SystemClipboard.put(display, cells.text(), cells.html());
    }

    public void paste() {
        state.finish();
        edits.ifPresent(each -> each.paste(SystemClipboard.text(canvas.getDisplay())));
    }

    public void startFinding() {
        enterCell();
        bar.startFinding();
    }

    void startFiltering() {
        bar.startFiltering();
    }

    void findAgain(int step) {
        bar.findAgain(step);
    }
}
