package org.amsp.search.internal.separation;

/** One kind of inequality, as it occurs in one program. Thread-safe. */
interface CutFamily {
    /** Whether the program has its pattern. */
    boolean occurs();

    /** Offers the inequalities that these amounts are likely to break. */
    void find(double[] at, FoundCuts found);
}
