package org.amsp.domain.internal;

import java.util.Arrays;
import org.amsp.domain.Expression;
import org.amsp.domain.Sum;

/** A sum as columns and coefficients. */
final class Terms implements Sum {
    private int[] columns = new int[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;

    /** To be read only: it may be the expression itself. */
    static Terms of(Expression expression) {
        return (Terms) (expression instanceof Terms ? expression : expression.times(1));
    }

    Terms add(int column, double coefficient) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        columns[size] = column;
        coefficients[size++] = coefficient;
        return this;
    }

    Terms add(Expression expression, double factor) {
        Terms other = of(expression);
        int count = other.size;
        for (int term = 0; term < count; term++) {
            add(other.columns[term], factor * other.coefficients[term]);
        }
        return plus(factor * other.constant);
    }

    @Override
    public Terms plus(Expression expression) {
        return add(expression, 1);
    }

    @Override
    public Terms minus(Expression expression) {
        return add(expression, -1);
    }

    @Override
    public Terms plus(double amount) {
        constant += amount;
        return this;
    }

    @Override
    public Terms minus(double amount) {
        return plus(-amount);
    }

    @Override
    public Terms times(double factor) {
        return new Terms().add(this, factor);
    }

    int size() {
        return size;
    }

    int column(int term) {
        return columns[term];
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    double constant() {
        return constant;
    }
}
