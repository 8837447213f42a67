package org.amsp.search.internal.separation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Mixed-integer rounding of a row, or of a sum of a few, after variable bounds have taken the place of continuous
 * amounts. The last unit that is needed in part is either there in full, or its part comes from somewhere else.
 */
final class RoundingCuts implements CutFamily {
    /** Sums of more rows give dense cuts, and seldom a new one. */
    private static final int MOST_ROWS = 3;
    /** A longer row would give a cut that is too dense to keep. */
    private static final int LONGEST_ROW = 200;
    /** An early column may be in a row of every node, and each of those rows would look at all the others. */
    static final int MOST_USES = 16;
    /** An amount counts from its upper bound only if it is there; if that is nearer; unless it is at its lower one. */
    private static final double[] REACHES = {1e-6, 0.5, 1 - 1e-6};
    /** A side is tight if its slack is below this share of the term that it is to cancel. */
    private static final double TIGHT = 1e-6;

    private final Sides sides;
    private final Amounts amounts;
    private final VariableBounds bounds;
    private final MixedTotals totals;
    private final List<List<Networks.Member>> networks;
    private final int[] starts;

    RoundingCuts(Sides sides, VariableBounds bounds) {
        this.sides = sides;
        amounts = sides.amounts();
        this.bounds = bounds;
        totals = new MixedTotals(sides);
        networks = Networks.in(sides);
        starts = IntStream.range(0, sides.count()).filter(this::isStart).toArray();
    }

    private boolean isUsable(int side) {
        return sides.exists(side) && sides.end(side) - sides.start(side) <= LONGEST_ROW && !sides.hasFreeColumn(side);
    }

    /** A side with something whole in it, unless it is of whole multiples alone or only bounds one amount. */
    private boolean isStart(int side) {
        if (!isUsable(side)) {
            return false;
        }
        boolean hasWhole = false;
        boolean isEven = true;
        double size = 0;
        int terms = 0;
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            int column = sides.column(entry);
            double coefficient = Math.abs(sides.coefficient(side, entry));
            if (coefficient > 0) {
                hasWhole |= amounts.isWhole(column) || bounds.isBounded(column) || totals.isTied(column);
                size = terms++ == 0 ? coefficient : size;
                isEven &= amounts.isWhole(column) && coefficient == size;
            }
        }
        boolean isWholeNeed = !Knapsack.isFractional(sides.need(side) / size);
        return hasWhole && terms > 1 && !(isEven && isWholeNeed) && !(terms == 2 && sides.need(side) == 0);
    }

    @Override
    public boolean occurs() {
        return starts.length > 0
                || IntStream.range(0, amounts.count())
                        .anyMatch(column -> amounts.isWhole(column) && !amounts.isInteger(column));
    }

    @Override
    public void find(double[] at, FoundCuts found) {
        Round round = new Round(at, found);
        round.roundBounds();
        networks.forEach(round::roundNetwork);
        for (int side : starts) {
            if (round.touchesAFraction(side)) {
                round.startFrom(side);
            }
        }
    }

    /** The work of one call. */
    private final class Round {
        private final double[] at;
        private final FoundCuts found;
        private final BitSet fractional = new BitSet();
        private final List<Knapsack> knapsacks = new ArrayList<>();
        private final Inequality sum = new Inequality(amounts);
        private final Inequality cut = new Inequality(amounts);
        private final int[] rows = new int[MOST_ROWS];

        Round(double[] at, FoundCuts found) {
            this.at = at;
            this.found = found;
            knapsacks.add(new Knapsack(sides, bounds, at, new Counting(sides, at, false)));
            if (IntStream.range(0, at.length).anyMatch(this::hasTwoWaysToCount)) {
                knapsacks.add(new Knapsack(sides, bounds, at, new Counting(sides, at, true)));
            }
            for (int column = 0; column < at.length; column++) {
                boolean any = amounts.isWhole(column) && Knapsack.isFractional(at[column]);
                for (VariableBound bound : bounds.uppers(column)) {
                    for (int count : bound.columns()) {
                        any |= Knapsack.isFractional(at[count]);
                    }
                }
                fractional.set(column, any);
            }
            totals.spread(fractional);
        }

        private boolean hasTwoWaysToCount(int column) {
            double most = amounts.most(column);
            return amounts.isWhole(column) && at[column] > most / 2 && at[column] <= most - 1;
        }

        /** A total's bounds have been rounded to its steps, which the LP does not know. */
        void roundBounds() {
            for (int column = 0; column < at.length; column++) {
                if (amounts.isWhole(column) && (at[column] < 0 || at[column] > amounts.most(column))) {
                    cut.clear();
                    cut.addCount(column, at[column] > 0, 1);
                    found.offer(cut);
                }
            }
        }

        boolean touchesAFraction(int side) {
            for (int entry = sides.start(side); entry < sides.end(side); entry++) {
                if (fractional.get(sides.column(entry))) {
                    return true;
                }
            }
            return false;
        }

        void roundNetwork(List<Networks.Member> members) {
            sum.clear();
            members.forEach(member -> sum.addSide(sides, member.side(), member.times()));
            rounds();
        }

        void startFrom(int side) {
            sum.clear();
            sum.addSide(sides, side, 1);
            rows[0] = Sides.row(side);
            int count = 1;
            while (!rounds() && count < MOST_ROWS && cancelsAnAmount(count)) {
                count++;
            }
        }

        /** Says whether the sum gives a cut. */
        private boolean rounds() {
            totals.replaceIn(sum);
            double strongest = 0;
            for (Knapsack knapsack : knapsacks) {
                for (double reach : REACHES) {
                    knapsack.relax(sum, reach);
                    Knapsack.Rounding rounding = knapsack.strongest();
                    if (rounding.strength() > strongest) {
                        strongest = rounding.strength();
                        knapsack.write(rounding.unit(), cut);
                    }
                }
            }
            return strongest > 0 && found.offer(cut);
        }

        /** Adds a tight side that cancels the continuous term furthest from its bounds. Says whether there is one. */
        private boolean cancelsAnAmount(int count) {
            int bestSide = -1;
            double bestTimes = 0;
            double furthest = 0;
            for (int term = 0; term < sum.size(); term++) {
                int column = sum.column(term);
                double coefficient = sum.coefficient(term);
                double distance = amounts.isWhole(column) ? 0 : Math.abs(coefficient) * bounds.distance(column, at);
                int end = Math.min(sides.firstUse(column + 1), sides.firstUse(column) + MOST_USES);
                for (int use = sides.firstUse(column); distance > furthest && use < end; use++) {
                    int side = coefficient < 0 ? sides.helpedBy(use) : Sides.opposite(sides.helpedBy(use));
                    double times = -coefficient / sides.coefficient(side, sides.entryOf(use));
                    if (isNew(side, count)
                            && Double.isFinite(times)
                            && times * sides.slack(side, at) < TIGHT * distance) {
                        bestSide = side;
                        bestTimes = times;
                        furthest = distance;
                    }
                }
            }
            if (bestSide >= 0) {
                sum.addSide(sides, bestSide, bestTimes);
                rows[count] = Sides.row(bestSide);
            }
            return bestSide >= 0;
        }

        private boolean isNew(int side, int count) {
            for (int i = 0; i < count; i++) {
                if (rows[i] == Sides.row(side)) {
                    return false;
                }
            }
            return isUsable(side);
        }
    }
}
