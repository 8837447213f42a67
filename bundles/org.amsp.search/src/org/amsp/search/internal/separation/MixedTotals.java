package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The continuous amounts that are totals of whole ones in steps of several sizes, such as a capacity that grows by two
 * kinds of unit. They are not whole themselves, so rounding needs their parts. Immutable.
 */
final class MixedTotals {
    /** A longer chain of totals is left as it is. */
    private static final int MOST_REPLACEMENTS = 64;

    /** A side, and the entry of the amount that it defines or bounds. */
    private record Tie(int side, int entry) {}

    private final Sides sides;
    private final List<Tie> equations = new ArrayList<>();
    private final List<Tie> bounded = new ArrayList<>();
    /** Each column's place among the equations; -1 for none. */
    private final int[] equation;

    private final BitSet tied = new BitSet();

    MixedTotals(Sides sides) {
        this.sides = sides;
        equation = new int[sides.amounts().count()];
        Arrays.fill(equation, -1);
        for (int side = 0; side < sides.count(); side += 2) {
            int entry = sides.isEquation(side) ? onlyOpenEntry(side) : -1;
            if (entry >= 0 && sides.end(side) - sides.start(side) > 2) {
                equation[sides.column(entry)] = equations.size();
                equations.add(new Tie(side, entry));
                tied.set(sides.column(entry));
            }
        }
        for (int side = 0; !equations.isEmpty() && side < sides.count(); side += 2) {
            int entry = sides.end(side) - sides.start(side) == 2 ? onlyOpenEntry(side) : -1;
            if (entry >= 0) {
                bounded.add(new Tie(side, entry));
                tied.set(sides.column(entry));
            }
        }
    }

    /** The entry that is neither whole nor a total, if there is just one; else -1. */
    private int onlyOpenEntry(int side) {
        int found = -1;
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            int column = sides.column(entry);
            if (sides.coefficient(side, entry) != 0 && !sides.amounts().isWhole(column) && equation[column] < 0) {
                if (found >= 0) {
                    return -1;
                }
                found = entry;
            }
        }
        return sides.hasFreeColumn(side) ? -1 : found;
    }

    /** Whether an amount is such a total, or is bounded by one. */
    boolean isTied(int column) {
        return tied.get(column);
    }

    /** Marks each tied amount that depends on a marked one. */
    void spread(BitSet marked) {
        for (List<Tie> ties : List.of(equations, bounded)) {
            for (Tie tie : ties) {
                for (int entry = sides.start(tie.side()); entry < sides.end(tie.side()); entry++) {
                    if (marked.get(sides.column(entry))) {
                        marked.set(sides.column(tie.entry()));
                    }
                }
            }
        }
    }

    /** Puts their parts in the place of the totals. */
    void replaceIn(Inequality sum) {
        int replaced = 0;
        for (int term = 0; term < sum.size() && replaced < MOST_REPLACEMENTS; term++) {
            if (equation[sum.column(term)] >= 0 && sum.coefficient(term) != 0) {
                Tie tie = equations.get(equation[sum.column(term)]);
                sum.addSide(sides, tie.side(), -sum.coefficient(term) / sides.coefficient(tie.side(), tie.entry()));
                replaced++;
                // A part may be a total that was replaced before.
                term = -1;
            }
        }
    }
}
