package org.amsp.search.internal.core;

import static org.amsp.search.internal.core.Constants.DECISIVE_PROGRESS;
import static org.amsp.search.internal.core.Constants.LEAST_TURN;
import static org.amsp.search.internal.core.Constants.PATIENCE_MILLISECONDS;
import static org.amsp.search.internal.core.Constants.PROGRESS_MEMORY;
import static org.amsp.search.internal.core.Constants.TURN_SHARE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.formulation.method.Bracket;

/**
 * Shares the work among parts by stride scheduling: each has a weight, which is the share of the gap that it has
 * lately closed for each unit of work, beside the best part's. Thread-safe.
 */
public final class Turns {
    private static final class Account {
        final Part part;
        /** The work that it has had, over its weight. The lowest goes next. */
        double pass;

        double work;
        double progress;
        int running;

        Account(Part part, double pass) {
            this.part = part;
            this.pass = pass;
        }

        double rate() {
            return work > 0 ? progress / work : 0;
        }
    }

    private final Context context;
    private final List<Account> accounts = new ArrayList<>();
    private long lastStart;

    public Turns(Context context) {
        this.context = context;
    }

    /**
     * @param delay how much work each thread does before its first turn. A thread with nothing to do takes it sooner
     */
    public synchronized void add(Part part, double delay) {
        accounts.add(new Account(part, delay * context.crew().threads()));
    }

    /** Gives the next part its turn. Says whether any had work. */
    public boolean playNext() {
        Optional<Account> next = take();
        next.ifPresent(this::play);
        return next.isPresent();
    }

    /** Once the job is over: helps or waits until no turn is under way. */
    public void awaitAll() {
        context.crew().takeTurnsUntil(this::isQuiet, () -> false);
    }

    private synchronized boolean isQuiet() {
        return accounts.stream().allMatch(each -> each.running == 0);
    }

    private synchronized Optional<Account> take() {
        Optional<Account> next = accounts.stream()
                .filter(each -> !context.isOver() && (each.running == 0 || each.part.isShared()) && each.part.hasWork())
                .min(Comparator.comparingDouble(each -> each.pass))
                .filter(this::isWorthStarting);
        next.ifPresent(chosen -> {
            chosen.running++;
            lastStart = System.nanoTime();
            // A part that had nothing to do saves up no turns.
            accounts.stream()
                    .filter(each -> each.running == 0)
                    .forEach(each -> each.pass = Math.max(each.pass, chosen.pass));
        });
        return next;
    }

    /**
     * A part that is ahead in the queue may be about to have work for this thread too. The wait is on the wall's
     * clock, as work is counted only when a solve ends. One thread never waits.
     */
    private boolean isWorthStarting(Account next) {
        return System.nanoTime() - lastStart >= PATIENCE_MILLISECONDS * 1_000_000
                        && !context.crew().isInDemand()
                || aheadOf(next).findAny().isEmpty();
    }

    private Stream<Account> aheadOf(Account account) {
        return accounts.stream()
                .filter(each -> each.running > 0 && each.part.usesOtherThreads() && each.pass < account.pass);
    }

    /** A turn that was taken out of order ends once there is work again for the part that it overtook. */
    private synchronized boolean mustYield(Account account) {
        return aheadOf(account)
                .anyMatch(each -> each.part.isShared()
                        ? each.part.hasWork()
                        : context.crew().hasTasks());
    }

    private void play(Account account) {
        Bracket bracket = context.job().bracket();
        double cutoff = context.job().cutoff();
        double bound = bracket.bound();
        Budget budget = context.budget(Math.max(LEAST_TURN, TURN_SHARE * context.work()))
                .endingWhen(() -> mustYield(account));
        try {
            context.credit(account.part.name(), () -> account.part.work(budget));
        } finally {
            leave(account);
        }
        double closed = Math.max(0, Math.min(account.part.bound(), cutoff) - bound)
                + cutoff
                - context.job().cutoff();
        double share = closed / (cutoff - bound);
        // The clock runs for all threads at once.
        settle(
                account,
                budget.used() / context.crew().threads(),
                Double.isFinite(share) ? share : Double.isFinite(bracket.gap()) ? 1 : 0);
    }

    private synchronized void leave(Account account) {
        account.running--;
        context.crew().wake();
    }

    private synchronized void settle(Account account, double work, double progress) {
        account.work = PROGRESS_MEMORY * account.work + work;
        account.progress = PROGRESS_MEMORY * account.progress + progress;
        double best = accounts.stream()
                .filter(each -> each == account || each.part.hasWork())
                .mapToDouble(Account::rate)
                .max()
                .orElseThrow();
        // At such a pace it will soon end the job, so it goes on.
        account.pass += progress >= DECISIVE_PROGRESS
                ? 0
                : work / Math.max(account.part.leastWeight(), best > 0 ? account.rate() / best : 0);
    }
}
