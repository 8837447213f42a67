package org.amsp.core.tests;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** A seeded mix of commitment rules, with its meaning spelt out for the oracle. */
final class RandomRules {
    private final List<Rule> stated = new ArrayList<>();
    private final List<Predicate<List<List<Integer>>>> conditions = new ArrayList<>();
    private final double[] costs;
    private final boolean shared;

    RandomRules(StochasticProgram program, long seed) {
        Random random = new Random(seed);
        random.nextInt();
        List<String> names = program.decisionNames();
        costs = new double[names.size()];
        shared = random.nextInt(4) == 0;
        if (shared) {
            stated.add(Rule.of(RuleKind.SHARED, "*", "one"));
            conditions.add(schedule -> new HashSet<>(schedule).size() == 1);
        }
        double cost = (1 + random.nextInt(6)) * (names.get(0).startsWith("setup") ? 5 : 0.1);
        for (int decision = 0; decision < names.size(); decision++) {
            if (random.nextInt(3) == 0) {
                stated.add(Rule.of(RuleKind.COST, names.get(decision), "" + cost));
                costs[decision] = cost;
            }
            if (program.tree().stageCount() > 1) {
                addStageRules(
                        random, decision, names.get(decision), program.tree().stageCount());
            }
        }
    }

    private void addStageRules(Random random, int decision, String name, int stages) {
        int limit = random.nextInt(3);
        int required = 2 + random.nextInt(stages - 1);
        int forbidden = 2 + random.nextInt(stages - 1);
        int fixed = 2 + random.nextInt(stages - 1);
        int spacing = 2 + random.nextInt(2);
        add(random.nextInt(2), RuleKind.LIMIT, name, limit, decision, own -> own.size() <= limit);
        add(random.nextInt(4), RuleKind.REQUIRED, name, required, decision, own -> own.contains(required));
        add(random.nextInt(4), RuleKind.FORBIDDEN, name, forbidden, decision, own -> !own.contains(forbidden));
        add(random.nextInt(8), RuleKind.FIXED, name, fixed, decision, own -> own.equals(List.of(fixed)));
        add(
                random.nextInt(3),
                RuleKind.SPACING,
                name,
                spacing,
                decision,
                own -> IntStream.range(1, own.size()).allMatch(i -> own.get(i) - own.get(i - 1) >= spacing));
    }

    private void add(
            int draw, RuleKind kind, String name, int value, int decision, Predicate<List<Integer>> condition) {
        if (draw == 0) {
            stated.add(Rule.of(kind, name, "" + value));
            conditions.add(schedule -> condition.test(schedule.get(decision)));
        }
    }

    /** Whether the decisions share one schedule, and so become one decision. */
    boolean isShared() {
        return shared;
    }

    List<Rule> stated() {
        return stated;
    }

    boolean allows(List<List<Integer>> schedule) {
        return conditions.stream().allMatch(condition -> condition.test(schedule));
    }

    /** A shared schedule is paid once. */
    double cost(List<List<Integer>> schedule) {
        DoubleStream each = IntStream.range(0, costs.length)
                .mapToDouble(
                        decision -> costs[decision] * schedule.get(decision).size());
        return shared ? each.max().orElse(0) : each.sum();
    }
}
