package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.workbench.internal.edit.TableCells;
import org.amsp.workbench.internal.grid.RowSort;
import org.junit.jupiter.api.Test;

/** Edits of cells, rows and columns through a view of them. */
class GridEditsTest extends GridCase {
    @Test
    void scatteredRowsAreEditedTogether() {
        view.cycleSort(DEMAND);
        Runnable pick = () -> {
            view.finish();
            view.moveTo(3, DEMAND);
            IntStream.of(0, 1, 2, 1).forEach(line -> view.toggleLine(line, DEMAND));
        };
        pick.run();
        assertThat(copied()).containsExactly("-2.5", "30", "100");
        inOneStep(edits::clear, DEMAND, "", "", "", "9");
        inOneStep(edits::fillDown, DEMAND, "-2.5", "-2.5", "-2.5", "9");
        inOneStep(() -> edits.paste("7"), DEMAND, "7", "7", "7", "9");
        inOneStep(() -> edits.paste("1\n2\n3"), DEMAND, "2", "1", "3", "9");
        inOneStep(edits::deleteRows, 0, "1,5");
        pick.run();
        view.toggleLine(2, -1);
        assertThat(copied())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("n10\t1.10"),
                        line -> assertThat(line).startsWith("n2\t1.10"));
    }

    @Test
    void aPasteThatDoesNotFitScatteredRowsIsRefused() {
        view.moveTo(0, DEMAND);
        view.toggleLine(2, DEMAND);
        edits.paste("1\n2\n3");
        assertThat(data(DEMAND)).containsExactly("30", "-2.5", "100", "9");
        expectFailure("3 rows cannot be pasted into 2 separate ones");
    }

    @Test
    void fillingDownFromTheLastRowLeavesItAlone() {
        select(3, DEMAND, 4, DEMAND);
        edits.fillDown();
        assertThat(data(DEMAND)).containsExactly("30", "-2.5", "100", "9");
    }

    @Test
    void editsOfASortedAndFilteredViewReachTheRowsThatAreShown() {
        view.filter("demand>0");
        view.sort(Optional.of(new RowSort(DEMAND, true)));
        inOneStep(() -> edits.type("1"), DEMAND, "30", "-2.5", "1", "9");
        select(0, DEMAND, 2, DEMAND);
        inOneStep(edits::fillDown, DEMAND, "100", "-2.5", "100", "100");
        inOneStep(edits::clear, DEMAND, "", "-2.5", "", "");
        inOneStep(() -> edits.paste("7\n"), DEMAND, "7", "-2.5", "7", "7");
        view.moveTo(2, DEMAND);
        inOneStep(edits::fillDown, DEMAND, "30", "-2.5", "100", "30");
        view.moveTo(1, DEMAND);
        inOneStep(() -> edits.paste("-1\r\n-2\r\n-3\r\n"), DEMAND, "-1", "-2.5", "100", "-2", "-3");
        select(0, DEMAND, 1, DEMAND);
        inOneStep(() -> edits.cut(cells -> clipboard = cells.text()), DEMAND, "", "-2.5", "", "9");
        assertThat(clipboard.lines()).containsExactly("100", "30");
        inOneStep(edits::deleteRows, 0, "n10", "1,5");
    }

    @Test
    void editedAndNewRowsStayInSight() {
        view.filter("demand>0");
        view.cycleSort(DEMAND);
        edits.type("-8");
        edits.insertRow();
        edits.type("500");
        view.moveTo(2, DEMAND);
        edits.deleteRows();
        assertThat(shown(DEMAND)).containsExactly("-8", "500", "100");
        assertThat(data(DEMAND)).containsExactly("-2.5", "100", "-8", "500");
        view.filter(view.filter());
        assertThat(shown(DEMAND)).containsExactly("100", "500");
    }

    @Test
    void aPasteThatIsTooWideChangesNothing() {
        TableCells before = table.cells();
        view.moveTo(0, table.columns().size() - 1);
        edits.paste("1\t2");
        expectFailure("2 columns wide", "room for 1");
        assertThat(table.cells()).isEqualTo(before);
    }

    @Test
    void columnsAreInsertedRenamedAndDeletedUnderASort() {
        view.cycleSort(DEMAND);
        view.moveTo(0, 0);
        inOneStep(() -> edits.insertColumn("note"), 1, "", "", "", "");
        assertThatThrownBy(() -> edits.renameColumn("demand")).hasMessageContaining("\"demand\" already");
        view.selectColumns(2, 1);
        edits.deleteColumns();
        edits.renameColumn("orders");
        assertThat(table.columns()).startsWith("node", "orders");
        assertThat(view.sort()).contains(new RowSort(1, false));
        assertThat(shown(1)).containsExactly("-2.5", "9", "30", "100");
        study.history().stack().undo();
        study.history().stack().undo();
        assertThat(table.columns()).startsWith("node", "parent", "probability", "demand");
    }

    @Test
    void aRenameInASortedViewReachesTheChildren() {
        view.cycleSort(DEMAND);
        view.moveTo(2, 0);
        inOneStep(() -> edits.type("root"), 1, "", "root", "root", "root");
    }

    @Test
    void largeWorkLeavesTheUiThreadAndKeepsItsOrder() {
        int count = 3000;
        view.moveTo(0, DEMAND);
        edits.paste(IntStream.range(0, count).mapToObj(row -> row + ",5").collect(Collectors.joining("\n")));
        assertThat(table.rowCount()).as("it has not landed yet").isEqualTo(4);
        view.filter("demand>2");
        view.filter("demand>2997");
        view.sort(Optional.of(new RowSort(DEMAND, true)));
        edits.type("-1");
        bench.settle();
        assertThat(shown(DEMAND)).containsExactly("-1", "2998.5", "2997.5");
        assertThat(data(DEMAND)).hasSize(count).startsWith("0.5").endsWith("2998.5", "-1");
    }

    @Test
    void cellsTypedIntoALongTableAreAllKeptWhileTheUserMovesOn() {
        table.write(5000, 0, List.of(List.of("last")));
        view.moveTo(0, DEMAND);
        edits.type("1");
        assertThat(table.cell(0, DEMAND)).as("it has not landed yet").isEqualTo("30");
        view.moveTo(1, DEMAND);
        edits.type("2");
        view.moveTo(2, DEMAND);
        bench.settle();
        assertThat(data(DEMAND)).startsWith("1", "2", "100");
        assertThat(view.selection().line()).isEqualTo(2);
        view.moveTo(5001, 0);
        edits.type("new");
        view.moveTo(5002, 0);
        assertThat(view.label(view.selection().line())).isEqualTo("+");
    }

    @Test
    void ofVeryManyProblemsAllAreCountedAndTheFirstListed() {
        view.selectAll();
        edits.deleteRows();
        edits.paste(IntStream.rangeClosed(1, 400)
                .mapToObj(leaf -> "n" + leaf + "\troot\t0.0025")
                .collect(Collectors.joining("\n", "root\t\t1\n", "")));
        view.selectColumns(DEMAND, table.columns().size() - 1);
        edits.paste("1");
        view.selectColumns(DEMAND, DEMAND);
        edits.paste("many");
        bench.settle();
        assertThat(study.check().errorCount()).isEqualTo(401);
        assertThat(study.check().problems()).hasSize(200).first().asString().contains("line 2, column demand");
    }
}
