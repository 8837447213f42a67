package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.Problems;
import org.amsp.engine.SavedRuns;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbench product that this build made, started as a user would. */
class StudioProductTest {
    private static final int TICK_MILLISECONDS = 100;
    private static final int MOST_TICKS = 1_200;
    private static final int CALM_TICKS = 3;

    @TempDir
    Path folder;

    private Process workbench;

    private Path script() {
        Screen.require(System.getProperty("os.name").equals("Linux"), "Linux");
        return Folders.root()
                .resolve(
                        "releng/org.amsp.products/target/products/amsp-workbench/linux/gtk/x86_64/amsp-workbench/amsp");
    }

    private ProcessBuilder on(String display, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("WAYLAND_DISPLAY");
        builder.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "AMSP_STUDIO_STATE",
                        folder.resolve("state").toString()));
        return builder;
    }

    private String xdotool(String... arguments) throws IOException, InterruptedException {
        CommandRun run = CommandRun.of(on(
                Screen.start(),
                Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toArray(String[]::new)));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().strip();
    }

    /** It fails if there is none, and also when any window closes while it looks. */
    private CommandRun windows(String pattern, String... then) throws IOException, InterruptedException {
        return CommandRun.of(on(
                Screen.start(),
                Stream.concat(Stream.of("xdotool", "search", "--onlyvisible", "--name", pattern), Stream.of(then))
                        .toArray(String[]::new)));
    }

    private void awaitTitle(String pattern) throws IOException, InterruptedException {
        CommandRun found = windows(pattern);
        for (int tick = 0; found.status() != 0 && tick < MOST_TICKS; tick++) {
            Thread.sleep(TICK_MILLISECONDS);
            found = windows(pattern);
        }
        if (found.status() != 0) {
            fail(
                    "No window is called %s. There are:%n%s",
                    pattern, windows(".", "getwindowname", "%@").out());
        }
        focus(found.out().strip());
    }

    /** A window has its title before it takes keys, and one that is still opening may take the focus back. */
    private void focus(String window) throws IOException, InterruptedException {
        int calm = 0;
        for (int tick = 0; calm < CALM_TICKS && tick < MOST_TICKS; tick++) {
            xdotool("windowfocus", "--sync", window);
            Thread.sleep(TICK_MILLISECONDS);
            calm = Rest.holdsFor(workbench) ? calm + 1 : 0;
        }
    }

    @Test
    void goesFromStartToASavedResultByKeyboard() throws IOException, InterruptedException {
        solveAndSave(Path.of(System.getProperty("java.home")));
    }

    @Test
    void doesSoOnJava25WithoutAWarning() throws IOException, InterruptedException {
        solveAndSave(Folders.java25());
        // It is kept only if anything was printed, as GTK does on a bare display.
        Path printed = folder.resolve("state/last.log");
        assertThat(Files.exists(printed) ? Files.readString(printed) : "").doesNotContainPattern("(?m)^WARNING: ");
    }

    private void solveAndSave(Path javaHome) throws IOException, InterruptedException {
        String display = Screen.start();
        Screen.requireProgram("xdotool");
        Path study = folder.resolve("my plan.amsp");
        StudyFiles files = new StudyFiles();
        files.write(files.read(Folders.knownCase("lot-2-sources")), study, new Problems());
        Path link = Files.createSymbolicLink(folder.resolve("amsp"), script());
        Path log = folder.resolve("log");
        // As the first release saved it.
        Files.writeString(
                Files.createDirectories(folder.resolve("state")).resolve("studio.properties"),
                "layout=row 10000 stack 5000 SOLVE NODE SCHEDULE CHARTS end"
                        + " stack 5000 WELCOME RUNS COMPARE PROGRESS PROBLEMS end end\n");
        ProcessBuilder start = on(display, link.toString(), "studio", "my plan.amsp");
        start.environment().put("JAVA_HOME", javaHome.toString());
        workbench = start.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            awaitTitle("^my plan - AMSP Studio");
            xdotool("key", "F5");
            awaitTitle("^\\*my plan - AMSP Studio");
            xdotool("key", "ctrl+s");
            awaitTitle("^my plan - AMSP Studio");
            xdotool("key", "ctrl+q");
            assertThat(CommandRun.of(workbench).status())
                    .as(Files.readString(log))
                    .isZero();
        } finally {
            workbench.destroy();
        }
        assertThat(SavedRuns.summary(files.read(study).getRuns().get(0)).objective())
                .isCloseTo(Known.TWO_REVISIONS, withinPercentage(0.1));
        assertThat(log).isEmptyFile();
        // The script keeps what Java prints to itself, and leaves it here if there is any.
        Path printed = folder.resolve("state/last.log");
        assertThat(Files.exists(printed) ? Files.readString(printed) : "").doesNotContain("\tat ");
        assertThat(folder.resolve("state/studio.properties")).content().contains("PartSashContainer");
    }

    /** With the tree of examples/plant, one revision costs 67,500. */
    @Test
    void goesFromABareModelToAnExportedReport() throws IOException, InterruptedException {
        String display = Screen.start();
        Screen.requireProgram("xdotool");
        Path model = Files.copy(Folders.example("plant/plant.mod"), folder.resolve("plant.mod"));
        Path paths = Files.writeString(folder.resolve("history.csv"), NewStudyTest.PLANT_PATHS);
        Path report = folder.resolve("plant.html");
        Path log = folder.resolve("log");
        workbench = on(display, script().toString(), "studio")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            awaitTitle("^AMSP Studio *$");
            xdotool("key", "ctrl+n");
            awaitTitle("^New Study *$");
            typeAfter("alt+s", paths.toString());
            typeAfter("alt+m", model.toString());
            onStep(1, "alt+n");
            onStep(2, "space", "alt+n");
            onStep(3, "alt+n");
            onStep(4, "space", "alt+f");
            awaitTitle("^\\*plant - AMSP Studio");
            // The model's tab is the last, after the study, the nodes and the rules.
            xdotool("key", "F12", "ctrl+t", "ctrl+t", "ctrl+t", "ctrl+t");
            typeAfter("ctrl+f", "sum");
            xdotool("key", "Escape");
            typeAfter("Left", "1234 + ");
            xdotool("key", "ctrl+t", "ctrl+s");
            acceptFile("^Save As *$", folder.resolve("plant.amsp"));
            awaitTitle("^plant - AMSP Studio");
            xdotool("key", "F5");
            awaitTitle("^\\*plant - AMSP Studio");
            xdotool("key", "ctrl+s");
            awaitTitle("^plant - AMSP Studio");
            xdotool("key", "ctrl+shift+e");
            acceptFile("^Export Report *$", report);
            awaitTitle("^plant - AMSP Studio");
            xdotool("key", "ctrl+q");
            assertThat(CommandRun.of(workbench).status())
                    .as(Files.readString(log))
                    .isZero();
        } finally {
            workbench.destroy();
        }
        assertThat(report).content().contains("68,734", "make");
        assertThat(model).hasSameBinaryContentAs(Folders.example("plant/plant.mod"));
    }

    private void typeAfter(String key, String text) throws IOException, InterruptedException {
        xdotool("key", key, "type", text);
    }

    /** The title says when a page of New Study has done its work. */
    private void onStep(int step, String... keys) throws IOException, InterruptedException {
        awaitTitle("^New Study from plant, step " + step + " of 4 *$");
        xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray(String[]::new));
    }

    /** Accepts the name that the dialog proposes. GTK's chooser ignores Enter until it has listed its folder. */
    private void acceptFile(String title, Path file) throws IOException, InterruptedException {
        awaitTitle(title);
        for (int tick = 0; tick < MOST_TICKS && !Files.exists(file); tick++) {
            if (tick % 20 == 5) {
                xdotool("key", "Return");
            }
            Thread.sleep(TICK_MILLISECONDS);
        }
        assertThat(file).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no display"})
    void saysInOneLineWhatIsMissing(String display) throws IOException, InterruptedException {
        CommandRun run = CommandRun.of(on(display, script().toString(), "studio"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).containsPattern("the workbench needs (a display|GTK 3)");
    }
}
