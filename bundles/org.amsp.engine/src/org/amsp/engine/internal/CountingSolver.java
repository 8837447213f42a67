package org.amsp.engine.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.amsp.engine.Effort;
import org.amsp.formulation.method.Statistics;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;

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

    private final class Counted implements SolverModel {
        private final SolverModel model;
        private final boolean isMip;

        Counted(SolverModel model, boolean isMip) {
            this.model = model;
            this.isMip = isMip;
        }

        @Override
        public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
            model.setColumnBounds(columns, lower, upper);
        }

        @Override
        public void setRowBounds(int[] rows, double[] lower, double[] upper) {
            model.setRowBounds(rows, lower, upper);
        }

        @Override
        public void addRows(List<SparseRow> rows) {
            model.addRows(rows);
        }

        @Override
        public Optional<Basis> basis() {
            return model.basis();
        }

        @Override
        public void setBasis(Basis basis) {
            model.setBasis(basis);
        }

        @Override
        public Solution solve(SolveOptions options) {
            (isMip ? mips : lps).incrementAndGet();
            return statistics.measure(isMip ? "all MIPs" : "all LPs", () -> model.solve(options), Solution::hasPoint);
        }

        @Override
        public long pivots() {
            return model.pivots();
        }

        @Override
        public void close() {
            model.close();
        }
    }
}
