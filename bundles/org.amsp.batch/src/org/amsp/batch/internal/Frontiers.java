package org.amsp.batch.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.amsp.engine.Answer;
import org.amsp.report.batch.Frontier;

/** Mean and CVaR by risk weight, for runs that differ in nothing else. */
final class Frontiers {
    private Frontiers() {}

    static List<Frontier> of(List<Outcome> outcomes, Labels labels) {
        Map<List<Object>, SortedMap<Double, Answer>> byRest = new LinkedHashMap<>();
        Map<List<Object>, String> names = new HashMap<>();
        for (Outcome outcome : outcomes) {
            Map<String, String> rest = new HashMap<>(outcome.run().choice().cells());
            rest.keySet().removeAll(List.of(Column.RISK_WEIGHT, Column.RISK_LEVEL));
            outcome.answer().filter(answer -> answer.exposure().isPresent()).ifPresent(answer -> {
                List<Object> key = List.of(rest, answer.risk().level(), outcome.place());
                names.putIfAbsent(key, labels.ofFrontier(outcome.run(), outcome.place()));
                byRest.computeIfAbsent(key, added -> new TreeMap<>())
                        .put(answer.risk().weight(), answer);
            });
        }
        return byRest.entrySet().stream()
                .filter(runs -> runs.getValue().size() > 1)
                .map(runs -> new Frontier(
                        names.getOrDefault(runs.getKey(), ""),
                        List.copyOf(runs.getValue().values())))
                .toList();
    }
}
