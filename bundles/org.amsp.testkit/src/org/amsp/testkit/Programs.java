package org.amsp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;

/** Small programs for the solver contract, and ways to judge an answer that need no solver. */
final class Programs {
    static final double INFINITY = Double.POSITIVE_INFINITY;
    static final int LARGEST_INTEGER = 2;

    private Programs() {}

    /** Min offset + first x + second y, where x + y >= 1 and both lie in 0..5. */
    static LinearProgram cover(double first, double second, double offset) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(offset);
        builder.term(builder.addColumn(first, 0, 5, false), 1)
                .term(builder.addColumn(second, 0, 5, false), 1)
                .endRow(1, INFINITY);
        return builder.build();
    }

    /** Bounded, and feasible at a hidden point. It has an offset, costs of both signs and every kind of row. */
    static LinearProgram random(Random random, int columns, int rows, boolean integer, double costUnit) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset((random.nextInt(201) - 100) * costUnit);
        int[] hidden = random.ints(columns, 0, LARGEST_INTEGER + 1).toArray();
        for (int column = 0; column < columns; column++) {
            builder.addColumn((random.nextInt(41) - 20) * costUnit, 0, LARGEST_INTEGER, integer);
        }
        for (int row = 0; row < rows; row++) {
            double activity = 0;
            for (int column = 0; column < columns; column++) {
                int coefficient = random.nextBoolean() ? random.nextInt(19) - 9 : 0;
                builder.term(column, coefficient);
                activity += coefficient * hidden[column];
            }
            double lower = activity - random.nextInt(6);
            double upper = activity + random.nextInt(6);
            switch (random.nextInt(8)) {
                case 0 -> builder.endRow(activity, activity);
                case 1 -> builder.endRow(-INFINITY, INFINITY);
                case 2, 3 -> builder.endRow(lower, upper);
                case 4, 5 -> builder.endRow(lower, INFINITY);
                default -> builder.endRow(-INFINITY, upper);
            }
        }
        return builder.build();
    }

    /** A market split: points are easy to find, and no solver proves the best within hours. Binaries come first. */
    static LinearProgram endless() {
        Random random = new Random(1);
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(7);
        int items = 80;
        for (int item = 0; item < items; item++) {
            builder.addColumn(0, 0, 1, true);
        }
        for (int row = 0; row < 9; row++) {
            int total = 0;
            for (int item = 0; item < items; item++) {
                int weight = random.nextInt(100);
                builder.term(item, weight);
                total += weight;
            }
            builder.term(builder.addColumn(1, 0, INFINITY, false), 1)
                    .term(builder.addColumn(1, 0, INFINITY, false), -1)
                    .endRow(total / 2, total / 2);
        }
        return builder.build();
    }

    /** The point of {@link #endless} that takes every second item. */
    static double[] exactSplit() {
        LinearProgram market = endless();
        double[] point = new double[market.columnCount()];
        Arrays.stream(market.integerColumns()).forEach(item -> point[item] = item % 2);
        return point;
    }

    /** {@link #endless}, with the sides that {@link #exactSplit} meets. Its optimum is its offset, which is large. */
    static LinearProgram endlessWithExactSplit() {
        LinearProgram market = endless();
        double[] point = exactSplit();
        double[] sides = new double[market.rowCount()];
        Arrays.setAll(
                sides,
                row -> IntStream.range(market.rowStart(row), market.rowStart(row + 1))
                        .mapToDouble(entry -> market.entryValue(entry) * point[market.entryColumn(entry)])
                        .sum());
        return market.withSides(sides, sides).withCosts(market.costs(), 10_000);
    }

    /** The optimum of an all-integer {@link #random} program, by trying every point; infinite if there is none. */
    static double enumerate(LinearProgram program) {
        return enumerate(program, new double[program.columnCount()], 0);
    }

    private static double enumerate(LinearProgram program, double[] point, int column) {
        if (column == point.length) {
            return program.rowViolation(point) == 0 ? program.objective(point) : INFINITY;
        }
        double best = INFINITY;
        for (point[column] = program.lower(column); point[column] <= program.upper(column); point[column]++) {
            best = Math.min(best, enumerate(program, point, column + 1));
        }
        return best;
    }

    static void assertFeasible(LinearProgram program, double[] point) {
        assertThat(point).hasSize(program.columnCount());
        assertThat(program.rowViolation(point)).isLessThan(1e-5);
        for (int column = 0; column < point.length; column++) {
            assertThat(point[column]).isBetween(program.lower(column) - 1e-5, program.upper(column) + 1e-5);
            if (program.isInteger(column)) {
                assertThat(point[column]).isCloseTo(Math.rint(point[column]), within(1e-5));
            }
        }
    }

    /** Proves an LP's optimum by duality: the point is feasible, and the duals give a bound that equals its cost. */
    static void assertProvenByDuals(LinearProgram program, Solution solution, double tolerance) {
        assertThat(solution.status()).isEqualTo(SolveStatus.OPTIMAL);
        assertFeasible(program, solution.values());
        assertThat(solution.objective()).isCloseTo(program.objective(solution.values()), within(tolerance));
        double[] reduced = reducedCosts(program, solution.rowDuals());
        assertThat(solution.reducedCosts()).containsExactly(reduced, within(tolerance));
        assertThat(boundFrom(program, solution.rowDuals(), tolerance))
                .isCloseTo(solution.objective(), within(tolerance));
    }

    /** The bound on an LP's optimum that any multipliers of its rows prove. */
    static double boundFrom(LinearProgram program, double[] multipliers, double tolerance) {
        double[] reduced = reducedCosts(program, multipliers);
        double bound = program.offset();
        for (int row = 0; row < program.rowCount(); row++) {
            bound += least(multipliers[row], program.rowLower(row), program.rowUpper(row), tolerance);
        }
        for (int column = 0; column < reduced.length; column++) {
            bound += least(reduced[column], program.lower(column), program.upper(column), tolerance);
        }
        return bound;
    }

    private static double[] reducedCosts(LinearProgram program, double[] multipliers) {
        assertThat(multipliers).hasSize(program.rowCount());
        double[] reduced = program.costs();
        for (int row = 0; row < program.rowCount(); row++) {
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                reduced[program.entryColumn(entry)] -= multipliers[row] * program.entryValue(entry);
            }
        }
        return reduced;
    }

    private static double least(double price, double lower, double upper, double tolerance) {
        double side = price > 0 ? lower : upper;
        return Double.isInfinite(side) && Math.abs(price) <= tolerance / 100 ? 0 : price * side;
    }
}
