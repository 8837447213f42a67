package org.amsp.search.internal.benders;

/** How far an LP is solved. Its bound is proven at each. */
public enum Accuracy {
    /** Only for as long as the cut-off seems within reach. There need be no point. */
    VERDICT(1e-4),
    /** Enough for its point to guide a choice. */
    ROUGH(1e-4),
    /** Enough to tell schedules apart. */
    FINE(5e-6);

    private final double gap;

    Accuracy(double gap) {
        this.gap = gap;
    }

    boolean accepts(double lower, double upper) {
        return Double.isFinite(upper) && upper - lower <= gap * Math.abs(upper);
    }
}
