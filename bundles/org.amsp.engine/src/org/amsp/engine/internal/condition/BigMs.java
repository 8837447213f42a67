package org.amsp.engine.internal.condition;

import java.math.BigDecimal;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/** The large coefficients by which an integer switches a row off. */
public final class BigMs {
    /** A big-M is replaced only by one that is this many times smaller. */
    private static final double WORTHWHILE = 4;

    /** Keeps a new big-M clear of the values that it must allow. */
    private static final double MARGIN = 1 + 0x1p-6;

    private BigMs() {}

    /** How far the rest of a row can move for each unit that an integer in it moves. */
    public static double leverage(LinearProgram program, int row) {
        double largestInteger = 0;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            if (program.isInteger(program.entryColumn(entry))) {
                largestInteger = Math.max(largestInteger, Math.abs(program.entryValue(entry)));
            }
        }
        return largestInteger == 0 ? 0 : largestInteger / unit(program, row);
    }

    /** The largest coefficient of a continuous column, or else the least of all. */
    private static double unit(LinearProgram program, int row) {
        double largestContinuous = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            double size = Math.abs(program.entryValue(entry));
            least = Math.min(least, size);
            if (!program.isInteger(program.entryColumn(entry))) {
                largestContinuous = Math.max(largestContinuous, size);
            }
        }
        return largestContinuous > 0 ? largestContinuous : least;
    }

    /** A relaxation: the program without the rows of this leverage or more. Rows keep their numbers. */
    static LinearProgram without(LinearProgram program, double leverage) {
        ProgramBuilder builder = columnsOf(program);
        for (int row = 0; row < program.rowCount(); row++) {
            if (leverage(program, row) < leverage) {
                builder.copyRow(program, row, column -> column);
            } else {
                builder.endRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
        return builder.build();
    }

    /** The program with each big-M no larger than the box needs. No whole point in the box gains or loses by it. */
    static LinearProgram tightened(LinearProgram program, Box box) {
        ProgramBuilder builder = columnsOf(program);
        for (int column : program.integerColumns()) {
            // A smaller big-M allows more on the far side of the integer's bound, so that bound must be stated.
            builder.setBounds(column, box.lower[column], box.upper[column]);
        }
        for (int row = 0; row < program.rowCount(); row++) {
            boolean isUpper = Double.isFinite(program.rowUpper(row));
            if (isUpper != Double.isFinite(program.rowLower(row)) && leverage(program, row) >= WORTHWHILE) {
                addTightened(builder, program, row, isUpper ? 1 : -1, box);
            } else {
                builder.copyRow(program, row, column -> column);
            }
        }
        return builder.build();
    }

    /**
     * Reads the row as sign * row <= side. Its excess is the most by which the box could break it. One step of an
     * integer away from its worst bound need take off no more than that.
     */
    private static void addTightened(ProgramBuilder builder, LinearProgram program, int row, int sign, Box box) {
        double side = sign > 0 ? program.rowUpper(row) : -program.rowLower(row);
        // In exact arithmetic, because a big-M and the side may cancel.
        BigDecimal exactSide = new BigDecimal(side);
        BigDecimal excess = exactSide.negate();
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            double coefficient = sign * program.entryValue(entry);
            double worst = worstBound(box, program.entryColumn(entry), coefficient);
            if (Double.isInfinite(worst)) {
                builder.copyRow(program, row, column -> column);
                return;
            }
            excess = excess.add(new BigDecimal(coefficient).multiply(new BigDecimal(worst)));
        }
        double enough = Math.max(MARGIN * excess.doubleValue(), unit(program, row));
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            int column = program.entryColumn(entry);
            double coefficient = sign * program.entryValue(entry);
            if (program.isInteger(column) && Math.abs(coefficient) >= WORTHWHILE * enough) {
                double smaller = Math.copySign(enough, coefficient);
                exactSide = exactSide.subtract(new BigDecimal(coefficient)
                        .subtract(new BigDecimal(smaller))
                        .multiply(new BigDecimal(worstBound(box, column, coefficient))));
                coefficient = smaller;
            }
            builder.term(column, sign * coefficient);
        }
        side = exactSide.doubleValue();
        builder.endRow(sign > 0 ? Double.NEGATIVE_INFINITY : -side, sign > 0 ? side : Double.POSITIVE_INFINITY);
    }

    private static double worstBound(Box box, int column, double coefficient) {
        return coefficient > 0 ? box.upper[column] : box.lower[column];
    }

    /** A builder with the objective and the columns of a program, and none of its rows. */
    public static ProgramBuilder columnsOf(LinearProgram program) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(program.offset());
        for (int column = 0; column < program.columnCount(); column++) {
            builder.addColumn(
                    program.cost(column), program.lower(column), program.upper(column), program.isInteger(column));
        }
        return builder;
    }
}
