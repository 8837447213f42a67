package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.amsp.fixtures.Folders;
import org.amsp.workbench.internal.editor.TextTab;
import org.amsp.workbench.internal.views.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The text editor and New Study, through their widgets. */
class ModelWidgetsIT extends RobotCase {
    private TextTab tab() {
        return robot.desk.text().orElseThrow();
    }

    private StyledText text() {
        return tab().widget();
    }

    private void type(String after, String typed) {
        int at = text().getText().indexOf(after) + after.length();
        text().replaceTextRange(at, 0, typed);
        text().setCaretOffset(at + typed.length());
    }

    @Test
    void aBareModelIsEditedWithTheLanguagesHelp() {
        open(Folders.example("irrigation/irrigation.mod"));
        String model = text().getText();
        type("stock[0] = ", " + ");
        type("stock[0] = ", "pond_s");
        robot.until(() -> !tab().isTyped());
        robot.run(Action.NEXT_TAB);
        assertThat(text().getText()).startsWith("data;");
        assertThat(Robot.text(robot.view("problems"))).contains("irrigation.mod, line 21, column 30");
        Robot.send(Robot.shown(robot.view("problems"), Table.class), SWT.DefaultSelection, event -> {});
        assertThat(text().getSelectionText()).isEqualTo("pond_s");
        assertThat(tab().hover(text().getSelection().x)).startsWith("\"pond_s\" is not declared.");
        robot.run(Action.UNDO);
        assertThat(text().getText()).isEqualTo(model);
        assertThat(robot.study().isDirty()).isFalse();

        type("stock[0] = opening", " + pond_s");
        robot.run(Action.COMPLETE);
        assertThat(text().getText()).contains("opening + pond_size;");
        robot.run(Action.NEXT_TAB);
        text().setSelection(text().getText().indexOf("ration"));
        assertThat(tab().hover(text().getCaretOffset())).contains("param ration{1..T} >= 0;", "river pump");
        robot.run(Action.DECLARATION);
        assertThat(text().getLine(text().getLineAtOffset(text().getCaretOffset())))
                .startsWith("param ration");

        Robot.shown(robot.view("outline"), Text.class).setText("spill");
        assertThat(Robot.shown(robot.view("outline"), Table.class).getItem(1).getText())
                .isEqualTo("var spill");
        Robot.send(Robot.shown(robot.view("outline"), Text.class), SWT.DefaultSelection, event -> {});
        robot.run(Action.FIND);
        Robot.set(robot.editor(), "Replace with", "overflow");
        Robot.press(robot.editor(), "Replace All");
        assertThat(Robot.text(robot.editor())).contains("3 replaced");
        assertThat(text().getText()).contains("var overflow").doesNotContain("spill");
        robot.run(Action.UNDO);
        assertThat(text().getText()).contains("pond_size;").doesNotContain("overflow");
    }

    @Test
    void aClickElsewhereHandsTheLastKeysToTheStudy() {
        open(Folders.example("irrigation/irrigation.mod"));
        type("stock[0] = ", "0 + ");
        assertThat(robot.study().isDirty()).isFalse();

        Robot.send(text().getShell(), SWT.MouseDown, event -> {});

        assertThat(robot.study().isDirty()).isTrue();
        robot.run(Action.UNDO);
    }

    @Test
    void pathsFillADomainThroughEveryPage() {
        robot.inDialog(() -> robot.run(Action.NEW), "New Study", wizard -> {
            Robot.press(wizard, "Sample paths");
            Robot.set(wizard, "Plan with", "generation-expansion");
            Robot.set(
                    wizard, "Sample paths", Folders.example("demand-paths.csv").toString());
            for (int step = 1; step < 5; step++) {
                robot.settle();
                assertThat(wizard.getText()).endsWith("step " + step + " of 5");
                Robot.press(wizard, "Next");
            }
            robot.settle();
            assertThat(Robot.text(wizard)).contains("build[solar]|1 to 4");
            Robot.press(wizard, "Finish");
        });
        assertThat(robot.study().check().errorCount()).isZero();
        assertThat(robot.study().check().nodes().orElseThrow().cell(0, "demand[peak]"))
                .isEqualTo("60");
    }

    @Test
    void anSmpsModelIsCommittedByTicks() {
        robot.inDialog(() -> robot.run(Action.NEW), "New Study", wizard -> {
            Robot.press(wizard, "SMPS files");
            Robot.set(wizard, "SMPS file", folder.resolve("none.cor").toString());
            robot.settle();
            assertThat(Robot.text(wizard)).contains("There is no file");
            Robot.set(
                    wizard, "SMPS file", Folders.knownCase("lot-2-sources-smps").toString());
            robot.settle();
            Robot.press(wizard, "Next");
            robot.settle();
            Table variables = Robot.shown(wizard, Table.class);
            Robot.shown(variables.getParent(), Text.class).setText("y");
            Robot.press(wizard, "Tick All");
            assertThat(variables.getItems())
                    .hasSize(2)
                    .allMatch(item -> item.getChecked() && item.getText(1).equals("1 to 5"));
            Robot.press(wizard, "Finish");
        });
        assertThat(robot.study().check().study().orElseThrow().program().decisionNames())
                .containsExactly("YA", "YB");
    }
}
