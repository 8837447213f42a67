package org.amsp.search.internal.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.FixedSchedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/** Cuts a schedule's program into the subtrees below one stage, such that no row holds columns of two. */
final class Windows {
    private static final int HELD = -1;
    private static final int UNSEEN = -2;

    /**
     * What one subtree decides alone.
     *
     * @param columns in ascending order
     * @param rows all that hold one of them
     */
    record Window(LinearProgram whole, int[] columns, BitSet rows) {
        /** With all other columns held at a point. */
        LinearProgram programAt(double[] point) {
            ProgramBuilder builder = new ProgramBuilder();
            for (int column : columns) {
                builder.addColumn(
                        whole.cost(column), whole.lower(column), whole.upper(column), whole.isInteger(column));
            }
            rows.stream().forEach(row -> {
                double held = 0;
                for (int entry = whole.rowStart(row); entry < whole.rowStart(row + 1); entry++) {
                    int own = Arrays.binarySearch(columns, whole.entryColumn(entry));
                    if (own >= 0) {
                        builder.term(own, whole.entryValue(entry));
                    } else {
                        held += whole.entryValue(entry) * point[whole.entryColumn(entry)];
                    }
                }
                builder.endRow(whole.rowLower(row) - held, whole.rowUpper(row) - held);
            });
            return builder.build();
        }
    }

    private Windows() {}

    /** Those that have integers. */
    static List<Window> below(int stage, StochasticProgram program, FixedSchedule fixed) {
        LinearProgram merged = fixed.program();
        int[] owners = owners(stage, program, fixed);
        Map<Integer, BitSet> rows = new TreeMap<>();
        for (int row = 0; row < merged.rowCount(); row++) {
            int first = HELD;
            for (int entry = merged.rowStart(row); entry < merged.rowStart(row + 1); entry++) {
                int column = merged.entryColumn(entry);
                first = first == HELD ? owners[column] : first;
                owners[column] = owners[column] == first ? first : HELD;
            }
            rows.computeIfAbsent(first, key -> new BitSet()).set(row);
        }
        Map<Integer, List<Integer>> columns = new TreeMap<>();
        IntStream.range(0, owners.length)
                .filter(column -> owners[column] != HELD)
                .forEach(column -> columns.computeIfAbsent(owners[column], key -> new ArrayList<>())
                        .add(column));
        return columns.entrySet().stream()
                .filter(own -> own.getValue().stream().anyMatch(merged::isInteger))
                .map(own -> new Window(
                        merged,
                        own.getValue().stream().mapToInt(Integer::intValue).toArray(),
                        rows.getOrDefault(own.getKey(), new BitSet())))
                .toList();
    }

    /** By merged column: the root of the subtree in which its whole group lies. */
    private static int[] owners(int stage, StochasticProgram program, FixedSchedule fixed) {
        int[] owners = new int[fixed.program().columnCount()];
        Arrays.fill(owners, UNSEEN);
        for (int column = 0; column < program.multistage().columnCount(); column++) {
            int node = program.variables().node(column);
            int root =
                    program.tree().stage(node) < stage ? HELD : program.tree().ancestor(node, stage);
            int own = fixed.mergedColumn(column);
            owners[own] = owners[own] == UNSEEN || owners[own] == root ? root : HELD;
        }
        return owners;
    }
}
