package org.amsp.solver;

import java.util.List;
import java.util.Optional;

/**
 * A program inside a solver. An LP restarts from the basis of its last solve. All costs, bounds and duals are in the
 * program's own units, however the solver scales them.
 *
 * <p>One thread at a time may use a model; different models may be used at once. After a solve that was
 * {@link SolveStatus#STOPPED stopped}, the basis may be lost, but the model stays usable.
 */
public interface SolverModel extends AutoCloseable {
    /** The columns must be in ascending order. */
    void setColumnBounds(int[] columns, double[] lower, double[] upper);

    /** The rows must be in ascending order. */
    void setRowBounds(int[] rows, double[] lower, double[] upper);

    /** Appends rows. An LP keeps its basis, in which they start as basic. */
    void addRows(List<SparseRow> rows);

    /** The basis of the last LP solve, if it left one. */
    Optional<Basis> basis();

    /**
     * Starts the next solve from a basis that came from this solver, for these columns and these rows or the first of
     * them. Further rows start as basic.
     */
    void setBasis(Basis basis);

    /** @throws SolverException if the solver fails */
    Solution solve(SolveOptions options);

    /**
     * The simplex pivots of all its solves so far, those of a MIP's LPs and of stopped solves included. It measures
     * work without a clock. It stays 0 where a solver does not count them.
     */
    default long pivots() {
        return 0;
    }

    /** Frees the native memory. */
    @Override
    void close();
}
