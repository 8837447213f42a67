package org.amsp.analysis.internal.why;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.internal.Part;
import org.amsp.solver.LinearProgram;

/** Numbers all that a program demands: its rows, and then each column's lower bound, upper bound and wholeness. */
record Demands(LinearProgram program) {
    private static final List<Kind> OF_COLUMN = List.of(Kind.LOWER, Kind.UPPER, Kind.INTEGER);

    /** How far a bound of an integer may miss a whole number by rounding error. */
    private static final double WHOLE = 1e-9;

    int number(Kind kind, int column) {
        return program.rowCount() + OF_COLUMN.size() * column + OF_COLUMN.indexOf(kind);
    }

    Kind kind(int demand) {
        return demand < program.rowCount() ? Kind.ROW : OF_COLUMN.get((demand - program.rowCount()) % OF_COLUMN.size());
    }

    /** The number of its row or column. */
    int owner(int demand) {
        return demand < program.rowCount() ? demand : (demand - program.rowCount()) / OF_COLUMN.size();
    }

    IntStream of(Kind kind, BitSet set) {
        return set.stream().filter(demand -> kind(demand) == kind);
    }

    IntStream rows(BitSet set) {
        return set.stream().takeWhile(demand -> demand < program.rowCount());
    }

    /** These rows, with all that is demanded of their columns. */
    BitSet around(IntStream rows) {
        BitSet set = new BitSet();
        rows.forEach(row -> {
            set.set(row);
            Part.columnsOf(program, row).forEach(column -> addColumn(set, column));
        });
        return set;
    }

    void addColumn(BitSet set, int column) {
        set.set(number(Kind.LOWER, column), Double.isFinite(program.lower(column)));
        set.set(number(Kind.UPPER, column), Double.isFinite(program.upper(column)));
        set.set(number(Kind.INTEGER, column), program.isInteger(column));
    }

    /** Infinite if the set lacks it. */
    double lower(BitSet set, int column) {
        return set.get(number(Kind.LOWER, column)) ? program.lower(column) : Double.NEGATIVE_INFINITY;
    }

    /** Infinite if the set lacks it. Bounds that cross by rounding error meet. */
    double upper(BitSet set, int column) {
        return set.get(number(Kind.UPPER, column))
                ? Math.max(lower(set, column), program.upper(column))
                : Double.POSITIVE_INFINITY;
    }

    static double wholeAbove(double lower) {
        return Math.ceil(lower - WHOLE);
    }

    static double wholeBelow(double upper) {
        return Math.floor(upper + WHOLE);
    }
}
