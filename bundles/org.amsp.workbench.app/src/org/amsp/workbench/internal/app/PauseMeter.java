package org.amsp.workbench.internal.app;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.amsp.workbench.internal.state.Tasks;
import org.eclipse.swt.widgets.Display;

/**
 * Asks the UI thread for a turn again and again, and notes how long it had to wait: on the clock, and in the thread's
 * own processor time, which other programs do not inflate. It also notes whether other threads have work whose
 * result is still to be shown. {@code releng/measure-pauses} reads the notes.
 */
final class PauseMeter {
    private static final long REST_MILLIS = 2;

    private PauseMeter() {}

    /** If the system property {@code amsp.studio.pauses} names a file to append to. For the UI thread. */
    static void startIfAsked(Display display, Tasks tasks) {
        String file = System.getProperty("amsp.studio.pauses", "");
        if (!file.isEmpty()) {
            Thread meter = new Thread(() -> measure(display, tasks, Path.of(file)), "amsp pauses");
            meter.setDaemon(true);
            meter.start();
        }
    }

    private static void measure(Display display, Tasks tasks, Path file) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long ui = display.getThread().getId();
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            while (!display.isDisposed()) {
                long wall = System.nanoTime();
                long cpu = threads.getThreadCpuTime(ui);
                display.syncExec(() -> {});
                out.write((System.nanoTime() - wall) / 1_000_000 + " "
                        + (threads.getThreadCpuTime(ui) - cpu) / 1_000_000 + (tasks.isIdle() ? " idle\n" : " busy\n"));
                out.flush();
                Thread.sleep(REST_MILLIS);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Pauses can no longer be noted in " + file, e);
        }
    }
}
