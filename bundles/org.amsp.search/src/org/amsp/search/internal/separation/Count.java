package org.amsp.search.internal.separation;

/**
 * A number that is whole and not negative in every policy: a constant plus multiples of whole amounts.
 *
 * @param value at the point that is being cut off
 */
record Count(int[] columns, double[] multiples, double constant, double value) {
    static Count of(int column, double[] at) {
        return new Count(new int[] {column}, new double[] {1}, 0, at[column]);
    }

    /** What an amount lacks of its upper bound. */
    static Count lackOf(int column, Amounts amounts, double[] at) {
        return new Count(
                new int[] {column}, new double[] {-1}, amounts.most(column), amounts.most(column) - at[column]);
    }

    void addTo(Inequality target, double times) {
        target.addConstant(times * constant);
        for (int i = 0; i < columns.length; i++) {
            target.add(columns[i], times * multiples[i]);
        }
    }
}
