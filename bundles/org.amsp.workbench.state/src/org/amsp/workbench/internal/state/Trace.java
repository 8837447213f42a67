package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.engine.Wording;

/** The course of one solve or sweep: its log, and the best cost and bound over time. */
public final class Trace {
    private final List<String> log = new ArrayList<>();
    private final List<Monitor.Progress> samples = new ArrayList<>();
    private final boolean isSweep;
    private Optional<Monitor.Progress> latest = Optional.empty();

    private Sense sense = Sense.MINIMISE;
    private Wording wording = Wording.PLAIN;

    public Trace(boolean isSweep) {
        this.isSweep = isSweep;
    }

    void showIn(Sense stated, Wording terms) {
        sense = stated;
        wording = terms;
    }

    public Wording wording() {
        return wording;
    }

    public Sense sense() {
        return sense;
    }

    /** A solve's chart stays on the study itself while the ends of VAMS are solved; a sweep's follows each limit. */
    public void sample(Monitor.Progress now) {
        boolean sameTask = latest.map(Monitor.Progress::task).orElse("").equals(now.task());
        boolean moved = latest.filter(last -> sameTask && last.cost() == now.cost() && last.bound() == now.bound())
                .isEmpty();
        if (isSweep && !sameTask) {
            samples.clear();
        }
        if (isSweep || now.task().isEmpty()) {
            int size = samples.size();
            // Of a flat stretch, only the two ends are kept.
            if (!moved
                    && size >= 2
                    && samples.get(size - 2).cost() == now.cost()
                    && samples.get(size - 2).bound() == now.bound()) {
                samples.remove(size - 1);
            }
            samples.add(now);
        }
        if (moved && (Double.isFinite(now.cost()) || Double.isFinite(now.bound()))) {
            note(now.seconds(), describe(now));
        }
        latest = Optional.of(now);
    }

    /** Ends the chart of a solve on its answer, which the last sample may have missed. */
    void end(Answer answer) {
        if (samples.stream().noneMatch(each -> each.cost() == answer.objective() && each.bound() == answer.bound())) {
            samples.add(new Monitor.Progress("", answer.objective(), answer.bound(), answer.gap(), answer.seconds()));
        }
    }

    void note(double seconds, String line) {
        log.add(String.format(Locale.ROOT, "%.1f s  %s", seconds, line));
    }

    private String describe(Monitor.Progress now) {
        StringJoiner words = new StringJoiner(", ", now.task().isEmpty() ? "" : now.task() + ": ", "");
        if (Double.isFinite(now.cost())) {
            words.add(sense.noun() + " " + wording.cost(sense.signed(now.cost())));
        }
        if (Double.isFinite(now.gap())) {
            words.add("gap " + Figures.gap(now.gap()));
        } else {
            words.add(
                    Double.isFinite(now.bound()) ? "bound " + wording.cost(sense.signed(now.bound())) : "no bound yet");
        }
        return words.toString();
    }

    public String headline() {
        return latest.map(now -> Figures.seconds(now.seconds()) + ", " + describe(now))
                .orElse("starting");
    }

    public List<String> log() {
        return Collections.unmodifiableList(log);
    }

    public List<Monitor.Progress> samples() {
        return List.copyOf(samples);
    }
}
