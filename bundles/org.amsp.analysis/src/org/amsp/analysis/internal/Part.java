package org.amsp.analysis.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.amsp.engine.internal.condition.Scaled;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/** Some rows of a program as a program of their own, with the columns that they use or that have a cost. */
public final class Part {
    /** Up to this many columns and rows, each is scaled by itself. */
    private static final int SMALL = 400;

    private final int[] rows;
    private final int[] columns;
    private final LinearProgram program;

    /** @param isHeld the columns that stay at their lower bound. They move to the sides, and rows left empty go */
    public Part(LinearProgram source, IntStream chosenRows, IntPredicate isHeld) {
        rows = chosenRows
                .filter(row -> !columnsOf(source, row).allMatch(isHeld))
                .toArray();
        BitSet used = new BitSet();
        Arrays.stream(rows).flatMap(row -> columnsOf(source, row)).forEach(used::set);
        columns = IntStream.range(0, source.columnCount())
                .filter(column -> (used.get(column) || source.cost(column) != 0) && !isHeld.test(column))
                .toArray();
        ProgramBuilder builder = new ProgramBuilder();
        for (int column : columns) {
            builder.addColumn(
                    source.cost(column), source.lower(column), source.upper(column), source.isInteger(column));
        }
        for (int row : rows) {
            // Exactly, because a big-M and the side may cancel.
            BigDecimal held = BigDecimal.ZERO;
            for (int entry = source.rowStart(row); entry < source.rowStart(row + 1); entry++) {
                int column = source.entryColumn(entry);
                if (!isHeld.test(column)) {
                    builder.term(Arrays.binarySearch(columns, column), source.entryValue(entry));
                } else if (source.lower(column) != 0) {
                    held = held.add(new BigDecimal(source.entryValue(entry) * source.lower(column)));
                }
            }
            builder.endRow(less(source.rowLower(row), held), less(source.rowUpper(row), held));
        }
        program = builder.build();
    }

    private static double less(double side, BigDecimal held) {
        return Double.isInfinite(side) || held.signum() == 0
                ? side
                : new BigDecimal(side).subtract(held).doubleValue();
    }

    public static IntStream columnsOf(LinearProgram program, int row) {
        return IntStream.range(program.rowStart(row), program.rowStart(row + 1)).map(program::entryColumn);
    }

    public LinearProgram program() {
        return program;
    }

    /** A row's number in the source. */
    public int row(int own) {
        return rows[own];
    }

    /** A column's number in the source. */
    public int column(int own) {
        return columns[own];
    }

    /**
     * @param like this part's program, or one with its columns and rows
     * @param kinds of the source
     */
    public Scaled scaled(LinearProgram like, Kinds kinds) {
        return rows.length + columns.length <= SMALL
                ? new Scaled(like, IntUnaryOperator.identity(), IntUnaryOperator.identity())
                : new Scaled(
                        like,
                        kinds.ofColumn().compose(this::column),
                        kinds.ofRow().compose(this::row));
    }
}
