package org.amsp.engine.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import org.amsp.engine.Effort;
import org.amsp.formulation.method.Statistics;
import org.amsp.solver.ForwardingModel;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/** Counts and times the solves that go to another solver, and can limit their work. */
final class CountingSolver implements Solver {
    /** A pivot takes about a nanosecond for each coefficient, and as long as this many more. */
    private static final double PIVOT_OVERHEAD = 1e4;

    private static final double MIP_SLOWDOWN = 8;

    private final Solver solver;
    private final AtomicLong lps = new AtomicLong();
    private final AtomicLong mips = new AtomicLong();
    private final DoubleAdder work = new DoubleAdder();
    private volatile double mostWork = Double.POSITIVE_INFINITY;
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

    /** So far. A unit takes about a second, but it is counted in pivots, and so is the same on every run. */
    double work() {
        return work.sum();
    }

    static double workOfPivot(LinearProgram program) {
        return 1e-9 * (PIVOT_OVERHEAD + program.entryCount()) * (program.hasIntegers() ? MIP_SLOWDOWN : 1);
    }

    /** From now on, MIPs end where this much work is done in all. The stop is due from then. */
    Stop limitedTo(double most) {
        mostWork = most;
        return () -> work() >= most;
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
        return new Counted(solver.load(program), program);
    }

    private final class Counted extends ForwardingModel {
        private final boolean isMip;
        private final double perPivot;

        Counted(SolverModel model, LinearProgram program) {
            super(model);
            isMip = program.hasIntegers();
            perPivot = workOfPivot(program);
        }

        @Override
        public Solution solve(SolveOptions options) {
            (isMip ? mips : lps).incrementAndGet();
            long left = (long) Math.ceil((mostWork - work()) / perPivot);
            SolveOptions limited = left < options.pivotLimit() ? options.withPivotLimit(Math.max(1, left)) : options;
            long before = pivots();
            Solution solution =
                    statistics.measure(isMip ? "all MIPs" : "all LPs", () -> super.solve(limited), Solution::hasPoint);
            work.add((1 + pivots() - before) * perPivot);
            return solution;
        }
    }
}
