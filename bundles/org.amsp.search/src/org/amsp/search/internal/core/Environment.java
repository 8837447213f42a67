package org.amsp.search.internal.core;

import static org.amsp.search.internal.core.Constants.ALONE_MILLISECONDS;
import static org.amsp.search.internal.core.Constants.LARGE_COLUMNS;
import static org.amsp.search.internal.core.Constants.MODEL_BYTES;

import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Setup;
import org.amsp.solver.LinearProgram;

/**
 * What stays the same over a session's jobs.
 *
 * @param setup its solver is the clock
 */
public record Environment(Setup setup, WorkClock clock, Crew crew, Ledger ledger, Audit audit) {
    public static Environment of(Setup given) {
        WorkClock clock = new WorkClock(given.solver());
        int threads = threadsWithinMemory(given);
        return new Environment(
                new Setup(given.program(), clock, threads, given.tuning()),
                clock,
                new Crew(threads, given.program().multistage().columnCount() < LARGE_COLUMNS ? ALONE_MILLISECONDS : 0),
                new Ledger(),
                Audit.of(given));
    }

    /** Each thread has a model of its own, so a large tree on many cores would fill any memory. */
    private static int threadsWithinMemory(Setup setup) {
        LinearProgram lp = setup.program().multistage();
        long models = Runtime.getRuntime().maxMemory() / MODEL_BYTES / (lp.columnCount() + lp.rowCount() + 1L);
        return (int) Math.max(1, Math.min(setup.threads(), models));
    }

    public StochasticProgram program() {
        return setup.program();
    }
}
