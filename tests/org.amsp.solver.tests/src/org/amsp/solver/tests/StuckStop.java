package org.amsp.solver.tests;

import java.util.concurrent.CompletableFuture;
import org.amsp.solver.Stop;

/** Holds a solver's own thread until it is closed, as a long presolve does. For its maker, it is due from then on. */
final class StuckStop implements Stop, AutoCloseable {
    private final Thread caller = Thread.currentThread();
    private final CompletableFuture<Boolean> release = new CompletableFuture<>();
    private volatile boolean stuck;

    @Override
    public boolean isDue() {
        if (Thread.currentThread() == caller) {
            return stuck;
        }
        stuck = true;
        return release.join();
    }

    @Override
    public void close() {
        release.complete(true);
    }
}
