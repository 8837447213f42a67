package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An inequality relaxed to {@code sum of size * count + flexible >= need}, where the flexible part is not negative,
 * and its mixed-integer rounding. Not thread-safe.
 */
final class Knapsack {
    /** Nearer to a whole number than this, a cut is weak and its coefficients are inexact. */
    static final double LEAST_FRACTION = 0.01;

    /** Units below this share of the numbers in the need are rounded up at less cost than cuts would find. */
    private static final double LEAST_SHARE = 1e-3;
    /** Each unit that is tried costs a pass over the counts. */
    private static final int MOST_UNITS = 8;

    /** Smaller parts of a unit seldom round better. */
    private static final int MOST_PARTS = 8;

    /** A solver takes an amount this small for zero. */
    private static final double NOTHING = 1e-6;

    /** @param strength its violation over the length of its coefficients; 0 if it has none */
    record Rounding(double unit, double strength) {}

    private final Amounts amounts;
    private final VariableBounds bounds;
    private final double[] at;
    private final Counting counting;
    /** The whole amounts and the constant. */
    private final Inequality whole;

    private final Inequality flexible;
    private final List<Count> counts = new ArrayList<>();
    private double[] sizes = new double[16];
    private double flexibleValue;
    private double sourceNeed;
    private double need;
    private double magnitude;

    Knapsack(Sides sides, VariableBounds bounds, double[] at, Counting counting) {
        amounts = sides.amounts();
        this.bounds = bounds;
        this.at = at;
        this.counting = counting;
        whole = new Inequality(amounts);
        flexible = new Inequality(amounts);
    }

    /** @param reach the share of its range within which a continuous amount counts from its upper bound */
    void relax(Inequality source, double reach) {
        whole.clear();
        flexible.clear();
        sourceNeed = source.need();
        whole.addConstant(-sourceNeed);
        for (int term = 0; term < source.size(); term++) {
            if (amounts.isWhole(source.column(term))) {
                whole.add(source.column(term), source.coefficient(term));
            } else if (source.coefficient(term) != 0) {
                substitute(source.column(term), source.coefficient(term), reach);
            }
        }
        flexibleValue = flexible.slack(at);
        need = whole.need();
        magnitude = source.magnitude() - Math.abs(sourceNeed) + whole.magnitude();
        counts.clear();
        for (int term = 0; term < whole.size(); term++) {
            if (whole.coefficient(term) != 0) {
                add(counting.of(whole.column(term)), whole.coefficient(term));
            }
        }
    }

    /** Writes an amount as a bound and the distance from it. The distance is flexible if it helps, or else left out. */
    private void substitute(int column, double coefficient, double reach) {
        VariableBound upper = bounds.tightestUpper(column, at);
        VariableBound lower = bounds.tightestLower(column, at);
        double top = upper.value(amounts, at);
        double range = top - lower.value(amounts, at);
        // Where the bounds meet, the one that leaves nothing flexible gives the stronger cuts.
        boolean fromAbove = Double.isFinite(top)
                && (range <= NOTHING * upper.steepest() ? coefficient > 0 : top - at[column] <= reach * range);
        VariableBound bound = fromAbove ? upper : lower;
        bound.addTo(whole, coefficient);
        if (fromAbove == coefficient < 0) {
            flexible.add(column, coefficient);
            bound.addTo(flexible, -coefficient);
        }
    }

    private void add(Counting.Split split, double coefficient) {
        need -= coefficient * split.constant();
        magnitude += Math.abs(coefficient * split.constant());
        for (int i = 0; i < split.counts().size(); i++) {
            if (counts.size() == sizes.length) {
                sizes = Arrays.copyOf(sizes, 2 * sizes.length);
            }
            sizes[counts.size()] = coefficient * split.multiples()[i];
            counts.add(split.counts().get(i));
        }
    }

    /** Tries the sizes of the fractional counts as units, and then fractions of the best one. */
    Rounding strongest() {
        Rounding best = new Rounding(1, 0);
        if (isMetByAnyCount()) {
            return best;
        }
        for (int i = 0, tried = 0; i < counts.size() && tried < MOST_UNITS; i++) {
            if (isFractional(counts.get(i).value())) {
                best = stronger(best, Math.abs(sizes[i]));
                tried++;
            }
        }
        if (best.strength() > 0) {
            double unit = best.unit();
            for (int parts = 2; parts <= MOST_PARTS; parts *= 2) {
                best = stronger(best, unit / parts);
            }
        }
        return best;
    }

    /** Rounding would then only cap each size at the need, as path cuts and implied bounds do. */
    private boolean isMetByAnyCount() {
        for (int i = 0; i < counts.size(); i++) {
            if (sizes[i] < need) {
                return false;
            }
        }
        return need > 0 && need == sourceNeed;
    }

    static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) >= LEAST_FRACTION;
    }

    private Rounding stronger(Rounding best, double unit) {
        if (!isFractional(need / unit) || unit < LEAST_SHARE * magnitude) {
            return best;
        }
        double part = need / unit - Math.floor(need / unit);
        double violation = unit * part * Math.ceil(need / unit) - flexibleValue;
        double squares = 0;
        for (int i = 0; i < counts.size(); i++) {
            double coefficient = rounded(sizes[i], unit, part);
            violation -= coefficient * counts.get(i).value();
            squares += coefficient * coefficient;
        }
        double strength = violation / Math.sqrt(squares);
        return strength > best.strength() ? new Rounding(unit, strength) : best;
    }

    /** It is continuous in the size, so a rounding error there stays one. */
    private static double rounded(double size, double unit, double part) {
        double units = Math.floor(size / unit);
        return unit * (part * units + Math.min(part, size / unit - units));
    }

    void write(double unit, Inequality cut) {
        double part = need / unit - Math.floor(need / unit);
        cut.clear();
        cut.addConstant(-unit * part * Math.ceil(need / unit));
        cut.addConstant(-flexible.need());
        for (int term = 0; term < flexible.size(); term++) {
            cut.add(flexible.column(term), flexible.coefficient(term));
        }
        for (int i = 0; i < counts.size(); i++) {
            counts.get(i).addTo(cut, rounded(sizes[i], unit, part));
        }
    }
}
