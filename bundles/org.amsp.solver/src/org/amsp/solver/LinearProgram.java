package org.amsp.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Minimise offset + cost * x, with bounds on x and on the rows of a sparse matrix; some columns may be integer.
 * Missing bounds are infinite. Immutable: every array that it returns is a copy.
 */
public final class LinearProgram {
    final double offset;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final BitSet integer;
    final double[] rowLower;
    final double[] rowUpper;
    final int[] rowStart;
    final int[] entryColumn;
    final double[] entryValue;

    LinearProgram(ProgramBuilder source) {
        offset = source.offset;
        cost = Arrays.copyOf(source.cost, source.columns);
        lower = Arrays.copyOf(source.lower, source.columns);
        upper = Arrays.copyOf(source.upper, source.columns);
        integer = (BitSet) source.integer.clone();
        rowLower = Arrays.copyOf(source.rowLower, source.rows);
        rowUpper = Arrays.copyOf(source.rowUpper, source.rows);
        rowStart = Arrays.copyOf(source.rowStart, source.rows + 1);
        entryColumn = Arrays.copyOf(source.entryColumn, rowStart[source.rows]);
        entryValue = Arrays.copyOf(source.entryValue, rowStart[source.rows]);
    }

    /** @param bounds the lower and upper bounds of the columns, and then those of the rows */
    private LinearProgram(LinearProgram source, double offset, double[] cost, BitSet integer, double[]... bounds) {
        this.offset = offset;
        this.cost = cost;
        this.integer = integer;
        lower = bounds[0];
        upper = bounds[1];
        rowLower = bounds[2];
        rowUpper = bounds[3];
        rowStart = source.rowStart;
        entryColumn = source.entryColumn;
        entryValue = source.entryValue;
    }

    /** The same program with every column continuous. */
    public LinearProgram relaxed() {
        return new LinearProgram(this, offset, cost, new BitSet(), lower, upper, rowLower, rowUpper);
    }

    /** The same program at no cost, which asks only for a feasible point. */
    public LinearProgram withoutCosts() {
        return withCosts(new double[cost.length], 0);
    }

    /** The same program with another objective. */
    public LinearProgram withCosts(double[] costs, double constant) {
        return new LinearProgram(this, constant, like(cost, costs), integer, lower, upper, rowLower, rowUpper);
    }

    /** The same program with other bounds on its columns. */
    public LinearProgram withBounds(double[] lowers, double[] uppers) {
        return new LinearProgram(
                this, offset, cost, integer, like(lower, lowers), like(upper, uppers), rowLower, rowUpper);
    }

    /** The same program with other bounds on its rows. */
    public LinearProgram withSides(double[] lowers, double[] uppers) {
        return new LinearProgram(
                this, offset, cost, integer, lower, upper, like(rowLower, lowers), like(rowUpper, uppers));
    }

    private static double[] like(double[] old, double[] values) {
        if (values.length != old.length) {
            throw new IllegalArgumentException(
                    "The program needs " + old.length + " values, not " + values.length + ".");
        }
        return values.clone();
    }

    /** The same program with further rows. */
    public LinearProgram withRows(List<SparseRow> rows) {
        if (rows.isEmpty()) {
            return this;
        }
        ProgramBuilder builder = new ProgramBuilder(this);
        for (SparseRow row : rows) {
            for (int i = 0; i < row.columns().length; i++) {
                builder.term(row.columns()[i], row.coefficients()[i]);
            }
            builder.endRow(row.lower(), row.upper());
        }
        return builder.build();
    }

    public int columnCount() {
        return cost.length;
    }

    public int rowCount() {
        return rowLower.length;
    }

    public int entryCount() {
        return entryValue.length;
    }

    public double offset() {
        return offset;
    }

    public double cost(int column) {
        return cost[column];
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    public boolean isInteger(int column) {
        return integer.get(column);
    }

    public boolean hasIntegers() {
        return !integer.isEmpty();
    }

    public int[] integerColumns() {
        return integer.stream().toArray();
    }

    public double rowLower(int row) {
        return rowLower[row];
    }

    public double rowUpper(int row) {
        return rowUpper[row];
    }

    /** A row's entries run from its start to the next row's. The row count is a valid argument. */
    public int rowStart(int row) {
        return rowStart[row];
    }

    public int entryColumn(int entry) {
        return entryColumn[entry];
    }

    public double entryValue(int entry) {
        return entryValue[entry];
    }

    public double[] costs() {
        return cost.clone();
    }

    public double[] lowers() {
        return lower.clone();
    }

    public double[] uppers() {
        return upper.clone();
    }

    public double[] rowLowers() {
        return rowLower.clone();
    }

    public double[] rowUppers() {
        return rowUpper.clone();
    }

    public int[] rowStarts() {
        return rowStart.clone();
    }

    public int[] entryColumns() {
        return entryColumn.clone();
    }

    public double[] entryValues() {
        return entryValue.clone();
    }

    /** The cost of a point. What each addition rounds off is carried along, so that huge costs may cancel. */
    public double objective(double[] values) {
        double sum = offset;
        double lost = 0;
        for (int column = 0; column < cost.length; column++) {
            double term = cost[column] * values[column];
            double next = sum + term;
            double added = next - sum;
            lost += sum - (next - added) + (term - added);
            sum = next;
        }
        return Double.isFinite(sum) ? sum + lost : sum;
    }

    /** How far a point lies outside the rows, at worst, relative to the largest term of the row or 1. */
    public double rowViolation(double[] values) {
        double worst = 0;
        for (int row = 0; row < rowLower.length; row++) {
            double activity = 0;
            double size = 1;
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                double term = entryValue[entry] * values[entryColumn[entry]];
                activity += term;
                size = Math.max(size, Math.abs(term));
            }
            worst = Math.max(worst, Math.max(rowLower[row] - activity, activity - rowUpper[row]) / size);
        }
        return worst;
    }
}
