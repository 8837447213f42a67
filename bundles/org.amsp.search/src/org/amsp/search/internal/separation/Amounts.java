package org.amsp.search.internal.separation;

import java.util.Arrays;
import java.util.BitSet;
import org.amsp.solver.LinearProgram;

/**
 * Each column x as {@code base + step * amount}, where the amount starts at 0, so that a separator need not care for
 * signs and offsets. An amount is whole where the column is an integer, or a total of integers. Immutable.
 */
final class Amounts {
    /** Counting from a bound beyond this would round the row's own numbers away. */
    private static final double LARGEST_BASE = 1e8;
    /** A bound this near a whole number allows that number, as it does to a solver. */
    private static final double NEARLY_WHOLE = 1e-6;
    /** What dividing one coefficient by another may round off. */
    private static final double ROUNDING = 1e-13;
    /** A total whose parts count for more steps than this is as good as continuous. */
    private static final double MOST_STEPS = 1e3;

    private final LinearProgram program;
    private final double[] base;
    private final double[] step;
    private final double[] most;
    private final int[] sumRow;
    private final BitSet whole = new BitSet();
    private final BitSet free = new BitSet();

    Amounts(LinearProgram program) {
        this.program = program;
        base = new double[program.columnCount()];
        step = new double[base.length];
        most = new double[base.length];
        sumRow = new int[base.length];
        Arrays.fill(sumRow, -1);
        double[] lower = program.lowers();
        double[] upper = program.uppers();
        for (int row = 0; row < program.rowCount(); row++) {
            readAsBound(row, lower, upper);
        }
        for (int column = 0; column < base.length; column++) {
            if (program.isInteger(column)) {
                place(column, Math.ceil(lower[column] - NEARLY_WHOLE), Math.floor(upper[column] + NEARLY_WHOLE), 1);
                whole.set(column, !isFree(column));
            } else {
                place(column, lower[column], upper[column], 1);
            }
        }
        for (int row = 0; row < program.rowCount(); row++) {
            int entry = program.rowLower(row) == program.rowUpper(row) ? onlyContinuousEntry(row) : -1;
            if (entry >= 0) {
                readAsTotal(row, entry, lower[program.entryColumn(entry)], upper[program.entryColumn(entry)]);
            }
        }
    }

    private void readAsBound(int row, double[] lower, double[] upper) {
        int entry = program.rowStart(row);
        if (program.rowStart(row + 1) == entry + 1 && program.entryValue(entry) != 0) {
            int column = program.entryColumn(entry);
            double one = program.rowLower(row) / program.entryValue(entry);
            double other = program.rowUpper(row) / program.entryValue(entry);
            lower[column] = Math.max(lower[column], Math.min(one, other));
            upper[column] = Math.min(upper[column], Math.max(one, other));
        }
    }

    /** Counts from the bound that is nearer to zero. */
    private void place(int column, double lower, double upper, double size) {
        boolean upwards = Math.abs(lower) <= Math.abs(upper);
        double start = upwards ? lower : upper;
        free.set(column, Math.abs(start) > LARGEST_BASE);
        base[column] = isFree(column) ? 0 : start;
        step[column] = upwards ? size : -size;
        most[column] = isFree(column) ? Double.POSITIVE_INFINITY : Math.max(0, (upper - lower) / size);
    }

    /** Returns -1 unless there is just one. */
    private int onlyContinuousEntry(int row) {
        int found = -1;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            if (counts(entry) && !isWhole(program.entryColumn(entry))) {
                if (found >= 0) {
                    return -1;
                }
                found = entry;
            }
        }
        return found;
    }

    private boolean counts(int entry) {
        return program.entryValue(entry) != 0 && most[program.entryColumn(entry)] > 0;
    }

    /** An equation makes its one continuous column whole, if the others move it by multiples of one step. */
    private void readAsTotal(int row, int own, double lower, double upper) {
        double start = program.rowLower(row) / program.entryValue(own);
        double size = Double.POSITIVE_INFINITY;
        double fall = 0;
        double rise = 0;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            int part = program.entryColumn(entry);
            start -= entry == own ? 0 : program.entryValue(entry) / program.entryValue(own) * base[part];
            if (entry != own && counts(entry)) {
                double move = move(entry, own);
                size = Math.min(size, Math.abs(move));
                fall += move < 0 ? move * most[part] : 0;
                rise += move > 0 ? move * most[part] : 0;
            }
        }
        if (!Double.isFinite(size) || Math.abs(start) > LARGEST_BASE * size || !movesInSteps(row, own, size)) {
            return;
        }
        double first = Math.ceil(Math.max(lower - start, fall) / size - NEARLY_WHOLE);
        double last = Math.floor(Math.min(upper - start, rise) / size + NEARLY_WHOLE);
        if (Math.min(Math.abs(start + first * size), Math.abs(start + last * size)) <= LARGEST_BASE) {
            int column = program.entryColumn(own);
            place(column, start + first * size, start + last * size, size);
            most[column] = Math.rint(most[column]);
            whole.set(column);
            boolean countsFromNoParts = step[column] > 0 ? fall == 0 && first == 0 : rise == 0 && last == 0;
            sumRow[column] = countsFromNoParts ? row : -1;
        }
    }

    private double move(int entry, int own) {
        return -program.entryValue(entry) / program.entryValue(own) * step[program.entryColumn(entry)];
    }

    private boolean movesInSteps(int row, int own, double size) {
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            double steps = entry != own && counts(entry) ? Math.abs(move(entry, own)) / size : 0;
            if (steps > MOST_STEPS || Math.abs(steps - Math.rint(steps)) > ROUNDING * steps) {
                return false;
            }
        }
        return true;
    }

    int count() {
        return base.length;
    }

    double base(int column) {
        return base[column];
    }

    double step(int column) {
        return step[column];
    }

    /** The amount's upper bound. */
    double most(int column) {
        return most[column];
    }

    boolean isWhole(int column) {
        return whole.get(column);
    }

    /** Whether it has no bound to count from, so that its amount may be negative. */
    boolean isFree(int column) {
        return free.get(column);
    }

    boolean isUnbounded(int column) {
        return Double.isInfinite(program.lower(column)) && Double.isInfinite(program.upper(column));
    }

    boolean isInteger(int column) {
        return program.isInteger(column);
    }

    /** The equation by which an amount is a sum of positive whole multiples of other whole amounts; -1 for none. */
    int sumRow(int column) {
        return sumRow[column];
    }

    double[] at(double[] point) {
        double[] amounts = new double[base.length];
        Arrays.setAll(amounts, column -> (point[column] - base[column]) / step[column]);
        return amounts;
    }
}
