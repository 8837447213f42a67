package org.amsp.workbench.internal.state;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.engine.SavedRuns;
import org.amsp.model.Run;

/**
 * The runs' numbers, which stay when others are deleted. In a file, a run has the number after that of the run before
 * it. One that follows a gap has its number as the nanoseconds of its time, which is otherwise in whole seconds.
 */
final class RunNumbers {
    /** A larger fraction is part of a time that another program wrote. */
    private static final int MOST = 999_999;

    private final Map<Run, Integer> numbers = new IdentityHashMap<>();
    private int highest;

    void add(List<Run> runs) {
        for (Run run : runs) {
            highest = Math.max(highest + 1, noted(run));
            numbers.put(run, highest);
        }
    }

    int of(Run run) {
        return numbers.getOrDefault(run, 0);
    }

    /** Whether a run that was read again has been among these, even if it is deleted now. */
    boolean knows(Run read) {
        return numbers.keySet().stream().anyMatch(run -> isSame(run, read));
    }

    static boolean isSame(Run one, Run other) {
        return wholeSeconds(one).equals(wholeSeconds(other))
                && one.getInputHash().equals(other.getInputHash())
                && one.getArguments().equals(other.getArguments())
                && SavedRuns.summary(one).seconds() == SavedRuns.summary(other).seconds();
    }

    /** Prepares copies of the runs for saving. */
    void noteIn(List<Run> copies, List<Run> runs) {
        int previous = 0;
        for (int i = 0; i < runs.size(); i++) {
            Run copy = copies.get(i);
            int number = of(runs.get(i));
            int note = number == previous + 1 ? 0 : number;
            if (note != noted(copy)) {
                wholeSeconds(copy)
                        .ifPresent(time -> copy.setFinished(time.plusNanos(note).toString()));
            }
            previous = number;
        }
    }

    private static int noted(Run run) {
        return time(run).map(Instant::getNano).filter(nanos -> nanos <= MOST).orElse(0);
    }

    private static Optional<Instant> wholeSeconds(Run run) {
        return time(run).map(time -> time.truncatedTo(ChronoUnit.SECONDS));
    }

    private static Optional<Instant> time(Run run) {
        try {
            return Optional.of(Instant.parse(run.getFinished()));
        } catch (DateTimeParseException damaged) {
            return Optional.empty();
        }
    }
}
