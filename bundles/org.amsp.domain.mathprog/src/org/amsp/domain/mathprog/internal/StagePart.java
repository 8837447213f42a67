package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows, costs and bounds that one node's values settle for its descendants in one stage, or for itself.
 *
 * @param nodes how many those are
 */
record StagePart(
        int stage, int nodes, List<StagePart.Row> rows, List<StagePart.Cost> costs, List<StagePart.Bounds> bounds) {
    record Row(Member member, int[] columns, double[] coefficients, double lower, double upper) {}

    /** The column is -1 for a constant. */
    record Cost(int column, double amount) {}

    record Bounds(int column, double lower, double upper) {}

    StagePart(int stage, int nodes) {
        this(stage, nodes, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
