package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.KICK_SLACK;
import static org.amsp.search.internal.core.Constants.LEAST_KICK_WEIGHT;
import static org.amsp.search.internal.core.Constants.MOST_REPEATED_KICKS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;

/**
 * Iterated local search. Decisions that stand in for each other get stuck where no single move helps. So two of them
 * swap their schedules, or choose anew without one of their revisions, and the revisions then slide into place.
 */
public final class Kicks implements Part {
    private final Context context;
    private final ScheduleLps lps;
    private final Rounding rounding;
    private final Moves moves;
    private final double rootBound;
    private final List<Integer> open;
    /** Seeded, so that the same input gives the same answer. */
    private final Random random = new Random(0);

    private final Set<Schedule> seen = new HashSet<>();
    private final Deque<List<Integer>> swaps = new ArrayDeque<>();
    private volatile Optional<Moves.Rated> base = Optional.empty();
    private volatile int repeats;
    private volatile int turnsAtBase;

    public Kicks(Context context, ScheduleLps lps, Rounding rounding, double rootBound) {
        this.context = context;
        this.lps = lps;
        this.rounding = rounding;
        this.rootBound = rootBound;
        moves = new Moves(context, lps, context::isOver);
        open = IntStream.range(0, context.rules().decisionCount())
                .filter(decision -> !context.rules().get(decision).isSettled())
                .boxed()
                .toList();
    }

    @Override
    public String name() {
        return "kicks";
    }

    @Override
    public boolean hasWork() {
        return newIncumbent().isPresent() || base.isPresent() && repeats < MOST_REPEATED_KICKS;
    }

    private Optional<Schedule> newIncumbent() {
        return context.incumbent()
                .map(best -> context.filled(best.schedule()))
                .filter(schedule -> !base.map(Moves.Rated::schedule).equals(Optional.of(schedule)));
    }

    @Override
    public double leastWeight() {
        return LEAST_KICK_WEIGHT / Math.max(1, turnsAtBase);
    }

    @Override
    public void work(Budget budget) {
        do {
            newIncumbent().ifPresent(this::moveTo);
            Moves.Rated from = base.orElseThrow();
            double tolerable = from.cost() + KICK_SLACK * (from.cost() - rootBound);
            Optional<Moves.Rated> kicked =
                    (swaps.isEmpty() ? chosenAnew(from) : swapped(from, swaps.remove(), tolerable));
            repeats = kicked.filter(each -> !seen.contains(each.schedule())).isPresent() ? 0 : repeats + 1;
            kicked.filter(each -> seen.add(each.schedule()) && each.cost() < tolerable)
                    .map(each -> moves.slide(each, () -> context.isOver() || budget.isSpent()))
                    .ifPresent(this::offer);
        } while (!budget.isSpent() && !context.isOver() && hasWork());
        turnsAtBase++;
    }

    private void moveTo(Schedule schedule) {
        base = Optional.of(moves.rate(schedule, rounding.nearBest(), Double.POSITIVE_INFINITY));
        seen.add(schedule);
        repeats = 0;
        turnsAtBase = 0;
        List<List<Integer>> pairs = open.stream()
                .flatMap(one -> open.stream().filter(other -> other > one).map(other -> List.of(one, other)))
                .filter(pair -> maySwap(schedule, pair.get(0), pair.get(1)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(pairs, random);
        swaps.clear();
        pairs.stream().limit(open.size()).forEach(swaps::add);
    }

    private boolean maySwap(Schedule schedule, int one, int other) {
        return !schedule.get(one).equals(schedule.get(other))
                && context.rules().get(one).allows(schedule.get(other))
                && context.rules().get(other).allows(schedule.get(one));
    }

    private Optional<Moves.Rated> swapped(Moves.Rated from, List<Integer> pair, double cutoff) {
        Schedule now = from.schedule();
        Schedule swapped = now.with(pair.get(0), now.get(pair.get(1))).with(pair.get(1), now.get(pair.get(0)));
        return Optional.of(moves.rate(swapped, from.lp().basis(), cutoff));
    }

    private Optional<Moves.Rated> chosenAnew(Moves.Rated from) {
        Rules rules = context.rules().fixedTo(from.schedule());
        for (int freed = 0; freed < 2; freed++) {
            int decision = open.get(random.nextInt(open.size()));
            DecisionRules own = context.rules().get(decision);
            List<Integer> revisions =
                    from.schedule().get(decision).without(own.required()).toList();
            if (freed == 1 && !revisions.isEmpty()) {
                int stage = revisions.get(random.nextInt(revisions.size()));
                own = own.forbidding(Stages.range(stage - 1, stage + 1).without(own.required()));
            }
            rules = rules.with(decision, own);
        }
        Lp free = lps.solve(
                rules.allowed(), Accuracy.ROUGH, from.lp().basis(), Double.POSITIVE_INFINITY, context::isOver);
        return Greedy.descend(context, lps, rules, free)
                .map(found -> moves.rate(found.schedule(), found.lp().basis(), Double.POSITIVE_INFINITY));
    }

    private void offer(Moves.Rated end) {
        seen.add(end.schedule());
        if (end.cost() < context.cost()) {
            rounding.round(end.schedule(), end.lp(), context::isOver);
        }
    }
}
