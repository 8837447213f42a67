package org.amsp.workbench.internal.views;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Spelling;
import org.amsp.model.table.TableView;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.dialogs.SmallDialogs;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.edit.CellHelp;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.amsp.workbench.internal.edit.DataTable;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A virtual table with a current cell, which is edited as in a spreadsheet. Its first column numbers the lines. */
final class TableEditorTab {
    /** The header is line 1, as in the table's file. */
    private static final int FIRST_LINE = 2;

    private final Desk desk;
    private final OpenStudy study;
    private final EditableTable model;
    private final Composite control;
    private final Table table;
    private final TableEditor overlay;
    private final Label help;
    private final Map<Point, Problem> problems = new HashMap<>();
    private List<String> columns = List.of();
    private Optional<Runnable> typing = Optional.empty();
    private int row;
    private int column;

    TableEditorTab(Composite parent, Desk desk, OpenStudy study, EditableTable model) {
        this.desk = desk;
        this.study = study;
        this.model = model;
        control = Widgets.panel(parent, 1, 0);
        table = new Table(control, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setLayoutData(Widgets.fill());
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        overlay = new TableEditor(table);
        overlay.grabHorizontal = true;
        Composite foot = Widgets.panel(control, 2, 4);
        foot.setLayoutData(Widgets.fillRow());
        help = Widgets.muted(Widgets.wrapped(foot, "", 100));
        desk.toolBar(foot, Action.INSERT_ROW, Action.DELETE_ROWS);
        desk.menu(
                table,
                Action.COPY,
                Action.PASTE,
                Action.FILL_DOWN,
                Action.INSERT_ROW,
                Action.DELETE_ROWS,
                Action.INSERT_COLUMN,
                Action.RENAME_COLUMN,
                Action.DELETE_COLUMN);
        Widgets.onData(table, this::fill);
        table.addListener(SWT.PaintItem, this::paintCursor);
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item) {
                moveCursor(table.indexOf(item), column);
            }
        });
        table.addListener(SWT.MouseDown, this::click);
        table.addListener(SWT.MouseDoubleClick, event -> edit(Optional.empty()));
        table.addListener(SWT.KeyDown, this::key);
        desk.follow(control, this::refresh, Change.DATA, Change.CHECK);
    }

    static boolean isIn(Location place, EditableTable model) {
        return place.source().equals(TableView.placeOf(null, model.name()).source());
    }

    Composite control() {
        return control;
    }

    void focus() {
        table.setFocus();
    }

    /** The rules have fixed columns. */
    boolean hasOwnColumns() {
        return model instanceof DataTable;
    }

    private void refresh() {
        boolean isReshaped = !columns.equals(model.columns());
        if (isReshaped) {
            makeColumns();
        }
        problems.clear();
        study.check().problems().stream()
                .filter(problem -> study.isChecked() && isIn(problem.location(), model))
                .forEach(problem -> problems.putIfAbsent(
                        new Point(
                                columns.indexOf(problem.location().column()),
                                problem.location().line() - FIRST_LINE),
                        problem));
        // The line after the last is there to be typed or pasted into.
        table.setItemCount(model.rowCount() + 1);
        table.clearAll();
        moveCursor(row, column);
        if (isReshaped && !columns.isEmpty()) {
            goTo(row, column);
        }
    }

    private void makeColumns() {
        columns = model.columns();
        table.setItemCount(0);
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        Widgets.fitColumn(new TableColumn(table, SWT.RIGHT), Stream.of("0" + (model.rowCount() + FIRST_LINE)));
        for (int i = 0; i < columns.size(); i++) {
            int index = i;
            List<String> first = IntStream.range(0, Math.min(60, model.rowCount()))
                    .mapToObj(each -> model.cell(each, index))
                    .toList();
            boolean numbers = !first.isEmpty() && first.stream().noneMatch(cell -> Double.isNaN(Numbers.parse(cell)));
            TableColumn made = new TableColumn(table, numbers ? SWT.RIGHT : SWT.LEFT);
            made.setText(Widgets.literal(columns.get(i)));
            Widgets.fitColumn(
                    made,
                    Stream.concat(Stream.of(i == 0 && !hasOwnColumns() ? "0".repeat(14) : "00000"), first.stream()));
        }
        // GTK stretches the last column, so that is an empty one.
        new TableColumn(table, SWT.NONE).setWidth(1);
    }

    private String cell(int ofRow, int ofColumn) {
        return ofRow < model.rowCount() && ofColumn < model.columns().size() ? model.cell(ofRow, ofColumn) : "";
    }

    private void fill(TableItem item, int index) {
        item.setText(0, index < model.rowCount() ? Integer.toString(index + FIRST_LINE) : "+");
        item.setForeground(0, Pen.color(Palette.MUTED));
        for (int i = -1; i < columns.size(); i++) {
            if (i >= 0) {
                item.setText(i + 1, cell(index, i));
            }
            if (problems.containsKey(new Point(i, index))) {
                item.setBackground(i + 1, Pen.color(Palette.ORANGE.tint(0.55)));
                item.setForeground(i + 1, Pen.color(Palette.INK));
            }
        }
    }

    private void paintCursor(Event event) {
        if (event.index == column + 1 && event.item == table.getItem(Math.min(row, table.getItemCount() - 1))) {
            Rectangle cell = event.gc.getClipping();
            event.gc.setLineWidth(2);
            event.gc.setForeground(Pen.color((event.detail & SWT.SELECTED) != 0 ? Palette.PAPER : Palette.BLUE));
            event.gc.drawRectangle(cell.x + 2, event.y + 2, cell.width - 4, event.height - 4);
        }
    }

    private void moveCursor(int toRow, int toColumn) {
        row = Math.max(0, Math.min(toRow, model.rowCount()));
        column = Math.max(0, Math.min(toColumn, columns.size() - 1));
        String text = Optional.ofNullable(problems.get(new Point(column, row)))
                .or(() -> Optional.ofNullable(problems.get(new Point(-1, row))))
                .map(problem -> problem.message() + " " + problem.mend())
                .orElseGet(
                        () -> columns.isEmpty() ? "" : CellHelp.of(study.check().declarations(), model, row, column));
        help.setText(Widgets.literal(text));
        control.layout(true, true);
        table.redraw();
    }

    private void goTo(int toRow, int toColumn) {
        moveCursor(toRow, toColumn);
        table.setSelection(row);
        table.showColumn(table.getColumn(column == 0 ? 0 : column + 1));
    }

    /** A problem of the header names its column in the message. */
    void reveal(Problem problem) {
        Location place = problem.location();
        goTo(
                place.line() - FIRST_LINE,
                columns.indexOf(columns.stream()
                        .filter(name -> place.column().isEmpty()
                                && problem.message().startsWith("the column " + Spelling.quote(name)))
                        .findFirst()
                        .orElse(place.column())));
    }

    private void click(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null) {
            moveCursor(
                    table.indexOf(item),
                    IntStream.range(0, columns.size())
                            .filter(each -> item.getBounds(each + 1).x <= event.x)
                            .max()
                            .orElse(0));
        }
    }

    private void key(Event event) {
        boolean command = (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0;
        event.doit = false;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> goTo(row, column - 1);
            case SWT.ARROW_RIGHT -> goTo(row, column + 1);
            case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> edit(Optional.empty());
            case SWT.DEL, SWT.BS -> write(row, column, "");
            default -> {
                if (command && event.keyCode == 'a') {
                    table.selectAll();
                } else if (!command && !Character.isISOControl(event.character)) {
                    edit(Optional.of(String.valueOf(event.character)));
                } else {
                    event.doit = true;
                }
            }
        }
    }

    /** @param typed what replaces the cell's text to begin with */
    private void edit(Optional<String> typed) {
        if (columns.isEmpty() || typing.isPresent()) {
            return;
        }
        goTo(row, column);
        int atRow = row;
        int atColumn = column;
        Text field = new Text(table, SWT.NONE);
        overlay.setEditor(field, table.getItem(row), column + 1);
        field.setText(typed.orElse(cell(row, column)));
        field.setFocus();
        field.setSelection(typed.isPresent() ? field.getCharCount() : 0, field.getCharCount());
        typing = Optional.of(() -> {
            String text = field.getText();
            field.dispose();
            write(atRow, atColumn, text);
        });
        field.addListener(
                SWT.FocusOut,
                event -> field.getDisplay().asyncExec(() -> {
                    if (!field.isDisposed()) {
                        enterCell();
                    }
                }));
        field.addListener(SWT.Traverse, event -> leave(field, event));
    }

    private void leave(Text field, Event event) {
        int detail = event.detail;
        int down = detail == SWT.TRAVERSE_RETURN || event.keyCode == SWT.ARROW_DOWN
                ? 1
                : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int right = detail == SWT.TRAVERSE_TAB_NEXT ? 1 : detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        if (detail == SWT.TRAVERSE_ESCAPE) {
            typing = Optional.empty();
            field.dispose();
        } else if (down == 0 && right == 0) {
            return;
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
        enterCell();
        goTo(row + down, column + right);
        focus();
    }

    /** Ends the typing in a cell, if there is any, and keeps what was typed. */
    void enterCell() {
        Optional<Runnable> enter = typing;
        typing = Optional.empty();
        enter.ifPresent(Runnable::run);
    }

    private void write(int atRow, int atColumn, String text) {
        if (!text.equals(cell(atRow, atColumn))) {
            desk.attempt("The cell cannot be changed", () -> model.write(atRow, atColumn, List.of(List.of(text))));
        }
    }

    /** The current cell, or whole rows where several are selected. */
    void copy() {
        List<List<String>> block = table.getSelectionCount() <= 1
                ? List.of(List.of(cell(row, column)))
                : selectedRows().stream()
                        .map(each -> IntStream.range(0, columns.size())
                                .mapToObj(at -> cell(each, at))
                                .toList())
                        .toList();
        Widgets.copy(table.getDisplay(), ClipboardText.of(block));
    }

    /** From the current cell on. A first line that repeats the headers above it is left out. */
    void paste() {
        List<List<String>> block = ClipboardText.parse(Widgets.clipboardText(table.getDisplay()));
        boolean headed = block.size() > 1 && Collections.indexOfSubList(columns, block.get(0)) == column;
        if (!block.isEmpty()) {
            model.write(row, column, headed ? block.subList(1, block.size()) : block);
        }
    }

    private SortedSet<Integer> selectedRows() {
        return IntStream.of(table.getSelectionIndices())
                .filter(each -> each < model.rowCount())
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    void fillDown() {
        model.fillDown(selectedRows(), column);
    }

    void insertRow() {
        int below = Math.min(row + 1, model.rowCount());
        model.insertRow(below);
        goTo(below, column);
    }

    void deleteRows() {
        model.deleteRows(selectedRows());
        goTo(row, column);
    }

    private Optional<String> askName(String title, String name) {
        return new SmallDialogs(table.getShell(), desk.studio()).columnName(title, name);
    }

    void insertColumn() {
        askName("Insert Column", "").ifPresent(name -> {
            int right = Math.min(column + 1, columns.size());
            ((DataTable) model).insertColumn(right, name);
            goTo(row, right);
        });
    }

    void renameColumn() {
        if (!columns.isEmpty()) {
            askName("Rename Column", columns.get(column))
                    .ifPresent(name -> ((DataTable) model).renameColumn(column, name));
        }
    }

    void deleteColumn() {
        if (!columns.isEmpty()) {
            ((DataTable) model).deleteColumn(column);
        }
    }
}
