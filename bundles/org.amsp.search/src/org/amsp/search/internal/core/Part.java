package org.amsp.search.internal.core;

import static org.amsp.search.internal.core.Constants.LEAST_WEIGHT;

/** Something that the main loop gives turns to. It works on the incumbent or the bound that all parts share. */
public interface Part {
    /** For the log and the statistics. */
    String name();

    /** Whether a turn could achieve anything just now. Any thread may ask. */
    boolean hasWork();

    /** Takes a step, such as a node or one MIP on a budget of its own, and may take more while the budget lasts. */
    void work(Budget budget);

    /** The bound that it has proven itself. */
    default double bound() {
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether several threads may take a turn at once. */
    default boolean isShared() {
        return false;
    }

    /** Whether its turns give work to further threads: by being shared, or through the crew's tasks. */
    default boolean usesOtherThreads() {
        return isShared();
    }

    /** Its weight while it makes no progress, where the most productive part has 1. */
    default double leastWeight() {
        return LEAST_WEIGHT;
    }
}
