package org.amsp.workbench.internal.state;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;

/** Something that is worked out about a run in the background, once it is asked for. It can be watched and stopped. */
public final class Work<T> {
    private final Studio studio;
    private final String title;
    private final boolean solves;
    private Optional<Monitor> running = Optional.empty();
    private Optional<T> value = Optional.empty();
    private String notice = "";
    private boolean wasStarted;
    private boolean wasCutShort;

    /** Thrown by a job that has a plain reason, and no failure, to show in the place of its value. */
    static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unavailable(String reason) {
            super(reason);
        }
    }

    private record Ending<T>(Optional<T> value, String notice) {}

    private Work(Studio studio, String title, boolean solves) {
        this.studio = studio;
        this.title = title;
        this.solves = solves;
    }

    /** @param title what is going on, such as "Working out the prices" */
    static <T> Work<T> solving(Studio studio, String title) {
        return new Work<>(studio, title, true);
    }

    /** For work that is soon over, and does not look at its monitor. */
    static <T> Work<T> reading(Studio studio, String title) {
        return new Work<>(studio, title, false);
    }

    /** Only then can it be stopped. */
    public boolean solves() {
        return solves;
    }

    /** Starts the job, unless one was started before. */
    Work<T> once(Supplier<Function<Monitor, T>> job) {
        if (!wasStarted) {
            start(job.get(), found -> {});
        }
        return this;
    }

    /** In the place of any earlier job and its value. */
    void start(Function<Monitor, T> job, Consumer<T> whenFound) {
        drop();
        Monitor monitor = new Monitor();
        running = Optional.of(monitor);
        wasStarted = true;
        Tasks tasks = studio.tasks();

        tasks.then(tasks.on(new JobQueue(title), title + " failed", () -> ending(job, monitor)), ending -> {
            if (running.equals(Optional.of(monitor))) {
                running = Optional.empty();
                value = ending.flatMap(Ending::value);
                notice = ending.map(Ending::notice).orElse(title + " failed.");
                wasCutShort = ending.isEmpty() || monitor.isCancelled();
                value.ifPresent(whenFound);
                studio.tell(Change.FINDINGS);
            }
        });

        // A view may be what asks, in the middle of its refresh.
        tasks.onUi(() -> studio.tell(Change.FINDINGS));
    }

    private Ending<T> ending(Function<Monitor, T> job, Monitor monitor) {
        try {
            return new Ending<>(Optional.of(job.apply(monitor)), "");
        } catch (Unavailable reason) {
            return new Ending<>(Optional.empty(), Objects.toString(reason.getMessage()));
        }
    }

    /** It ends soon, with what it has found so far. */
    public void stop() {
        running.ifPresent(Monitor::cancel);
    }

    /** Forgets all, so that it starts anew when it is next asked for. */
    public void drop() {
        stop();
        running = Optional.empty();
        value = Optional.empty();
        notice = "";
        wasStarted = false;
        wasCutShort = false;
    }

    public boolean isRunning() {
        return running.isPresent();
    }

    public boolean wasStarted() {
        return wasStarted;
    }

    /** Whether it was stopped or has failed, so that another try may give more. */
    public boolean wasCutShort() {
        return wasCutShort;
    }

    public Optional<T> value() {
        return value;
    }

    /** Why it has ended without a value. */
    public String notice() {
        return notice;
    }

    /** How it stands, in a line. Empty unless it is running. */
    public String progress() {
        return running.map(monitor -> {
                    Monitor.Progress now = monitor.progress();
                    return (monitor.isCancelled() ? "Stopping" : title)
                            + (now.task().isEmpty() ? "" : ": " + now.task())
                            + (Double.isFinite(now.gap()) ? ", gap " + Figures.gap(now.gap()) : "")
                            + " … " + (int) now.seconds() + " s";
                })
                .orElse("");
    }
}
