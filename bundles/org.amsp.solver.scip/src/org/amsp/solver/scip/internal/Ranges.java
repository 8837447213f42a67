package org.amsp.solver.scip.internal;

import org.amsp.solver.SolverException;
import org.amsp.solver.embedded.internal.Bounds;

/** The numbers that SCIP and SoPlex can take. */
final class Ranges {
    static final String ADVICE = "Look for costs or bounds of very different size in the study.";

    /** A bound of this size is none. */
    static final double INFINITY = 1e20;

    private static final double LARGEST_COEFFICIENT = 1e15;
    private static final double ROUNDING = 1e-9;

    private Ranges() {}

    static void requireCoefficients(double[] values) {
        for (double value : values) {
            if (!(Math.abs(value) < LARGEST_COEFFICIENT)) {
                throw new SolverException("SCIP could not take the coefficient " + value
                        + ". Coefficients must stay below 1e15: use larger units.");
            }
        }
    }

    /** Whether a lower bound lies above its upper, by more than rounding. Neither solver may be given such a pair. */
    static boolean cross(Bounds bounds) {
        double[] lower = bounds.lower();
        double[] upper = bounds.upper();
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] > upper[i] && !(lower[i] - upper[i] < ROUNDING * Math.max(1, Math.abs(upper[i])))) {
                return true;
            }
        }
        return false;
    }

    /** Copies in which no pair crosses, and a missing bound has the solver's own value of infinity. */
    static Bounds forSolver(double[] lower, double[] upper, double infinity) {
        Bounds taken = new Bounds(new double[lower.length], new double[lower.length]);
        for (int i = 0; i < lower.length; i++) {
            if (!(lower[i] < INFINITY && upper[i] > -INFINITY)) {
                throw new SolverException("SCIP could not take the bounds " + lower[i] + " and " + upper[i]
                        + ". Bounds must stay below 1e20: use larger units.");
            }
            taken.lower()[i] = lower[i] <= -INFINITY ? -infinity : lower[i];
            taken.upper()[i] = upper[i] >= INFINITY ? infinity : Math.max(lower[i], upper[i]);
        }
        return taken;
    }
}
