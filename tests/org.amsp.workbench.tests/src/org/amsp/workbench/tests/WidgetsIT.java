package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.fixtures.Folders;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.drawing.SchedulePicture;
import org.amsp.workbench.internal.drawing.TreePicture;
import org.amsp.workbench.internal.grid.Selection;
import org.amsp.workbench.internal.views.Action;
import org.amsp.workbench.internal.widgets.SystemClipboard;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class WidgetsIT extends RobotCase {
    private void solve(String revisions) {
        Robot.set(robot.view("solve"), "Revisions", revisions);
        Robot.set(robot.view("solve"), "Gap", "0");
        Robot.press(robot.view("solve"), "Solve");
        robot.settle();
    }

    private String text(String view) {
        return Robot.text(robot.view(view));
    }

    @Test
    void createsEditsUndoesSolvesSavesAndReopensAThirdPartysStudy() {
        robot.inDialog(() -> robot.run(Action.NEW), "New Study", wizard -> {
            Robot.press(wizard, "Sampled data");
            Robot.press(wizard, "Next");
            Robot.set(wizard, "Domain", "bakery");
            Robot.set(wizard, "Name", "bread");
            Robot.set(wizard, "Stages", "3");
            assertThat(Robot.text(wizard)).contains("How much to bake.", "7 nodes");
            Robot.press(wizard, "Next");
            assertThat(Robot.text(wizard)).contains("What a loaf costs.");
            Robot.set(wizard, "price (coins)", "5");
            Robot.press(wizard, "Finish");
        });
        robot.run(Action.NEXT_TAB);
        robot.run(Action.NEXT_TAB);
        Canvas nodes = Robot.grid(robot.editor()).canvas();
        Robot.key(nodes, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
        assertThat(Robot.text(robot.editor())).contains("orders (loaves): What is asked for.");
        robot.type("20");
        robot.type("-1");
        robot.settle();
        assertThat(text("problems")).contains("nodes, line 3, column orders");
        robot.run(Action.UNDO);
        assertThat(text("problems")).isEqualTo("No problems.");

        solve("1");
        assertThat(text("schedule")).contains("Expected cost 200.00", "Optimal", "bake\u00a0=\u00a020");
        robot.files.add(folder.resolve("bread.amsp"));
        robot.run(Action.SAVE);
        robot.run(Action.CLOSE);
        assertThat(text("schedule")).contains("No run yet");
        Robot.send(
                Robot.all(robot.view("welcome"), Link.class)
                        .filter(link -> link.getText().contains("bread.amsp"))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection,
                event -> {});
        robot.settle();
        assertThat(text("schedule")).contains("Expected cost 200.00", "bake\u00a0=\u00a020");
        assertThat(robot.study().isDirty()).isFalse();
    }

    @Test
    void optionsAreCheckedAsTheyAreTypedAndRunsAreNamedAndCompared() {
        open(Folders.copy(Folders.knownCase("stall"), folder.resolve("stall")));
        solve("1");
        Robot.set(robot.view("solve"), "Risk weight", "2");
        assertThat(text("solve")).contains("Risk weight: 2 is out of range.");
        Robot.set(robot.view("solve"), "Risk weight", "0.5");
        Robot.set(robot.view("solve"), "More", "--forbid sel=2");
        robot.settle();
        assertThat(text("solve")).contains("Did you mean \"sell\"?").doesNotContain("out of range");
        Robot.set(robot.view("solve"), "More", "");
        solve("1");
        robot.inDialog(() -> robot.run(Action.NAME_RUN), "Run 2", dialog -> {
            Robot.set(dialog, "Name", "Cautious");
            Robot.press(dialog, "OK");
        });
        assertThat(text("schedule")).contains("Run 2 (Cautious)", "Risk-adjusted profit 75.000");
        assertThat(text("compare")).containsSubsequence("--risk-weight", "0", "0.5");
    }

    @Test
    void theGridPricesEachClickAndDrag() {
        open(Known.copyTo(folder));
        solve("1");
        SchedulePicture grid = Robot.picture(robot.view("schedule"), SchedulePicture.class);
        Robot.drag(grid.canvas(), grid.centre(1, 3), grid.centre(1, 4));
        Robot.drag(grid.canvas(), grid.centre(1, 2), grid.centre(1, 2));
        Robot.key(grid.canvas(), SWT.ARROW_UP, SWT.SPACE);
        robot.settle();
        assertThat(text("schedule")).contains("Expected cost 1,351.92", "This schedule costs 1,247.65: 104.27 less");
        Robot.press(robot.view("schedule"), "Keep as Run");
        robot.settle();
        assertThat(text("compare")).contains("Cost|1,351.92|1,247.65", "setup[B]|revised in 3|revised in 2 and 4");
        robot.run(Action.COPY_COMMAND);
        assertThat(SystemClipboard.text(robot.shell().getDisplay()))
                .startsWith("amsp solve ")
                .contains("--fix 'setup[B]=2,4'");
    }

    @Test
    void stopKeepsTheBestPolicySoFar() {
        open(Known.copyTo(folder));
        Robot.set(robot.view("solve"), "Method", "endless");
        Robot.press(robot.view("solve"), "Solve");
        StyledText log = Robot.shown(robot.view("progress"), StyledText.class);
        robot.until(() -> log.getText().contains("cost 1,488.74"));
        Robot.press(robot.view("solve"), "Stop");
        robot.settle();
        assertThat(text("schedule")).contains("Expected cost 1,488.74", "The best policy so far");
    }

    @Test
    void aPastedFaultIsListedAndLeadsToItsCell() {
        open(Known.copyTo(folder));
        solve("0");
        robot.run(Action.NEXT_TAB);
        robot.run(Action.NEXT_TAB);
        Robot.key(Robot.grid(robot.editor()).canvas(), SWT.ARROW_RIGHT, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
        SystemClipboard.put(robot.shell().getDisplay(), "demand\tholding_cost\n1\t2\n3\tdear\n");
        robot.run(Action.PASTE);
        assertThat(text("runs")).contains("stale");
        robot.run(Action.NEXT_TAB);
        Robot.send(Robot.shown(robot.view("problems"), Table.class), SWT.DefaultSelection, event -> {});
        robot.type("4");
        robot.settle();
        assertThat(Robot.text(robot.editor())).contains("2|n1||1|1|2|", "3|n2|n1|0.5|3|4|");
        assertThat(text("problems")).isEqualTo("No problems.");
    }

    @Test
    void theTreeSelectsBranchesAndBecomesAnImage() {
        open(Known.copyTo(folder));
        solve("1");
        TreePicture tree = Robot.picture(robot.editor(), TreePicture.class);
        Robot.drag(tree.canvas(), tree.centre(2), tree.centre(2));
        Robot.key(tree.canvas(), SWT.ARROW_RIGHT);
        assertThat(text("node")).contains("n1 › n3 › n6", "path probability|0.25", "Policy", "demand|");
        robot.files.add(folder.resolve("tree.png"));
        robot.run(Action.EXPORT_TREE);
        ImageData image = new ImageData(folder.resolve("tree.png").toString());
        Point root = tree.centre(0);
        assertThat(image.palette.getRGB(image.getPixel(2 * root.x, 2 * root.y)))
                .isEqualTo(Pen.color(Palette.BLUE).getRGB());
        robot.run(Action.ADD_BRANCH);
        assertThat(text("node")).contains("n1 › n3 › n32", "probability|0.33333");
    }

    @Test
    void failuresGetADialogWithTheCause() throws IOException {
        open(Known.copyTo(folder));
        Path torn = Files.writeString(folder.resolve("torn.amsp"), "<amsp:Stu");
        robot.inDialog(() -> open(torn), "The study cannot be opened", dialog -> {
            assertThat(Robot.text(dialog)).contains("torn.amsp");
            Robot.press(dialog, "OK");
        });
        Robot.set(robot.view("solve"), "Solver", "broken");
        robot.inDialog(() -> solve("1"), "The solve failed", dialog -> {
            assertThat(Robot.text(dialog)).contains("the licence has run out");
            Robot.press(dialog, "OK");
        });
        assertThat(robot.study().name()).isEqualTo("lot");
        assertThat(robot.study().isDirty()).isFalse();
    }

    @Test
    void aboutListsWhatIsInstalledAndPreferencesReachTheSolveView() {
        open(Known.copyTo(folder));
        robot.inDialog(() -> robot.run(Action.ABOUT), "About AMSP Studio", dialog -> {
            assertThat(Robot.text(dialog)).contains("bakery: Bakery", "highs: HiGHS");
            Robot.press(dialog, "OK");
        });
        robot.inDialog(() -> robot.run(Action.PREFERENCES), "Preferences", dialog -> {
            Robot.set(dialog, "Threads", "37");
            Robot.press(dialog, "OK");
        });
        assertThat(Robot.all(robot.view("solve"), Text.class).map(Text::getText))
                .contains("37");
    }

    private Canvas drawnNodes() {
        robot.run(Action.NEXT_TAB);
        robot.run(Action.NEXT_TAB);
        Canvas nodes = Robot.grid(robot.editor()).canvas();
        AtomicBoolean drawn = new AtomicBoolean();
        nodes.addListener(SWT.Paint, event -> drawn.set(true));
        nodes.redraw();
        robot.until(drawn::get);
        return nodes;
    }

    @Test
    void deletesRowsThatWerePickedWithCtrl() {
        open(Known.copyTo(folder));
        Canvas nodes = drawnNodes();
        Grid grid = Robot.grid(robot.editor());
        Robot.key(nodes, SWT.ARROW_DOWN);
        Robot.send(nodes, SWT.MouseDown, event -> {
            event.button = 1;
            event.stateMask = SWT.MOD1;
            event.x = 5;
            event.y = grid.bounds(3, -1).y + 5;
        });
        robot.run(Action.DELETE_ROWS);
        assertThat(Robot.text(robot.editor())).contains("2|n1|", "3|n3|", "4|n5|");
    }

    @Test
    void insertsAColumnAndFillsItDown() {
        open(Known.copyTo(folder));
        Canvas nodes = drawnNodes();
        Robot.key(nodes, SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
        robot.inDialog(() -> robot.run(Action.INSERT_COLUMN), "Insert Column", dialog -> {
            Robot.shown(dialog, Text.class).setText("capacity[A]");
            Robot.press(dialog, "OK");
        });
        robot.type("900");
        Robot.key(nodes, SWT.ARROW_DOWN, SWT.MOD1 | SWT.SHIFT | SWT.ARROW_UP);
        robot.run(Action.FILL_DOWN);
        assertThat(Robot.text(robot.editor())).contains("2|n1||1|900|50.16|", "4|n3|n1|0.5|900|", "5|n4|n2|0.5||");
        assertThat(Stream.of(Action.values()).filter(action -> action.keys().contains("M1+D")))
                .containsExactly(Action.FILL_DOWN);
    }

    @Test
    void theMouseSelectsSortsAndCuts() {
        open(Known.copyTo(folder));
        Canvas nodes = drawnNodes();
        Grid grid = Robot.grid(robot.editor());
        BiFunction<Integer, Integer, Point> at =
                (line, column) -> new Point(grid.bounds(line, column).x + 9, grid.bounds(line, column).y + 9);
        Robot.drag(nodes, at.apply(-1, 1), at.apply(-1, 1));
        assertThat(grid.state().selection()).isEqualTo(Selection.at(0, 1).extendedTo(30, 1));
        Robot.drag(nodes, at.apply(0, -1), at.apply(0, -1));
        assertThat(grid.state().selection().width())
                .isEqualTo(grid.state().rows().columns().size());
        Point arrow = new Point(grid.bounds(-1, 1).x - 12, 8);
        Robot.drag(nodes, arrow, arrow);
        Robot.drag(nodes, arrow, arrow);
        Robot.drag(nodes, at.apply(0, 1), at.apply(0, 0));
        Robot.key(nodes, SWT.SHIFT | SWT.ARROW_DOWN);
        robot.run(Action.CUT);
        assertThat(SystemClipboard.text(nodes.getDisplay()).lines()).containsExactly("n31\tn15", "n30\tn15");
        assertThat(Robot.text(robot.editor())).contains("32|||0.5|", "31|||0.5|", "30|n29|n14|");
        robot.run(Action.PASTE);
        assertThat(text("problems")).isEqualTo("No problems.");
    }

    @Test
    void offersToReloadAndShowsTheNewTables() throws IOException {
        Path path = Known.copyTo(folder);
        open(path);
        drawnNodes();
        Files.writeString(
                path.resolve("nodes.csv"),
                "node,parent,demand,holding_cost,setup_cost[A],unit_cost[A],capacity[B]\nroot,,5,1,10,2,4\n");
        robot.study().disk().look();
        robot.settle();
        assertThat(Robot.text(robot.editor())).contains("lot was changed on disk");
        Robot.press(robot.editor(), "Reload");
        robot.settle();
        assertThat(Robot.text(robot.editor())).contains("2|root||5|1|10|2|4").doesNotContain("changed on disk", "n1");
        assertThat(text("problems")).contains("there is no source \"B\"");
    }

    @Test
    void aListenersFailureIsShownOverTheInnermostDialog() {
        Display display = robot.shell().getDisplay();
        Consumer<RuntimeException> exceptions = display.getRuntimeExceptionHandler();
        Consumer<Error> errors = display.getErrorHandler();
        robot.prompts.reportFailuresOf(display, robot.desk::contain);
        Shell modal = new Shell(robot.shell(), SWT.APPLICATION_MODAL);
        modal.addListener(SWT.Help, event -> {
            throw new BadInputException(Location.NOWHERE, "out of order", "");
        });
        modal.open();
        try {
            robot.inDialog(() -> Robot.send(modal, SWT.Help, event -> {}), "Something went wrong", dialog -> {
                assertThat(dialog.getParent()).isSameAs(modal);
                assertThat(Robot.text(dialog)).contains("out of order");
                Robot.press(dialog, "OK");
            });
        } finally {
            display.setRuntimeExceptionHandler(exceptions);
            display.setErrorHandler(errors);
        }
    }
}
