package org.amsp.engine.internal.condition;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/** Tightens a box by LPs, where bounds follow only from several rows together. One LP bounds many columns at once. */
final class LpBounds {
    /** The LPs may have this many coefficients in all. */
    private static final long WORK = 1_000_000;

    private static final int LEAST_LPS = 3;

    /** A group of columns is split until its bound is this many times below what is loose. */
    private static final double WELL_BELOW = 64;

    private record End(int column, int direction) {}

    private final LinearProgram lp;
    private final Box box;
    private final double loose;

    /** @param lp holds every point that the box must hold */
    LpBounds(LinearProgram lp, Box box, double loose) {
        this.lp = lp;
        this.box = box;
        this.loose = loose;
    }

    void tighten(BitSet columns, Solver solver, Stop stop) {
        Map<Boolean, List<End>> byAnchor = columns.stream()
                .boxed()
                .flatMap(column -> Stream.of(new End(column, 1), new End(column, -1)))
                .filter(end -> box.most(end.column(), end.direction()) >= loose)
                .collect(Collectors.partitioningBy(end -> Math.abs(otherEnd(end)) < loose));
        Deque<List<End>> groups = new ArrayDeque<>(List.of(byAnchor.getOrDefault(true, List.of())));
        byAnchor.getOrDefault(false, List.of()).forEach(end -> groups.add(List.of(end)));
        groups.removeIf(List::isEmpty);
        for (long left = Math.max(LEAST_LPS, WORK / (1L + lp.entryCount()));
                left > 0 && !groups.isEmpty() && !stop.isDue();
                left--) {
            List<End> group = groups.remove();
            if (bound(group, solver, stop) * WELL_BELOW > loose && group.size() > 1) {
                groups.add(group.subList(0, group.size() / 2));
                groups.add(group.subList(group.size() / 2, group.size()));
            }
        }
        box.propagate();
    }

    /** The least that direction * column can be. */
    private double otherEnd(End end) {
        return -box.most(end.column(), -end.direction());
    }

    /** No column can be further from its other end than all of them together. Returns that distance. */
    private double bound(List<End> group, Solver solver, Stop stop) {
        double[] costs = new double[lp.columnCount()];
        group.forEach(end -> costs[end.column()] = -end.direction());
        double most;
        try {
            most = -solver.solve(lp.withCosts(costs, 0), SolveOptions.EXACT.withStop(stop))
                    .bound();
        } catch (SolverException noBound) {
            return Double.POSITIVE_INFINITY;
        }
        double ends = group.size() == 1
                ? 0
                : group.stream().mapToDouble(this::otherEnd).sum();
        double distance = most - ends + 1e-9 * (1 + Math.abs(most) + Math.abs(ends));
        if (Double.isFinite(distance)) {
            group.forEach(end ->
                    box.tighten(end.column(), end.direction(), distance + (group.size() == 1 ? 0 : otherEnd(end))));
        }
        return distance;
    }
}
