package org.amsp.search.internal.heuristic;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.Basis;

/**
 * Moves single revisions of the incumbent's schedule for as long as that lowers the LP. The gap alone would let a
 * search end on a schedule that is visibly worse than its neighbour: all of flexibility is often worth a few gaps.
 */
public final class LocalSearch implements Part {
    private final Context context;
    private final Rounding rounding;
    private final Moves moves;
    private final ScheduleLps lps;
    /** The schedules that a descent has started from or passed. */
    private final Set<Schedule> visited = ConcurrentHashMap.newKeySet();

    private volatile Optional<Moves.Rated> descent = Optional.empty();
    private volatile boolean isPolishing;
    private int decision;
    private int unmoved;

    public LocalSearch(Context context, ScheduleLps lps, Rounding rounding) {
        this.context = context;
        this.rounding = rounding;
        this.lps = lps;
        moves = new Moves(context, lps, this::mustStop);
    }

    @Override
    public String name() {
        return "local search";
    }

    @Override
    public boolean hasWork() {
        return descent.isPresent() || unvisited().isPresent();
    }

    private Optional<Schedule> unvisited() {
        return context.incumbent()
                .filter(best -> !context.rules().isSettled())
                .map(best -> context.filled(best.schedule()))
                .filter(schedule -> !visited.contains(schedule));
    }

    @Override
    public void work(Budget budget) {
        descend(budget);
    }

    /** The same for an answer that is proven already. */
    public void polish(Budget budget) {
        isPolishing = true;
        descend(budget);
    }

    private boolean mustStop() {
        return isPolishing ? context.isStopped() : context.isOver();
    }

    /** The next descent starts here, and not from the incumbent. */
    public void startFrom(Schedule schedule, Optional<Basis> near) {
        Moves.Rated start = moves.rate(schedule, near, Double.POSITIVE_INFINITY);
        visited.add(context.filled(schedule));
        descent = Optional.of(start).filter(rated -> Double.isFinite(rated.cost()));
        decision = 0;
        unmoved = 0;
    }

    private void descend(Budget budget) {
        unvisited()
                .filter(best ->
                        descent.isEmpty() || context.cost() < descent.get().cost())
                .ifPresent(schedule -> startFrom(schedule, rounding.nearBest()));
        if (descent.isEmpty()) {
            return;
        }
        Moves.Rated best = descent.get();
        int decisions = context.rules().decisionCount();
        do {
            // An LP in parts keeps all threads busy by itself.
            int count = lps.isSplit() ? 1 : Math.min(context.crew().threads(), decisions - unmoved);
            Optional<Moves.Rated> moved = moves.bestMove(
                    best,
                    IntStream.range(decision, decision + count)
                            .mapToObj(each -> each % decisions)
                            .toList());
            if (moved.isEmpty() && mustStop()) {
                break;
            }
            best = moved.orElse(best);
            unmoved = moved.isPresent() ? 0 : unmoved + count;
            decision = (decision + count) % decisions;
            visited.add(best.schedule());
            // Where there is nothing to round, a solve that is stopped keeps every move.
            if (moved.isPresent() && !context.program().multistage().hasIntegers()) {
                offer(best);
            }
        } while (unmoved < decisions && !budget.isSpent() && !mustStop());
        descent = unmoved < decisions ? Optional.of(best) : Optional.empty();
        offer(best);
    }

    private void offer(Moves.Rated rated) {
        if (rated.cost() < context.cost()) {
            rounding.round(rated.schedule(), rated.lp(), this::mustStop);
        }
    }
}
