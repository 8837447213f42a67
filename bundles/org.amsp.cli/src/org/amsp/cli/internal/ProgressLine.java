package org.amsp.cli.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.amsp.domain.Sense;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.engine.Wording;

/** Shows progress on standard error: one live line on a terminal, and a line now and then in a log. */
final class ProgressLine implements AutoCloseable {
    private static final long TERMINAL_MILLISECONDS = 200;
    private static final long FIRST_LOG_MILLISECONDS = 5_000;
    private static final long LONGEST_LOG_MILLISECONDS = 60_000;
    /** Erases the line, and turns wrapping off for the text: a line that wraps cannot be redrawn. */
    private static final String REDRAW = "\r\033[K\033[?7l%s\033[?7h\r";

    private final Context context;
    private final Supplier<String> text;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final CompletableFuture<?> drawing;

    ProgressLine(Context context, Supplier<String> text) {
        this.context = context;
        this.text = text;
        drawing = CompletableFuture.runAsync(this::draw, task -> new Thread(task, "AMSP progress").start());
    }

    static String describe(Monitor monitor) {
        Monitor.Progress progress = monitor.progress();
        Sense sense = monitor.sense();
        Wording wording = monitor.wording();
        String found = Double.isFinite(progress.cost())
                ? "best " + wording.cost(sense.signed(progress.cost()))
                : "looking for a first policy";
        return (progress.task().isEmpty() ? "" : progress.task() + ": ") + found
                + (Double.isFinite(progress.bound()) ? "  bound " + wording.cost(sense.signed(progress.bound())) : "")
                + (Double.isFinite(progress.gap()) ? "  gap " + Figures.gap(progress.gap()) : "") + "  "
                + Figures.seconds(progress.seconds());
    }

    private void draw() {
        long pause = context.isTerminal() ? TERMINAL_MILLISECONDS : FIRST_LOG_MILLISECONDS;
        boolean drawn = false;
        try {
            while (!closed.await(pause, TimeUnit.MILLISECONDS)) {
                if (context.isTerminal()) {
                    redraw(text.get());
                    drawn = true;
                } else {
                    context.err().println(text.get());
                    pause = Math.min(LONGEST_LOG_MILLISECONDS, pause * 3 / 2);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (drawn) {
            redraw("");
        }
    }

    private void redraw(String line) {
        context.err().print(String.format(REDRAW, line));
        context.err().flush();
    }

    @Override
    public void close() {
        closed.countDown();
        drawing.join();
    }
}
