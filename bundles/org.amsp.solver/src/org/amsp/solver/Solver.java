package org.amsp.solver;

import org.amsp.common.Catalog;

/** An LP and MIP solver: what an extension of {@code org.amsp.solver.solvers} implements. Thread-safe. */
public interface Solver {
    /** The installed solvers. */
    static Catalog<Solver> installed() {
        return Catalog.ofExtensionPoint("org.amsp.solver.solvers", "solver", Solver.class);
    }

    /**
     * The product's name and version.
     *
     * @throws SolverUnavailableException if it cannot run here
     */
    String version();

    /**
     * Copies a program into the solver. The caller closes the model.
     *
     * @throws SolverUnavailableException if the solver cannot run here
     */
    SolverModel load(LinearProgram program);

    /** Whether hundreds of models may be open at once. They may not where each takes a licence. */
    default boolean allowsManyModels() {
        return false;
    }

    /** Loads a program, solves it once and frees it. */
    default Solution solve(LinearProgram program, SolveOptions options) {
        try (SolverModel model = load(program)) {
            return model.solve(options);
        }
    }
}
