package org.amsp.solver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.amsp.solver.Solver;
import org.amsp.testkit.SolverContract;
import org.junit.jupiter.api.BeforeAll;

class ScipContractTest extends SolverContract {
    private static final Solver SCIP = Solver.installed().get("scip");

    @Override
    protected Solver solver() {
        return SCIP;
    }

    /** The contract skips an unavailable solver, and a built-in one must never be. */
    @BeforeAll
    static void isTheVersionWhoseTrapsAreKnown() {
        assertThat(SCIP.version()).isEqualTo("SCIP 10.0.0");
    }
}
