package org.amsp.solver.embedded.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;

/** A program inside a native library, under an {@link EmbeddedModel}. Its UNBOUNDED means "unbounded or infeasible". */
public interface Instance {
    /** An LP with no more rows and columns, and pivots, ends sooner than a stop need be heeded. */
    int SHORT_LP_SIZE = 20_000;

    int SHORT_LP_PIVOTS = 5_000;

    /** Makes instances. */
    @FunctionalInterface
    interface Factory {
        /** The bounds replace the program's own. They change later, so an instance must not keep them. */
        Instance create(LinearProgram program, Bounds columns, Bounds rows);
    }

    void setColumnBounds(int[] columns, double[] lower, double[] upper);

    void setRowBounds(int[] rows, double[] lower, double[] upper);

    void addRows(List<SparseRow> rows);

    Optional<Basis> basis();

    void setBasis(Basis basis);

    /** Solves on the caller's thread what ends sooner than a stop need be heeded. Empty if it needs {@link #start}. */
    Optional<Solution> solveIfShort(SolveOptions options);

    /** Solves on another thread. */
    Future<Solution> start(SolveOptions options, RunMonitor monitor);

    /** Asks a started run to end, where the run cannot ask its monitor. It is called again until the run has ended. */
    default void interrupt() {}

    /** Of all its runs so far. It may be asked while a run goes on. */
    long pivots();

    /** Frees the instance: before returning if it is idle, and otherwise when its run ends. */
    void destroy();

    /** A basis's codes for all rows of a program, in which further rows are basic. */
    static int[] rowCodes(Basis basis, int columnCount, int rowCount, int basicCode) {
        int[] given = basis.rowCodes();
        if (basis.columnCodes().length != columnCount || given.length > rowCount) {
            throw new IllegalArgumentException("The basis belongs to a program of another shape.");
        }
        int[] codes = Arrays.copyOf(given, rowCount);
        Arrays.fill(codes, given.length, rowCount, basicCode);
        return codes;
    }
}
