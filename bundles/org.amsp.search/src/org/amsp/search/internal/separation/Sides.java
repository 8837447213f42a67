package org.amsp.search.internal.separation;

import org.amsp.solver.LinearProgram;

/**
 * The rows as inequalities in {@link Amounts}: {@code sum of coefficient * amount >= need}. Row r has the sides 2r,
 * from its lower bound, and 2r + 1, from its upper bound. Immutable.
 */
final class Sides {
    /** A need this small, relative to the numbers that it was worked out from, is a rounding error. */
    private static final double NOISE = 1e-14;

    private final LinearProgram program;
    private final Amounts amounts;
    private final double[] need;
    private final int[] useStart;
    private final int[] useRow;
    private final int[] useEntry;

    Sides(LinearProgram program) {
        this.program = program;
        amounts = new Amounts(program);
        need = new double[2 * program.rowCount()];
        useStart = new int[program.columnCount() + 1];
        for (int row = 0; row < program.rowCount(); row++) {
            double shift = 0;
            double size = 0;
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                double term = program.entryValue(entry) * amounts.base(column(entry));
                shift += term;
                size += Math.abs(term);
                useStart[column(entry) + 1]++;
            }
            need[2 * row] = withoutNoise(program.rowLower(row) - shift, size);
            need[2 * row + 1] = withoutNoise(shift - program.rowUpper(row), size);
        }
        for (int column = 0; column < program.columnCount(); column++) {
            useStart[column + 1] += useStart[column];
        }
        useRow = new int[program.entryCount()];
        useEntry = new int[useRow.length];
        int[] next = useStart.clone();
        for (int row = 0; row < program.rowCount(); row++) {
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                int use = next[column(entry)]++;
                useRow[use] = row;
                useEntry[use] = entry;
            }
        }
    }

    private static double withoutNoise(double value, double size) {
        return Math.abs(value) <= NOISE * size ? 0 : value;
    }

    Amounts amounts() {
        return amounts;
    }

    int count() {
        return need.length;
    }

    static int row(int side) {
        return side / 2;
    }

    static int opposite(int side) {
        return side ^ 1;
    }

    boolean exists(int side) {
        return need[side] > Double.NEGATIVE_INFINITY;
    }

    boolean isEquation(int side) {
        return program.rowLower(row(side)) == program.rowUpper(row(side));
    }

    double need(int side) {
        return need[side];
    }

    /** A side's entries run from here to its end. */
    int start(int side) {
        return program.rowStart(row(side));
    }

    int end(int side) {
        return program.rowStart(row(side) + 1);
    }

    int column(int entry) {
        return program.entryColumn(entry);
    }

    /** Zero for a fixed column. */
    double coefficient(int side, int entry) {
        int column = column(entry);
        double value = amounts.most(column) == 0 ? 0 : program.entryValue(entry) * amounts.step(column);
        return side % 2 == 0 ? value : -value;
    }

    /** Of one amount. */
    double cost(int column) {
        return program.cost(column) * amounts.step(column);
    }

    boolean hasFreeColumn(int side) {
        for (int entry = start(side); entry < end(side); entry++) {
            if (amounts.isFree(column(entry))) {
                return true;
            }
        }
        return false;
    }

    /** By how much the amounts exceed the need. */
    double slack(int side, double[] at) {
        double sum = 0;
        for (int entry = start(side); entry < end(side); entry++) {
            sum += coefficient(side, entry) * at[column(entry)];
        }
        return sum - need[side];
    }

    /** A column's uses in rows run from its first to the next column's. */
    int firstUse(int column) {
        return useStart[column];
    }

    int entryOf(int use) {
        return useEntry[use];
    }

    /** The side of a use's row in which its coefficient is not negative. That side need not exist. */
    int helpedBy(int use) {
        int side = 2 * useRow[use];
        return coefficient(side, useEntry[use]) >= 0 ? side : opposite(side);
    }
}
