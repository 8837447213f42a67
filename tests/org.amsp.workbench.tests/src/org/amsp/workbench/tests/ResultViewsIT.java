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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The views of results with the tree and the editor. */
class ResultViewsIT {
    @TempDir
    Path folder;

    private Robot robot;

    @BeforeEach
    void start() throws IOException {
        Screen.useInThisProcess();
        robot = new Robot(folder);
    }

    @AfterEach
    void stop() {
        if (robot != null) {
            robot.close();
        }
    }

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
    void theSelectionGoesBothWaysAndAConflictLeadsToItsCell() throws IOException {
        Path path = Folders.copy(Folders.knownCase("stall"), folder.resolve("stall"));
        Files.writeString(
                path.resolve("stall.mod"), "s.t. rent{t in 1..2}: sell[t] >= 2;\n", StandardOpenOption.APPEND);
        robot.desk.studio().documents().open(path);
        robot.settle();
        solve();
        Grid policy = Robot.grid(robot.view("policy"));

        policy.filter("stage=2");
        robot.study().goTo("high");
        assertThat(currentCell(policy)).isEqualTo("high");
        assertThat(policy.state().shownCount()).isEqualTo(2);
        assertThat(Robot.text(robot.view("plan"))).contains("At high", "sell|2|8");
        Grid plan = Robot.grid(robot.view("plan"));
        robot.shell().forceActive();
        policy.focus();
        robot.until(policy.canvas()::isFocusControl);
        Robot.key(policy.canvas(), SWT.ARROW_UP);
        assertThat(robot.study().selectedName()).isEqualTo("low");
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
