package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.RowFilter;
import org.amsp.workbench.internal.grid.RowSort;
import org.amsp.workbench.internal.grid.Rows;
import org.amsp.workbench.internal.grid.Selection;
import org.junit.jupiter.api.Test;

/** Sorting, filtering and finding, which leave the data alone. */
class GridViewTest extends GridCase {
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
    void aFilterThatShowsNothingSaysWhy() {
        view.filter("demnd>5");
        assertThat(view.notice()).contains("There is no column \"demnd\"", "\"demand\"");
        view.filter("demand>many");
        assertThat(view.notice()).contains("\"many\" is not a number");
        view.reveal(2, DEMAND);
        assertThat(List.of(view.filter(), edits.current())).containsExactly("", "100");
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
    void rowsThatCannotBeEditedKeepTheirFilterWhenTheyAreReplaced() {
        view = new GridState(bench.studio, false);
        view.filter(RowFilter.equal("my name", "a \"b\"") + " value>1");
        List<List<String>> rows = List.of(List.of("a \"b\"", "1"), List.of("a", "2"), List.of("a \"b\"", "3.5"));
        view.show(Rows.of(List.of("my name", "value"), rows, Set.of(1)));
        assertThat(shown(1)).containsExactly("3.5");
        assertThat(view.lineCount()).isEqualTo(1);
    }
}
