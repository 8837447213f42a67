package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.internal.edit.Branches;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.amsp.workbench.internal.edit.DataTable;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.state.Viewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest extends BenchCase {
    @Test
    void aBadCellIsAProblemUntilItIsUndone() {
        bench.write(study, "nodes", 2, "demand", "many");
        assertThat(study.check().problems())
                .extracting(Problem::location)
                .containsExactly(new Location("table nodes", 4, "demand"));
        assertThat(study.isDirty()).isTrue();
        study.history().stack().undo();
        bench.settle();
        assertThat(study.check().problems()).isEmpty();
        assertThat(study.isDirty()).isFalse();
    }

    @Test
    void aPasteGrowsTheTableInOneStep() {
        EditableTable settings = Bench.table(study, "study");
        settings.write(1, 0, ClipboardText.parse("initial_inventory\t5\r\n\"two\tparts\"\t\r\n"));
        assertThat(List.of(settings.cell(1, 1), settings.cell(2, 0), settings.cell(2, 1)))
                .containsExactly("5", "two\tparts", "");
        study.history().stack().undo();
        assertThat(settings.rowCount()).isEqualTo(1);
        assertThatThrownBy(() -> settings.write(0, 1, ClipboardText.parse("a\tb")))
                .hasMessageContaining("room for 1");
        assertThat(study.isDirty()).isFalse();
    }

    @Test
    void copiedTextStaysText() {
        List<List<String>> block = List.of(List.of("=1+1", "-2", "a\"b"), List.of("x", "line\nbreak", ""));
        assertThat(ClipboardText.of(block)).startsWith("'=1+1\t-2");
        assertThat(ClipboardText.parse(ClipboardText.of(block))).isEqualTo(block);
    }

    @Test
    void aForbiddenStageKeepsTheLimitOfTheForm() {
        bench.write(study, "rules", 0, "forbidden", "4");
        assertThat(study.solving().form().revisions()).isEqualTo("2");
    }

    @Test
    void rulesAreEditedUndoneAndObeyed() {
        bench.write(study, "rules", 0, "fixed", "2,4");
        assertThat(study.solving().form().revisions()).isEmpty();
        assertThatThrownBy(() -> bench.write(study, "rules", 0, "limit", "few"))
                .hasMessageContaining("line 2, column limit");
        bench.write(study, "rules", 0, "fixed", "none");
        assertThat(bench.solve(study, "", "").objective()).isCloseTo(Known.NO_REVISION, within(1e-4));
        study.history().stack().undo();
        assertThat(bench.solve(study, "", "").objective()).isCloseTo(Known.TWO_REVISIONS, within(1e-4));
        bench.write(study, "rules", 0, "forbidden", "4");
        assertThat(study.check().problems())
                .hasSize(2)
                .allSatisfy(problem -> assertThat(problem.toString()).contains("table rules, line 2", "contradicts"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void branchesKeepTheTreeValid(boolean ofPaths) {
        if (ofPaths) {
            Tree tree = study.check().tree().orElseThrow();
            DataTable nodes = (DataTable) Bench.table(study, "nodes");
            nodes.renameColumn(2, Tree.PATH_PROBABILITY);
            IntStream.range(0, tree.nodeCount())
                    .forEach(node -> nodes.write(tree.row(node), 2, List.of(List.of("" + tree.pathProbability(node)))));
            bench.settle();
        }
        study.selection().select(3);
        study.branches().add();
        bench.settle();
        Tree grown = study.check().tree().orElseThrow();
        assertThat(study.check().problems()).isEmpty();
        assertThat(grown.nodeCount()).isEqualTo(31 + 7);
        assertThat(grown.pathProbability(study.selection().node())).isCloseTo(0.5 / 3, within(1e-9));

        study.selection().select(2);
        study.branches().remove();
        bench.settle();
        assertThat(study.check().errorCount()).isZero();
        assertThat(study.check().problems()).singleElement().asString().contains("does not branch in stage 2.");
        assertThat(study.check().tree().orElseThrow().nodeCount()).isEqualTo(38 - 15);
        Branches left = new Branches(
                Bench.table(study, "nodes").cells(), study.check().tree().orElseThrow());
        assertThatThrownBy(() -> left.remove(1)).hasMessageContaining("only branch");
    }

    @Test
    void aTreeThatFitsLeavesRoomForTheNamesOfItsLeaves() {
        Viewport view = new Viewport();
        view.leaveRight(150);
        view.resize(5, 8, 660, 330);
        assertThat(660 - view.x(5)).isCloseTo(150, within(1e-9));
        assertThat(view.fullWidth()).isCloseTo(660, within(1e-9));
        view.resize(24, 400, 660, 330);
        assertThat(view.columnWidth()).isCloseTo(660 / 24.0, within(1e-9));
        assertThat(view.tail()).isZero();
    }

    @Test
    void zoomKeepsThePointUnderTheMouse() {
        Viewport view = new Viewport();
        view.resize(9, 6561, 660, 330);
        double row = view.rowAt(100);
        view.zoom(8, 300, 100);
        assertThat(view.rowAt(100)).isCloseTo(row, within(1e-6));
        view.reveal(9, 6560);
        assertThat(view.y(6560)).isBetween(0.0, 330.0);
        view.zoom(0.001, 0, 0);
        assertThat(view.fullHeight()).isCloseTo(330, within(1e-9));
    }

    @Test
    void aRuleIsWrittenAndShownWithTheNamesOfStages() {
        Bench.table(study, "study").write(1, 0, ClipboardText.parse("stage_names\tJan Feb Mar Apr May"));
        bench.settle();
        EditableTable rules = Bench.table(study, "rules");
        int fixed = rules.columns().indexOf("fixed");

        rules.write(0, fixed, ClipboardText.parse("feb-3"));

        assertThat(rules.cell(0, fixed)).isEqualTo("Feb Mar");
        assertThat(Bench.table(study, "rules")).as("the editor keeps its tab").isEqualTo(rules);
    }
}
