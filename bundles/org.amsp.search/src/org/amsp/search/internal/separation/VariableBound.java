package org.amsp.search.internal.separation;

/**
 * A bound on an amount: the constant, plus positive slopes times counts. A count is a whole amount, or what one lacks
 * of its upper bound.
 *
 * @param lacking whether the counts are of the second kind
 */
record VariableBound(int[] columns, double[] slopes, double constant, boolean lacking) {
    double count(int term, Amounts amounts, double[] at) {
        return lacking ? amounts.most(columns[term]) - at[columns[term]] : at[columns[term]];
    }

    double steepest() {
        double steepest = 0;
        for (double slope : slopes) {
            steepest = Math.max(steepest, slope);
        }
        return steepest;
    }

    double value(Amounts amounts, double[] at) {
        double value = constant;
        for (int term = 0; term < columns.length; term++) {
            value += slopes[term] * count(term, amounts, at);
        }
        return value;
    }

    /** Adds a multiple of the bound to the left of an inequality. */
    void addTo(Inequality target, double times) {
        target.addConstant(times * constant);
        for (int term = 0; term < columns.length; term++) {
            target.addCount(columns[term], lacking, times * slopes[term]);
        }
    }

    /** An upper bound on the lesser of the amount and a cap. No count need lift it beyond the cap. */
    double cappedValue(double cap, Amounts amounts, double[] at) {
        double value = Math.max(0, constant);
        for (int term = 0; term < columns.length; term++) {
            value += cappedSlope(term, cap) * count(term, amounts, at);
        }
        return value;
    }

    void addCappedTo(Inequality target, double times, double cap) {
        target.addConstant(times * Math.max(0, constant));
        for (int term = 0; term < columns.length; term++) {
            target.addCount(columns[term], lacking, times * cappedSlope(term, cap));
        }
    }

    private double cappedSlope(int term, double cap) {
        return Math.max(0, Math.min(slopes[term], cap - Math.max(0, constant)));
    }
}
