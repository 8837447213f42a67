package org.amsp.workbench.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Spelling;
import org.amsp.model.table.TableView;
import org.amsp.workbench.internal.dialogs.SmallDialogs;
import org.amsp.workbench.internal.edit.CellHelp;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.edit.TableCells;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One of a study's tables in a grid, with its faults marked and a line of help on the current cell. */
final class TableEditorTab {
    private final Desk desk;
    private final OpenStudy study;
    private final EditableTable model;
    private final GridEdits edits;
    private final Composite control;
    private final Grid grid;
    private final Paragraph help;
    /** By column and row. */
    private final Map<Point, Problem> problems = new HashMap<>();

    TableEditorTab(Composite parent, Desk desk, OpenStudy study, EditableTable model) {
        this.desk = desk;
        this.study = study;
        this.model = model;
        edits = new GridEdits(desk.studio(), study, model);
        control = Widgets.panel(parent, 1, 0);
        grid = new Grid(control, edits);
        grid.markFaults((row, column) -> problems.containsKey(new Point(column, row)));
        Composite foot = Widgets.panel(control, 2, 4);
        foot.setLayoutData(Widgets.fillRow());
        help = Widgets.muted(Widgets.wrapped(foot, "", 100));
        desk.toolBar(foot, Action.INSERT_ROW, Action.DELETE_ROWS);
        desk.menu(
                grid.canvas(),
                Action.CUT,
                Action.COPY,
                Action.PASTE,
                Action.FILL_DOWN,
                Action.INSERT_ROW,
                Action.DELETE_ROWS,
                Action.INSERT_COLUMN,
                Action.RENAME_COLUMN,
                Action.DELETE_COLUMN);
        grid.addViewItemsToMenu();
        grid.onOpenHeader(() -> desk.run(Action.RENAME_COLUMN));
        edits.view().listen(followsLead -> {
            if (!control.isDisposed()) {
                describe(followsLead);
            }
        });
        desk.follow(control, this::refresh, Change.DATA, Change.CHECK, Change.PREFERENCES);
    }

    static boolean isIn(Location place, EditableTable model) {
        return place.source().equals(TableView.placeOf(null, model.name()).source());
    }

    Composite control() {
        return control;
    }

    Grid grid() {
        return grid;
    }

    GridEdits edits() {
        return edits;
    }

    void focus() {
        grid.focus();
    }

    private void refresh() {
        List<String> columns = model.columns();
        problems.clear();
        study.check().problems().stream()
                .filter(problem -> study.isChecked() && isIn(problem.location(), model))
                .forEach(problem -> problems.putIfAbsent(
                        new Point(
                                columns.indexOf(problem.location().column()),
                                problem.location().line() - TableCells.FIRST_LINE),
                        problem));
        edits.refresh();
    }

    private void describe(boolean followsLead) {
        GridState view = edits.view();
        int row = view.rowAt(view.selection().line());
        int column = view.selection().column();
        String text = Optional.ofNullable(problems.get(new Point(column, row)))
                .or(() -> Optional.ofNullable(problems.get(new Point(-1, row))))
                .map(problem -> problem.message() + " " + problem.mend())
                .orElseGet(() -> column < model.columns().size()
                        ? CellHelp.of(study.check().declarations(), model, row, column)
                        : "");
        boolean isNew = !text.equals(help.getText());
        help.setText(text);
        if (isNew && !help.fits()) {
            control.layout(new Control[] {help});
            // A longer text takes room from the cells.
            view.select(view.selection(), followsLead);
        }
    }

    /** A problem of the header names its column in the message. */
    void reveal(Problem problem) {
        Location place = problem.location();
        List<String> columns = model.columns();
        grid.reveal(
                place.line() - TableCells.FIRST_LINE,
                columns.indexOf(columns.stream()
                        .filter(name -> place.column().isEmpty()
                                && problem.message().startsWith("the column " + Spelling.quote(name)))
                        .findFirst()
                        .orElse(place.column())));
    }

    /** Keeps what is being typed, and waits for a large paste or the like. */
    void enterCell() {
        grid.enterCell();
        edits.view().finish();
    }

    private void askName(String title, String name, Consumer<String> edit) {
        new SmallDialogs(control.getShell(), desk.studio())
                .columnName(title, name, chosen -> desk.attempt(title, () -> edit.accept(chosen)));
    }

    void insertColumn() {
        askName("Insert Column", "", edits::insertColumn);
    }

    void renameColumn() {
        if (!model.columns().isEmpty()) {
            askName(
                    "Rename Column",
                    model.columns().get(edits.view().selection().column()),
                    edits::renameColumn);
        }
    }
}
