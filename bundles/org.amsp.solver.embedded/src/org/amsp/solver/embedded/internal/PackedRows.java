package org.amsp.solver.embedded.internal;

import java.util.Arrays;
import java.util.List;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SparseRow;

/** Rows in the arrays that a C API takes. A row's entries run from its start to the next row's. */
public record PackedRows(int[] start, int[] columns, double[] values, double[] lower, double[] upper) {
    public static PackedRows of(LinearProgram program, Bounds sides) {
        return new PackedRows(
                program.rowStarts(), program.entryColumns(), program.entryValues(), sides.lower(), sides.upper());
    }

    public static PackedRows of(List<SparseRow> rows) {
        int[] start = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            start[i + 1] = start[i] + rows.get(i).columns().length;
        }
        return new PackedRows(
                start,
                rows.stream().flatMapToInt(row -> Arrays.stream(row.columns())).toArray(),
                rows.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.coefficients()))
                        .toArray(),
                rows.stream().mapToDouble(SparseRow::lower).toArray(),
                rows.stream().mapToDouble(SparseRow::upper).toArray());
    }
}
