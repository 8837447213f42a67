package org.amsp.engine.internal.verify;

import org.amsp.engine.internal.condition.BigMs;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/** Takes from an LP the coefficients that dwarf the rest of their row, on which a solver's factorisation fails. */
final class HugeEntries {
    private static final double HUGE = 0x1p24;

    /** A side that is moved this far limits nothing. */
    private static final double OUT_OF_REACH = 0x1p40;

    private HugeEntries() {}

    /**
     * A relaxation, in which the sides make room for all that such a term can be within its column's bounds. Where the
     * column is fixed, as a big-M's integer is in the end, nothing is lost.
     */
    static LinearProgram movedToSides(LinearProgram program) {
        ProgramBuilder builder = BigMs.columnsOf(program);
        for (int row = 0; row < program.rowCount(); row++) {
            double lower = program.rowLower(row);
            double upper = program.rowUpper(row);
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                int column = program.entryColumn(entry);
                double value = program.entryValue(entry);
                if (Math.abs(value) >= HUGE) {
                    lower -= value * (value > 0 ? program.upper(column) : program.lower(column));
                    upper -= value * (value > 0 ? program.lower(column) : program.upper(column));
                } else {
                    builder.term(column, value);
                }
            }
            builder.endRow(
                    lower > -OUT_OF_REACH ? lower : Double.NEGATIVE_INFINITY,
                    upper < OUT_OF_REACH ? upper : Double.POSITIVE_INFINITY);
        }
        return builder.build();
    }
}
