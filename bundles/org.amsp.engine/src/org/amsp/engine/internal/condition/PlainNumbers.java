package org.amsp.engine.internal.condition;

import org.amsp.solver.LinearProgram;

/** Whether a program's numbers are all of ordinary size. Every solve asks, so it is one pass of plain loops. */
enum PlainNumbers {
    /** So near 1 that no choice of units could matter. */
    CLEARLY,
    /** None is extreme, but units might still add up to something that is. */
    EACH,
    NOT;

    /** A demand or a row under this comes near a solver's tolerance. */
    static final double SMALL = 0x1p-10;

    /** A bound or a big-M over this may be far too wide. */
    private static final double LARGE = 0x1p17;

    private static final double CLEARLY_LEAST = 0x1p-7;
    private static final double CLEARLY_MOST = 0x1p10;

    static PlainNumbers of(LinearProgram program) {
        double[] columnSizes = new double[program.columnCount()];
        double least = 1;
        double most = 1;
        for (int row = 0; row < program.rowCount(); row++) {
            int end = program.rowStart(row + 1);
            double size = program.rowStart(row) == end ? 1 : 0;
            for (int entry = program.rowStart(row); entry < end; entry++) {
                double value = Math.abs(program.entryValue(entry));
                int column = program.entryColumn(entry);
                size = value > size ? value : size;
                columnSizes[column] = value > columnSizes[column] ? value : columnSizes[column];
            }
            least = Math.min(least, Math.min(size, demandOrOne(program.rowLower(row), program.rowUpper(row))));
            most = Math.max(most, Math.max(size, finiteSize(program.rowLower(row), program.rowUpper(row))));
        }
        boolean clearly = true;
        for (int column = 0; column < columnSizes.length; column++) {
            least = Math.min(least, demandOrOne(program.lower(column), program.upper(column)));
            most = Math.max(most, finiteSize(program.lower(column), program.upper(column)));
            double size = columnSizes[column];
            clearly &= size >= CLEARLY_LEAST && size <= CLEARLY_MOST || size == 0 || program.isInteger(column);
        }
        if (least < SMALL || most > LARGE) {
            return NOT;
        }
        return clearly && least >= CLEARLY_LEAST ? CLEARLY : EACH;
    }

    private static double demandOrOne(double lower, double upper) {
        return lower > 0 ? lower : upper < 0 ? -upper : 1;
    }

    private static double finiteSize(double lower, double upper) {
        return Math.max(
                lower == Double.NEGATIVE_INFINITY ? 0 : Math.abs(lower),
                upper == Double.POSITIVE_INFINITY ? 0 : Math.abs(upper));
    }
}
