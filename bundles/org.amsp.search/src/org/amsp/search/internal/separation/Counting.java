package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes whole amounts in counts that are small at one point, since rounding loses the least on those. A full
 * amount counts from its upper bound, and so does a full part of a total. Not thread-safe.
 */
final class Counting {
    /** A longer chain of totals is left as it is. */
    private static final int MOST_PARTS = 64;

    /** The amount is the constant plus the multiples of the counts. */
    record Split(double constant, List<Count> counts, double[] multiples) {}

    private final Sides sides;
    private final Amounts amounts;
    private final double[] at;
    private final boolean nearer;
    private final Map<Integer, Split> known = new HashMap<>();

    /** @param nearer whether an amount is full in the upper half of its range, and not only within one of its end */
    Counting(Sides sides, double[] at, boolean nearer) {
        this.nearer = nearer;
        this.sides = sides;
        amounts = sides.amounts();
        this.at = at;
    }

    Split of(int column) {
        return known.computeIfAbsent(column, this::split);
    }

    private Split split(int column) {
        if (isFull(column)) {
            return new Split(amounts.most(column), List.of(Count.lackOf(column, amounts, at)), new double[] {-1});
        }
        Map<Integer, Double> full = fullParts(column);
        int[] columns = new int[full.size() + 1];
        double[] inRest = new double[columns.length];
        double[] multiples = new double[columns.length];
        List<Count> counts = new ArrayList<>();
        double constant = 0;
        double rest = at[column];
        for (Map.Entry<Integer, Double> part : full.entrySet()) {
            int i = counts.size();
            columns[i] = part.getKey();
            inRest[i] = -part.getValue();
            multiples[i] = -part.getValue();
            constant += part.getValue() * amounts.most(columns[i]);
            rest -= part.getValue() * at[columns[i]];
            counts.add(Count.lackOf(columns[i], amounts, at));
        }
        columns[full.size()] = column;
        inRest[full.size()] = 1;
        multiples[full.size()] = 1;
        counts.add(new Count(columns, inRest, 0, rest));
        return new Split(constant, counts, multiples);
    }

    private boolean isFull(int column) {
        return at[column] > amounts.most(column) / 2 && (nearer || at[column] > amounts.most(column) - 1);
    }

    /** The parts of a total that are full, each with its multiple. */
    private Map<Integer, Double> fullParts(int total) {
        Map<Integer, Double> full = new LinkedHashMap<>();
        List<Integer> parts = new ArrayList<>(List.of(total));
        List<Double> multiples = new ArrayList<>(List.of(1.0));
        for (int i = 0; i < Math.min(parts.size(), MOST_PARTS); i++) {
            int column = parts.get(i);
            if (isFull(column)) {
                full.merge(column, multiples.get(i), Double::sum);
            } else if (amounts.sumRow(column) >= 0 && at[column] > 0) {
                addParts(column, multiples.get(i), parts, multiples);
            }
        }
        return full;
    }

    private void addParts(int total, double times, List<Integer> parts, List<Double> multiples) {
        int side = 2 * amounts.sumRow(total);
        double own = 0;
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            own += sides.column(entry) == total ? sides.coefficient(side, entry) : 0;
        }
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            if (sides.column(entry) != total && sides.coefficient(side, entry) != 0) {
                parts.add(sides.column(entry));
                multiples.add(times * Math.rint(-sides.coefficient(side, entry) / own));
            }
        }
    }
}
