package org.amsp.formulation.method;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the same work on several threads, the caller's among them. */
public final class Workers {
    private Workers() {}

    /**
     * Returns when all have ended, and then throws the first failure if there was one.
     *
     * @param onFailure tells the others to end soon
     */
    public static void run(int threads, Runnable onFailure, Runnable work) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                onFailure.run();
            }
        };
        List<CompletableFuture<?>> others = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            others.add(CompletableFuture.runAsync(guarded, task -> new Thread(task, "AMSP worker").start()));
        }
        guarded.run();
        others.forEach(CompletableFuture::join);
        rethrow(failure.get());
    }

    /** Throws what another thread has caught, if anything. */
    public static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }

    /** Does something with each item, in order as far as the threads allow. After a failure, no further item starts. */
    public static <T> void each(int threads, List<T> items, Consumer<T> action) {
        AtomicInteger next = new AtomicInteger();
        run(Math.min(threads, items.size()), () -> next.set(items.size()), () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                action.accept(items.get(i));
            }
        });
    }
}
