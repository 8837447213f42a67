package org.amsp.search.internal.heuristic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.amsp.formulation.schedule.Schedule;

/** The schedules whose LPs were rounded, for a MIP to do better on. Thread-safe. */
final class Shortlist {
    /** @param lp its LP's cost, with the revisions' */
    record Entry(Schedule schedule, double lp, int attempts) {}

    private final Map<Schedule, Entry> entries = new LinkedHashMap<>();

    synchronized void add(Schedule schedule, double lp) {
        entries.putIfAbsent(schedule, new Entry(schedule, lp, 0));
    }

    /** Of those that are wanted, the lowest LP among those with the fewest attempts. */
    synchronized Optional<Entry> next(Predicate<Entry> isWanted) {
        return entries.values().stream()
                .sorted(Comparator.comparingInt(Entry::attempts).thenComparingDouble(Entry::lp))
                .filter(isWanted)
                .findFirst();
    }

    synchronized void noteAttempt(Entry entry) {
        entries.put(entry.schedule(), new Entry(entry.schedule(), entry.lp(), entry.attempts() + 1));
    }
}
