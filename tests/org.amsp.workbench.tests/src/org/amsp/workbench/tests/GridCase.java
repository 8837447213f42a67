package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.edit.TableCells;
import org.amsp.workbench.internal.grid.DecimalMark;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.Selection;
import org.junit.jupiter.api.BeforeEach;

/** A study's tables as a spreadsheet, without widgets. */
abstract class GridCase extends BenchCase {
    static final int DEMAND = 3;
    private static final String NODES = """
            1.10\t\t1\t30
            n10\t1.10\t0.25\t-2.5
            n2\t1.10\t0.25\t100
            1,5\t1.10\t0.5\t9""";

    EditableTable table;
    GridEdits edits;
    GridState view;
    String clipboard = "";

    /** Four nodes, of which two have names that look like numbers. */
    @BeforeEach
    void showFourNodes() {
        show("nodes");
        view.selectAll();
        edits.deleteRows();
        table.write(0, 0, ClipboardText.parse(NODES));
    }

    void show(String name) {
        table = Bench.table(study, name);
        GridEdits shown = new GridEdits(bench.studio, study, table);
        bench.studio.listen(changes -> shown.refresh());
        edits = shown;
        view = shown.view();
    }

    void prefer(String mark) {
        bench.studio.memory().put(DecimalMark.PREFERENCE, mark);
    }

    List<String> data(int column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, column))
                .toList();
    }

    List<String> shown(int column) {
        return IntStream.range(0, view.shownCount())
                .mapToObj(line -> view.text(line, column))
                .toList();
    }

    void select(int line, int column, int toLine, int toColumn) {
        view.select(Selection.at(line, column).extendedTo(toLine, toColumn), false);
    }

    List<String> copied() {
        view.copy(cells -> clipboard = cells.text());
        view.finish();
        return clipboard.lines().toList();
    }

    /** Checks the outcome, and that one undo brings back all that was. */
    void inOneStep(Runnable change, int column, String... cells) {
        TableCells before = table.cells();
        change.run();
        assertThat(data(column)).containsExactly(cells);
        study.history().stack().undo();
        assertThat(table.cells()).isEqualTo(before);
    }
}
