package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The bounds that single rows put on amounts in terms of whole ones, such as "made only after a setup". Immutable. */
final class VariableBounds {
    /** More terms in a bound would make dense cuts. */
    private static final int MOST_TERMS = 32;
    /** Each bound of a column is looked at whenever the column is. */
    private static final int MOST_PER_COLUMN = 4;

    private static final int[] NO_COLUMNS = {};
    private static final double[] NO_SLOPES = {};

    private final Sides sides;
    private final Amounts amounts;
    private final List<List<VariableBound>> uppers;
    private final List<List<VariableBound>> lowers;

    VariableBounds(Sides sides) {
        this.sides = sides;
        amounts = sides.amounts();
        uppers = new ArrayList<>(Collections.nCopies(amounts.count(), List.of()));
        lowers = new ArrayList<>(uppers);
        for (int side = 0; side < sides.count(); side++) {
            if (sides.exists(side) && !sides.hasFreeColumn(side)) {
                read(side);
            }
        }
    }

    List<VariableBound> uppers(int column) {
        return uppers.get(column);
    }

    List<VariableBound> lowers(int column) {
        return lowers.get(column);
    }

    boolean isBounded(int column) {
        return !uppers(column).isEmpty() || !lowers(column).isEmpty();
    }

    /** At this point. Where no variable bound is as tight, it is the amount's own, which may be infinite. */
    VariableBound tightestUpper(int column, double[] at) {
        return tightest(uppers(column), amounts.most(column), 1, at);
    }

    VariableBound tightestLower(int column, double[] at) {
        return tightest(lowers(column), 0, -1, at);
    }

    private VariableBound tightest(List<VariableBound> bounds, double own, int sign, double[] at) {
        int best = -1;
        double least = sign * own;
        for (int i = 0; i < bounds.size(); i++) {
            double value = sign * bounds.get(i).value(amounts, at);
            if (value <= least) {
                least = value;
                best = i;
            }
        }
        return best < 0 ? new VariableBound(NO_COLUMNS, NO_SLOPES, own, false) : bounds.get(best);
    }

    /** From an amount to the nearest of its bounds. */
    double distance(int column, double[] at) {
        return Math.min(
                tightestUpper(column, at).value(amounts, at) - at[column],
                at[column] - tightestLower(column, at).value(amounts, at));
    }

    private void read(int side) {
        int[] helping = entries(side, 1, true);
        int[] hindering = entries(side, -1, true);
        int[] supplies = entries(side, 1, false);
        if (supplies.length == 0 && helping.length > 0) {
            boundAbove(side, helping, false);
        } else if (supplies.length == 0 && hindering.length == 1) {
            boundAbove(side, hindering, true);
        } else if (supplies.length == 1 && helping.length + hindering.length == 1) {
            boolean lacking = helping.length == 1;
            add(lowers, side, supplies[0], lacking ? helping : hindering, lacking);
        }
    }

    private int[] entries(int side, int sign, boolean whole) {
        int[] found = new int[sides.end(side) - sides.start(side)];
        int count = 0;
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            if (sign * sides.coefficient(side, entry) > 0 && amounts.isWhole(sides.column(entry)) == whole) {
                found[count++] = entry;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void boundAbove(int side, int[] counts, boolean lacking) {
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            boolean isTotal = amounts.isWhole(sides.column(entry)) && sides.isEquation(side);
            if (sides.coefficient(side, entry) < 0 && entry != counts[0] && !isTotal) {
                add(uppers, side, entry, counts, lacking);
            }
        }
    }

    /** Solves the side for one entry. The others that are left out hinder, and so are best at zero. */
    private void add(List<List<VariableBound>> bounds, int side, int own, int[] counts, boolean lacking) {
        int column = sides.column(own);
        if (counts.length > MOST_TERMS || bounds.get(column).size() == MOST_PER_COLUMN) {
            return;
        }
        int[] columns = new int[counts.length];
        double[] slopes = new double[counts.length];
        double constant = sides.need(side) / sides.coefficient(side, own);
        for (int term = 0; term < counts.length; term++) {
            columns[term] = sides.column(counts[term]);
            slopes[term] = Math.abs(sides.coefficient(side, counts[term]) / sides.coefficient(side, own));
            constant -= lacking ? slopes[term] * amounts.most(columns[term]) : 0;
        }
        if (Double.isFinite(constant)) {
            List<VariableBound> longer = new ArrayList<>(bounds.get(column));
            longer.add(new VariableBound(columns, slopes, constant, lacking));
            bounds.set(column, List.copyOf(longer));
        }
    }
}
