package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.amsp.solver.SparseRow;

/** Turns inequalities in amounts into safe rows in columns, and keeps those that a point breaks. Not thread-safe. */
final class FoundCuts {
    /** Relative to the largest coefficient of a whole amount. A row that is broken by less is not worth its cost. */
    static final double LEAST_VIOLATION = 1e-3;

    /** A need this small may be a rounding error of the data. Scaled up to a cut, it would force a whole setup. */
    private static final double TOLERATED = 1e-6;
    /** Coefficients further apart than this make an LP's bases inexact. */
    private static final double WIDEST_RANGE = 1e7;
    /** The rounding errors of a cut's bound are below this share of the numbers that went into it. */
    private static final double MARGIN = 1e-13;
    /** An error below this lies far within a solver's tolerance. A cut is relaxed by any larger one. */
    private static final double UNSEEN = 1e-10;
    /** A longer row slows each LP by more than it is likely to give. */
    private static final int MOST_TERMS = 200;

    private record Found(SparseRow row, double violation) {}

    private final Amounts amounts;
    private final double[] at;
    private final List<Found> found = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    FoundCuts(Amounts amounts, double[] at) {
        this.amounts = amounts;
        this.at = at;
    }

    /** Says whether it is safe and clearly broken. */
    boolean offer(Inequality cut) {
        long[] order = new long[cut.size()];
        int count = 0;
        double largest = 0;
        double unit = 0;
        for (int term = 0; term < cut.size(); term++) {
            int column = cut.column(term);
            if (cut.coefficient(term) != 0) {
                order[count++] = (long) column << Integer.SIZE | term;
                largest = Math.max(largest, Math.abs(cut.coefficient(term) / amounts.step(column)));
                unit = Math.max(unit, amounts.isWhole(column) ? Math.abs(cut.coefficient(term)) : 0);
            }
        }
        Arrays.sort(order, 0, count);
        return count <= MOST_TERMS && unit > 0 && keep(cut, Arrays.copyOf(order, count), largest, unit);
    }

    private boolean keep(Inequality cut, long[] order, double largest, double unit) {
        int[] columns = new int[order.length];
        double[] values = new double[order.length];
        int count = 0;
        double violation = cut.need();
        double lower = cut.need();
        double magnitude = cut.magnitude();
        double smallest = largest;
        for (long key : order) {
            int column = cut.column((int) key);
            double coefficient = cut.coefficient((int) key);
            double least = largest / WIDEST_RANGE * Math.abs(amounts.step(column));
            if (Math.abs(coefficient) < least) {
                if (amounts.isFree(column)) {
                    return false;
                }
                // An amount is not negative, so raising its coefficient only weakens the cut.
                coefficient = coefficient < 0 ? 0 : least;
            }
            if (coefficient != 0) {
                double value = coefficient / amounts.step(column);
                violation -= coefficient * at[column];
                lower += value * amounts.base(column);
                magnitude += Math.abs(value * amounts.base(column));
                smallest = Math.min(smallest, Math.abs(value));
                columns[count] = column;
                values[count++] = value;
            }
        }
        if (!(violation - MARGIN * magnitude > Math.max(TOLERATED, LEAST_VIOLATION * unit))
                || magnitude > WIDEST_RANGE * largest) {
            return false;
        }
        double scale = Math.scalb(1.0, -(Math.getExponent(largest) + Math.getExponent(smallest)) / 2);
        for (int i = 0; i < count; i++) {
            values[i] *= scale;
        }
        SparseRow row = new SparseRow(
                Arrays.copyOf(columns, count),
                Arrays.copyOf(values, count),
                tidy(lower * scale, MARGIN * magnitude * scale),
                Double.POSITIVE_INFINITY);
        if (seen.add(Arrays.toString(row.columns()) + Math.round(violation / unit / LEAST_VIOLATION))) {
            found.add(new Found(row, violation / unit));
        }
        return true;
    }

    private static double tidy(double lower, double error) {
        if (error > UNSEEN) {
            return lower - error;
        }
        return Math.abs(lower) <= error ? 0 : lower;
    }

    /** The most broken ones. */
    List<SparseRow> best(int most) {
        if (found.size() > most) {
            found.sort(Comparator.comparingDouble(cut -> -cut.violation()));
        }
        return found.stream().limit(most).map(Found::row).toList();
    }
}
