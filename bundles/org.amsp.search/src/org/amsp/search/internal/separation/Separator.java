package org.amsp.search.internal.separation;

import java.util.List;
import org.amsp.solver.SparseRow;

/** Finds inequalities of one kind that hold for every optimal policy of every schedule. Thread-safe. */
public interface Separator {
    /** For the statistics, such as "path cuts". */
    String name();

    /**
     * Returns a bounded number of rows that the point clearly breaks, the same ones each time. Their columns ascend.
     *
     * @param point starts with the columns of the multistage program, and may be longer
     */
    List<SparseRow> separate(double[] point);
}
