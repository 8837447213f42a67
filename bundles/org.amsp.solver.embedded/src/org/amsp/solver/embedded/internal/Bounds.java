package org.amsp.solver.embedded.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.amsp.solver.SparseRow;

/** The bounds of all columns, or of all rows, as they are now. */
public record Bounds(double[] lower, double[] upper) {
    public int size() {
        return lower.length;
    }

    public void set(int[] indices, double[] newLower, double[] newUpper) {
        for (int i = 0; i < indices.length; i++) {
            lower[indices[i]] = newLower[i];
            upper[indices[i]] = newUpper[i];
        }
    }

    /** A copy, with the sides of further rows. */
    public Bounds with(List<SparseRow> rows) {
        return new Bounds(
                DoubleStream.concat(Arrays.stream(lower), rows.stream().mapToDouble(SparseRow::lower))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(upper), rows.stream().mapToDouble(SparseRow::upper))
                        .toArray());
    }

    public Bounds copy() {
        return new Bounds(lower.clone(), upper.clone());
    }
}
