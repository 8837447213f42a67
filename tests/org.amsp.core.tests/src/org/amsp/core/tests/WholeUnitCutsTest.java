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
import org.amsp.model.Study;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generation's cuts, with limits on building that bind and existing fleets that are not whole. */
class WholeUnitCutsTest {
    /** Open studies have a subsidy on coal, and no limit on gas or wind. */
    private static CompiledStudy study(long seed, boolean open) {
        Study study = RandomStudies.generation(seed);
        if (open) {
            study.getTables().removeIf(table -> table.getName().equals("generators"));
            study.getTables()
                    .add(RandomStudies.table(
                            "generators",
                            "generator,unit_mw,capital_cost,fixed_om,variable_om,fuel_cost,capital_trend,"
                                    + "running_trend,existing_units,max_units",
                            "gas,418,1084,14,3,40,0,0.1,1.5,",
                            "coal,310,1500,20,-25,5,0,0,1,2",
                            "wind,200,500,10,0,0,-0.1,0,0,"));
        }
        return ENGINE.compile(study);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noPolicyBreaksACut(boolean open) {
        int checked = 0;
        for (long seed = 0; seed < (open ? 10 : 25); seed++) {
            StochasticProgram program = study(seed, open).program();
            LinearProgram model = program.multistage();
            List<SparseRow> cuts = program.cuts(
                    HIGHS.solve(model.relaxed(), SolveOptions.EXACT).values());
            for (SparseRow cut : cuts) {
                assertThat(cut.upper()).isInfinite();
                assertThat(leastOverAllPolicies(cut, model)).as("seed " + seed).isGreaterThan(cut.lower() - 1e-4);
            }
            checked += cuts.size();
        }
        assertThat(checked).isGreaterThan(open ? 20 : 50);
    }

    private static double leastOverAllPolicies(SparseRow row, LinearProgram model) {
        ProgramBuilder builder = new ProgramBuilder(model.withoutCosts());
        for (int i = 0; i < row.columns().length; i++) {
            builder.addCost(row.columns()[i], row.coefficients()[i]);
        }
        return HIGHS.solve(builder.build(), SolveOptions.EXACT).bound();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSearchAgreesWithBruteForce(boolean open) {
        for (long seed = 0; seed < (open ? 4 : 12); seed++) {
            CompiledStudy study = study(seed, open);
            assertProves(
                    ENGINE.solve(study.withRevisions(1), EXACT, new Monitor()),
                    new BruteForce(study.program(), HIGHS).optimum(1),
                    "seed " + seed);
        }
    }
}
