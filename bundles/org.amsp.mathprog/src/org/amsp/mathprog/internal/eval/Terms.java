package org.amsp.mathprog.internal.eval;

import java.util.Arrays;
import org.amsp.mathprog.syntax.Position;

/** Collects a linear expression, with each column once. It is cleared and used again. */
final class Terms {
    private int[] columns = new int[16];
    private double[] coefficients = new double[16];
    /** For each column, where it stands; an entry is stale unless that place names the column. */
    private int[] places = new int[16];

    private int size;
    private double constant;

    void clear() {
        size = 0;
        constant = 0;
    }

    void addConstant(double value, Position at) {
        constant = Arithmetic.add(constant, value, at);
    }

    void add(int column, double coefficient, Position at) {
        if (coefficient == 0) {
            return;
        }
        if (Double.isInfinite(coefficient)) {
            throw at.error(
                    "this variable has an infinite coefficient.",
                    "Use Infinity only for bounds and right-hand sides, or leave the case out with a condition.");
        }
        if (column >= places.length) {
            places = Arrays.copyOf(places, 2 * column);
        }
        int place = places[column];
        if (place < size && columns[place] == column) {
            coefficients[place] = Arithmetic.add(coefficients[place], coefficient, at);
            return;
        }
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        places[column] = size;
        columns[size] = column;
        coefficients[size++] = coefficient;
    }

    /** Drops the columns that cancelled out. Nothing may be added afterwards. */
    void finish() {
        int kept = 0;
        for (int place = 0; place < size; place++) {
            if (coefficients[place] != 0) {
                columns[kept] = columns[place];
                coefficients[kept++] = coefficients[place];
            }
        }
        size = kept;
    }

    int[] columns() {
        return Arrays.copyOf(columns, size);
    }

    double[] coefficients() {
        return Arrays.copyOf(coefficients, size);
    }

    double constant() {
        return constant;
    }
}
