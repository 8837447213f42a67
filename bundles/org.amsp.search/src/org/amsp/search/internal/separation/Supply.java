package org.amsp.search.internal.separation;

import java.util.List;

/**
 * An amount that helps to meet a balance's need. Of any items that are needed, it gives no more than its amount, and
 * no more than its variable bounds allow, capped at those items.
 *
 * @param rate the items that one amount gives
 */
record Supply(int column, double rate, List<VariableBound> bounds) {
    /** Stands for the amount itself, in place of a bound's number. */
    static final int ITSELF = -1;

    /** A difference this small is a tie. */
    private static final double NOTHING = 1e-9;

    /** Which measure of what it gives is the least at this point. A tie goes to the amount itself. */
    int tightest(double items, Amounts amounts, double[] at) {
        return boundBelow(at[column] - NOTHING, items, amounts, at);
    }

    /** As {@link #tightest}, but a tie goes to a bound. */
    int tightestBound(double items, Amounts amounts, double[] at) {
        return boundBelow(at[column] + NOTHING, items, amounts, at);
    }

    private int boundBelow(double amount, double items, Amounts amounts, double[] at) {
        int best = ITSELF;
        double least = amount;
        for (int i = 0; least > 0 && i < bounds.size(); i++) {
            double value = bounds.get(i).cappedValue(items / rate, amounts, at);
            if (value < least) {
                least = value;
                best = i;
            }
        }
        return best;
    }

    double value(int measure, double items, Amounts amounts, double[] at) {
        return rate * (measure == ITSELF ? at[column] : bounds.get(measure).cappedValue(items / rate, amounts, at));
    }

    void addTo(Inequality cut, double times, int measure, double items) {
        if (measure == ITSELF) {
            cut.add(column, times * rate);
        } else {
            bounds.get(measure).addCappedTo(cut, times * rate, items / rate);
        }
    }

    /** How far it is set up at this point: what each further item adds to a capped bound. Zero if it is idle. */
    double setup(Amounts amounts, double[] at) {
        double least = bounds.isEmpty() || at[column] <= NOTHING ? 0 : Double.POSITIVE_INFINITY;
        for (VariableBound bound : bounds) {
            double counts = 0;
            for (int term = 0; term < bound.columns().length; term++) {
                counts += bound.count(term, amounts, at);
            }
            least = Math.min(least, counts);
        }
        return least;
    }
}
