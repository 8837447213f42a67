package org.amsp.solver.tests;

import static org.amsp.solver.SolveOptions.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.junit.jupiter.api.Test;

/**
 * Small programs of the kinds that HiGHS's users have reported wrong optima for, each under the number of its thread at
 * github.com/ERGO-Code/HiGHS/issues. They pin what our HiGHS does, right or wrong, so that a new version shows what it
 * changes. SCIP must match enumeration on all.
 */
class HighsFaultsTest {
    private static final Solver HIGHS = Solver.installed().get("highs");
    private static final Solver SCIP = Solver.installed().get("scip");
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Columns from 0, the integers first. Each row is its coefficients, and then its upper side. */
    private static LinearProgram program(int integers, double[] cost, double[] upper, double[]... rows) {
        ProgramBuilder builder = new ProgramBuilder();
        for (int column = 0; column < cost.length; column++) {
            builder.addColumn(cost[column], 0, upper[column], column < integers);
        }
        for (double[] row : rows) {
            for (int column = 0; column < cost.length; column++) {
                builder.term(column, row[column]);
            }
            builder.endRow(-INFINITY, row[cost.length]);
        }
        return builder.build();
    }

    private static double[] of(double... values) {
        return values;
    }

    /** With idle columns, since the adapter presolves only a large program. */
    private static LinearProgram large(LinearProgram program) {
        ProgramBuilder builder = new ProgramBuilder(program);
        for (int i = 0; i < 1_000; i++) {
            builder.addColumn(0, 0, 1, false);
        }
        return builder.build();
    }

    /** Tries every value of the integers, with an LP for the other columns. */
    private static double enumerate(LinearProgram program) {
        try (SolverModel rest = HIGHS.load(program.relaxed())) {
            return enumerate(program, rest, new double[0]);
        }
    }

    private static double enumerate(LinearProgram program, SolverModel rest, double[] fixed) {
        int[] integers = program.integerColumns();
        if (fixed.length == integers.length) {
            rest.setColumnBounds(integers, fixed, fixed);
            return rest.solve(EXACT).objective();
        }
        double best = INFINITY;
        int column = integers[fixed.length];
        double[] more = Arrays.copyOf(fixed, fixed.length + 1);
        for (double value = program.lower(column); value <= program.upper(column); value++) {
            more[fixed.length] = value;
            best = Math.min(best, enumerate(program, rest, more));
        }
        return best;
    }

    private static void assertProves(Solver solver, LinearProgram program, SolveOptions options, double cost) {
        Solution solution = solver.solve(program, options);
        assertThat(solution.status()).as(solver.version()).isEqualTo(SolveStatus.OPTIMAL);
        assertThat(solution.objective()).as(solver.version()).isCloseTo(cost, within(1e-4));
        assertThat(solution.bound()).as(solver.version()).isCloseTo(cost, within(1e-4));
    }

    private static void assertBothAreRight(LinearProgram program) {
        double optimum = enumerate(program);
        for (Solver solver : new Solver[] {HIGHS, SCIP}) {
            assertProves(solver, program, EXACT, optimum);
            assertProves(solver, large(program), EXACT, optimum);
        }
    }

    /** Thread 2900: presolve rounds a row of integers whose coefficients differ widely. */
    @Test
    void presolveCutsOffTheOptimumOfAWideRow() {
        LinearProgram program = program(4, of(1, 70_000, -1, 500), of(1, 1, 6, 6), of(-5, -8, 9e8, -8, 899_999_979));
        double optimum = enumerate(program);

        assertThat(optimum).isZero();
        assertProves(HIGHS, large(program), EXACT, 1_000);
        assertProves(HIGHS, program, EXACT.withStrictIntegers(), optimum);
        assertProves(HIGHS, large(program), EXACT.withStrictIntegers().withLeanProgram(), optimum);
        assertProves(SCIP, large(program), EXACT, optimum);
    }

    /** Thread 3043, a fault of HiGHS 1.14: an integer and a continuous column cover one row. */
    @Test
    void aRowCoveredByAnIntegerAndAContinuousColumnIsSolved() {
        assertBothAreRight(program(1, of(7, 5), of(12, 9), of(-1, -1, -6.25)));
        assertBothAreRight(program(1, of(4, 9), of(12, 9), of(-1, -1, -6.25)));
    }

    /** Thread 3094, put down to the same fault: big-M links, a packing row and unequal costs. */
    @Test
    void bigMLinksUnderAPackingRowAreSolved() {
        assertBothAreRight(program(
                3,
                of(2, 1, 0, -3, -4, -1.5),
                of(1, 1, 1, 8, 5.5, 20),
                of(-1000, 0, 0, 1, 0, 0, 0),
                of(0, -1000, 0, 0, 1, 0, 0),
                of(0, 0, -1000, 0, 0, 1, 0),
                of(1, 1, 1, 0, 0, 0, 1)));
    }

    /** Thread 2325, reported for HiGHS 1.10: general integers of both signs in many dense rows. */
    @Test
    void denseRowsOverGeneralIntegersAreSolved() {
        Random random = new Random(1);
        for (int i = 0; i < 4; i++) {
            ProgramBuilder builder = new ProgramBuilder();
            for (int column = 0; column < 4; column++) {
                builder.addColumn(random.nextInt(-700, 700) / 10.0, -5, 5, column < 3);
            }
            for (int row = 0; row < 40; row++) {
                for (int column = 0; column < 4; column++) {
                    builder.term(column, random.nextInt(-1000, 1000) / 10.0);
                }
                builder.endRow(-INFINITY, random.nextInt(150, 900));
            }
            assertBothAreRight(builder.build());
        }
    }

    /** Thread 3170: a cut is built on a bound by a binary that an earlier cut has made redundant. */
    @Test
    void aWrongCutRemovesTheOptimumWithoutPresolve() {
        LinearProgram program = program(
                2,
                of(-90, -7, -90, -1, -7, -12),
                of(1, 1, 15, 15, 300, 40),
                of(-18, 0, 0, 0, 0, 3, 4),
                of(0, 0, 110, 0, -5, 0, 20),
                of(0, 7, 3, -70, 0, 0, 4),
                of(45, -110, 0, 0, 0, 0, 3),
                of(0, 0, -45, 110, 110, 0, 16),
                of(30, 0, 0, 45, -70, 0, 19),
                of(0, 0, 0, 0, 70, -3, 0));
        double optimum = enumerate(program);

        assertThat(optimum).isCloseTo(-40.16116, within(1e-4));
        assertProves(HIGHS, program, EXACT, optimum + 7);
        assertProves(SCIP, program, EXACT, optimum);
    }

    /** The same fault. All columns at 0 are a feasible point. */
    @Test
    void aWrongCutMakesAFeasibleProgramInfeasible() {
        LinearProgram program = program(
                3,
                of(-7, -2, 12, -12, -90, -12, 90, -2, -40),
                of(1, 1, 1, 80, 300, 900, 900, 80, 80),
                of(0, -110, 0, 0, 0, 0, 0, 0, 0, 16),
                of(0, 0, 0, 12, -30, 0, 0, 0, 0, 7),
                of(7, 5, 12, 0, 5, -12, 0, 0, -3, 1),
                of(-70, 70, 0, 0, 0, 0, 0, 0, 0, 5),
                of(0, 0, 0, 0, 0, 0, -45, 0, 110, 5),
                of(0, 0, -70, -2, 0, 0, 0, 12, 0, 10),
                of(0, 0, 0, -5, 0, 30, 0, 0, -30, 18),
                of(0, 0, 0, 0, 12, 0, 0, 0, -18, 14),
                of(0, 0, 0, 0, 0, 0, 2, 0, 110, 12));

        assertThat(HIGHS.solve(program, EXACT).status()).isEqualTo(SolveStatus.INFEASIBLE);
        assertProves(SCIP, program, EXACT, enumerate(program));
    }
}
