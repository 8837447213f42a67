package org.amsp.search.internal;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.amsp.formulation.method.Workers;

/** The threads beyond the first. Each must load a model, so they join only a session that has lasted. Thread-safe. */
final class Helpers {
    private static final Duration ALONE = Duration.ofMillis(500);

    private final int threads;
    private final long joinAt = System.nanoTime() + ALONE.toNanos();

    /** @param threads with the first */
    Helpers(int threads) {
        this.threads = threads;
    }

    int threadsNow() {
        return System.nanoTime() - joinAt < 0 ? 1 : threads;
    }

    /** As {@link Workers#run}, for work that a late thread may find done. */
    void run(Runnable onFailure, Runnable work) {
        Thread caller = Thread.currentThread();
        CountDownLatch done = new CountDownLatch(1);
        Workers.run(threads, onFailure, () -> {
            if (Thread.currentThread() == caller) {
                try {
                    work.run();
                } finally {
                    done.countDown();
                }
            } else if (isNeeded(done)) {
                work.run();
            }
        });
    }

    private boolean isNeeded(CountDownLatch done) {
        try {
            return !done.await(joinAt - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
