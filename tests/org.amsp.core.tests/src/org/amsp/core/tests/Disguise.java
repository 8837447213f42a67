package org.amsp.core.tests;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.amsp.core.tests.ProgramDraft.Column;
import org.amsp.core.tests.ProgramDraft.Row;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.SparseRow;

/**
 * A program, and the same with other signs, offsets and units, with some bounds as rows, and in another order. Points
 * and cuts can be carried between them, so that a solver only ever sees the plain one.
 */
final class Disguise {
    /** The plain value is {@code offset + unit * disguised value}. */
    private record Change(int plainColumn, double offset, double unit) {}

    final StochasticProgram plain;
    final StochasticProgram disguised;
    private final List<Change> changes;

    /** @param digits how many powers of ten a unit may be larger or smaller by */
    Disguise(ProgramDraft draft, long seed, int digits) {
        Random random = new Random(seed * 613 + digits);
        plain = draft.build();
        Map<Column, Change> byColumn = new HashMap<>();
        for (Column column : draft.columns) {
            double unit = column.integer ? Math.signum(factor(random, 0)) : factor(random, digits);
            byColumn.put(column, new Change(byColumn.size(), random.nextInt(7) - 3, unit));
            if (random.nextInt(4) == 0) {
                draft.row("bounds", column.node, column.lower, column.upper)
                        .terms
                        .put(column, 1.0);
                column.lower = Double.NEGATIVE_INFINITY;
                column.upper = Double.POSITIVE_INFINITY;
            }
        }
        byColumn.forEach((column, change) -> {
            double one = (column.lower - change.offset()) / change.unit();
            double other = (column.upper - change.offset()) / change.unit();
            column.lower = Math.min(one, other);
            column.upper = Math.max(one, other);
            column.cost *= change.unit();
        });
        for (Row row : draft.rows) {
            double times = factor(random, digits);
            double shift = row.terms.entrySet().stream()
                    .mapToDouble(term ->
                            term.getValue() * byColumn.get(term.getKey()).offset())
                    .sum();
            row.terms.replaceAll(
                    (column, value) -> times * value * byColumn.get(column).unit());
            double one = times * (row.lower - shift);
            double other = times * (row.upper - shift);
            row.lower = Math.min(one, other);
            row.upper = Math.max(one, other);
        }
        Collections.shuffle(draft.columns, random);
        Collections.shuffle(draft.rows, random);
        disguised = draft.build();
        changes = draft.columns.stream().map(byColumn::get).toList();
    }

    private static double factor(Random random, int digits) {
        return (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextInt(2 * digits + 1) - digits);
    }

    double[] disguise(double[] point) {
        return changes.stream()
                .mapToDouble(change -> (point[change.plainColumn()] - change.offset()) / change.unit())
                .toArray();
    }

    /** In the plain columns, with 1 as its largest coefficient. */
    SparseRow reveal(SparseRow cut) {
        List<Change> own = Arrays.stream(cut.columns()).mapToObj(changes::get).toList();
        double[] values = IntStream.range(0, own.size())
                .mapToDouble(i -> cut.coefficients()[i] / own.get(i).unit())
                .toArray();
        double shift = IntStream.range(0, own.size())
                .mapToDouble(i -> values[i] * own.get(i).offset())
                .sum();
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return new SparseRow(
                own.stream().mapToInt(Change::plainColumn).toArray(),
                Arrays.stream(values).map(value -> value / largest).toArray(),
                (cut.lower() + shift) / largest,
                (cut.upper() + shift) / largest);
    }
}
