package org.amsp.engine.internal.verify;

import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/**
 * One MIP's limit of pivots, shared by the solves that go into it. As a stop it falls due only between them, so at the
 * same place on every run.
 */
final class PivotBudget implements Stop {
    private final MirroredModel account;
    private final long before;
    private final long limit;
    private volatile boolean due;

    PivotBudget(MirroredModel account, long limit) {
        this.account = account;
        this.limit = limit;
        before = account.pivots();
    }

    long left() {
        return limit == Long.MAX_VALUE ? limit : limit - (account.pivots() - before);
    }

    /** Falls due if nothing is left. */
    void update() {
        due = left() <= 0;
    }

    /** Solves another model with what is left. */
    Solution solve(SolverModel model, SolveOptions options) {
        update();
        return due
                ? Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY)
                : account.solveAside(model, options.withPivotLimit(left()));
    }

    @Override
    public boolean isDue() {
        return due;
    }
}
