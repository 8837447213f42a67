package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** An X server of the tests' own. Without one a test is skipped, except where CI is true: there it fails. */
final class Screen {
    private static String display;
    private static Process watchdog;

    /** The C library, through which GTK in this process is told of the server. */
    interface Environment extends Library {
        int setenv(String name, String value, int overwrite);
    }

    private Screen() {}

    static void require(boolean present, String what) {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertThat(present).as("CI must have %s", what).isTrue();
        }
        assumeTrue(present, "UI test skipped: it needs " + what);
    }

    static void requireProgram(String name) {
        require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, name).canExecute()),
                name);
    }

    private static boolean hasGtk() {
        try {
            return NativeLibrary.getInstance("libgtk-3.so.0") != null;
        } catch (UnsatisfiedLinkError absent) {
            return false;
        }
    }

    /** The value for DISPLAY. The server ends with this JVM. */
    static synchronized String start() throws IOException {
        require(System.getProperty("os.name").equals("Linux") && hasGtk(), "Linux with GTK 3");
        requireProgram("Xvfb");
        if (watchdog == null) {
            // With -r, a key that a busy machine releases late does not repeat.
            Process server = new ProcessBuilder(
                            "Xvfb",
                            "-displayfd",
                            "1",
                            "-screen",
                            "0",
                            "1366x768x24",
                            "-nolisten",
                            "tcp",
                            "-noreset",
                            "-r")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // GTK ends a process whose server goes away, so the server must outlive it.
            watchdog = new ProcessBuilder("sh", "-c", "read -r line; kill \"$0\"", Long.toString(server.pid())).start();
            display = ":" + Objects.requireNonNull(server.inputReader().readLine(), "Xvfb did not start.");
        }
        return display;
    }

    static void useInThisProcess() throws IOException {
        String name = start();
        Environment environment = Native.load("c", Environment.class);
        Map.of("DISPLAY", name, "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1")
                .forEach((key, value) -> environment.setenv(key, value, 1));
    }
}
