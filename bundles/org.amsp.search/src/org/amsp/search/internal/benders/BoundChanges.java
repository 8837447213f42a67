package org.amsp.search.internal.benders;

import java.util.Arrays;

/** The bounds that a model's rows or columns have, so that only changes go to the solver. Not thread-safe. */
final class BoundChanges {
    /** A model's setter for row or column bounds. */
    interface Target {
        void set(int[] indices, double[] lower, double[] upper);
    }

    private final Target target;
    private final double[] lower;
    private final double[] upper;
    private final int[] changed;
    private int count;

    BoundChanges(double[] lower, double[] upper, Target target) {
        this.lower = lower;
        this.upper = upper;
        this.target = target;
        changed = new int[lower.length];
    }

    /** Once at most for each index, until {@link #apply}. */
    void set(int index, double newLower, double newUpper) {
        if (lower[index] != newLower || upper[index] != newUpper) {
            lower[index] = newLower;
            upper[index] = newUpper;
            changed[count++] = index;
        }
    }

    void apply() {
        int[] indices = Arrays.copyOf(changed, count);
        Arrays.sort(indices);
        double[] newLower = new double[count];
        double[] newUpper = new double[count];
        for (int i = 0; i < count; i++) {
            newLower[i] = lower[indices[i]];
            newUpper[i] = upper[indices[i]];
        }
        count = 0;
        target.set(indices, newLower, newUpper);
    }
}
