package org.amsp.solver.embedded.internal;

import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The thread of one instance's long runs, and so of their callbacks. The next instance takes it over: glibc keeps freed
 * memory for each thread, so new threads for many small MIPs would each hold as much as the largest MIP took.
 */
public final class RunThread {
    /** SCIP's searches for cliques and symmetries recurse deeply. */
    private static final long STACK_BYTES = 64L << 20;

    private static final long IDLE_SECONDS = 30;

    /** The latest first. */
    private static final Deque<RunThread> IDLE = new ConcurrentLinkedDeque<>();

    private static final class Worker extends Thread {
        Worker(@Nullable Runnable work) {
            super(null, work, "AMSP solver", STACK_BYTES);
            setDaemon(true);
        }
    }

    private final ThreadPoolExecutor executor =
            new ThreadPoolExecutor(1, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Worker::new);

    private RunThread() {}

    /** The caller's alone, until it is given back. */
    public static RunThread take() {
        RunThread thread = Objects.requireNonNullElseGet(IDLE.pollFirst(), RunThread::new);
        thread.executor.allowCoreThreadTimeOut(false);
        return thread;
    }

    /** Whether the caller runs on one, as a callback does. */
    public static boolean isCurrent() {
        return Thread.currentThread() instanceof Worker;
    }

    /** After all work that it was handed before. */
    public <T> CompletableFuture<T> run(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, executor);
    }

    /** No other gets it before the last work has ended, which may be long after a run was left behind. */
    public <T> CompletableFuture<T> runAndGiveBack(Supplier<T> last) {
        return run(() -> {
            try {
                return last.get();
            } finally {
                executor.allowCoreThreadTimeOut(true);
                IDLE.addFirst(this);
            }
        });
    }
}
