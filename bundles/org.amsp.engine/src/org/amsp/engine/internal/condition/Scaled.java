package org.amsp.engine.internal.condition;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.amsp.solver.LinearProgram;

/** Any program in units that suit a solver, with the way back. Nothing else about it is changed. Immutable. */
public final class Scaled {
    private final Optional<Units> units;
    private final LinearProgram program;

    /** Columns of one kind get one unit, and rows of one kind are taken to be of one size. */
    public Scaled(LinearProgram source, IntUnaryOperator columnKind, IntUnaryOperator rowKind) {
        units = Units.neededBy(
                source,
                count -> numbered(source.columnCount(), columnKind, count),
                count -> numbered(source.rowCount(), rowKind, count));
        program = units.map(Units::scaled).orElse(source);
    }

    private static int[] numbered(int size, IntUnaryOperator kind, AtomicInteger count) {
        Map<Integer, Integer> numbers = new HashMap<>();
        return IntStream.range(0, size)
                .map(each -> numbers.computeIfAbsent(kind.applyAsInt(each), first -> count.getAndIncrement()))
                .toArray();
    }

    public LinearProgram program() {
        return program;
    }

    /** What one of a scaled column is in the source's. */
    public double unit(int column) {
        return units.isPresent() ? units.get().of(column) : 1;
    }

    /** What a row was multiplied by. So must its dual be, to be the source's. */
    public double factor(int row) {
        return units.isPresent() ? units.get().rowFactor(row) : 1;
    }
}
