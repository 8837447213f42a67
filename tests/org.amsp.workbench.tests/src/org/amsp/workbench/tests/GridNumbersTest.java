package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.amsp.workbench.internal.edit.TableCells;
import org.amsp.workbench.internal.grid.CopiedCells;
import org.junit.jupiter.api.Test;

/** The user's number format in what is shown, typed, copied and pasted. */
class GridNumbersTest extends GridCase {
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
}
