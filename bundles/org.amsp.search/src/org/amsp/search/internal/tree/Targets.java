package org.amsp.search.internal.tree;

import static org.amsp.search.internal.core.Constants.ONE_STEP_GAP;
import static org.amsp.search.internal.core.Constants.TARGET_STEP;

/**
 * The bound that verdicts aim at. While the cut-off is far, every verdict against it would be "below" at once, and the
 * bound would hardly rise. So it is approached in steps. Thread-safe.
 */
final class Targets {
    private double target = Double.NEGATIVE_INFINITY;

    static boolean isFar(double bound, double cutoff) {
        return Double.isFinite(cutoff - bound) && cutoff - bound > ONE_STEP_GAP * Math.abs(cutoff);
    }

    /** @param bound of the node at hand, which is among the lowest */
    synchronized double above(double bound, double cutoff) {
        if (bound >= target && isFar(bound, cutoff)) {
            target = bound + TARGET_STEP * (cutoff - bound);
        }
        return bound < target ? Math.min(target, cutoff) : cutoff;
    }
}
