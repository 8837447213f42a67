package org.amsp.search.internal.core;

import java.util.function.BooleanSupplier;

/** An amount of work, counted from when it is granted. A part asks between its steps, so it may run a step over. */
public final class Budget {
    private final WorkClock clock;
    private final double start;
    private final double work;
    private final BooleanSupplier isRecalled;

    public Budget(WorkClock clock, double work) {
        this(clock, work, () -> false);
    }

    private Budget(WorkClock clock, double work, BooleanSupplier isRecalled) {
        this.clock = clock;
        this.work = work;
        this.isRecalled = isRecalled;
        start = clock.now();
    }

    /** The same amount from now on, which counts as spent while a condition holds. */
    Budget endingWhen(BooleanSupplier condition) {
        return new Budget(clock, work, condition);
    }

    public double used() {
        return clock.now() - start;
    }

    public boolean isSpent() {
        return used() >= work || isRecalled.getAsBoolean();
    }
}
