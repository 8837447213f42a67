package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.HIGHS;

import java.util.function.Consumer;
import org.amsp.solver.ForwardingModel;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;

/** @param mips is shown the options of each MIP's solve */
record WatchedHighs(Consumer<SolveOptions> mips) implements Solver {
    @Override
    public String version() {
        return HIGHS.version();
    }

    @Override
    public SolverModel load(LinearProgram program) {
        return new ForwardingModel(HIGHS.load(program)) {
            @Override
            public Solution solve(SolveOptions options) {
                if (program.hasIntegers()) {
                    mips.accept(options);
                }
                return super.solve(options);
            }
        };
    }
}
