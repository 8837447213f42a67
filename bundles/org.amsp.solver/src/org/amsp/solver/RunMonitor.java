package org.amsp.solver;

import org.eclipse.jdt.annotation.Nullable;

/**
 * For adapters. What one solve has found so far, in the program's units, and whether it should go on. A solver's
 * callback reports to it, and it keeps the promises of {@link SolveListener}. Thread-safe.
 */
public final class RunMonitor {
    private final SolveOptions options;
    private volatile boolean abandoned;
    private volatile @Nullable Throwable failure;
    private double bound = Double.NEGATIVE_INFINITY;
    private double objective = Double.POSITIVE_INFINITY;
    private double[] values = {};

    public RunMonitor(SolveOptions options) {
        this.options = options;
    }

    public boolean shouldStop() {
        try {
            return abandoned || failure != null || options.stop().isDue();
        } catch (RuntimeException | Error e) {
            failure = e;
            return true;
        }
    }

    /** A point that is no better than an earlier one is ignored. */
    public synchronized void solutionFound(double cost, double[] point) {
        if (!abandoned && cost < objective) {
            objective = cost;
            values = point;
            tell(() -> options.listener().solutionFound(point.clone()));
        }
    }

    /** A solver prunes at the cut-off, so a bound above it proves only the cut-off. */
    public synchronized void boundReported(double reported) {
        double proven = Math.min(reported, Math.min(options.cutoff(), objective));
        if (!abandoned && proven > bound && proven < Double.POSITIVE_INFINITY) {
            bound = proven;
            tell(() -> options.listener().boundRaised(proven));
        }
    }

    /** A count that the solver does not give is negative. */
    public synchronized void nodesCounted(long done, long open) {
        if (!abandoned) {
            tell(() -> options.listener().nodesCounted(done, open));
        }
    }

    /** Nothing may be thrown through native frames. */
    private void tell(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    /** Throws what the listener or the stop threw. Call it once the solver has returned. */
    public void rethrowFailure() {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    /** The best point and bound so far, as the outcome of a solve that ended early. */
    public synchronized Solution stopped() {
        return Solution.ofMip(SolveStatus.STOPPED, objective, bound, values);
    }

    /** As {@link #stopped}, for a solver that is left running: the listener hears no more of it. */
    public synchronized Solution abandon() {
        abandoned = true;
        return stopped();
    }
}
