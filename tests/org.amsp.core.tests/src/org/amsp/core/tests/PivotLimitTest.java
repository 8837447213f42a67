package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.formulation.method.Method;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver that the engine hands a method keeps to a limit of pivots, also where it branches for itself. */
class PivotLimitTest {
    /** More than the unsettled MIPs after which the engine gives up. */
    private static final int SOLVES = 9;

    private record Ended(SolveStatus status, double objective, double bound, long pivots) {}

    /** A market split, which no branching ends, beside a big-M that decides how far the solver is trusted. */
    private static LinearProgram endless(double bigM) {
        Random random = new Random(2);
        ProgramBuilder builder = new ProgramBuilder();
        int items = 60;
        for (int item = 0; item < items; item++) {
            builder.addColumn(0, 0, 1, true);
        }
        for (int row = 0; row < 7; row++) {
            for (int item = 0; item < items; item++) {
                builder.term(item, 1 + random.nextInt(99));
            }
            builder.term(builder.addColumn(1, 0, 9_999, false), 1)
                    .term(builder.addColumn(1, 0, 9_999, false), -1)
                    .endRow(1_500, 1_500);
        }
        builder.term(builder.addColumn(0, 1, Double.POSITIVE_INFINITY, false), 1)
                .term(builder.addColumn(1, 0, 1, true), -bigM)
                .endRow(Double.NEGATIVE_INFINITY, 0);
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({"10, 200", "1e7, 200", "1e7, 3000", "1e11, 200", "1e11, 3000"})
    void aMipStopsAtTheSamePlaceEachTimeAndRaisesNoDoubt(double bigM, long limit) {
        List<Ended> ends = new ArrayList<>();
        Method probe = setup -> job -> {
            while (ends.size() < SOLVES) {
                try (SolverModel model = setup.solver().load(endless(bigM))) {
                    Solution solution =
                            model.solve(SolveOptions.EXACT.withPivotLimit(limit).withBoundFirst());
                    ends.add(new Ended(solution.status(), solution.objective(), solution.bound(), model.pivots()));
                }
            }
            assertThat(job.stop().isDue()).isFalse();
        };

        String why = new Engine(
                        ENGINE.domains(), ENGINE.solvers(), ENGINE.methods().with("probe", probe))
                .solve(
                        ENGINE.compile(RandomStudies.lotSizing(5, 4)).withRevisions(1),
                        EXACT.withMethod("probe"),
                        new Monitor())
                .whyUnproven();

        Ended first = ends.get(0);
        assertThat(ends).hasSize(SOLVES).containsOnly(first);
        assertThat(first.status()).isEqualTo(SolveStatus.STOPPED);
        assertThat(first.pivots()).isBetween(limit, 10 * limit);
        assertThat(first.bound()).isBetween(0.0, first.objective());
        assertThat(why).startsWith("The method has ended without a proof");
    }
}
