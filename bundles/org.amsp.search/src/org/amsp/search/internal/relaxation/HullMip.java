package org.amsp.search.internal.relaxation;

import static org.amsp.search.internal.core.Constants.FIRST_HULL_WORK;
import static org.amsp.search.internal.core.Constants.MIP_GROWTH;
import static org.amsp.search.internal.core.Constants.MOST_HULL_COLUMNS;
import static org.amsp.search.internal.core.Constants.WEAK_LP;

import java.util.Optional;
import java.util.function.Supplier;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.MipRun;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;
import org.amsp.search.internal.core.WorkClock;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverModel;

/**
 * The hull formulation as one MIP, started from the incumbent. A solver's own cuts and branching do better than the
 * tree where the integers cost more than the schedules do. Each start has a larger budget than the last.
 */
public final class HullMip implements Part {
    private final Context context;
    private final Supplier<Optional<Formulated>> hull;
    private final Supplier<CutPool> cuts;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile boolean ended;
    private int attempts;

    /** @param hull empty where the formulation refuses the program */
    public HullMip(Context context, Supplier<Optional<Formulated>> hull, Supplier<CutPool> cuts) {
        this.cuts = cuts;
        this.context = context;
        this.hull = hull;
    }

    @Override
    public String name() {
        return "hull MIP";
    }

    @Override
    public boolean hasWork() {
        LinearProgram program = context.program().multistage();
        return !ended
                && program.hasIntegers()
                && context.shareOfShortfall()
                        > (program.columnCount() <= MOST_HULL_COLUMNS ? 2 * context.aim() : WEAK_LP);
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public void work(Budget budget) {
        Optional<Formulated> formulated = hull.get();
        double gap = context.aim();
        // Once the first gap is closed, a tighter one is worth another start.
        ended = formulated.isEmpty() || solve(formulated.get(), gap) != SolveStatus.STOPPED && context.aim() >= gap;
        attempts++;
    }

    private SolveStatus solve(Formulated formulated, double gap) {
        Job job = context.job();
        double work = FIRST_HULL_WORK * Math.pow(MIP_GROWTH, attempts);
        SolveOptions options = SolveOptions.EXACT.withGap(gap).withStop(context::isOver);
        if (attempts == 0 && context.incumbent().isPresent()) {
            options = options.withBoundFirst();
        }
        options = WorkClock.limited(options, work, formulated.program());
        Solution solution;
        try (SolverModel model = context.setup()
                .solver()
                .load(formulated.program().withRows(cuts.get().all()))) {
            solution = new MipRun(context.setup(), job, formulated, name()).solveWhole(model, options, this::raise);
        }
        if (job.isProven() && bound >= job.bracket().bound()) {
            job.bracket().delegateTo("hull");
        }
        return solution.status();
    }

    private void raise(double proven) {
        bound = Math.max(bound, proven);
        context.raiseBound(name(), proven);
    }
}
