package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.dropins.Dropins;
import org.amsp.fixtures.Folders;
import org.amsp.workbench.LineChart;
import org.amsp.workbench.internal.views.Action;
import org.amsp.workbench.internal.views.Site;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Third parties' jars, compiled here and dropped into the running framework. */
class PluginsIT {
    private static final String FAULTY = """
            package bad;
            import org.amsp.workbench.*;
            import org.eclipse.swt.widgets.*;
            public class Bad {
                public static class Early implements ViewFactory {
                    public void create(Composite parent, Workbench bench) { throw new IllegalStateException("early"); }
                }
                public static class Late implements ViewFactory {
                    public void create(Composite parent, Workbench bench) {
                        bench.follow(new Label(parent, 0), () -> bench.run().ifPresent(run -> {
                            bench.study().get().getRuns().clear();
                            throw new NoClassDefFoundError("late");
                        }));
                    }
                }
                public static class Paint implements ViewFactory {
                    public void create(Composite parent, Workbench bench) {
                        new Canvas(parent, 0).addListener(9, event -> { throw new AssertionError("paint"); });
                    }
                }
                public static class Select implements Command {
                    public void run(Workbench bench) { bench.select(-1); }
                }
            }
            """;

    @TempDir
    Path folder;

    private Path dropins;

    @BeforeEach
    void start() throws IOException {
        Screen.useInThisProcess();
        dropins = Files.createDirectory(folder.resolve("dropins"));
        System.setProperty("amsp.dropins", dropins.toString());
    }

    @AfterEach
    void stop() throws BundleException {
        System.clearProperty("amsp.dropins");
        BundleContext framework = FrameworkUtil.getBundle(Dropins.class).getBundleContext();
        // There is none before the first jar is installed.
        for (Bundle bundle : framework == null ? new Bundle[0] : framework.getBundles()) {
            if (bundle.getLocation().startsWith("dropins:")) {
                bundle.uninstall();
            }
        }
    }

    private static void tool(String name, List<?> arguments) {
        assertThat(ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(
                                System.err,
                                System.err,
                                arguments.stream().map(String::valueOf).toArray(String[]::new)))
                .isZero();
    }

    /** @param resources holds plugin.xml and META-INF */
    private void build(Path jar, Path resources, Path sources) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Stream<String> ours = Stream.of("common", "model", "solver", "domain", "formulation", "engine", "workbench")
                .map(name -> Folders.root() + "/bundles/org.amsp." + name + "/target/classes");
        Stream<String> libraries = Stream.of(Display.class, EObject.class, EList.class)
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().getPath());
        String path = Stream.concat(ours, libraries).collect(Collectors.joining(File.pathSeparator));
        List<Object> arguments = new ArrayList<>(List.of("-nowarn", "-proc:none", "-cp", path, "-d", classes));
        try (Stream<Path> files = Files.walk(sources)) {
            files.filter(file -> file.toString().endsWith(".java")).forEach(arguments::add);
        }
        tool("javac", arguments);
        tool(
                "jar",
                List.of(
                        "cfm",
                        jar,
                        resources.resolve("META-INF/MANIFEST.MF"),
                        "-C",
                        classes,
                        ".",
                        "-C",
                        resources,
                        "plugin.xml"));
    }

    private static void solve(Robot robot, Path study) {
        robot.desk.studio().documents().open(study);
        robot.settle();
        robot.run(Action.SOLVE);
    }

    /** Presses a button of the dialog, and then one of the question that follows. */
    private static void answer(Robot robot, Shell dialog, String button, String choice) {
        Display display = dialog.getDisplay();
        display.timerExec(20, new Runnable() {
            @Override
            public void run() {
                Stream.of(dialog.getShells())
                        .filter(Shell::isVisible)
                        .findFirst()
                        .ifPresentOrElse(question -> Robot.press(question, choice), () -> display.timerExec(20, this));
            }
        });
        Robot.press(dialog, button);
        robot.settle();
    }

    private static String detail(Shell dialog) {
        return Robot.shown(dialog, Text.class).getText();
    }

    @Test
    void theExampleIsInstalledFromTheDialogAndShowsItsReservoirsAfterARestart() throws IOException {
        Path example = Folders.example("hydro-thermal");
        Path jar = folder.resolve("hydro.jar");
        build(jar, example.resolve("resources"), example.resolve("src"));
        Files.writeString(dropins.resolve("torn.jar"), "no jar");
        try (Robot robot = new Robot(folder)) {
            robot.inDialog(() -> robot.run("plug-ins"), "Plug-ins", dialog -> {
                robot.settle();
                assertThat(Robot.text(dialog))
                        .contains("torn.jar||⚠ 1 problem", "org.amsp.solver.highs|0.1.0|built in|solver highs");
                assertThat(detail(dialog)).contains("cannot be read as a jar");
                robot.files.add(jar);
                Robot.press(dialog, "Install");
                robot.settle();
                assertThat(Robot.text(dialog)).contains("com.example.hydrothermal|1.0.0|needs a restart");
                assertThat(detail(dialog)).contains("domain hydro-thermal", "view reservoirs");
                dialog.close();
            });
        }
        assertThat(dropins.resolve("hydro.jar")).hasSameBinaryContentAs(jar);

        try (Robot robot = new Robot(folder)) {
            assertThat(robot.desk.isEnabled(robot.command("select-fullest"))).isFalse();
            solve(robot, example.resolve("small-case"));
            Site site = new Site(robot.desk, robot.desk.contributions().charts().get(0), why -> {});
            List<LineChart.Line> lines =
                    robot.desk.contributions().charts().get(0).get().lines(site);
            // The example's README works it out.
            assertThat(lines.get(0).name()).isEqualTo("lake");
            assertThat(lines.get(0).points().get(0).y()).isCloseTo(20, within(1e-6));
            Robot.shown(robot.view("reservoirs"), Canvas.class).update();
            robot.study().selection().select("drought");
            robot.run("select-fullest");
            assertThat(site.tree().orElseThrow().name(site.selectedNode().orElseThrow()))
                    .isIn("now", "wet");
            assertThat(robot.desk.contributions().problemsOf("com.example.hydrothermal"))
                    .isEmpty();
        }
    }

    @Test
    void faultyViewsAndCommandsAreNamedAndTheRestWorks() throws IOException {
        Path project = Files.createDirectories(folder.resolve("bad/META-INF")).getParent();
        Files.writeString(project.resolve("Bad.java"), FAULTY);
        Files.writeString(project.resolve("META-INF/MANIFEST.MF"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: com.example.bad;singleton:=true
                Require-Bundle: org.amsp.workbench,org.amsp.model,org.eclipse.swt,org.eclipse.emf.ecore
                """);
        Files.writeString(project.resolve("plugin.xml"), """
                <plugin>
                  <extension point="org.amsp.workbench.views">
                    <view id="early" class="bad.Bad$Early"/><view id="late" class="bad.Bad$Late"/>
                    <view id="paint" class="bad.Bad$Paint"/><view id="absent" class="bad.Absent"/>
                    <view id="solve" class="bad.Bad$Early"/>
                  </extension>
                  <extension point="org.amsp.workbench.commands">
                    <command id="select" name="Select" class="bad.Bad$Select"/>
                  </extension>
                </plugin>
                """);
        build(dropins.resolve("bad.jar"), project, project);
        Path newer = Files.copy(dropins.resolve("bad.jar"), folder.resolve("newer.jar"));
        assertThat(Dropins.install()).singleElement().asString().contains("\"solve\" of com.example.bad is ignored");

        Display display = Display.getDefault();
        Consumer<RuntimeException> exceptions = display.getRuntimeExceptionHandler();
        Consumer<Error> errors = display.getErrorHandler();
        // Until the robot has a desk to tell, as the first paint comes early.
        display.setErrorHandler(error -> {});
        try (Robot robot = new Robot(folder)) {
            robot.prompts.reportFailuresOf(display, robot.desk::contain);
            Robot.send(Robot.all(robot.view("paint"), Canvas.class).findFirst().orElseThrow(), SWT.Paint, event -> {});
            solve(robot, Folders.knownCase("lot-1-source"));
            robot.until(() -> Robot.text(robot.view("late")).contains("NoClassDefFoundError: late"));
            assertThat(Robot.text(robot.view("early"))).contains("com.example.bad", "IllegalStateException: early");
            assertThat(Robot.text(robot.view("paint"))).contains("com.example.bad", "AssertionError: paint");
            assertThat(Robot.text(robot.view("absent"))).contains("could not be created", "bad.Absent");
            assertThat(robot.study().runs().all()).hasSize(1);
            assertThat(Robot.text(robot.view("schedule"))).contains("Optimal");

            robot.inDialog(() -> robot.run("select"), "Select", dialog -> {
                assertThat(Robot.text(dialog)).contains("com.example.bad", "IndexOutOfBoundsException");
                Robot.press(dialog, "OK");
            });
            robot.inDialog(() -> robot.run("plug-ins"), "Plug-ins", dialog -> {
                robot.settle();
                assertThat(detail(dialog)).contains("early", "late", "paint", "bad.Absent", "is ignored", "run()");

                robot.files.add(newer);
                answer(robot, dialog, "Install", "Replace");
                assertThat(dropins.toFile().list()).containsExactly("newer.jar");
                assertThat(Robot.text(dialog)).contains("com.example.bad|0.0.0|needs a restart");
                answer(robot, dialog, "Remove", "Cancel");
                assertThat(dropins.resolve("newer.jar")).hasSameBinaryContentAs(newer);
                answer(robot, dialog, "Remove", "Remove");
                assertThat(dropins).isEmptyDirectory();
                assertThat(Robot.text(dialog)).contains("com.example.bad|0.0.0|removed, but still loaded");
                assertThat(detail(dialog)).contains("view late", "stays loaded");
                dialog.close();
            });
        } finally {
            display.setRuntimeExceptionHandler(exceptions);
            display.setErrorHandler(errors);
        }
    }
}
