package org.amsp.search.internal.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.amsp.formulation.schedule.Rules;

/** The bounds that all rounds of prices give together, and the cells that they rule out. Thread-safe. */
final class Rounds {
    private final List<Subproblem> subproblems;
    private final List<Double> constants = new ArrayList<>();

    Rounds(List<Subproblem> subproblems) {
        this.subproblems = subproblems;
    }

    List<Subproblem> subproblems() {
        return subproblems;
    }

    synchronized int count() {
        return constants.size();
    }

    /** Once every subproblem has been solved at these prices. */
    synchronized void add(Prices prices) {
        constants.add(prices.constant());
    }

    /** A round's bound on the schedules that have no dropped cell. */
    synchronized double value(int round) {
        return constants.get(round)
                + subproblems.stream().mapToDouble(each -> each.least(round)).sum();
    }

    /** A cell's excess over its part's minimum, added to a round's bound, bounds all schedules that use it. */
    synchronized void dropCells(double cutoff) {
        for (int round = 0; round < constants.size(); round++) {
            double value = value(round);
            for (Subproblem each : subproblems) {
                double others = value - each.least(round);
                for (Cell cell : each.liveCells()) {
                    cell.raiseFloor(Double.isFinite(value) ? others + cell.bound(round) : value, cutoff);
                }
            }
        }
    }

    /** The least that a schedule with a dropped cell can cost. */
    synchronized double ofDropped() {
        return subproblems.stream()
                .flatMap(each -> each.cells().stream())
                .filter(Cell::isDropped)
                .mapToDouble(Cell::floor)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The first of its cells to be dropped bounds a schedule. If none is dropped, every round does. */
    synchronized double boundOf(Rules rules) {
        double[] sums = constants.stream().mapToDouble(Double::doubleValue).toArray();
        double ofDropped = Double.POSITIVE_INFINITY;
        double ofLive = Double.NEGATIVE_INFINITY;
        for (Subproblem each : subproblems) {
            Rules own = each.component().own(rules);
            double floor = Double.POSITIVE_INFINITY;
            double[] least = new double[sums.length];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            List<Cell> met =
                    each.cells().stream().filter(cell -> cell.mayMeet(own)).toList();
            if (met.isEmpty()) {
                // The cells leave out schedules that others are sure to match.
                return Double.NEGATIVE_INFINITY;
            }
            for (Cell cell : met) {
                if (cell.isDropped()) {
                    ofDropped = Math.min(ofDropped, cell.floor());
                } else {
                    floor = Math.min(floor, cell.floor());
                    Arrays.setAll(least, round -> Math.min(least[round], cell.bound(round)));
                }
            }
            ofLive = Math.max(ofLive, floor);
            Arrays.setAll(sums, round -> sums[round] + least[round]);
        }
        return Math.min(
                ofDropped, Arrays.stream(sums).filter(sum -> !Double.isNaN(sum)).reduce(ofLive, Math::max));
    }
}
