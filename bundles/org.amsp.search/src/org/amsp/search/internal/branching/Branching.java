package org.amsp.search.internal.branching;

import static org.amsp.search.internal.core.Constants.FAIR_WINDOW_LOSS;
import static org.amsp.search.internal.core.Constants.LEAST_CHILD_GAIN;
import static org.amsp.search.internal.core.Constants.MOST_WINDOWS;
import static org.amsp.search.internal.core.Constants.SHORT_HORIZON;
import static org.amsp.search.internal.core.Constants.WHOLE_REVISION;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Stages;

/** Splits a set of schedules on one decision, into parts that do not overlap. */
public final class Branching {
    private record Split(List<ScheduleSet> children, double promise) {}

    private final ScheduleSet schedules;
    private final Rules rules;
    private final Loss loss;

    public Branching(ScheduleSet schedules, Loss loss) {
        this.schedules = schedules;
        this.loss = loss;
        rules = schedules.rules();
    }

    /** The split that seems to raise the bound with the fewest nodes. The rules must not be settled. */
    public List<ScheduleSet> children() {
        return unsettled(rules)
                .boxed()
                .flatMap(decision -> splits(decision).map(parts -> rated(decision, parts)))
                .max(Comparator.comparingDouble(Split::promise))
                .orElseThrow()
                .children();
    }

    private Stream<List<Choices>> splits(int decision) {
        DecisionRules own = rules.get(decision);
        return own.revisionsAreFree() && own.stageCount() > SHORT_HORIZON
                ? Stream.of(byStages(decision), byWindows(decision))
                : Stream.of(byStages(decision));
    }

    /** Takes the open stages from the most valuable down. Each child forbids one and requires those before it. */
    private List<Choices> byStages(int decision) {
        List<Choices> children = new ArrayList<>();
        Optional<Choices> rest = Optional.of(schedules.get(decision));
        while (rest.isPresent() && !rest.get().rules().isSettled()) {
            DecisionRules own = rest.get().rules();
            Stages allowed = own.allowed();
            Stages stage = Stages.of(own.open().toList().stream()
                    .max(Comparator.comparingDouble(open -> loss.of(decision, allowed.without(open))))
                    .orElseThrow());
            rest.get().narrowedTo(own.forbidding(stage)).ifPresent(children::add);
            rest = rest.get().narrowedTo(own.requiring(stage));
        }
        rest.ifPresent(children::add);
        return children;
    }

    /** Halves windows until every child loses a fair share. On a long horizon, one forbidden stage loses little. */
    private List<Choices> byWindows(int decision) {
        double fair = FAIR_WINDOW_LOSS * regret(rules, loss, decision);
        List<Choices> children = new ArrayList<>();
        Deque<Choices> wide = new ArrayDeque<>(schedules.get(decision).halves());
        while (!wide.isEmpty()) {
            Choices next = wide.removeFirst();
            if (next.rules().isSettled()
                    || gain(decision, next) >= fair
                    || children.size() + wide.size() >= MOST_WINDOWS) {
                children.add(next);
            } else {
                wide.addAll(next.halves());
            }
        }
        return children;
    }

    private double gain(int decision, Choices child) {
        return estimate(decision, child.rules()) - estimate(decision, rules.get(decision));
    }

    private double estimate(int decision, DecisionRules own) {
        return loss.of(decision, own.allowed()) + own.cost() * own.required().size();
    }

    private Split rated(int decision, List<Choices> parts) {
        double least = LEAST_CHILD_GAIN * regret(rules, loss, decision);
        return new Split(
                parts.stream().map(part -> schedules.with(decision, part)).toList(),
                risePerGrowth(parts.stream()
                        .mapToDouble(part -> Math.max(least, gain(decision, part)))
                        .toArray()));
    }

    /**
     * How far the bound rises while a tree that always splits with these gains grows e-fold (Le Bodic and Nemhauser,
     * 2017): the r at which the sum of exp(-gain / r) is 1. Newton's method reaches 1 / r from below.
     */
    private static double risePerGrowth(double[] gains) {
        if (gains.length == 1 || Arrays.stream(gains).anyMatch(gain -> gain <= 0)) {
            return gains.length == 1 ? Double.POSITIVE_INFINITY : 0;
        }
        double rate = 0;
        for (double excess = 1; excess > 1e-3; ) {
            double slope = 0;
            excess = -1;
            for (double gain : gains) {
                double nodes = Math.exp(-rate * gain);
                excess += nodes;
                slope += gain * nodes;
            }
            rate += excess / slope;
        }
        return 1 / rate;
    }

    /**
     * Requires and forbids the hull LP's fractional revision on which most seems to hang. Empty if there is none.
     *
     * @param taken how far that LP takes each revision, by decision and stage
     */
    public List<ScheduleSet> onFractional(double[][] taken) {
        List<ScheduleSet> best = List.of();
        double most = -1;
        for (int decision : unsettled(rules).toArray()) {
            DecisionRules own = rules.get(decision);
            for (int stage : own.open().toList()) {
                double doubt = Math.min(taken[decision][stage], 1 - taken[decision][stage]);
                double stake = doubt * loss.of(decision, own.required());
                if (doubt > WHOLE_REVISION && stake > most) {
                    most = stake;
                    best = Stream.of(own.requiring(Stages.of(stage)), own.forbidding(Stages.of(stage)))
                            .flatMap(narrower -> schedules.get(decision).narrowedTo(narrower).stream())
                            .map(part -> schedules.with(decision, part))
                            .toList();
                }
            }
        }
        return best;
    }

    /** The unsettled decision that loses most. */
    public static int worst(Rules rules, Loss loss) {
        return unsettled(rules)
                .boxed()
                .max(Comparator.comparingDouble(decision -> regret(rules, loss, decision)))
                .orElseThrow();
    }

    /** Whether the estimate gives a reason to branch. */
    public static boolean expectsLoss(Rules rules, Loss loss) {
        return unsettled(rules).anyMatch(decision -> regret(rules, loss, decision) > 0);
    }

    private static IntStream unsettled(Rules rules) {
        return IntStream.range(0, rules.decisionCount())
                .filter(each -> !rules.get(each).isSettled());
    }

    /** What the node's bound leaves out for a decision, by the estimate. */
    private static double regret(Rules rules, Loss loss, int decision) {
        DecisionRules own = rules.get(decision);
        Stages best = loss.least(decision, own);
        return loss.of(decision, best)
                + own.cost() * (best.size() - own.required().size());
    }
}
