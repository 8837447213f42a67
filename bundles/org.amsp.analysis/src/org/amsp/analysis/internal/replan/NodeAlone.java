package org.amsp.analysis.internal.replan;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Policy;
import org.amsp.solver.LinearProgram;

/**
 * Tells when a remainder's node can be solved without its subtree: when all that later rows read of it is settled, by
 * a bound or by an equation in what is settled. Its cost is then the same in every scenario, so this holds under risk.
 */
public record NodeAlone(StochasticProgram left) {
    /** As in the check of an answer. */
    private static final double TOLERANCE = 1e-6;

    private int laterColumns() {
        return left.variables().start(left.tree().present() + 1);
    }

    public boolean isPossible() {
        LinearProgram matrix = left.multistage();
        int laterRows = left.rows().start(left.tree().present() + 1);
        BitSet settled = new BitSet();
        IntStream.range(0, laterColumns())
                .filter(column -> matrix.lower(column) == matrix.upper(column))
                .forEach(settled::set);
        for (int known = -1; known < settled.cardinality(); ) {
            known = settled.cardinality();
            for (int row = 0; row < laterRows; row++) {
                int[] open = columns(matrix.rowStart(row), matrix.rowStart(row + 1))
                        .filter(column -> !settled.get(column))
                        .toArray();
                if (open.length == 1 && matrix.rowLower(row) == matrix.rowUpper(row)) {
                    settled.set(open[0]);
                }
            }
        }
        int later = laterColumns();
        return columns(matrix.rowStart(laterRows), matrix.entryCount())
                .allMatch(column -> column >= later || settled.get(column));
    }

    private IntStream columns(int firstEntry, int endEntry) {
        return IntStream.range(firstEntry, endEntry).map(left.multistage()::entryColumn);
    }

    /** The node's own values, followed by the earlier ones in the subtree. Empty unless those still fit. */
    public Optional<double[]> joined(Policy atNode, double[] earlier) {
        LinearProgram matrix = left.multistage();
        double[] policy = earlier.clone();
        IntStream.range(0, laterColumns()).forEach(column -> policy[column] = atNode.value(column));
        boolean fits = IntStream.range(laterColumns(), policy.length)
                .allMatch(column -> policy[column] >= matrix.lower(column) && policy[column] <= matrix.upper(column));
        return fits && matrix.rowViolation(policy) <= TOLERANCE ? Optional.of(policy) : Optional.empty();
    }
}
