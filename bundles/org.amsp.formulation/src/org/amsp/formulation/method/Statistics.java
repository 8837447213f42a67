package org.amsp.formulation.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the named parts of a method have done, for the log and for the table at its end. Thread-safe. */
public final class Statistics {
    private final Map<String, Part> parts = new LinkedHashMap<>();

    /** One part's totals. Parts may run inside each other, so their seconds need not add up. */
    public record Part(String name, long calls, double seconds, long successes) {
        private Part plus(Part more) {
            return new Part(name, calls + more.calls, seconds + more.seconds, successes + more.successes);
        }
    }

    /** Counts one call of a part. */
    public synchronized void record(String part, long nanos, boolean success) {
        parts.merge(part, new Part(part, 1, nanos / 1e9, success ? 1 : 0), Part::plus);
    }

    /** Says that a part has just improved the incumbent or the bound, or that time has passed. Cheap. */
    public void progress(String part) {}

    /** Says how many nodes of the branch-and-bound tree are done, and how many are open. */
    public void nodes(long done, long open) {}

    /** In the order of first use. */
    public synchronized List<Part> parts() {
        return List.copyOf(parts.values());
    }
}
