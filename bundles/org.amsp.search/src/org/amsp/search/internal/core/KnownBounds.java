package org.amsp.search.internal.core;

import static org.amsp.search.internal.core.Constants.MOST_KNOWN_BOUNDS;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.amsp.formulation.schedule.Schedule;

/** Bounds proven for schedules. Each holds too for every schedule with only some of its revisions. Thread-safe. */
public final class KnownBounds {

    private final Map<Schedule, Double> bounds = new ConcurrentHashMap<>();

    public void add(Schedule schedule, double bound) {
        if (bounds.size() < MOST_KNOWN_BOUNDS) {
            bounds.merge(schedule, bound, Math::max);
        }
    }

    public double of(Schedule schedule) {
        return bounds.entrySet().stream()
                .filter(entry -> entry.getKey().containsAll(schedule))
                .mapToDouble(Map.Entry::getValue)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
