package org.amsp.testkit;

import static org.amsp.solver.SolveOptions.EXACT;
import static org.amsp.testkit.Programs.INFINITY;
import static org.amsp.testkit.Programs.assertFeasible;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveListener;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SolverUnavailableException;
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * All that the methods rely on in a {@link Solver}. Extend it and implement {@code solver()}. Answers are judged by
 * enumeration and by duality, never by another solver. Where the solver is unavailable, each test is skipped with the
 * reason.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverContract extends LpContract {
    @Override
    protected abstract Solver solver();

    @BeforeEach
    void skipWhereUnavailable() {
        try {
            assertThat(solver().version()).isNotBlank();
        } catch (SolverUnavailableException e) {
            Assumptions.abort(e.getMessage());
        }
    }

    @Test
    void mipOptimaMatchEnumerationWhateverTheUnitOfCost() {
        Random random = new Random(5);
        for (double unit : new double[] {1, 1e-11, 1e11}) {
            for (int i = 0; i < 15; i++) {
                assertSolvesMip(Programs.random(random, 7, 5, true, unit), unit);
            }
        }
    }

    private void assertSolvesMip(LinearProgram program, double unit) {
        Solution solution = solver().solve(program, EXACT);
        double optimum = Programs.enumerate(program);
        assertThat(solution.status()).isEqualTo(SolveStatus.OPTIMAL);
        assertFeasible(program, solution.values());
        assertThat(solution.objective()).isCloseTo(optimum, within(TOLERANCE * unit));
        assertThat(solution.bound()).isCloseTo(optimum, within(TOLERANCE * unit));
    }

    @Test
    void careAndHintsLeaveTheOptimumAsItIs() {
        Random random = new Random(12);
        for (int i = 0; i < 8; i++) {
            LinearProgram program = Programs.random(random, 7, 5, true, 1);
            double optimum = Programs.enumerate(program);
            for (SolveOptions options : List.of(EXACT.withCare(), EXACT.withBoundFirst(), EXACT.withLeanProgram())) {
                Solution solution = solver().solve(program, options.withCutoff(optimum + 0.5));
                assertThat(solution.objective()).isCloseTo(optimum, within(TOLERANCE));
                assertThat(solution.bound()).isCloseTo(optimum, within(TOLERANCE));
                Programs.assertProvenByDuals(program.relaxed(), solver().solve(program.relaxed(), options), TOLERANCE);
            }
        }
    }

    @Test
    void aReusedMipObeysNewBoundsRowsAndCutoffs() {
        Random random = new Random(6);
        for (int i = 0; i < 12; i++) {
            LinearProgram program = Programs.random(random, 7, 3, true, 0.37);
            try (SolverModel model = solver().load(program)) {
                for (int step = 0; step < 4; step++) {
                    double optimum = Programs.enumerate(fixSome(program, model, random));
                    double near = optimum < INFINITY ? optimum : 0;
                    for (double distance : new double[] {-3, 0.1, -0.1, INFINITY}) {
                        assertCutoffKept(model, optimum, near + distance);
                    }
                    List<SparseRow> cut = List.of(new SparseRow(new int[] {step, 6}, new double[] {1, 1}, 1, 3));
                    model.addRows(cut);
                    program = program.withRows(cut);
                }
            }
        }
    }

    @Test
    void aStartAboveTheCutoffIsNotCalledOptimal() {
        Random random = new Random(9);
        for (int i = 0; i < 40; i++) {
            LinearProgram program = Programs.random(random, 4, 2, true, 1);
            double cutoff = Programs.enumerate(program) - 0.5;
            double[] start = solver().solve(program.withoutCosts(), EXACT).values();
            Solution solution = solver().solve(program, EXACT.withStart(start).withCutoff(cutoff));
            assertThat(solution.bound()).isBetween(cutoff - TOLERANCE, cutoff + 0.5 + TOLERANCE);
            if (solution.status() != SolveStatus.CUT_OFF) {
                assertThat(solution.objective()).isCloseTo(cutoff + 0.5, within(TOLERANCE));
            }
        }
    }

    @Test
    void aLooseGapLeavesATrueBoundWithinIt() {
        Random random = new Random(7);
        for (int i = 0; i < 20; i++) {
            LinearProgram program = Programs.random(random, 8, 4, true, 1);
            double optimum = Programs.enumerate(program);
            Solution solution = solver().solve(program, EXACT.withGap(0.3));
            assertThat(solution.status()).isEqualTo(SolveStatus.OPTIMAL);
            assertThat(solution.bound()).isLessThanOrEqualTo(optimum + TOLERANCE);
            assertThat(solution.objective() - solution.bound())
                    .isLessThanOrEqualTo(0.3 * Math.abs(solution.objective()) + TOLERANCE);
        }
    }

    @Test
    void aCutoffEndsASearchThatCouldNotBeFinished() {
        Solution solution = solver().solve(Programs.endless(), EXACT.withCutoff(6));
        assertThat(solution.status()).isEqualTo(SolveStatus.CUT_OFF);
        assertThat(solution.bound()).isBetween(6.0, 7.0 + TOLERANCE);
    }

    @Test
    void aMipMayBeInfeasibleThoughItsRelaxationIsNot() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.term(builder.addColumn(1, 0, 9, true), 2)
                .term(builder.addColumn(1, 0, 9, true), 4)
                .endRow(7, 7);
        assertThat(solver().solve(builder.build(), EXACT).status()).isEqualTo(SolveStatus.INFEASIBLE);
        assertThat(solver().solve(builder.build().relaxed(), EXACT).objective()).isCloseTo(1.75, within(TOLERANCE));
    }

    @Test
    void integersKeepWithinFractionalBounds() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.term(builder.addColumn(1, 0.5, 9, true), 1)
                .term(builder.addColumn(-1, 0, 2.5, true), 1)
                .endRow(0, 9);
        assertThat(solver().solve(builder.build(), EXACT).values())
                .containsExactly(new double[] {1, 2}, within(TOLERANCE));
    }

    @Test
    void strictIntegersWithstandALargeCoefficient() {
        ProgramBuilder builder = new ProgramBuilder();
        int setup = builder.addColumn(100, 0, 1, true);
        int made = builder.addColumn(0, 0, INFINITY, false);
        int bought = builder.addColumn(500, 0, INFINITY, false);
        builder.term(made, 1).term(setup, -1e7).endRow(-INFINITY, 0);
        builder.term(made, 1).term(bought, 1).endRow(1, INFINITY);
        assertThat(solver().solve(builder.build(), EXACT.withStrictIntegers()).objective())
                .isCloseTo(100, within(1e-3));
    }

    @Test
    void aStartIsTakenUp() {
        // No search finds the one point that splits this market exactly, and with it there is nothing left to prove.
        LinearProgram endless = Programs.endless();
        double[] sides = Programs.endlessWithExactSplit().rowLowers();
        try (SolverModel model = solver().load(endless)) {
            model.setRowBounds(IntStream.range(0, sides.length).toArray(), sides, sides);
            assertThat(model.solve(EXACT.withStart(Programs.exactSplit())).objective())
                    .isCloseTo(endless.offset(), within(TOLERANCE));
        }
    }

    @Test
    void aSearchThatEndsAtItsGapTellsOnlyTrueBounds() {
        for (double gap : new double[] {0.5, 0.2, 0.1}) {
            assertTellsOnlyTrueBounds(EXACT.withGap(gap));
        }
    }

    @Test
    void aSearchThatEndsAtItsLimitOfPivotsTellsOnlyTrueBounds() {
        assumePivotsAreCounted();
        for (long limit = 1; limit < 3_000; limit *= 2) {
            assertTellsOnlyTrueBounds(EXACT.withPivotLimit(limit));
        }
    }

    /** Throwing open nodes away proves nothing, though a solver may then report its best point as the bound. */
    private void assertTellsOnlyTrueBounds(SolveOptions options) {
        LinearProgram program = Programs.endlessWithExactSplit();
        List<Double> bounds = new CopyOnWriteArrayList<>();
        Solution solution = solver().solve(program, options.withListener(new SolveListener() {
            @Override
            public void boundRaised(double bound) {
                bounds.add(bound);
            }
        }));
        bounds.add(solution.bound());
        assertThat(bounds).allMatch(bound -> bound <= program.offset() + TOLERANCE, "at most the optimum");
    }

    @Test
    void progressImprovesAndACancelKeepsTheBestOfIt() {
        LinearProgram program = Programs.endless();
        List<double[]> points = new CopyOnWriteArrayList<>();
        List<Double> bounds = new CopyOnWriteArrayList<>();
        SolveListener listener = new SolveListener() {
            @Override
            public void solutionFound(double[] values) {
                points.add(values);
            }

            @Override
            public void boundRaised(double bound) {
                bounds.add(bound);
            }
        };
        Solution solution = solver().solve(
                        program, EXACT.withListener(listener).withStop(() -> points.size() >= 2 && !bounds.isEmpty()));
        assertThat(solution.status()).isEqualTo(SolveStatus.STOPPED);
        points.forEach(point -> assertFeasible(program, point));
        assertThat(points.stream().map(point -> -program.objective(point)).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(bounds).isSorted().doesNotHaveDuplicates();
        assertFeasible(program, solution.values());
        assertThat(solution.objective()).isLessThanOrEqualTo(program.objective(points.get(points.size() - 1)));
        assertThat(solution.bound()).isBetween(bounds.get(bounds.size() - 1), program.offset() + 1);
    }

    @Test
    void whatAListenerThrowsEndsTheSolveAndReachesTheCaller() {
        AssertionError thrown = new AssertionError("from the listener");
        SolveListener listener = new SolveListener() {
            @Override
            public void solutionFound(double[] values) {
                throw thrown;
            }
        };
        assertThatThrownBy(() -> solver().solve(Programs.endless(), EXACT.withListener(listener)))
                .isSameAs(thrown);
    }

    @Test
    void eachSolveOfAReusedModelGetsItsWholeTimeLimit() {
        LinearProgram program = Programs.endless();
        try (SolverModel model = solver().load(program)) {
            for (int round = 0; round < 3; round++) {
                Stop limit = Stop.after(0.2);
                assertThat(model.solve(EXACT.withStop(limit)).status()).isEqualTo(SolveStatus.STOPPED);
                assertThat(limit.isDue()).isTrue();
            }
            int[] items = program.integerColumns();
            model.setColumnBounds(items, new double[items.length], new double[items.length]);
            assertThat(model.solve(EXACT).objective())
                    .isCloseTo(
                            program.offset()
                                    + Arrays.stream(program.rowLowers()).sum(),
                            within(TOLERANCE));
        }
    }

    /** A solver need not count pivots. One that does must keep to their limit. */
    private void assumePivotsAreCounted() {
        try (SolverModel model = solver().load(Programs.endless().relaxed())) {
            model.solve(EXACT);
            Assumptions.assumeTrue(model.pivots() > 0, "The solver counts no pivots.");
        }
    }

    @Test
    void anLpAddsUpItsPivotsAndIgnoresTheirLimit() {
        assumePivotsAreCounted();
        LinearProgram program = Programs.endless().relaxed();
        try (SolverModel model = solver().load(program)) {
            assertThat(model.pivots()).isZero();
            assertThat(model.solve(EXACT.withPivotLimit(1)).status()).isEqualTo(SolveStatus.OPTIMAL);
            long first = model.pivots();
            assertThat(first).isGreaterThan(1);
            model.solve(EXACT);
            assertThat(model.pivots()).isEqualTo(first);
            int[] items = Programs.endless().integerColumns();
            model.setColumnBounds(items, new double[items.length], new double[items.length]);
            model.solve(EXACT);
            assertThat(model.pivots()).isGreaterThan(first);
        }
    }

    @Test
    void aLimitOfPivotsStopsEachSolveOfAMipAtTheSamePlaceOnEveryRun() {
        assumePivotsAreCounted();
        LinearProgram program = Programs.endless();
        SolveOptions limited = EXACT.withPivotLimit(2_000);
        try (SolverModel model = solver().load(program);
                SolverModel twin = solver().load(program)) {
            Solution solution = model.solve(limited);
            long first = model.pivots();
            assertThat(solution.status()).isEqualTo(SolveStatus.STOPPED);
            assertThat(first).isBetween(2_000L, 20_000L);
            assertFeasible(program, solution.values());
            assertThat(solution.bound()).isBetween(program.offset() - TOLERANCE, program.offset() + 1);

            assertThat(twin.solve(limited).values()).isEqualTo(solution.values());
            assertThat(twin.pivots()).isEqualTo(first);

            assertThat(model.solve(limited).status()).isEqualTo(SolveStatus.STOPPED);
            assertThat(model.pivots() - first).isBetween(2_000L, 20_000L);
        }
    }

    @Test
    void modelsAreMadeSolvedAndClosedOnSeveralThreadsAtOnce() throws Exception {
        List<Callable<Object>> tasks = new ArrayList<>();
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            tasks.add(Executors.callable(() -> {
                for (int i = 0; i < 10; i++) {
                    LinearProgram program = Programs.random(random, 7, 5, true, 1);
                    assertSolvesMip(program, 1);
                    Programs.assertProvenByDuals(
                            program.relaxed(), solver().solve(program.relaxed(), EXACT), TOLERANCE);
                }
            }));
        }
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
        try {
            for (Future<Object> task : threads.invokeAll(tasks)) {
                task.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void theNumberOfThreadsMayChangeBetweenSolves() {
        LinearProgram program = Programs.random(new Random(8), 7, 5, true, 1);
        try (SolverModel model = solver().load(program)) {
            for (int threads : new int[] {1, 4, 2}) {
                assertThat(model.solve(EXACT.withThreads(threads)).objective())
                        .isCloseTo(Programs.enumerate(program), within(TOLERANCE));
            }
        }
    }
}
