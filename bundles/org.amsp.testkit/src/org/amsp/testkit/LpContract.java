package org.amsp.testkit;

import static org.amsp.solver.SolveOptions.EXACT;
import static org.amsp.testkit.Programs.INFINITY;
import static org.amsp.testkit.Programs.assertProvenByDuals;
import static org.amsp.testkit.Programs.cover;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** The part of {@link SolverContract} on linear programs. */
abstract class LpContract {
    static final double TOLERANCE = 1e-6;

    /** The solver under test. It is asked for again and again, so return the same one or make it cheaply. */
    protected abstract Solver solver();

    @Test
    void dualsAndReducedCostsSayHowTheCostChanges() {
        Solution solution = solver().solve(cover(2, 3, 10), EXACT);
        assertThat(solution.objective()).isCloseTo(12, within(TOLERANCE));
        assertThat(solution.bound()).isCloseTo(12, within(TOLERANCE));
        assertThat(solution.values()).containsExactly(new double[] {1, 0}, within(TOLERANCE));
        assertThat(solution.rowDuals()).containsExactly(new double[] {2}, within(TOLERANCE));
        assertThat(solution.reducedCosts()).containsExactly(new double[] {0, 1}, within(TOLERANCE));
    }

    @Test
    void dualsProveTheOptimumWhateverTheUnitOfCost() {
        Random random = new Random(1);
        for (double unit : new double[] {1, 1e-11, 1e11}) {
            for (int i = 0; i < 20; i++) {
                LinearProgram program = Programs.random(random, 20, 15, false, unit);
                assertProvenByDuals(program, solver().solve(program, EXACT), TOLERANCE * unit);
            }
        }
    }

    @Test
    void costsWeightedByTinyProbabilitiesStillCount() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addColumn(1, 1, 2, false);
        int leaves = 200;
        for (int leaf = 0; leaf < leaves; leaf++) {
            builder.addColumn((leaf % 2 == 0 ? 1 : 2) * 1e-9, 0, INFINITY, false);
            builder.addColumn((leaf % 2 == 0 ? 2 : 1) * 1e-9, 0, INFINITY, false);
            builder.term(2 * leaf + 1, 1).term(2 * leaf + 2, 1).term(0, 1).endRow(1001, INFINITY);
        }
        assertThat(solver().solve(builder.build(), EXACT).objective()).isCloseTo(1 + leaves * 1e-6, within(1e-10));
    }

    @Test
    void aSolveStartsFromTheBasisThatItIsGivenAndKeepsIt() {
        // Both corners are optimal at equal costs, so the answer shows where the solve started.
        try (SolverModel model = solver().load(cover(1, 1, 0))) {
            for (int round = 0; round < 4; round++) {
                double[] corner = round % 2 == 0 ? new double[] {1, 0} : new double[] {0, 1};
                model.setBasis(basisOf(cover(2 - corner[0], 2 - corner[1], 0)));
                assertThat(model.solve(EXACT).values()).containsExactly(corner, within(TOLERANCE));
                model.addRows(List.of(new SparseRow(new int[] {0, 1}, new double[] {1, 1}, -INFINITY, 9)));
                model.setColumnBounds(new int[] {0, 1}, new double[2], new double[] {6 + round, 6 + round});
                assertThat(model.solve(EXACT).values()).containsExactly(corner, within(TOLERANCE));
            }
        }
    }

    private Basis basisOf(LinearProgram program) {
        try (SolverModel model = solver().load(program)) {
            model.solve(EXACT);
            return model.basis().orElseThrow();
        }
    }

    @Test
    void aBasisOfAnotherShapeIsRefused() {
        Basis other = basisOf(Programs.random(new Random(1), 5, 3, false, 1));
        try (SolverModel model = solver().load(cover(1, 1, 0))) {
            assertThatThrownBy(() -> model.setBasis(other)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void rowBoundsChangeInPlaceBetweenAllKinds() {
        double[][] boundsAndCost = {
            {2, 2, -2}, {1, 3, -3}, {-INFINITY, 4, -4}, {7, INFINITY, -1}, {-INFINITY, INFINITY, -5}, {6, 8, -3}
        };
        for (int first = 0; first < boundsAndCost.length; first++) {
            try (SolverModel model = solver().load(cover(-1, 2, 0))) {
                for (int step = 0; step < boundsAndCost.length; step++) {
                    double[] row = boundsAndCost[(first + step) % boundsAndCost.length];
                    model.setRowBounds(new int[] {0}, new double[] {row[0]}, new double[] {row[1]});
                    assertThat(model.solve(EXACT).objective()).isCloseTo(row[2], within(TOLERANCE));
                }
            }
        }
    }

    @Test
    void aModelThatIsChangedAgainAndAgainAgreesWithAFreshOne() {
        Random random = new Random(2);
        LinearProgram program = Programs.random(random, 20, 8, false, 1);
        Set<SolveStatus> seen = new HashSet<>();
        try (SolverModel model = solver().load(program)) {
            model.solve(EXACT);
            Basis first = model.basis().orElseThrow();
            for (int step = 0; step < 100; step++) {
                if (step % 10 == 9) {
                    int[] columns = {random.nextInt(10), 10 + random.nextInt(10)};
                    List<SparseRow> cut = List.of(new SparseRow(columns, new double[] {1, 1}, 0.1, 3.9));
                    program = program.withRows(cut);
                    model.addRows(cut);
                }
                if (step % 7 == 6) {
                    model.setBasis(first);
                }
                LinearProgram changed = fixSome(program, model, random);
                Solution warm = model.solve(EXACT);
                seen.add(warm.status());
                assertThat(warm.status())
                        .isEqualTo(solver().solve(changed, EXACT).status());
                if (warm.hasPoint()) {
                    assertProvenByDuals(changed, warm, TOLERANCE);
                }
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
    }

    @Test
    void rowsAreSwitchedOffAndOnUnderBasesOfOtherSwitches() {
        Random random = new Random(10);
        // Without costs, a row that is switched off has no reason to enter the basis.
        for (double unit : new double[] {1, 0}) {
            LinearProgram program = Programs.random(random, 20, 15, false, unit);
            List<Basis> bases = new ArrayList<>();
            try (SolverModel model = solver().load(program)) {
                for (int step = 0; step < 60; step++) {
                    if (step % 3 == 2) {
                        model.setBasis(bases.get(random.nextInt(bases.size())));
                    }
                    LinearProgram changed = withSomeRowsOff(program, random);
                    model.setRowBounds(
                            IntStream.range(0, program.rowCount()).toArray(), changed.rowLowers(), changed.rowUppers());
                    assertProvenByDuals(changed, model.solve(EXACT), TOLERANCE);
                    bases.add(model.basis().orElseThrow());
                    if (step % 5 == 4) {
                        assertProvenByDuals(changed, model.solve(EXACT), TOLERANCE);
                    }
                }
            }
        }
    }

    private static LinearProgram withSomeRowsOff(LinearProgram program, Random random) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(program.offset());
        for (int column = 0; column < program.columnCount(); column++) {
            builder.addColumn(program.cost(column), program.lower(column), program.upper(column), false);
        }
        for (int row = 0; row < program.rowCount(); row++) {
            if (random.nextBoolean()) {
                builder.copyRow(program, row, column -> column);
            } else {
                for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                    builder.term(program.entryColumn(entry), program.entryValue(entry));
                }
                builder.endRow(-INFINITY, INFINITY);
            }
        }
        return builder.build();
    }

    @Test
    void aCertificateProvesThatAnLpIsCutOffOrInfeasible() {
        Random random = new Random(11);
        int proofs = 0;
        for (double unit : new double[] {1, 1e-11, 1e11}) {
            LinearProgram program = Programs.random(random, 20, 8, false, unit);
            try (SolverModel model = solver().load(program)) {
                double cutoff = model.solve(EXACT).objective() + 30 * unit;
                for (int step = 0; step < 60; step++) {
                    LinearProgram changed = fixSome(program, model, random);
                    Solution solution = model.solve(step % 2 == 0 ? EXACT : EXACT.withCutoff(cutoff));
                    if (!solution.hasPoint() && solution.certificate().length > 0) {
                        assertCertified(changed, solution, TOLERANCE * unit);
                        proofs++;
                    }
                }
            }
        }
        Assumptions.assumeTrue(proofs > 0, "The solver gives no certificates, which the contract allows.");
    }

    private static void assertCertified(LinearProgram program, Solution solution, double tolerance) {
        double[] multipliers = solution.certificate();
        if (solution.status() == SolveStatus.INFEASIBLE) {
            assertThat(Programs.boundFrom(program.withoutCosts(), multipliers, TOLERANCE))
                    .isPositive();
        } else {
            assertThat(Programs.boundFrom(program, multipliers, tolerance))
                    .isGreaterThanOrEqualTo(solution.bound() - tolerance);
        }
    }

    /** Fixes some columns of a model and frees the others. Returns the program that it then holds. */
    static LinearProgram fixSome(LinearProgram program, SolverModel model, Random random) {
        ProgramBuilder builder = new ProgramBuilder(program);
        double share = random.nextDouble() * 0.7;
        for (int column = 0; column < program.columnCount(); column++) {
            if (random.nextDouble() < share) {
                int value = random.nextInt(Programs.LARGEST_INTEGER + 1);
                builder.setBounds(column, value, value);
            }
        }
        LinearProgram changed = builder.build();
        model.setColumnBounds(IntStream.range(0, program.columnCount()).toArray(), changed.lowers(), changed.uppers());
        return changed;
    }

    @Test
    void aCutoffNeverHidesAnLpOptimumBelowItAndDoesNotOutlastItsSolve() {
        Random random = new Random(3);
        for (int i = 0; i < 20; i++) {
            LinearProgram program = Programs.random(random, 20, 15, false, 0.001);
            Solution exact = solver().solve(program, EXACT);
            assertProvenByDuals(program, exact, 1e-8);
            try (SolverModel model = solver().load(program)) {
                for (double distance : new double[] {-0.01, 0.001, -0.001, INFINITY}) {
                    assertCutoffKept(model, exact.objective(), exact.objective() + distance);
                }
            }
        }
    }

    /** A solver may ignore a cut-off, but what it says must be true. */
    static void assertCutoffKept(SolverModel model, double optimum, double cutoff) {
        Solution solution = model.solve(EXACT.withCutoff(cutoff));
        assertThat(solution.bound()).isLessThanOrEqualTo(optimum + TOLERANCE);
        if (solution.status() == SolveStatus.CUT_OFF) {
            assertThat(solution.bound()).isGreaterThanOrEqualTo(cutoff - TOLERANCE);
        } else if (optimum == INFINITY) {
            assertThat(solution.status()).isEqualTo(SolveStatus.INFEASIBLE);
        } else {
            assertThat(solution.status()).isEqualTo(SolveStatus.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(optimum, within(TOLERANCE));
            assertThat(solution.bound()).isCloseTo(optimum, within(TOLERANCE));
        }
    }

    @Test
    void infeasibleAndUnboundedAreToldApartInLpsAndMips() {
        for (boolean integer : new boolean[] {false, true}) {
            ProgramBuilder builder = new ProgramBuilder();
            builder.term(builder.addColumn(-1, 0, INFINITY, integer), 1)
                    .term(builder.addColumn(0, 0, INFINITY, integer), -1)
                    .endRow(0, 0);
            builder.term(builder.addColumn(1, 0, 1, integer), 1)
                    .term(builder.addColumn(1, 0, 1, integer), 1)
                    .endRow(3, INFINITY);
            try (SolverModel model = solver().load(builder.build())) {
                Solution rayButNoPoint = model.solve(EXACT);
                assertThat(rayButNoPoint.status()).isEqualTo(SolveStatus.INFEASIBLE);
                assertThat(rayButNoPoint.hasPoint()).isFalse();
                assertThat(rayButNoPoint.bound()).isEqualTo(INFINITY);
                model.setRowBounds(new int[] {1}, new double[] {1}, new double[] {INFINITY});
                assertThat(model.solve(EXACT).status()).isEqualTo(SolveStatus.UNBOUNDED);
                assertThat(model.solve(EXACT.withCutoff(-5)).bound()).isEqualTo(-INFINITY);
                model.setColumnBounds(new int[] {1}, new double[] {0}, new double[] {4});
                assertThat(model.solve(EXACT).objective()).isCloseTo(-3, within(TOLERANCE));
            }
        }
    }

    @Test
    void boundsThatCrossAreInfeasibleAndNoError() {
        try (SolverModel model = solver().load(cover(1, 1, 0))) {
            model.solve(EXACT);
            model.setColumnBounds(new int[] {0}, new double[] {3}, new double[] {2});
            assertThat(model.solve(EXACT).status()).isEqualTo(SolveStatus.INFEASIBLE);
            model.setColumnBounds(new int[] {0}, new double[] {2}, new double[] {3});
            assertThat(model.solve(EXACT).objective()).isCloseTo(2, within(TOLERANCE));
            model.setRowBounds(new int[] {0}, new double[] {4}, new double[] {3});
            assertThat(model.solve(EXACT).status()).isEqualTo(SolveStatus.INFEASIBLE);
        }
    }

    @Test
    void aProgramMayHaveNoColumns() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(4);
        assertProvenByDuals(builder.build(), solver().solve(builder.build(), EXACT), TOLERANCE);
        builder.endRow(-1, 1);
        assertProvenByDuals(builder.build(), solver().solve(builder.build(), EXACT), TOLERANCE);
        builder.endRow(1, 2);
        assertThat(solver().solve(builder.build(), EXACT).status()).isEqualTo(SolveStatus.INFEASIBLE);
    }

    @Test
    void aProgramMayHaveNoRowsOrEmptyOnesAndAChangeMayBeEmpty() {
        for (boolean integer : new boolean[] {false, true}) {
            ProgramBuilder builder = new ProgramBuilder();
            builder.addColumn(-2, 1, 3, integer);
            try (SolverModel model = solver().load(builder.build())) {
                assertThat(model.solve(EXACT).objective()).isCloseTo(-6, within(TOLERANCE));
                model.addRows(List.of());
                model.setColumnBounds(new int[0], new double[0], new double[0]);
                model.setRowBounds(new int[0], new double[0], new double[0]);
                model.addRows(List.of(new SparseRow(new int[0], new double[0], 0, 1)));
                assertThat(model.solve(EXACT).objective()).isCloseTo(-6, within(TOLERANCE));
                model.addRows(List.of(new SparseRow(new int[0], new double[0], 1, 2)));
                assertThat(model.solve(EXACT).status()).isEqualTo(SolveStatus.INFEASIBLE);
            }
        }
    }

    @Test
    void aStoppedLpClaimsNothingFalseAndCanBeSolvedAfterwards() {
        LinearProgram program = Programs.random(new Random(4), 150, 120, false, 1);
        for (int patience : new int[] {0, 1, 20}) {
            AtomicInteger asked = new AtomicInteger();
            try (SolverModel model = solver().load(program)) {
                Solution stopped = model.solve(EXACT.withStop(() -> asked.getAndIncrement() >= patience));
                Solution finished = model.solve(EXACT);
                assertProvenByDuals(program, finished, 1e-5);
                assertThat(stopped.status()).isIn(SolveStatus.STOPPED, SolveStatus.OPTIMAL);
                assertThat(stopped.bound()).isLessThanOrEqualTo(finished.objective() + 1e-5);
            }
        }
    }

    @Test
    void aClosedModelRefusesToSolveAndMayBeClosedAgain() {
        SolverModel model = solver().load(cover(1, 1, 0));
        model.close();
        assertThatThrownBy(() -> model.solve(EXACT)).isInstanceOf(IllegalStateException.class);
        model.close();
    }
}
