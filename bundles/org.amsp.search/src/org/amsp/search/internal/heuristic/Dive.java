package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.WHOLE;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolverModel;

/** Makes a schedule's LP solution whole stage by stage, so that later stages can make up for earlier rounding. */
final class Dive {
    /** Each pass fixes the columns that lie this close to a whole number. */
    private static final double[] REACHES = {0.15, 0.3, 0.5};

    private final Setup setup;
    private final Schedule schedule;
    private final FixedSchedule fixed;
    private final SolveOptions options;
    /** The merged integer columns of each stage. */
    private final Collection<List<Integer>> stages;

    Dive(Setup setup, Schedule schedule, SolveOptions options) {
        this.setup = setup;
        this.schedule = schedule;
        this.options = options;
        StochasticProgram program = setup.program();
        fixed = new FixedSchedule(program, schedule, 0);
        stages = Arrays.stream(fixed.program().integerColumns())
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> program.tree().stage(program.variables().node(fixed.firstColumn(column))),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    /**
     * Empty if it runs into infeasibility or the stop.
     *
     * @param start of a whole LP near the schedule's, which saves most of the pivots
     */
    Optional<double[]> values(ScheduleLps lps, Optional<Basis> start) {
        if (start.isPresent()) {
            return lps.lend(schedule, start.get(), this::descendOnLent);
        }
        try (SolverModel model = setup.solver().load(fixed.program().relaxed())) {
            return descend(DiveLp.merged(model, fixed));
        }
    }

    private Optional<double[]> descendOnLent(SolverModel lent) {
        DiveLp model = DiveLp.tied(lent, setup.program().multistage(), fixed);
        try {
            return descend(model);
        } finally {
            model.release();
        }
    }

    private Optional<double[]> descend(DiveLp model) {
        Solution lp = model.solve(options);
        for (List<Integer> columns : stages) {
            for (double reach : REACHES) {
                lp = lp.hasPoint() ? roundNear(model, lp, columns, reach) : lp;
            }
        }
        return lp.hasPoint() ? Optional.of(fixed.policy(lp.values())) : Optional.empty();
    }

    /** Tries the nearest whole numbers and those above, and keeps the cheaper. The last pass leaves none unfixed. */
    private Solution roundNear(DiveLp model, Solution lp, List<Integer> stage, double reach) {
        double[] values = lp.values();
        int[] columns = stage.stream()
                .mapToInt(Integer::intValue)
                .filter(column -> reach == 0.5 || distance(values[column]) > WHOLE && distance(values[column]) <= reach)
                .toArray();
        Solution nearest = fixNearest(model, lp, columns);
        if (nearest.hasPoint() && nearest.objective() <= lp.objective()) {
            return nearest;
        }
        double[] lower = Arrays.stream(columns)
                .mapToDouble(column -> Math.ceil(values[column] - WHOLE))
                .toArray();
        if (nearest.hasPoint()) {
            // Where rounding down has left a column wanting to rise by more than it would cost, it goes up instead.
            double[] chosen = IntStream.range(0, columns.length)
                    .mapToDouble(i -> {
                        int column = columns[i];
                        double down = values[column] - Math.rint(values[column]);
                        return down > WHOLE
                                        && -nearest.reducedCosts()[column] * down
                                                > Math.abs(fixed.program().cost(column)) * (1 - down) / 4
                                ? lower[i]
                                : Math.rint(values[column]);
                    })
                    .toArray();
            model.fix(columns, chosen);
            Solution raised = model.solve(options);
            if (raised.objective() <= nearest.objective()) {
                return raised;
            }
            double[] whole = Arrays.stream(columns)
                    .mapToDouble(column -> Math.rint(values[column]))
                    .toArray();
            model.fix(columns, whole);
            return nearest;
        }
        model.fix(columns, lower);
        return model.solve(options);
    }

    private Solution fixNearest(DiveLp model, Solution lp, int[] columns) {
        double[] whole = Arrays.stream(columns)
                .mapToDouble(column -> Math.rint(lp.values()[column]))
                .toArray();
        model.fix(columns, whole);
        return Arrays.stream(columns).allMatch(column -> distance(lp.values()[column]) <= WHOLE)
                ? lp
                : model.solve(options);
    }

    private static double distance(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
