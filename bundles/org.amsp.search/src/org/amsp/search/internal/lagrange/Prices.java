package org.amsp.search.internal.lagrange;

import static org.amsp.search.internal.core.Constants.PRICE_ROUNDING;

import java.util.Arrays;
import org.amsp.solver.LinearProgram;

/**
 * Multipliers of the linking rows, moved into the objective. Whatever they are, the constant and the parts' minima at
 * these costs add up to a bound.
 *
 * @param costs for each column of the multistage program
 */
record Prices(double[] costs, double constant) {
    /** A multiplier that presses on a side which its row lacks counts as zero. */
    static Prices of(LinearProgram program, int[] rows, double[] wanted) {

        double[] costs = program.costs();
        double[] sizes = new double[costs.length];
        double constant = program.offset();
        double size = Math.abs(constant);
        for (int i = 0; i < rows.length; i++) {
            double term = wanted[i] * (wanted[i] > 0 ? program.rowLower(rows[i]) : program.rowUpper(rows[i]));
            if (Double.isFinite(term)) {

                constant += term;
                size += Math.abs(term);
                for (int entry = program.rowStart(rows[i]); entry < program.rowStart(rows[i] + 1); entry++) {
                    costs[program.entryColumn(entry)] -= wanted[i] * program.entryValue(entry);
                    sizes[program.entryColumn(entry)] += Math.abs(wanted[i] * program.entryValue(entry));
                }
            }
        }
        // A cost that cancels but for rounding must not send an open column to infinity.
        Arrays.setAll(costs, column -> Math.abs(costs[column]) <= PRICE_ROUNDING * sizes[column] ? 0 : costs[column]);
        return new Prices(costs, constant - 4 * Math.ulp(size));
    }
}
