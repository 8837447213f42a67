package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Monitor;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;

/** Generation's cuts, with limits on building that bind and existing fleets that are not whole. */
class WholeUnitCutsTest {
    @Test
    void noPolicyBreaksACut() {
        int checked = 0;
        for (long seed = 0; seed < 25; seed++) {
            StochasticProgram program =
                    ENGINE.compile(RandomStudies.generation(seed)).program();
            LinearProgram model = program.multistage();
            List<SparseRow> cuts = program.cuts(
                    HIGHS.solve(model.relaxed(), SolveOptions.EXACT).values());
            for (SparseRow cut : cuts) {
                assertThat(cut.upper()).isInfinite();
                assertThat(leastOverAllPolicies(cut, model)).as("seed " + seed).isGreaterThan(cut.lower() - 1e-4);
            }
            checked += cuts.size();
        }
        assertThat(checked).isGreaterThan(50);
    }

    private static double leastOverAllPolicies(SparseRow row, LinearProgram model) {
        ProgramBuilder builder = new ProgramBuilder(model.withoutCosts());
        for (int i = 0; i < row.columns().length; i++) {
            builder.addCost(row.columns()[i], row.coefficients()[i]);
        }
        return HIGHS.solve(builder.build(), SolveOptions.EXACT).bound();
    }

    @Test
    void theSearchAgreesWithBruteForce() {
        for (long seed = 0; seed < 12; seed++) {
            CompiledStudy study = ENGINE.compile(RandomStudies.generation(seed));
            assertProves(
                    ENGINE.solve(study.withRevisions(1), EXACT, new Monitor()),
                    new BruteForce(study.program(), HIGHS).optimum(1),
                    "seed " + seed);
        }
    }
}
