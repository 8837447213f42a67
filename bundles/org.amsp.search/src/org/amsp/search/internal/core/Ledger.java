package org.amsp.search.internal.core;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Statistics;

/** Books each part's calls with the statistics of the job at hand, for parts that outlive a job. Thread-safe. */
public final class Ledger {
    private volatile Statistics statistics = new Statistics();

    public void switchTo(Job job) {
        statistics = job.bracket().statistics();
    }

    public <T> T timed(String part, Supplier<T> work, Predicate<T> isSuccess) {
        return statistics.measure(part, work, isSuccess);
    }
}
