package org.amsp.solver;

/** Follows a MIP solve. It is called on any thread, one call at a time, and never after the solve has returned. */
public interface SolveListener {
    /** A better feasible point. The array is the listener's to keep. */
    default void solutionFound(double[] values) {}

    /** A higher proven bound on the optimum. */
    default void boundRaised(double bound) {}

    /** How many nodes of its tree are done, and how many are open. Negative where the solver does not say. */
    default void nodesCounted(long done, long open) {}
}
