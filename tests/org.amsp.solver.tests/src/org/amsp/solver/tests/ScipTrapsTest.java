package org.amsp.solver.tests;

import static org.amsp.solver.SolveOptions.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The known traps of SCIP that the solver contract does not already cover. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScipTrapsTest {
    private static final Solver SCIP = Solver.installed().get("scip");
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Min x + 2y + z, where x + y >= 1 and z is 0 or 1. */
    private static ProgramBuilder cover(boolean integer) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.term(builder.addColumn(1, 0, 5, false), 1)
                .term(builder.addColumn(2, 0, 5, false), 1)
                .endRow(1, INFINITY);
        builder.addColumn(1, 0, 1, integer);
        return builder;
    }

    @Test
    void aCoefficientBelowItsZeroStillCounts() {
        ProgramBuilder builder = new ProgramBuilder();
        int grams = builder.addColumn(1e-9, 0, INFINITY, false);
        int loads = builder.addColumn(100, 0, 9, true);
        builder.term(grams, 1e-10).term(loads, 1).endRow(2.5, INFINITY);
        builder.term(loads, 1).endRow(1, 9);
        assertThat(SCIP.solve(builder.build(), EXACT).objective()).isCloseTo(115, within(1e-4));
    }

    @Test
    void aRowOfTinyCoefficientsStillBinds() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.term(builder.addColumn(-1, 0, 1000, true), 1e-11).endRow(-INFINITY, 7.5e-11);
        assertThat(SCIP.solve(builder.build(), EXACT).objective()).isCloseTo(-7, within(1e-6));
    }

    @Test
    void aRowOfTooWideARangeIsRefusedAndNoiseIsNot() {
        ProgramBuilder builder = cover(true);
        builder.term(0, 1e-25).term(1, 1).endRow(0.5, INFINITY);
        assertThat(SCIP.solve(builder.build(), EXACT).objective()).isCloseTo(1.5, within(1e-6));
        builder.setBounds(0, 0, INFINITY);
        assertThatThrownBy(() -> SCIP.solve(builder.build(), EXACT))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("1.0E-25");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCostBeyondItsInfinityIsNoVerdict(boolean integer) {
        LinearProgram lots = Workout.lotSizing(new Random(1), 8);
        ProgramBuilder builder = new ProgramBuilder(integer ? lots : lots.relaxed());
        int cheap = builder.addColumn(1e8, 0, INFINITY, false);
        int dear = builder.addColumn(2e8, 0, INFINITY, false);
        builder.term(cheap, 1).term(dear, 1).term(1, 1).term(2, 3).endRow(1e13, INFINITY);
        builder.term(cheap, 1).term(dear, -1).term(4, 1).endRow(-INFINITY, 5);
        assertThat(SCIP.solve(builder.build(), EXACT).objective()).isCloseTo(1.5e21, within(1e12));
        builder = cover(integer);
        builder.term(builder.addColumn(-1e8, 0, INFINITY, false), 1).endRow(0, 1e13);
        assertThat(SCIP.solve(builder.build(), EXACT).objective()).isCloseTo(-1e21, within(1e12));
        builder = cover(integer);
        builder.addOffset(1e25);
        assertThat(SCIP.solve(builder.build(), EXACT).values()).containsExactly(new double[] {1, 0, 0}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void careSeesWhatTheUsualTolerancesMiss(boolean integer) {
        ProgramBuilder builder = cover(integer);
        builder.term(0, 1).term(1, 1).endRow(-INFINITY, 1 - 2e-8);
        assertThat(SCIP.solve(builder.build(), EXACT.withCare()).status()).isEqualTo(SolveStatus.INFEASIBLE);
        assertThat(SCIP.solve(builder.build(), EXACT).status()).isEqualTo(SolveStatus.OPTIMAL);
    }

    @Test
    void anLpWithoutAnOptimumBelowTheCutoffHasACertificate() {
        try (SolverModel model = SCIP.load(Workout.lotSizing(new Random(1), 30).relaxed())) {
            Solution cutOff = model.solve(EXACT.withCutoff(100));
            assertThat(cutOff.status()).isEqualTo(SolveStatus.CUT_OFF);
            assertThat(cutOff.certificate()).hasSize(90);
            model.setColumnBounds(new int[] {1}, new double[1], new double[1]);
            Solution infeasible = model.solve(EXACT);
            assertThat(infeasible.status()).isEqualTo(SolveStatus.INFEASIBLE);
            assertThat(infeasible.certificate()).hasSize(90);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunThatDoesNotHeedItsStopIsLeftBehindAndTheModelKeepsItsChanges(boolean integer) {
        ProgramBuilder builder = cover(integer);
        for (int i = 0; i < (integer ? 0 : 20_000); i++) {
            builder.addColumn(1, 0, 1, false);
        }
        LinearProgram program = builder.build();
        try (StuckStop stop = new StuckStop();
                SolverModel model = SCIP.load(program)) {
            model.addRows(List.of(new SparseRow(new int[] {1}, new double[] {1}, 2, 9)));
            model.setColumnBounds(new int[] {2}, new double[] {1}, new double[] {1});
            assertThat(model.solve(EXACT.withStop(stop)).status()).isEqualTo(SolveStatus.STOPPED);
            assertThat(model.solve(EXACT).objective()).isCloseTo(5, within(1e-6));
        }
    }
}
