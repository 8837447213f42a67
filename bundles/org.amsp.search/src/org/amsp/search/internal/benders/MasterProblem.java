package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.FAINT_TERM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.benders.CutsUnderSchedule.Highest;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;

/**
 * The trunk under one schedule, with the later values that they decide, and a column for each subtree's cost
 * that the subtree's Benders cuts hold up. Not thread-safe.
 */
final class MasterProblem implements AutoCloseable {
    private static final int NONE = -1;

    /** A state variable's group that spans subtrees. */
    private record Decided(int state, int ancestor) {}

    private final Schedule schedule;
    private final FixedSchedule early;
    private final List<Subtree> subtrees;
    private final int[] depths;
    private final List<CutsUnderSchedule> pools;
    /** By subtree and input. */
    private final int[][] inputColumns;

    private final int firstCostColumn;
    private final LinearProgram program;
    private final SolverModel model;
    private final Set<BendersCut> held = new HashSet<>();
    private final boolean[] isBounded;

    /** @param offset that of the whole program */
    MasterProblem(Solver solver, StochasticProgram stages, double offset, List<Subtree> subtrees, Schedule schedule) {
        this.subtrees = subtrees;
        this.schedule = schedule;
        early = new FixedSchedule(stages, schedule, offset - stages.multistage().offset());
        depths = subtrees.get(0).shape().depths(schedule);
        pools = subtrees.stream()
                .map(subtree -> new CutsUnderSchedule(subtree.cuts(), depths))
                .toList();
        ProgramBuilder builder = new ProgramBuilder(early.program().relaxed());
        Map<Decided, Integer> decided = new HashMap<>();
        inputColumns = new int[subtrees.size()][];
        for (int i = 0; i < inputColumns.length; i++) {
            SubtreeProgram shape = subtrees.get(i).shape();
            inputColumns[i] = new int[shape.inputCount()];
            Arrays.fill(inputColumns[i], NONE);
            for (int link = 0; link < shape.linkCount(); link++) {
                inputColumns[i][link] = early.mergedColumn(shape.multistageColumn(link));
            }
            for (int state = 0; state < depths.length; state++) {
                if (depths[state] < 0) {
                    SubtreeProgram.State own = shape.states().get(state);
                    int latest =
                            schedule.get(own.decision()).latestAt(own.variable().stage());
                    int column = decided.computeIfAbsent(
                            new Decided(state, stages.tree().ancestor(shape.parent(), latest)),
                            key -> builder.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false));
                    builder.setBounds(
                            column,
                            Math.max(builder.lower(column), own.whole().lower()),
                            Math.min(builder.upper(column), own.whole().upper()));
                    inputColumns[i][shape.linkCount() + state] = column;
                }
            }
        }
        firstCostColumn = builder.columnCount();
        // Held at zero until it has a cut.
        subtrees.forEach(subtree -> builder.addColumn(subtree.shape().costUnit(), 0, 0, false));
        isBounded = new boolean[subtrees.size()];
        program = builder.build();
        model = solver.load(program);
        hold(subtrees.stream().map(subtree -> Optional.of(subtree.plainCut())).toList());
    }

    int[] depths() {
        return depths;
    }

    /** Whether every subtree has a cut, so that the optimum is a bound. */
    boolean isComplete() {
        return IntStream.range(0, isBounded.length).allMatch(i -> isBounded[i]);
    }

    Solution solve(Stop stop) {
        return model.solve(SolveOptions.EXACT.withStop(stop));
    }

    double[] inputs(int subtree, double[] point) {
        double[] inputs = new double[inputColumns[subtree].length];
        for (int input = 0; input < inputs.length; input++) {
            int column = inputColumns[subtree][input];
            if (column != NONE) {
                inputs[input] = Math.min(program.upper(column), Math.max(program.lower(column), point[column]));
            }
        }
        return inputs;
    }

    /** What a point takes a subtree to cost. */
    double assumedCost(int subtree, double[] point) {
        return point[firstCostColumn + subtree] * program.cost(firstCostColumn + subtree);
    }

    /** Without the subtrees. */
    double ownCost(double[] point) {
        return early.program().objective(point);
    }

    /** The values of the multistage program's first columns. */
    double[] policy(double[] point) {
        return early.policy(point);
    }

    /** Fixes the integers that it decides to their values in the multistage program. */
    void fixIntegers(double[] policy) {
        Map<Integer, Double> whole = new TreeMap<>();
        double[] merged = early.solution(schedule, policy);
        Arrays.stream(early.program().integerColumns()).forEach(column -> whole.put(column, merged[column]));
        for (int i = 0; i < inputColumns.length; i++) {
            SubtreeProgram shape = subtrees.get(i).shape();
            for (int state = 0; state < depths.length; state++) {
                int column = shape.states().get(state).columns()[0];
                if (depths[state] < 0 && Arrays.binarySearch(shape.integerColumns(), column) >= 0) {
                    whole.put(inputColumns[i][shape.linkCount() + state], policy[shape.multistageColumn(column)]);
                }
            }
        }
        double[] values =
                whole.values().stream().mapToDouble(Double::doubleValue).toArray();
        model.setColumnBounds(
                whole.keySet().stream().mapToInt(Integer::intValue).toArray(), values, values);
    }

    /** Gives each subtree a first cut before there is a point to choose one by: the highest near its latest optimum. */
    void tightenAtLatest() {
        hold(IntStream.range(0, subtrees.size())
                .mapToObj(i -> subtrees.get(i)
                        .latestInputs(depths)
                        .flatMap(inputs -> highestAt(i, inputs, Double.NEGATIVE_INFINITY))
                        .map(Highest::cut))
                .toList());
    }

    private Optional<Highest> highestAt(int subtree, double[] inputs, double above) {
        Optional<Highest> highest = pools.get(subtree).highestAt(inputs, above, cut -> !held.contains(cut));
        highest.map(Highest::cut).ifPresent(subtrees.get(subtree).cuts()::noteUse);
        return highest;
    }

    /**
     * Adds each subtree's highest cut at a point, where the point lies below it.
     *
     * @param noise by how much it may lie below them all together
     * @return by how much it lies below those added
     */
    double tightenAt(double[] point, double noise) {
        List<Optional<BendersCut>> broken = new ArrayList<>();
        double total = 0;
        for (int i = 0; i < subtrees.size(); i++) {
            double[] inputs = inputs(i, point);
            double now = isBounded[i] ? assumedCost(i, point) : Double.NEGATIVE_INFINITY;
            Optional<Highest> best = highestAt(i, inputs, now + noise / subtrees.size());
            broken.add(best.map(Highest::cut));
            total += best.map(highest -> highest.value() - now).orElse(0.0);
        }
        hold(broken);
        return total;
    }

    private void hold(List<Optional<BendersCut>> bySubtree) {
        List<SparseRow> rows = new ArrayList<>();
        IntStream.Builder freed = IntStream.builder();
        for (int i = 0; i < isBounded.length; i++) {
            Optional<BendersCut> cut = bySubtree.get(i).filter(each -> Double.isFinite(each.constant(depths)));
            if (cut.isPresent()) {
                held.add(cut.get());
                rows.add(row(i, cut.get()));
                if (!isBounded[i]) {
                    isBounded[i] = true;
                    freed.add(firstCostColumn + i);
                }
            }
        }
        int[] columns = freed.build().toArray();
        double[] upper = new double[columns.length];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        model.setColumnBounds(columns, Arrays.stream(upper).map(bound -> -bound).toArray(), upper);
        if (!rows.isEmpty()) {
            model.addRows(rows);
        }
    }

    private SparseRow row(int subtree, BendersCut cut) {
        double unit = program.cost(firstCostColumn + subtree);
        Map<Integer, Double> terms = new TreeMap<>();
        terms.put(firstCostColumn + subtree, 1.0);
        double least = cut.constant(depths) / unit;
        for (int input = 0; input < inputColumns[subtree].length; input++) {
            double slope = cut.slope(input) / unit;
            int column = inputColumns[subtree][input];
            if (column == NONE || slope == 0) {
                continue;
            }
            double end = slope > 0 ? program.lower(column) : program.upper(column);
            if (Math.abs(slope) * Math.max(1, Math.abs(end)) <= FAINT_TERM) {
                least += slope * end;
            } else {
                terms.merge(column, -slope, Double::sum);
            }
        }
        int[] columns = new int[terms.size()];
        double[] coefficients = new double[columns.length];
        int at = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            columns[at] = term.getKey();
            coefficients[at++] = term.getValue();
        }
        return new SparseRow(columns, coefficients, least, Double.POSITIVE_INFINITY);
    }

    @Override
    public void close() {
        model.close();
    }
}
