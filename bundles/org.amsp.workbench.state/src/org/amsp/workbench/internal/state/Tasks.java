package org.amsp.workbench.internal.state;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Runs slow work as Eclipse jobs, and hands its results and failures to the UI thread. */
public final class Tasks implements AutoCloseable {
    private final Executor ui;
    private final Prompts prompts;
    private final AtomicInteger pending = new AtomicInteger();
    private final JobQueue files = new JobQueue("Files");
    private final JobQueue tables = new JobQueue("Tables");

    public Tasks(Executor ui, Prompts prompts) {
        this.ui = ui;
        this.prompts = prompts;
    }

    /** All reading and writing is done in one queue, so that a write never overtakes another. */
    public <T> CompletableFuture<Optional<T>> onFiles(String failureTitle, Callable<T> work) {
        return on(files, failureTitle, work);
    }

    /** Sorting, pasting and the like, which the user waits for, and so must not queue behind a check. */
    public <T> CompletableFuture<Optional<T>> onTables(String failureTitle, Callable<T> work) {
        return on(tables, failureTitle, work);
    }

    /** Completes on the UI thread: with nothing if the work failed, after the user has seen why. */
    <T> CompletableFuture<Optional<T>> on(Executor queue, String failureTitle, Callable<T> work) {
        CompletableFuture<Optional<T>> result = new CompletableFuture<>();
        pending.incrementAndGet();
        queue.execute(() -> {
            FutureTask<T> task = new FutureTask<>(work);
            task.run();
            ui.execute(() -> {
                try {
                    result.complete(valueOf(task, failureTitle));
                } finally {
                    pending.decrementAndGet();
                }
            });
        });
        return result;
    }

    /** Goes on with the result on the UI thread. Unlike a future's own methods, it does not swallow a failure there. */
    public <T> void then(CompletableFuture<T> result, Consumer<T> next) {
        result.thenAccept(next).exceptionally(failure -> {
            prompts.failure("Something went wrong", Objects.requireNonNullElse(failure.getCause(), failure));
            return null;
        });
    }

    private <T> Optional<T> valueOf(FutureTask<T> done, String failureTitle) {
        try {
            return Optional.of(done.get());
        } catch (ExecutionException e) {
            prompts.failure(failureTitle, Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** On the UI thread, once the keys and paints that are waiting have had their turn. */
    public void inNextTurn(Runnable work) {
        pending.incrementAndGet();
        ui.execute(() -> {
            try {
                work.run();
            } finally {
                pending.decrementAndGet();
            }
        });
    }

    void onUi(Runnable work) {
        ui.execute(work);
    }

    public boolean isIdle() {
        return pending.get() == 0;
    }

    /** Waits for the files that are being written. */
    @Override
    public void close() {
        try {
            files.schedule(() -> {}).join(TimeUnit.MINUTES.toMillis(1), null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
