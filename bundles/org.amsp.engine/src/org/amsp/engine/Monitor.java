package org.amsp.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.domain.Sense;
import org.amsp.formulation.method.Bracket;
import org.amsp.solver.Stop;

/** Lets another thread watch a solve and stop it. A front end asks it as often as it draws. Thread-safe. */
public final class Monitor {
    /**
     * How a solve stands.
     *
     * @param task what is being solved, such as "two-stage"; empty for the study itself
     * @param cost of the best policy; infinite without one
     */
    public record Progress(String task, double cost, double bound, double gap, double seconds) {}

    private record Watched(String task, Bracket bracket) {}

    private final long start = System.nanoTime();
    private volatile boolean cancelled;
    private volatile Optional<Consumer<String>> log = Optional.empty();
    private volatile Consumer<String> warnings = sentence -> {};
    private volatile Sense sense = Sense.MINIMISE;
    private volatile Wording wording = Wording.PLAIN;
    private volatile Watched watched = new Watched("", new Bracket());

    private final Stop inherited;

    public Monitor() {
        this(Stop.NEVER);
    }

    private Monitor(Stop inherited) {
        this.inherited = inherited;
    }

    /** For solves that nobody is to watch. It has a clock of its own, and is cancelled with this one. */
    public Monitor aside() {
        return new Monitor(this::isCancelled);
    }

    /**
     * Asks for the log that {@code --verbose} prints, before the solve starts.
     *
     * @param lines is given one line at a time, on any thread
     */
    public void logTo(Consumer<String> lines) {
        log = Optional.of(lines);
    }

    /** Asks to hear the warnings on a program's numbers before it is solved. The answer has them too. */
    public void warnTo(Consumer<String> sentences) {
        warnings = sentences;
    }

    /** The solve returns soon, with the best policy so far. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled || inherited.isDue();
    }

    /** Since this monitor was made. The time limit and an answer's seconds run on this clock. */
    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    public Progress progress() {
        Watched now = watched;
        Bracket bracket = now.bracket();
        double cost = bracket.cost();
        double bound = Math.min(cost, bracket.bound());
        return new Progress(now.task(), cost, bound, Bracket.gap(cost, bound), seconds());
    }

    /** In which to show the progress, whose figures are costs. */
    public Sense sense() {
        return sense;
    }

    /** For the engine. */
    public void showIn(Sense stated) {
        sense = stated;
    }

    public Wording wording() {
        return wording;
    }

    /** For the engine. */
    public void showIn(Wording terms) {
        wording = terms;
    }

    /** For the engine. */
    public Optional<Consumer<String>> log() {
        return log;
    }

    /** For the engine. */
    public void warn(String sentence) {
        warnings.accept(sentence);
    }

    /** For the engine: names the solve that is starting. */
    public void watch(String task, Bracket bracket) {
        watched = new Watched(task, bracket);
    }
}
