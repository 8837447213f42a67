package org.amsp.analysis.internal.why;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.internal.Part;
import org.amsp.solver.LinearProgram;

/** The conflicts within one column or one row that need no solver. Each is irreducible as it is. */
final class LoneConflicts {
    private static final double ROUNDING = 1e-9;

    private final Demands demands;
    private final LinearProgram program;

    LoneConflicts(Demands demands) {
        this.demands = demands;
        program = demands.program();
    }

    private static boolean cross(double lower, double upper) {
        return lower - upper > ROUNDING * Math.max(Math.abs(lower), Math.abs(upper));
    }

    Optional<BitSet> inColumn(int column) {
        boolean crossed = cross(program.lower(column), program.upper(column));
        if (!crossed
                && !(program.isInteger(column)
                        && Demands.wholeAbove(program.lower(column)) > Demands.wholeBelow(program.upper(column)))) {
            return Optional.empty();
        }
        BitSet set = new BitSet();
        demands.addColumn(set, column);
        set.set(demands.number(Kind.INTEGER, column), !crossed);
        return Optional.of(set);
    }

    Optional<BitSet> inRow(int row) {
        double lower = program.rowLower(row);
        double upper = program.rowUpper(row);
        boolean isEmpty = program.rowStart(row) == program.rowStart(row + 1);
        boolean alone = cross(lower, upper) || isEmpty && (lower > ROUNDING || upper < -ROUNDING);
        if (!alone && (isEmpty || !fallsBetweenSteps(row))) {
            return Optional.empty();
        }
        BitSet set = new BitSet();
        set.set(row);
        if (!alone) {
            Part.columnsOf(program, row).forEach(column -> set.set(demands.number(Kind.INTEGER, column)));
        }
        return Optional.of(set);
    }

    /** As 2x - 2y = 1 does. Without bounds, branching would never prove that. */
    private boolean fallsBetweenSteps(int row) {
        if (Double.isInfinite(program.rowUpper(row) - program.rowLower(row))) {
            return false;
        }
        BigInteger divisor = BigInteger.ZERO;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            double value = program.entryValue(entry);
            if (!program.isInteger(program.entryColumn(entry)) || value != (long) value) {
                return false;
            }
            divisor = divisor.gcd(BigInteger.valueOf((long) value));
        }
        double step = divisor.doubleValue();
        double room = 1e-6 * Math.max(1, Math.abs(program.rowUpper(row)));
        return Math.ceil((program.rowLower(row) - room) / step) > Math.floor((program.rowUpper(row) + room) / step);
    }
}
