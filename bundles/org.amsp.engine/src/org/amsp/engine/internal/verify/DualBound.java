package org.amsp.engine.internal.verify;

import org.amsp.solver.LinearProgram;
import org.amsp.solver.SparseRow;

/**
 * The bound that any multipliers of an LP's rows prove, after Neumaier and Shcherbina (2004): each row counts at the
 * side that its multiplier presses on, and each column at the bound where its price is least. No tolerance of the
 * solver's enters.
 */
final class DualBound {
    /** A price that is this small a share of the terms that add up to it is rounding error. */
    static final double ROUNDING = 1e-11;

    /** A bound beyond this would only multiply rounding error. */
    private static final double FAR = 1e7;

    private static final int MOST_REPAIRS = 4;

    private final MirroredModel lp;
    private final double[] multipliers;
    private final double[] prices;
    private final double[] priceSizes;
    private final double[] point;
    private final double reach;
    private final double offset;
    private final boolean withCosts;
    private double ofSides;
    private double sizeOfSides;

    /**
     * @param withCosts false for a Farkas ray, whose bound is positive where it proves the LP infeasible
     * @param point the solver's, or empty
     * @param reach how far a column is taken to move, where its price is rounding error and no bound is near
     */
    DualBound(MirroredModel lp, double[] multipliers, boolean withCosts, double[] point, double reach) {
        this.lp = lp;
        this.point = point;
        this.reach = reach;
        this.multipliers = new double[lp.rowLower.length];
        offset = withCosts ? lp.program.offset() : 0;
        prices = withCosts ? lp.program.costs() : new double[lp.lower.length];
        priceSizes = new double[prices.length];
        this.withCosts = withCosts;
        for (int row = 0; row < multipliers.length; row++) {
            if (multipliers[row] != 0 && Double.isFinite(multipliers[row] * side(row, multipliers[row]))) {
                add(row, multipliers[row]);
            }
        }
    }

    private double side(int row, double multiplier) {
        return multiplier > 0 ? lp.rowLower[row] : lp.rowUpper[row];
    }

    /** A multiplier never changes its sign. */
    private void add(int row, double amount) {
        double term = amount * side(row, multipliers[row] == 0 ? amount : multipliers[row]);
        ofSides += term;
        sizeOfSides += Math.abs(term);
        multipliers[row] += amount;
        LinearProgram program = lp.program;
        if (row < program.rowCount()) {
            for (int entry = program.rowStart(row), end = program.rowStart(row + 1); entry < end; entry++) {
                charge(program.entryColumn(entry), amount * program.entryValue(entry));
            }
        } else {
            SparseRow added = lp.addedRows.get(row - program.rowCount());
            for (int i = 0; i < added.columns().length; i++) {
                charge(added.columns()[i], amount * added.coefficients()[i]);
            }
        }
    }

    private void charge(int column, double amount) {
        prices[column] -= amount;
        priceSizes[column] += Math.abs(amount);
    }

    /** Minus infinity where a price pushes a column towards no bound. */
    double value() {
        double sum = offset + ofSides;
        double size = Math.abs(offset) + sizeOfSides;
        for (int column = 0; column < prices.length; column++) {
            if (prices[column] != 0) {
                double term = leastCost(column);
                sum += term;
                size += Math.abs(term);
            }
        }
        double value = sum - 4 * Math.ulp(size);
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    private double cheapestBound(int column) {
        return prices[column] > 0 ? lp.lower[column] : lp.upper[column];
    }

    private double leastCost(int column) {
        double bound = cheapestBound(column);
        if (Math.abs(bound) <= FAR || !isRounding(column)) {
            return prices[column] * bound;
        }
        double at = point.length > 0 ? point[column] : Math.min(lp.upper[column], Math.max(lp.lower[column], 0));
        return Math.max(prices[column] * bound, prices[column] * at - Math.abs(prices[column]) * reach);
    }

    boolean isRounding(int column) {
        return Math.abs(prices[column])
                <= ROUNDING * (priceSizes[column] + (withCosts ? Math.abs(lp.program.cost(column)) : 0));
    }

    private boolean runsAway(int column) {
        return prices[column] != 0
                && Math.abs(cheapestBound(column)) > FAR
                && !isRounding(column)
                && (point.length == 0 || point[column] != cheapestBound(column));
    }

    /**
     * Shrinks the multipliers that push a column towards a far bound. Any multipliers prove a bound, and a solver's
     * are only right within its tolerance.
     */
    void repair() {
        LinearProgram rows = lp.program.withRows(lp.addedRows);
        boolean changed = true;
        for (int pass = 0; changed && pass < MOST_REPAIRS; pass++) {
            changed = false;
            for (int row = rows.rowCount() - 1; row >= 0; row--) {
                double share = multipliers[row] == 0 ? 0 : excess(rows, row);
                if (share > 0) {
                    add(row, -share * multipliers[row]);
                    changed = true;
                }
            }
        }
    }

    /** The share of a row's multiplier without which none of its columns would be pushed away. */
    private double excess(LinearProgram rows, int row) {
        double share = 0;
        for (int entry = rows.rowStart(row); entry < rows.rowStart(row + 1); entry++) {
            int column = rows.entryColumn(entry);
            if (runsAway(column)) {
                share = Math.max(share, -prices[column] / (multipliers[row] * rows.entryValue(entry)));
            }
        }
        return Math.min(1, share);
    }

    double[] multipliers() {
        return multipliers;
    }

    /** The reduced costs, at these multipliers. */
    double[] prices() {
        return prices;
    }
}
