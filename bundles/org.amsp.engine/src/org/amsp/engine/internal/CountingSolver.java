package org.amsp.engine.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.amsp.engine.Effort;
import org.amsp.formulation.method.Statistics;
import org.amsp.solver.ForwardingModel;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;

/** Counts and times the solves that go to another solver. */
final class CountingSolver implements Solver {
    private final Solver solver;
    private final AtomicLong lps = new AtomicLong();
    private final AtomicLong mips = new AtomicLong();
    private volatile Statistics statistics = new Statistics();

    CountingSolver(Solver solver) {
        this.solver = solver;
    }

    /** From now on, also for the models that are open. */
    void reportTo(Statistics current) {
        statistics = current;
    }

    /** Since the last call. */
    Effort takeEffort() {
        return new Effort(lps.getAndSet(0), mips.getAndSet(0));
    }

    @Override
    public String version() {
        return solver.version();
    }

    @Override
    public boolean allowsManyModels() {
        return solver.allowsManyModels();
    }

    @Override
    public SolverModel load(LinearProgram program) {
        return new Counted(solver.load(program), program.hasIntegers());
    }

    private final class Counted extends ForwardingModel {
        private final boolean isMip;

        Counted(SolverModel model, boolean isMip) {
            super(model);
            this.isMip = isMip;
        }

        @Override
        public Solution solve(SolveOptions options) {
            (isMip ? mips : lps).incrementAndGet();
            return statistics.measure(isMip ? "all MIPs" : "all LPs", () -> super.solve(options), Solution::hasPoint);
        }
    }
}
