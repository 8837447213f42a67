package org.amsp.workbench.internal.views.results;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.results.Sheet;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.swt.widgets.Composite;

/** A sheet's sentence and its grid, whose current row and the tree's selection follow each other. */
final class SheetPane {
    private static final int LONGEST_LINE = 240;

    private final Studio studio;
    private final Paragraph lead;
    private final Grid grid;
    private Sheet sheet = Sheet.saying("");
    private String node = "";
    private boolean isMoving;
    private Runnable spellOut = () -> {};

    SheetPane(Composite parent, Studio studio) {
        this.studio = studio;
        lead = Lines.lead(parent);
        grid = new Grid(parent, studio);
        grid.onSelect(this::selectNode);
    }

    Grid grid() {
        return grid;
    }

    /** Repeats the current row's cell below the grid, for a column whose cells are often too long for the view. */
    void spellOut(String column) {
        Paragraph whole = Lines.lead(grid.control().getParent());
        spellOut = () -> {
            int place = sheet.columns().indexOf(column);
            OptionalInt row = place < 0 ? OptionalInt.empty() : currentRow();
            Lines.setLead(
                    whole,
                    row.isEmpty()
                            ? ""
                            : StringUtils.abbreviate(
                                    StringUtils.capitalize(column) + ": " + sheet.cell(row.getAsInt(), place),
                                    LONGEST_LINE));
        };
        grid.state().listen(moved -> spellOut.run());
    }

    /** For a sheet that is made from the selection, and so would change under the user's hands. */
    void selectOnlyOnOpening() {
        grid.onSelect(row -> {});
        grid.onOpen(this::selectNode);
    }

    private void selectNode(int row) {
        String name = sheet.link().nodeOf().apply(row);
        if (!name.isEmpty()) {
            moveOnce(() -> studio.active().ifPresent(study -> study.selection().goTo(name)));
        }
    }

    /** The grid moves the tree's selection, or that moves the grid, and neither answers the other. */
    private void moveOnce(Runnable move) {
        if (!isMoving) {
            isMoving = true;
            try {
                move.run();
            } finally {
                isMoving = false;
            }
        }
    }

    /** Its value, or else why it has none. */
    <T> void show(Work<T> work, Function<T, Sheet> sheetOf, OpenStudy study) {
        show(work.value().map(sheetOf).orElseGet(() -> Sheet.saying(work.notice())), study);
    }

    void show(Sheet next, OpenStudy study) {
        boolean isNew = next != sheet;
        if (isNew) {
            sheet = next;
            // While the next run is read, the hidden grid keeps its rows, and so the user's sort.
            if (next.rowCount() > 0) {
                grid.show(next);
            }
            Lines.setLead(lead, next.lead());
            Lines.show(grid.control(), next.rowCount() > 0);
            spellOut.run();
        }
        if (isNew || !node.equals(study.selection().name())) {
            node = study.selection().name();
            if (sheet.rowCount() > 0) {
                moveOnce(() -> goTo(sheet.link().rowsOf().apply(node)));
            }
        }
    }

    /** Among the rows that the user's filter shows. Going to the last one first brings in as many as fit. */
    private void goTo(IntPredicate isWanted) {
        GridState state = grid.state();
        if (currentRow().stream().anyMatch(isWanted)) {
            return;
        }
        int first = -1;
        int last = -1;
        for (int line = 0, count = state.shownCount(); line < count; line++) {
            if (isWanted.test(state.rowAt(line))) {
                first = first < 0 ? line : first;
                last = line;
            }
        }
        if (first >= 0) {
            int column = state.selection().column();
            state.moveTo(last, column);
            state.moveTo(first, column);
        }
    }

    /** Of the sheet. Empty if none is shown. */
    OptionalInt currentRow() {
        int line = grid.state().selection().line();
        return sheet.rowCount() > 0 && line < grid.state().shownCount()
                ? OptionalInt.of(grid.state().rowAt(line))
                : OptionalInt.empty();
    }

    /** A page of one sheet, with the progress of the work that makes it. */
    static <T> Function<Composite, Pages.Page> page(
            Studio studio, Function<Findings, Work<T>> ask, Function<T, Sheet> sheetOf) {
        return panel -> {
            WorkBar bar = new WorkBar(panel);
            SheetPane pane = new SheetPane(panel, studio);
            return (study, findings) -> {
                Work<T> work = ask.apply(findings);
                bar.follow(work, studio);
                pane.show(work, sheetOf, study);
            };
        };
    }
}
