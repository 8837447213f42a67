package org.amsp.solver;

/** The outcome of one solve. Its arrays belong to the caller. */
public final class Solution {
    private static final double[] NONE = {};

    private final SolveStatus status;
    private final double objective;
    private final double bound;
    private final double[] values;
    private final double[] rowDuals;
    private final double[] reducedCosts;
    private final double[] certificate;

    private Solution(
            SolveStatus status,
            double objective,
            double bound,
            double[] values,
            double[] rowDuals,
            double[] reducedCosts,
            double[] certificate) {
        this.status = status;
        this.objective = objective;
        this.bound = bound;
        this.values = values;
        this.rowDuals = rowDuals;
        this.reducedCosts = reducedCosts;
        this.certificate = certificate;
    }

    public static Solution ofLp(double objective, double[] values, double[] rowDuals, double[] reducedCosts) {
        return new Solution(SolveStatus.OPTIMAL, objective, objective, values, rowDuals, reducedCosts, rowDuals);
    }

    public static Solution ofMip(SolveStatus status, double objective, double bound, double[] values) {
        return new Solution(status, objective, Math.min(bound, objective), values, NONE, NONE, NONE);
    }

    public static Solution infeasible() {
        return withoutPoint(SolveStatus.INFEASIBLE, Double.POSITIVE_INFINITY);
    }

    public static Solution unbounded() {
        return withoutPoint(SolveStatus.UNBOUNDED, Double.NEGATIVE_INFINITY);
    }

    public static Solution withoutPoint(SolveStatus status, double bound) {
        return new Solution(status, Double.POSITIVE_INFINITY, bound, NONE, NONE, NONE, NONE);
    }

    /** The same outcome, with the {@link #certificate()} of an LP that was cut off or is infeasible. */
    public Solution withCertificate(double[] rowMultipliers) {
        return new Solution(status, objective, bound, values, rowDuals, reducedCosts, rowMultipliers);
    }

    /** The same outcome with another bound, for a caller that has worked one out for itself. */
    public Solution withBound(double proven) {
        return new Solution(status, objective, proven, values, rowDuals, reducedCosts, certificate);
    }

    public SolveStatus status() {
        return status;
    }

    public boolean hasPoint() {
        return objective < Double.POSITIVE_INFINITY;
    }

    /** The point's cost; infinite without one. */
    public double objective() {
        return objective;
    }

    /** A proven bound on the optimum, under every status: infinite if infeasible, minus infinity if none is known. */
    public double bound() {
        return bound;
    }

    /** The point; empty without one. */
    public double[] values() {
        return values;
    }

    /** Of an LP at its optimum: how the cost changes with each row's binding bound. Otherwise empty. */
    public double[] rowDuals() {
        return rowDuals;
    }

    /** Of an LP at its optimum: how the cost changes with each column's binding bound. Otherwise empty. */
    public double[] reducedCosts() {
        return reducedCosts;
    }

    /**
     * A multiplier for each row, from which a caller can prove an LP's outcome for itself: the duals at the optimum or
     * at the cut-off, or a Farkas ray where it is infeasible. Each is positive where it presses on its row's lower
     * side. Empty if the solver has none.
     */
    public double[] certificate() {
        return certificate;
    }
}
