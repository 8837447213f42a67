package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.amsp.fixtures.Folders;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.views.Action;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

/** The views of results with the tree and the editor. */
class ResultViewsIT extends RobotCase {
    private void solve() {
        Bench.choose(robot.study(), "1", "");
        robot.study().solving().solve();
        robot.settle();
    }

    private static String currentCell(Grid grid) {
        GridState state = grid.state();
        return state.text(state.selection().line(), state.selection().column());
    }

    @Test
    void aLongNameGivesWayToTheValueAndKeepsItsIndex() throws IOException {
        Path path = Folders.copy(Folders.knownCase("stall"), folder.resolve("stall"));
        String name = "crates_that_are_left_over_at_the_end_of_the_day";
        Files.writeString(
                path.resolve("stall.mod"),
                "var %1$s{t in 1..2} >= 0; s.t. left{t in 1..2}: %1$s[t] = 1;\n".formatted(name),
                StandardOpenOption.APPEND);
        open(path);
        solve();
        Grid policy = Robot.grid(robot.view("policy"));
        assertThat(Robot.text(robot.view("policy"))).contains("now|" + name + "|1|");
        Rectangle value = policy.bounds(0, policy.state().rows().columns().indexOf("value"));
        assertThat(value.x + value.width).isEqualTo(policy.canvas().getClientArea().width);
    }

    @Test
    void theSelectionGoesBothWaysAndAConflictLeadsToItsCell() throws IOException {
        Path path = Folders.copy(Folders.knownCase("stall"), folder.resolve("stall"));
        Files.writeString(
                path.resolve("stall.mod"), "s.t. rent{t in 1..2}: sell[t] >= 2;\n", StandardOpenOption.APPEND);
        open(path);
        solve();
        Grid policy = Robot.grid(robot.view("policy"));

        policy.filter("stage=2");
        robot.study().selection().goTo("high");
        assertThat(currentCell(policy)).isEqualTo("high");
        assertThat(policy.state().shownCount()).isEqualTo(2);
        assertThat(Robot.text(robot.view("plan"))).contains("At high", "sell|2|8");
        Grid plan = Robot.grid(robot.view("plan"));
        robot.shell().forceActive();
        policy.focus();
        robot.until(policy.canvas()::isFocusControl);
        Robot.key(policy.canvas(), SWT.ARROW_UP);
        assertThat(robot.study().selection().name()).isEqualTo("low");
        assertThat(plan.state().text(0, 2)).isEqualTo("2");

        robot.run(Action.REPLAN);
        assertThat(Robot.text(robot.view("evidence"))).contains("Expected profit 20.000", "Replanned at node low");

        Bench.table(robot.study(), "nodes").write(1, 2, List.of(List.of("1.5")));
        robot.settle();
        assertThat(Robot.text(robot.view("costs"))).contains("Run 1 is stale", "90.000");
        solve();
        Grid conflict = Robot.grid(robot.view("conflict"));
        assertThat(Robot.text(robot.view("conflict"))).contains("row rent|low|sell >= 2", "sell <= 1.5");
        conflict.reveal(1, 0);
        Robot.press(robot.view("conflict"), "Show Data");
        assertThat(currentCell(Robot.grid(robot.editor()))).isEqualTo("1.5");
    }
}
