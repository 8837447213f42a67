package org.amsp.solver.highs.internal;

import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.embedded.internal.EmbeddedModel;

/** HiGHS, from the library that the platform's fragment carries. */
public final class HighsSolver implements Solver {
    @Override
    public String version() {
        return "HiGHS " + HighsLoader.api().Highs_version();
    }

    @Override
    public boolean allowsManyModels() {
        return true;
    }

    @Override
    public SolverModel load(LinearProgram program) {
        HighsApi api = HighsLoader.api();
        return new EmbeddedModel(
                "HiGHS", (whole, columns, rows) -> new HighsInstance(api, whole, columns, rows), program);
    }
}
