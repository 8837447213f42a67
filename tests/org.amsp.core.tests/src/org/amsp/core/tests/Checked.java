package org.amsp.core.tests;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.amsp.engine.Settings;
import org.amsp.testkit.BruteForce;

/** Turns on the search's checking mode, which holds every bound and cut against brute force's optimal policy. */
final class Checked {
    private Checked() {}

    static Settings against(Settings settings, BruteForce oracle, int limit) {
        return against(settings, oracle, schedule -> schedule.stream().allMatch(stages -> stages.size() <= limit));
    }

    static Settings against(Settings settings, BruteForce oracle, Predicate<List<List<Integer>>> allowed) {
        return against(settings, best(oracle, allowed, oracle::cost));
    }

    static Settings against(Settings settings, BruteForce oracle, RandomRules rules) {
        List<List<Integer>> best = best(oracle, rules::allows, each -> oracle.cost(each) + rules.cost(each));
        return against(settings, rules.isShared() ? best.subList(0, 1) : best);
    }

    private static List<List<Integer>> best(
            BruteForce oracle, Predicate<List<List<Integer>>> allowed, ToDoubleFunction<List<List<Integer>>> cost) {
        return oracle.allSchedules().stream()
                .filter(allowed)
                .min(Comparator.comparingDouble(cost))
                .orElseThrow();
    }

    static Settings against(Settings settings, List<List<Integer>> schedule) {
        String text = schedule.stream()
                .map(stages -> stages.stream().map(String::valueOf).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";"));
        return settings.withTuning(settings.tuning().with("check-against", text));
    }
}
