package org.amsp.search.internal;

import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Setup;
import org.amsp.solver.LinearProgram;

/** Keeps the schedules' LPs from one job to the next, so that VAMS, a sweep and a ranking start warm. */
final class SearchSession implements Method.Session {
    /** Where a policy still costs this share more than its LP, LP bounds will not close the gap. */
    private static final double WEAK_LP = 0.03;

    /** What one more thread takes for each row and column, as measured with HiGHS. */
    private static final long MODEL_BYTES = 2_500;

    private final Setup setup;
    private final boolean mayHandOver;
    private final ScheduleLps lps;

    /** @param mayHandOver whether to leave a job to hull where the LP turns out to be weak */
    SearchSession(Setup setup, boolean mayHandOver) {
        this.setup = withinMemory(setup);
        this.mayHandOver = mayHandOver;
        lps = new ScheduleLps(this.setup);
    }

    /** Each thread has a model of its own, so a large tree on many cores would fill any memory. */
    private static Setup withinMemory(Setup setup) {
        LinearProgram lp = setup.program().multistage();
        long models = Runtime.getRuntime().maxMemory() / MODEL_BYTES / (lp.columnCount() + lp.rowCount() + 1L);
        int threads = (int) Math.max(1, Math.min(setup.threads(), models));
        return new Setup(setup.program(), setup.solver(), threads, setup.tuning());
    }

    @Override
    public void solve(Job job) {
        Incumbents incumbents = new Incumbents(setup, job, lps);
        if (HullLps.suit(setup.program(), job.rules())) {
            SharedStart.find(setup, job, lps, incumbents);
            try (HullLps hull = new HullLps(setup, job.rules(), lps.cuts().all())) {
                prove(job, incumbents, new Search(setup, job, lps, Optional.of(hull), incumbents));
            }
        } else {
            new GreedyStart(setup, job, lps, incumbents).find();
            prove(job, incumbents, new Search(setup, job, lps, Optional.empty(), incumbents));
        }
        incumbents.polish();
    }

    private void prove(Job job, Incumbents incumbents, Search search) {
        boolean weak = Double.isFinite(incumbents.shortfall())
                && incumbents.shortfall() > WEAK_LP * Math.abs(job.bracket().cost());
        if (!mayHandOver || !weak || job.rules().isSettled() || job.isOver() || !solveByHull(job)) {
            search.prove();
        }
    }

    /** Says whether hull ended the job: it refuses unbounded state variables, and may fail on loose bounds. */
    private boolean solveByHull(Job job) {
        try (Method.Session hull = Method.installed().get("hull").open(setup)) {
            hull.solve(job);
            if (job.isOver()) {
                job.bracket().delegateTo("hull");
            }
            return job.isOver();
        } catch (BadInputException refusal) {
            return false;
        }
    }

    @Override
    public Optional<String> delegate() {
        return Optional.of("search");
    }

    @Override
    public void close() {
        lps.close();
    }
}
