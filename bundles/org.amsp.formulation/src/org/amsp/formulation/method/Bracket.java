package org.amsp.formulation.method;

import java.util.Optional;

/** The best policy and the best proven bound so far, between which the optimum lies. Thread-safe. */
public final class Bracket {
    private final Statistics statistics;
    private Optional<Candidate> best = Optional.empty();
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean unbounded;
    private Optional<String> delegate = Optional.empty();

    public Bracket() {
        this(new Statistics());
    }

    /** For work that counts towards another bracket's statistics. */
    public Bracket(Statistics statistics) {
        this.statistics = statistics;
    }

    /** Differences up to this are rounding error, and count as none. */
    public static double noDifference(double cost) {
        return Math.max(1e-9, 1e-11 * Math.abs(cost));
    }

    /** (objective - bound) / |objective|. Infinite without a policy or a bound. */
    public static double gap(double objective, double bound) {
        if (!Double.isFinite(objective)) {
            return Double.POSITIVE_INFINITY;
        }
        return objective - bound <= noDifference(objective) ? 0 : (objective - bound) / Math.abs(objective);
    }

    /** Keeps a candidate if it is the best so far, and says whether it is. */
    public synchronized boolean offer(Candidate candidate) {
        boolean better = candidate.cost() < cost();
        if (better) {
            best = Optional.of(candidate);
        }
        return better;
    }

    /** Records that no policy costs less than this. Infinity says that there is none. */
    public synchronized void raiseBound(double proven) {
        if (proven > bound) {
            bound = proven;
        }
    }

    public synchronized void markUnbounded() {
        unbounded = true;
    }

    /** For a method that hands the work to another: names the one that the result should name. */
    public synchronized void delegateTo(String method) {
        delegate = Optional.of(method);
    }

    /** Where a method says what its parts do. */
    public Statistics statistics() {
        return statistics;
    }

    public synchronized Optional<String> delegate() {
        return delegate;
    }

    public synchronized Optional<Candidate> best() {
        return best;
    }

    /** Of the best policy; infinite without one. */
    public synchronized double cost() {
        return best.isPresent() ? best.get().cost() : Double.POSITIVE_INFINITY;
    }

    /** As it was proven, so within a solver's tolerance it may lie above the cost. */
    public synchronized double bound() {
        return bound;
    }

    public synchronized double gap() {
        return gap(cost(), bound);
    }

    public synchronized boolean isUnbounded() {
        return unbounded;
    }

    public synchronized boolean isInfeasible() {
        return best.isEmpty() && bound == Double.POSITIVE_INFINITY;
    }
}
