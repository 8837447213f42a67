package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.PRICE_ROUNDING;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;

/**
 * A bound on a subtree's cost that is linear in its inputs, from the duals of one solve. It prices every state
 * variable at every node, so it holds under every schedule, with a constant of that schedule's own. Thread-safe.
 */
final class BendersCut {

    private final double[] slopes;
    private final double rest;
    /** By the depth of a decision, then by state variable: the least that its groups can cost at these prices. */
    private final double[] least;

    /**
     * @param sizes of the terms that add up to each price
     * @param rest the least that all but the links and state variables can cost at these prices
     */
    private BendersCut(SubtreeProgram subtree, double[] prices, double[] sizes, double rest) {
        this.rest = rest;
        List<SubtreeProgram.State> states = subtree.states();
        slopes = new double[subtree.inputCount()];
        System.arraycopy(prices, 0, slopes, 0, subtree.linkCount());
        least = new double[subtree.depthCount() * states.size()];
        for (int state = 0; state < states.size(); state++) {
            for (int column : states.get(state).columns()) {
                slopes[subtree.linkCount() + state] += prices[column];
            }
            List<List<SubtreeProgram.Group>> groups = states.get(state).groups();
            for (int depth = 0; depth < groups.size(); depth++) {
                for (SubtreeProgram.Group group : groups.get(depth)) {
                    double price = 0;
                    double size = 0;
                    for (int column : group.columns()) {
                        price += prices[column];
                        size += sizes[column];
                    }
                    least[depth * states.size() + state] +=
                            leastCost(price, group.lower(), group.upper(), PRICE_ROUNDING * size);
                }
            }
        }
    }

    /** From the bound that an optimum of the subtree's LP proves, which may lie below its objective. */
    static BendersCut of(SubtreeProgram subtree, Solution lp) {
        double[] prices = lp.reducedCosts().clone();
        double[] duals = lp.rowDuals();
        for (SubtreeProgram.Tie tie : subtree.ties()) {
            prices[tie.column()] += duals[tie.row()];
            prices[tie.other()] -= duals[tie.row()];
        }
        double[] values = lp.values();
        double priced = 0;
        for (int column : subtree.inputColumns()) {
            priced += prices[column] * values[column];
        }
        return new BendersCut(subtree, prices, subtree.priceSizes(duals), lp.bound() - priced);
    }

    /** What the columns' own bounds give. It keeps the trunk from running away while it knows little else. */
    static BendersCut withoutRows(SubtreeProgram subtree) {
        LinearProgram program = subtree.program();
        double rest = 0;
        for (int column = 0; column < program.columnCount(); column++) {
            if (Arrays.binarySearch(subtree.inputColumns(), column) < 0) {
                rest += leastCost(program.cost(column), program.lower(column), program.upper(column), 0);
            }
        }
        return new BendersCut(subtree, program.costs(), new double[program.columnCount()], rest);
    }

    private static double leastCost(double price, double lower, double upper, double noise) {
        double best = price > 0 ? lower : upper;
        return Double.isInfinite(best) && Math.abs(price) <= noise ? 0 : price * best;
    }

    /** Minus infinity where these duals bound nothing. */
    double constant(int[] depths) {
        double constant = rest;
        for (int state = 0; state < depths.length; state++) {
            constant += depths[state] < 0 ? 0 : least[depths[state] * depths.length + state];
        }
        return constant;
    }

    double slope(int input) {
        return slopes[input];
    }

    /**
     * Without the constant. Inputs that do not count must be zero.
     *
     * @param used the places of all inputs but those that are zero, as most are
     */
    double rise(double[] inputs, int[] used) {
        double sum = 0;
        for (int input : used) {
            sum += slopes[input] * inputs[input];
        }
        return sum;
    }

    static int[] used(double[] inputs) {
        return IntStream.range(0, inputs.length)
                .filter(input -> inputs[input] != 0)
                .toArray();
    }
}
