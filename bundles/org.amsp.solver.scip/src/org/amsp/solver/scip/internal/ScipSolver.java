package org.amsp.solver.scip.internal;

import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.embedded.internal.EmbeddedModel;

/** SCIP, from the library that the platform's fragment carries. LPs go straight to its LP solver, SoPlex. */
public final class ScipSolver implements Solver {
    @Override
    public String version() {
        ScipApi.load();
        return "SCIP " + ScipApi.SCIPmajorVersion() + "." + ScipApi.SCIPminorVersion() + "."
                + ScipApi.SCIPtechVersion();
    }

    @Override
    public boolean allowsManyModels() {
        return true;
    }

    @Override
    public SolverModel load(LinearProgram program) {
        ScipApi.load();
        return new EmbeddedModel("SCIP", program.hasIntegers() ? MipInstance::new : LpInstance::new, program);
    }
}
