package org.amsp.formulation.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/**
 * Makes clean policies from what a solver returns: whole integers, one value in each group, and rows that hold. A
 * solver's own point has these only within its tolerances. Thread-safe.
 */
public final class Policies {
    /** How far a solver's values may differ and still be one. */
    public static final double SAME_VALUE = 1e-6;

    private static final double ROW_TOLERANCE = 2e-7;
    private static final double NOISE = 1e-11;

    private final FixedSchedule fixed;
    private final Schedule schedule;
    private final Solver solver;

    public Policies(Setup setup, Schedule schedule) {
        fixed = new FixedSchedule(setup.program(), schedule, 0);
        this.schedule = schedule;
        solver = setup.solver();
    }

    /** The schedule's own program, which takes long to build on a large tree. */
    public FixedSchedule fixed() {
        return fixed;
    }

    /** From values that fit the schedule within a solver's tolerances. Empty if only the tolerances let them. */
    public Optional<double[]> cleaned(double[] values) {
        double[] point = snapped(fixed.solution(schedule, values), Math::rint);
        // No stop: this saves a policy that has been found, and with the integers fixed it is quick.
        return fixed.program().rowViolation(point) <= ROW_TOLERANCE
                ? Optional.of(fixed.policy(point))
                : completed(point, Stop.NEVER);
    }

    /** Rounds the integers of an LP's solution, and chooses the other variables again. */
    public Optional<double[]> rounded(double[] values, DoubleUnaryOperator rounding, Stop stop) {
        return completed(snapped(fixed.solution(schedule, values), rounding), stop);
    }

    /** The same from values that need not fit the schedule: each group of integers takes its largest. */
    public Optional<double[]> covering(double[] values, DoubleUnaryOperator rounding, Stop stop) {
        return completed(snapped(fixed.largest(values), rounding), stop);
    }

    private double[] snapped(double[] point, DoubleUnaryOperator rounding) {
        LinearProgram program = fixed.program();
        double[] snapped = new double[point.length];
        for (int column = 0; column < point.length; column++) {
            double value = program.isInteger(column) ? rounding.applyAsDouble(point[column]) : point[column];
            snapped[column] = Math.min(
                    program.upper(column), Math.max(program.lower(column), Math.abs(value) < NOISE ? 0 : value));
        }
        return snapped;
    }

    private Optional<double[]> completed(double[] point, Stop stop) {
        int[] integers = fixed.program().integerColumns();
        if (Arrays.stream(integers)
                .anyMatch(column ->
                        fixed.program().lower(column) > fixed.program().upper(column))) {
            return Optional.empty();
        }
        double[] values =
                Arrays.stream(integers).mapToDouble(column -> point[column]).toArray();
        try (SolverModel model = solver.load(fixed.program().relaxed())) {
            model.setColumnBounds(integers, values, values);
            Solution solution = model.solve(SolveOptions.EXACT.withStop(stop));
            Optional<double[]> policy = policyOf(solution);
            return solution.hasPoint() && policy.isEmpty()
                    ? policyOf(model.solve(SolveOptions.EXACT.withCare().withStop(stop)))
                    : policy;
        }
    }

    private Optional<double[]> policyOf(Solution solution) {
        return Optional.of(solution)
                .filter(Solution::hasPoint)
                .map(found -> snapped(found.values(), Math::rint))
                .filter(point -> fixed.program().rowViolation(point) <= ROW_TOLERANCE)
                .map(fixed::policy);
    }
}
