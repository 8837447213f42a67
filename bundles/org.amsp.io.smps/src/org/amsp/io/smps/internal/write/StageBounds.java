package org.amsp.io.smps.internal.write;

import java.util.DoubleSummaryStatistics;
import org.amsp.domain.smps.SmpsTables.RowType;

/** The bounds that one variable has at the nodes of its stage. G stands for the lower, and L for the upper. */
final class StageBounds {
    private final DoubleSummaryStatistics lowers = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics uppers = new DoubleSummaryStatistics();

    void add(double lower, double upper) {
        lowers.accept(lower);
        uppers.accept(upper);
    }

    /** The variable is 0 at the nodes that lack it. */
    void complete(int nodeCount) {
        if (lowers.getCount() < nodeCount) {
            add(0, 0);
        }
    }

    double widest(RowType side) {
        return side == RowType.G ? lowers.getMin() : uppers.getMax();
    }

    boolean isRandom(RowType side) {
        return widest(side) != (side == RowType.G ? lowers.getMax() : uppers.getMin());
    }
}
