package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.HOPELESS_LOSS;
import static org.amsp.search.internal.core.Constants.LEAST_MOVE_GAIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.Basis;
import org.amsp.solver.Stop;

/** Looks for a better schedule among those that differ in one revision, by their LPs. */
final class Moves {

    /** A schedule with its LP. The cost includes its revisions. */
    record Rated(Schedule schedule, Lp lp, double cost) {}

    private final Context context;
    private final Rules rules;
    private final ScheduleLps lps;
    private final Stop stop;
    /** By decision, from the latest solution in which it was free. */
    private final Map<Integer, Loss> losses = new ConcurrentHashMap<>();

    Moves(Context context, ScheduleLps lps, Stop stop) {
        this.context = context;
        rules = context.rules();
        this.lps = lps;
        this.stop = stop;
    }

    /** With every revision that is free. Its cost is infinite where its LP has no optimum below the cut-off. */
    Rated rate(Schedule schedule, Optional<Basis> start, double cutoff) {
        Schedule filled = context.filled(schedule);
        Lp lp = lps.solve(filled, Accuracy.FINE, start, cutoff - rules.cost(filled), stop);
        return new Rated(filled, lp, lp.solution().objective() + rules.cost(filled));
    }

    /** The best move of some decisions, which are tried side by side until one has a move that gains. */
    Optional<Rated> bestMove(Rated from, List<Integer> decisions) {
        Queue<Rated> found = new ConcurrentLinkedQueue<>();
        context.crew().each(decisions, decision -> {
            if (found.isEmpty()) {
                bestMove(from, decision).ifPresent(found::add);
            }
        });
        return found.stream().min(Comparator.comparingDouble(Rated::cost));
    }

    /** The best schedule that differs in one revision of a decision, if it is better. */
    private Optional<Rated> bestMove(Rated from, int decision) {
        double wanted = from.cost() - LEAST_MOVE_GAIN * Math.abs(from.cost());
        List<Schedule> neighbours = neighbours(from.schedule(), decision)
                .filter(each -> knownBound(each) < wanted)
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
            losses.put(decision, new Loss(context.program(), free.solution().values()));
        }
        List<Schedule> ordered = neighbours;
        if (losses.containsKey(decision) && free.solution().bound() < wanted) {
            Loss loss = losses.get(decision);
            ordered = neighbours.stream()
                    .sorted(Comparator.comparingDouble(each -> loss.of(decision, each.get(decision))))
                    .toList();
            double hopeless = HOPELESS_LOSS * loss.of(decision, from.schedule().get(decision));
            context.crew()
                    .each(
                            unions(ordered, decision, stages -> loss.of(decision, stages) > hopeless),
                            union -> lps.solve(
                                    from.schedule().with(decision, union),
                                    Accuracy.VERDICT,
                                    free.basis(),
                                    wanted,
                                    stop));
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
        context.crew().each(schedules, each -> {
            if (knownBound(each) < best.get().cost()) {
                best.accumulateAndGet(
                        rate(each, start, best.get().cost()),
                        BinaryOperator.minBy(Comparator.comparingDouble(Rated::cost)));
            }
        });
        return best.get().cost() < wanted ? best.get() : atHand;
    }

    /** Shifts single revisions by one stage for as long as that gains: far fewer LPs than trying every move. */
    Rated slide(Rated start, BooleanSupplier isEnough) {
        Rated best = start;
        int decisions = rules.decisionCount();
        for (int decision = 0, unmoved = 0; unmoved < decisions && !isEnough.getAsBoolean(); unmoved++) {
            Rated moved = firstShift(best, decision);
            if (moved == best) {
                decision = (decision + 1) % decisions;
            } else {
                best = moved;
                unmoved = -1;
            }
        }
        return best;
    }

    private Rated firstShift(Rated from, int decision) {
        double wanted = from.cost() - LEAST_MOVE_GAIN * Math.abs(from.cost());
        Stages now = from.schedule().get(decision);
        for (int stage : now.toList()) {
            for (int other : new int[] {stage + 1, stage - 1}) {
                Stages shifted = now.without(stage).with(other);
                Schedule schedule = from.schedule().with(decision, shifted);
                if (!now.contains(other) && rules.get(decision).allows(shifted) && knownBound(schedule) < wanted) {
                    Rated rated = rate(schedule, from.lp().basis(), wanted);
                    if (rated.cost() < wanted) {
                        return rated;
                    }
                }
            }
        }
        return from;
    }

    private double knownBound(Schedule schedule) {
        return Math.max(lps.knownBound(schedule) + rules.cost(schedule), context.knownBound(schedule));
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
