package org.amsp.engine.internal.verify;

import java.util.Arrays;
import java.util.function.Function;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/**
 * Solves for the prices that a solver's dual tolerance hid, as those of rare scenarios. Rows and columns with large
 * prices are held where they are. What is left of the costs is then all small, so the solver scales it up and sees it.
 */
final class Refinement {
    /** A price is large from this many times the worst one that is wrong. */
    private static final double LARGE = 1e4;

    private static final double AT_BOUND = 1e-9;

    private final MirroredModel lp;
    private final double[] held;
    private final double worst;
    private final LinearProgram face;

    /** @param pricing gives the reduced costs at any multipliers */
    Refinement(MirroredModel lp, Solution optimum, Function<double[], DualBound> pricing) {
        this.lp = lp;
        LinearProgram program = lp.current();
        double[] point = optimum.values();
        DualBound all = pricing.apply(optimum.rowDuals());
        worst = worstPrice(all, point);
        double large = LARGE * worst;
        held = all.multipliers();
        double[] rowLower = program.rowLowers();
        double[] rowUpper = program.rowUppers();
        for (int row = 0; row < held.length; row++) {
            if (Math.abs(held[row]) <= large) {
                held[row] = 0;
            } else {
                rowLower[row] = held[row] > 0 ? rowLower[row] : rowUpper[row];
                rowUpper[row] = rowLower[row];
            }
        }
        DualBound rest = pricing.apply(held);
        double[] costs = rest.prices().clone();
        double[] lower = program.lowers();
        double[] upper = program.uppers();
        for (int column = 0; column < costs.length; column++) {
            if (Math.abs(costs[column]) > large && isAtCheapestBound(column, costs[column], point)) {
                lower[column] = costs[column] > 0 ? lower[column] : upper[column];
                upper[column] = lower[column];
            }
            if (lower[column] == upper[column] || rest.isRounding(column)) {
                costs[column] = 0;
            }
        }
        face = program.withCosts(costs, 0).withBounds(lower, upper).withSides(rowLower, rowUpper);
    }

    private double worstPrice(DualBound bound, double[] point) {
        double most = 0;
        for (int column = 0; column < point.length; column++) {
            double price = bound.prices()[column];
            if (!bound.isRounding(column) && !isAtCheapestBound(column, price, point)) {
                most = Math.max(most, Math.abs(price));
            }
        }
        return most;
    }

    /** The largest price that the optimum's point does not bear out. */
    double worst() {
        return worst;
    }

    private boolean isAtCheapestBound(int column, double price, double[] point) {
        return Math.abs(point[column] - (price > 0 ? lp.lower[column] : lp.upper[column])) <= AT_BOUND;
    }

    /** The LP with the large prices held, at what is left of its costs. */
    LinearProgram face() {
        return face;
    }

    /** An optimum has the objective and the multipliers of the whole LP, and no reduced costs. */
    Solution solve(Stop stop) {
        try (SolverModel model = lp.owner.unverified().load(face)) {
            lp.basis().ifPresent(model::setBasis);
            Solution small = lp.solveAside(model, SolveOptions.EXACT.withStop(stop));
            if (!small.hasPoint()) {
                return small;
            }
            double[] multipliers = small.rowDuals();
            Arrays.setAll(multipliers, row -> multipliers[row] + held[row]);
            return Solution.ofLp(lp.program.objective(small.values()), small.values(), multipliers, new double[0]);
        } catch (SolverException trouble) {
            return Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);
        }
    }
}
