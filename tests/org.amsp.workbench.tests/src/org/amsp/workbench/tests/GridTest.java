package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.edit.TableCells;
import org.amsp.workbench.internal.grid.CopiedCells;
import org.amsp.workbench.internal.grid.DecimalMark;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.RowFilter;
import org.amsp.workbench.internal.grid.RowSort;
import org.amsp.workbench.internal.grid.Rows;
import org.amsp.workbench.internal.grid.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A study's tables as a spreadsheet, without widgets. */
class GridTest extends BenchCase {
    private static final int DEMAND = 3;
    private static final String NODES = """
            1.10\t\t1\t30
            n10\t1.10\t0.25\t-2.5
            n2\t1.10\t0.25\t100
            1,5\t1.10\t0.5\t9""";

    private EditableTable table;
    private GridEdits edits;
    private GridState view;
    private String clipboard = "";

    /** Four nodes, of which two have names that look like numbers. */
    @BeforeEach
    void showFourNodes() {
        show("nodes");
        view.selectAll();
        edits.deleteRows();
        table.write(0, 0, ClipboardText.parse(NODES));
    }

    private void show(String name) {
        table = Bench.table(study, name);
        GridEdits shown = new GridEdits(bench.studio, study, table);
        bench.studio.listen(changes -> shown.refresh());
        edits = shown;
        view = shown.view();
    }

    private void prefer(String mark) {
        bench.studio.memory().put(DecimalMark.PREFERENCE, mark);
    }

    private List<String> data(int column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, column))
                .toList();
    }

    private List<String> shown(int column) {
        return IntStream.range(0, view.shownCount())
                .mapToObj(line -> view.text(line, column))
                .toList();
    }

    private void select(int line, int column, int toLine, int toColumn) {
        view.select(Selection.at(line, column).extendedTo(toLine, toColumn), false);
    }

    private List<String> copied() {
        view.copy(cells -> clipboard = cells.text());
        view.finish();
        return clipboard.lines().toList();
    }

    /** Checks the outcome, and that one undo brings back all that was. */
    private void inOneStep(Runnable change, int column, String... cells) {
        TableCells before = table.cells();
        change.run();
        assertThat(data(column)).containsExactly(cells);
        study.history().stack().undo();
        assertThat(table.cells()).isEqualTo(before);
    }

    @Test
    void sortingAndFilteringLeaveTheDataAlone() {
        Object position = study.history().position();
        view.cycleSort(DEMAND);
        assertThat(shown(DEMAND)).containsExactly("-2.5", "9", "30", "100");
        view.cycleSort(DEMAND);
        assertThat(shown(DEMAND)).containsExactly("100", "30", "9", "-2.5");
        view.filter("demand < 50");
        assertThat(shown(DEMAND)).containsExactly("30", "9", "-2.5");
        assertThat(List.of(view.label(0), view.label(1), view.label(3), view.summary()))
                .containsExactly("2", "5", "+", "3 of 4 rows");
        view.filter("");
        view.cycleSort(0);
        assertThat(shown(0)).containsExactly("1.10", "1,5", "n2", "n10");
        view.sort(Optional.of(new RowSort(1, true)));
        assertThat(shown(0)).as("ties stay, and empty cells come last").containsExactly("n10", "n2", "1,5", "1.10");
        assertThat(study.history().position()).isSameAs(position);
    }

    @Test
    void aFilterKeepsTheRowsThatMeetAllItsTerms() {
        String cases = """
                N1                          | n10
                n demand>=100               | n2
                node=n*                     | n10 n2
                NODE <> n2 probability=.25  | n10
                probability=0,5             | 1,5
                node=1.1                    | -
                node="n*"                   | -
                parent=""                   | 1.10
                -2,5                        | n10
                demand>                     | 1.10 n10 n2 1,5
                "1,5                        | 1,5
                """;
        for (String line : cases.split("\n")) {
            String[] each = line.split(" *\\| ");
            view.filter(each[0]);
            assertThat(view.shownCount() == 0 ? "-" : String.join(" ", shown(0)))
                    .as(each[0])
                    .isEqualTo(each[1]);
        }
    }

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
    void numbersAreShownWithTheUsersMarkAndKeptWithAPoint() {
        prefer("COMMA");
        assertThat(shown(2)).containsExactly("1", "0,25", "0,25", "0,5");
        assertThat(shown(0)).containsExactly("1.10", "n10", "n2", "1,5");
        view.moveTo(2, DEMAND);
        inOneStep(edits::fillDown, DEMAND, "30", "-2.5", "-2.5", "9");
        view.moveTo(1, DEMAND);
        inOneStep(() -> edits.type(edits.current() + "00"), DEMAND, "30", "-2.500", "100", "9");
    }

    @Test
    void aFilterThatShowsNothingSaysWhy() {
        view.filter("demnd>5");
        assertThat(view.notice()).contains("There is no column \"demnd\"", "\"demand\"");
        view.filter("demand>many");
        assertThat(view.notice()).contains("\"many\" is not a number");
        view.reveal(2, DEMAND);
        assertThat(List.of(view.filter(), edits.current())).containsExactly("", "100");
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
    void numbersAreCopiedWithTheUsersMarkAndComeBackTheSame() {
        prefer("COMMA");
        table.write(2, 0, List.of(List.of("=A1", "1.10", "0.25", "1.250")));
        select(3, DEMAND, 1, 0);
        assertThat(copied()).containsExactly("n10\t1.10\t0,25\t-2,5", "'=A1\t1.10\t0,25\t1,250", "1,5\t1.10\t0,5\t9");
        TableCells before = table.cells();
        view.selectAll();
        assertThat(copied()).hasSize(5).first().asString().startsWith("node\tparent\tprobability\tdemand");
        edits.clear();
        edits.paste(clipboard);
        assertThat(table.cells()).isEqualTo(before);
    }

    @Test
    void pastedNumbersAreReadByTheMarkThatTheyShowOrElseTheUsers() {
        String cases = """
                POINT | 1,250;2       | 1250;2
                POINT | 1.250;007     | 1.250;007
                COMMA | 1.250;2       | 1250;2
                COMMA | 1,250;-2      | 1.250;-2
                POINT | 1,250;0,5     | 1.250;0.5
                COMMA | 1.250;0.5     | 1.250;0.5
                POINT | 1.234,5;1.000 | 1234.5;1000
                COMMA | 1 234,5;12,5% | 1234.5;0.125
                POINT | $1,234.50;(3) | 1234.5;-3
                COMMA | 1.234e5;1,5E2 | 1.234e5;1.5E2
                COMMA | 1.2.2026;n/a  | 1.2.2026;n/a
                """;
        for (String line : cases.split("\n")) {
            String[] each = line.split(" *\\| ");
            prefer(each[0]);
            view.moveTo(0, DEMAND);
            edits.paste(each[1].replace(';', '\n'));
            assertThat(data(DEMAND)).as("%s by %s", each[1], each[0]).startsWith(each[2].split(";"));
        }
    }

    @Test
    void namesThatLookLikeNumbersAreMarkedAsText() {
        prefer("COMMA");
        List<CopiedCells> copies = new ArrayList<>();
        table.write(1, 0, List.of(List.of("<b>&")));
        select(1, 0, 1, 2);
        view.copy(copies::add);
        select(0, 2, 3, DEMAND);
        view.copy(copies::add);
        assertThat(copies.get(0).html().orElseThrow())
                .contains("@'\">&lt;b&gt;&amp;</td>", "@'\">1.10</td>", "sdval=\"0.25\" sdnum=\"1033;\">0,25<");
        assertThat(copies.get(1).html()).isEmpty();
    }

    @Test
    void aNumberThatCouldBeAThousandTimesAnotherIsAskedAbout() {
        Locale system = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        try {
            view.moveTo(0, DEMAND);
            bench.answers.addAll(List.of("Cancel", "1250", "1.25"));
            edits.paste("1.250");
            assertThat(edits.current()).isEqualTo("30");
            edits.paste("1.250");
            assertThat(edits.current()).isEqualTo("1250");
            edits.type("1.250");
            assertThat(copied()).containsExactly("1,250");
            edits.type("2,500");
            assertThat(table.cell(0, DEMAND)).isEqualTo("2.500");
            assertThat(bench.questions).hasSize(3).allMatch(asked -> asked.contains("could be 1.25 or 1250"));
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, system);
        }
    }

    @Test
    void onlySettingsAndRulesThatAreNumbersAreConverted() {
        show("study");
        view.moveTo(1, 0);
        edits.paste("initial_inventory\t2,5\nstage_names\t1,5");
        assertThat(data(1)).endsWith("2.5", "1,5");
        show("rules");
        view.moveTo(0, table.columns().indexOf("revision_cost"));
        edits.type("2,5");
        assertThat(edits.current()).isEqualTo("2.5");
        view.moveTo(0, table.columns().indexOf("shared_schedule"));
        edits.type("2,4");
        assertThat(edits.current()).isEqualTo("2,4");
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
    void findingGoesThroughTheShownCellsAndRoundTheEnd() {
        view.cycleSort(DEMAND);
        view.find("0.25", 0);
        assertThat(view.selection()).isEqualTo(Selection.at(3, 2));
        view.find("0.25", 1);
        assertThat(view.selection()).isEqualTo(Selection.at(0, 2));
        view.find("N2", -1);
        assertThat(view.selection()).isEqualTo(Selection.at(3, 0));
        view.filter("demand<50");
        view.find("n2", 1);
        assertThat(view.summary()).isEqualTo("Not found");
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

    @Test
    void rowsThatCannotBeEditedKeepTheirFilterWhenTheyAreReplaced() {
        view = new GridState(bench.studio, false);
        view.filter(RowFilter.equal("my name", "a \"b\"") + " value>1");
        List<List<String>> rows = List.of(List.of("a \"b\"", "1"), List.of("a", "2"), List.of("a \"b\"", "3.5"));
        view.show(Rows.of(List.of("my name", "value"), rows, Set.of(1)));
        assertThat(shown(1)).containsExactly("3.5");
        assertThat(view.lineCount()).isEqualTo(1);
    }
}
