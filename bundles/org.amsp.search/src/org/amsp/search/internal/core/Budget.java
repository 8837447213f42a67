package org.amsp.search.internal.core;

/** An amount of work, counted from when it is granted. A part asks between its steps, so it may run a step over. */
public final class Budget {
    private final WorkClock clock;
    private final double start;
    private final double work;

    public Budget(WorkClock clock, double work) {
        this.clock = clock;
        this.work = work;
        start = clock.now();
    }

    public double used() {
        return clock.now() - start;
    }

    public boolean isSpent() {
        return used() >= work;
    }
}
