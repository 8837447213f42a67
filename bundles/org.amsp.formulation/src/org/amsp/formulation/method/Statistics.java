package org.amsp.formulation.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What the named parts of a method have done, for the log and for the table at its end. Thread-safe. */
public final class Statistics {
    /** One part's totals. Parts may run inside each other, so their seconds need not add up. */
    public record Part(String name, long calls, double seconds, long successes) {
        private Part plus(Part more) {
            return new Part(name, calls + more.calls, seconds + more.seconds, successes + more.successes);
        }
    }

    /** Of a branch-and-bound tree. A count that is not known is negative. */
    public record Nodes(long done, long open) {}

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Consumer<String> onProgress;
    private volatile Nodes nodes = new Nodes(-1, -1);

    public Statistics() {
        this(part -> {});
    }

    /** @param onProgress is given the name of each part that reports progress, on that part's thread */
    public Statistics(Consumer<String> onProgress) {
        this.onProgress = onProgress;
    }

    /** Counts one call of a part. */
    public void record(String part, long nanos, boolean success) {
        add(new Part(part, 1, nanos / 1e9, success ? 1 : 0));
    }

    /** Runs one call of a part, and counts it. One that throws is no success. */
    public <T> T measure(String part, Supplier<T> call, Predicate<T> isSuccess) {
        long start = System.nanoTime();
        boolean success = false;
        try {
            T result = call.get();
            success = isSuccess.test(result);
            return result;
        } finally {
            record(part, System.nanoTime() - start, success);
        }
    }

    /** Adds totals that were counted elsewhere. */
    public synchronized void add(Part more) {
        parts.merge(more.name(), more, Part::plus);
    }

    /**
     * Says that a part may just have improved the incumbent or the bound. The log credits a new incumbent to the first
     * part that says so. Cheap.
     */
    public void progress(String part) {
        onProgress.accept(part);
    }

    /** Says how many nodes of the branch-and-bound tree are done, and how many are open. */
    public void nodes(long done, long open) {
        nodes = new Nodes(done, open);
    }

    public Nodes nodes() {
        return nodes;
    }

    /** In the order of first use. */
    public synchronized List<Part> parts() {
        return List.copyOf(parts.values());
    }
}
