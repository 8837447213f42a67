package org.amsp.search.internal.separation;

import java.util.Arrays;

/** An inequality in the making: {@code sum of coefficient * amount >= need}. Not thread-safe. */
final class Inequality {
    /** What is left of a coefficient after this much cancellation is a rounding error. */
    private static final double NOISE = 1e-13;

    private final Amounts amounts;
    /** One more than each column's place among the terms; 0 for none. */
    private final int[] place;

    private int[] columns = new int[16];
    private double[] coefficients = new double[16];
    private int size;
    private double need;
    private double magnitude;

    Inequality(Amounts amounts) {
        this.amounts = amounts;
        place = new int[amounts.count()];
    }

    void clear() {
        for (int term = 0; term < size; term++) {
            place[columns[term]] = 0;
        }
        size = 0;
        need = 0;
        magnitude = 0;
    }

    void add(int column, double coefficient) {
        if (coefficient == 0) {
            return;
        }
        if (place[column] == 0) {
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            columns[size] = column;
            coefficients[size] = 0;
            place[column] = ++size;
        }
        double before = coefficients[place[column] - 1];
        double sum = before + coefficient;
        if (before * coefficient < 0 && amounts.isWhole(column)) {
            magnitude += Math.min(Math.abs(before), Math.abs(coefficient));
        }
        coefficients[place[column] - 1] = Math.abs(sum) <= NOISE * Math.abs(coefficient) ? 0 : sum;
    }

    /** Adds a multiple of an amount, or of what it lacks of its upper bound. */
    void addCount(int column, boolean lacking, double coefficient) {
        add(column, lacking ? -coefficient : coefficient);
        addConstant(lacking ? coefficient * amounts.most(column) : 0);
    }

    /** Adds to the left. */
    void addConstant(double constant) {
        need -= constant;
        magnitude += Math.abs(constant);
    }

    /** Adds a multiple of a side's slack to the left. */
    void addSide(Sides sides, int side, double times) {
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            add(sides.column(entry), times * sides.coefficient(side, entry));
        }
        addConstant(-times * sides.need(side));
    }

    /** The number of terms, of which some may have cancelled to zero. */
    int size() {
        return size;
    }

    /** The number of terms that have not cancelled. */
    int terms() {
        int count = 0;
        for (int term = 0; term < size; term++) {
            count += coefficients[term] == 0 ? 0 : 1;
        }
        return count;
    }

    int column(int term) {
        return columns[term];
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    double slack(double[] at) {
        double sum = 0;
        for (int term = 0; term < size; term++) {
            sum += coefficients[term] * at[columns[term]];
        }
        return sum - need;
    }

    double need() {
        return need;
    }

    /** The sum of the sizes of what went into the need or cancelled. Rounding errors are in proportion to it. */
    double magnitude() {
        return magnitude;
    }
}
