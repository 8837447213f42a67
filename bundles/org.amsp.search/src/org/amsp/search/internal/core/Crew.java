package org.amsp.search.internal.core;

import static org.amsp.search.internal.core.Constants.PATIENCE_MILLISECONDS;
import static org.amsp.search.internal.core.Constants.WAIT_FOR_HELP;

import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.amsp.formulation.method.Workers;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A session's threads. One leads; the others help with any list of tasks that is posted, and otherwise take turns of
 * their own. So no more threads work at once than were asked for. Thread-safe.
 */
public final class Crew {
    private static final long IDLE_MILLISECONDS = 20;

    private final class Tasks {
        final int count;
        final IntConsumer action;

        /** Those that the posting thread was working on. */
        final Optional<Tasks> outer = inHand.get();

        final AtomicInteger next = new AtomicInteger();
        final AtomicInteger done = new AtomicInteger();
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Tasks(int count, IntConsumer action) {
            this.count = count;
            this.action = action;
        }

        boolean hasMore() {
            return next.get() < count;
        }

        boolean isPartOf(Tasks other) {
            return outer.filter(own -> own == other || own.isPartOf(other)).isPresent();
        }

        /** After a failure, no further task starts. */
        void work() {
            Optional<Tasks> before = inHand.get();
            inHand.set(Optional.of(this));
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        action.accept(i);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    done.incrementAndGet();
                }
            }
            inHand.set(before);
        }
    }

    private final int threads;
    private final long joinAt;
    private final Deque<Tasks> posted = new ConcurrentLinkedDeque<>();
    private final ThreadLocal<Optional<Tasks>> inHand = ThreadLocal.withInitial(Optional::empty);
    private long wakings;
    private long inDemandUntil = System.nanoTime();

    /**
     * @param threads with the leading one
     * @param aloneMilliseconds after which the others join
     */
    public Crew(int threads, long aloneMilliseconds) {
        this.threads = threads;
        joinAt = System.nanoTime() + aloneMilliseconds * 1_000_000;
    }

    public int threads() {
        return threads;
    }

    /**
     * Returns when all threads have ended, and then throws the first failure if there was one.
     *
     * @param turn what the other threads do for as long as the lead lasts; says whether there was anything to do
     * @param onFailure tells the others to end soon
     */
    public void run(Runnable lead, BooleanSupplier turn, Runnable onFailure) {
        Thread caller = Thread.currentThread();
        AtomicBoolean ended = new AtomicBoolean();
        Workers.run(threads, onFailure, () -> {
            if (Thread.currentThread() != caller) {
                workUntil(ended::get, turn);
                return;
            }
            try {
                lead.run();
            } finally {
                ended.set(true);
                wake();
            }
        });
    }

    private void workUntil(BooleanSupplier ended, BooleanSupplier turn) {
        for (long seen = wakings(); !ended.getAsBoolean() && System.nanoTime() - joinAt < 0; seen = wakings()) {
            idle(seen);
        }
        takeTurnsUntil(ended, turn);
    }

    /** Takes turns, and where there is none to take, helps or waits. */
    public void takeTurnsUntil(BooleanSupplier ended, BooleanSupplier turn) {
        for (long seen = wakings(); !ended.getAsBoolean(); seen = wakings()) {
            if (!help() && !turn.getAsBoolean()) {
                idle(seen);
            }
        }
    }

    /** Does something with each item, in order as far as the threads allow. */
    public <T> void each(List<T> items, Consumer<T> action) {
        times(items.size(), i -> action.accept(items.get(i)));
    }

    /** The same, with a result for each item. */
    public <T, R> List<R> map(List<T> items, Function<T, R> function) {
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        times(items.size(), i -> results.put(i, function.apply(items.get(i))));
        return List.copyOf(results.values());
    }

    /** The same with the numbers from zero. */
    public void times(int count, IntConsumer action) {
        Tasks tasks = new Tasks(count, action);
        if (threads > 1 && count > 1) {
            posted.addLast(tasks);
            wake();
        }
        tasks.work();
        posted.remove(tasks);
        for (long seen = wakings(); tasks.done.get() < count; seen = wakings()) {
            // Any other task could keep this thread for long, or need what it holds.
            if (!help(other -> other.isPartOf(tasks))) {
                idle(seen);
            }
        }
        Workers.rethrow(tasks.failure.get());
    }

    /** Works on the tasks that another thread has posted. Says whether there were any. */
    public boolean help() {
        long start = System.nanoTime();
        boolean hasHelped = help(tasks -> true);
        if (hasHelped) {
            noteHelp(System.nanoTime() - start);
        }
        return hasHelped;
    }

    private synchronized void noteHelp(long nanoseconds) {
        long now = System.nanoTime();
        long left = Math.max(0, inDemandUntil - now) + WAIT_FOR_HELP * nanoseconds;
        inDemandUntil = now + Math.min(left, PATIENCE_MILLISECONDS * 1_000_000);
    }

    /** Whether posted tasks have lately kept other threads busy enough for the next ones to be worth a wait. */
    synchronized boolean isInDemand() {
        return inDemandUntil - System.nanoTime() > 0;
    }

    /** Whether a task is posted that no thread has begun. */
    boolean hasTasks() {
        return posted.stream().anyMatch(Tasks::hasMore);
    }

    private boolean help(Predicate<Tasks> isWanted) {
        Optional<Tasks> tasks = posted.stream()
                .filter(each -> each.hasMore() && isWanted.test(each))
                .findFirst();
        tasks.ifPresent(found -> {
            found.work();
            wake();
        });
        return tasks.isPresent();
    }

    /** Tells waiting threads that there may be something to do. */
    public synchronized void wake() {
        wakings++;
        notifyAll();
    }

    private synchronized long wakings() {
        return wakings;
    }

    private synchronized void idle(long seen) {
        try {
            if (wakings == seen) {
                wait(IDLE_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            // Tasks in other threads' hands must end first, so only the job's stop ends a search.
            wakings++;
        }
    }
}
