package org.amsp.search.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.method.Workers;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.search.internal.split.Accuracy;
import org.amsp.solver.Basis;
import org.amsp.solver.Stop;

/**
 * Moves single revisions for as long as that lowers the LP. The gap alone would let a search end on a schedule that
 * is visibly worse than its neighbour, because the whole value of flexibility is often only a few gaps wide.
 */
final class Moves {
    /** A move must gain this share of the cost. */
    static final double LEAST_GAIN = 2e-5;

    /** Revisions that lose this many times as much as the present ones will hardly cost less. */
    private static final double HOPELESS = 1.3;

    /** A schedule with its LP. The cost includes its revisions. */
    record Rated(Schedule schedule, Lp lp, double cost) {}

    private final Setup setup;
    private final Rules rules;
    private final ScheduleLps lps;
    private final Stop stop;
    /** By decision, from the latest solution in which it was free. */
    private final Map<Integer, Loss> losses = new ConcurrentHashMap<>();

    Moves(Setup setup, Rules rules, ScheduleLps lps, Stop stop) {
        this.setup = setup;
        this.rules = rules;
        this.lps = lps;
        this.stop = stop;
    }

    /** With every revision that is free. Its cost is infinite where its LP has no optimum below the cut-off. */
    Rated rate(Schedule schedule, Optional<Basis> start, double cutoff) {
        Schedule filled = filled(schedule);
        Lp lp = lps.solve(filled, Accuracy.FINE, start, cutoff - rules.cost(filled), stop);
        return new Rated(filled, lp, lp.solution().objective() + rules.cost(filled));
    }

    Schedule filled(Schedule schedule) {
        return Schedule.of(
                rules.decisionCount(), decision -> rules.get(decision).filled(schedule.get(decision)));
    }

    Rated descend(Rated start) {
        Rated best = start;
        int decision = 0;
        for (int unmoved = 0;
                unmoved < rules.decisionCount() && Double.isFinite(best.cost()) && !stop.isDue();
                unmoved++) {
            Optional<Rated> moved = bestMove(best, decision);
            if (moved.isPresent()) {
                best = moved.get();
                unmoved = -1;
            }
            decision = (decision + 1) % rules.decisionCount();
        }
        return best;
    }

    private Optional<Rated> bestMove(Rated from, int decision) {
        double wanted = from.cost() - LEAST_GAIN * Math.abs(from.cost());
        List<Schedule> neighbours = neighbours(from.schedule(), decision)
                .filter(each -> lps.knownBound(each) + rules.cost(each) < wanted)
                .toList();
        if (neighbours.isEmpty()) {
            return Optional.empty();
        }
        // One LP bounds them all, and its basis is dual feasible for each.
        Stages any = neighbours.stream()
                .map(each -> each.get(decision))
                .reduce(from.schedule().get(decision), Stages::with);
        Accuracy accuracy = lps.isSplit() && losses.containsKey(decision) ? Accuracy.VERDICT : Accuracy.ROUGH;
        Lp free = lps.solve(
                from.schedule().with(decision, any), accuracy, from.lp().basis(), wanted, stop);
        if (free.solution().hasPoint()) {
            losses.put(decision, new Loss(setup.program(), free.solution().values()));
        }
        List<Schedule> ordered = neighbours;
        if (losses.containsKey(decision) && free.solution().bound() < wanted) {
            Loss loss = losses.get(decision);
            ordered = neighbours.stream()
                    .sorted(Comparator.comparingDouble(each -> loss.of(decision, each.get(decision))))
                    .toList();
            double hopeless = HOPELESS * loss.of(decision, from.schedule().get(decision));
            Workers.each(
                    lps.helpers().threadsNow(),
                    unions(ordered, decision, stages -> loss.of(decision, stages) > hopeless),
                    union -> lps.solve(
                            from.schedule().with(decision, union), Accuracy.VERDICT, free.basis(), wanted, stop));
        }
        return Optional.of(bestOf(ordered, free.basis(), from, wanted)).filter(moved -> moved != from);
    }

    /** Joins neighbours that seem too costly even with each other's revisions, so that one LP rules them all out. */
    private static List<Stages> unions(List<Schedule> bestFirst, int decision, Predicate<Stages> isHopeless) {
        List<Stages> unions = new ArrayList<>();
        for (int i = bestFirst.size() - 1; i >= 0; i--) {
            Stages stages = bestFirst.get(i).get(decision);
            int host = IntStream.range(0, unions.size())
                    .filter(union -> isHopeless.test(unions.get(union).with(stages)))
                    .findFirst()
                    .orElse(-1);
            if (host >= 0) {
                unions.set(host, unions.get(host).with(stages));
            } else if (isHopeless.test(stages)) {
                unions.add(stages);
            }
        }
        return unions;
    }

    /** The schedule with the lowest LP below a cost; otherwise the one at hand. */
    private Rated bestOf(List<Schedule> schedules, Optional<Basis> start, Rated atHand, double wanted) {
        AtomicReference<Rated> best = new AtomicReference<>(new Rated(atHand.schedule(), atHand.lp(), wanted));
        Workers.each(lps.helpers().threadsNow(), schedules, each -> {
            if (lps.knownBound(each) + rules.cost(each) < best.get().cost()) {
                best.accumulateAndGet(
                        rate(each, start, best.get().cost()),
                        BinaryOperator.minBy(Comparator.comparingDouble(Rated::cost)));
            }
        });
        return best.get().cost() < wanted ? best.get() : atHand;
    }

    /** One revision moved, added or dropped. */
    private Stream<Schedule> neighbours(Schedule schedule, int decision) {
        DecisionRules own = rules.get(decision);
        Stages now = schedule.get(decision);
        List<Integer> unused = own.open().without(now).toList();
        return Stream.concat(Stream.of(now), now.toList().stream().map(now::without))
                .flatMap(rest -> Stream.concat(Stream.of(rest), unused.stream().map(rest::with)))
                .filter(stages -> !stages.equals(now)
                        && own.allows(stages)
                        && own.filled(stages).equals(stages))
                .map(stages -> schedule.with(decision, stages));
    }
}
