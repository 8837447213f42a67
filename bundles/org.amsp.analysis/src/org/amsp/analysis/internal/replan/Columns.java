package org.amsp.analysis.internal.replan;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.LinearProgram;

/** Looks up a program's columns. */
final class Columns {
    private Columns() {}

    static OptionalInt find(StochasticProgram program, int node, String variable) {
        Labels variables = program.variables();
        return IntStream.range(variables.start(node), variables.start(node + 1))
                .filter(column -> variables.name(column).equals(variable))
                .findFirst();
    }

    /** For each helper the column whose cost it carries, and for any other column that column itself. */
    static int[] originals(StochasticProgram program) {
        LinearProgram matrix = program.multistage();
        int[] original = IntStream.range(0, matrix.columnCount()).toArray();
        for (int row = 0; row < matrix.rowCount(); row++) {
            if (program.rows().isHelper(row)) {
                int one = matrix.entryColumn(matrix.rowStart(row));
                int other = matrix.entryColumn(matrix.rowStart(row) + 1);
                original[Math.max(one, other)] = Math.min(one, other);
            }
        }
        return original;
    }

    /** The value nearest to 0 that a column may have, if its bounds do not cross. */
    static double anyValue(LinearProgram matrix, int column) {
        return Math.min(matrix.upper(column), Math.max(0, matrix.lower(column)));
    }
}
