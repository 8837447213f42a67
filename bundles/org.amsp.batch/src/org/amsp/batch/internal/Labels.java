package org.amsp.batch.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names runs for readers: by their row's name or input, and the cells that tell them from its other runs. */
final class Labels {
    private final Map<String, Set<String>> telling = new HashMap<>();

    Labels(List<Run> runs) {
        runs.stream()
                .map(Run::choice)
                .collect(Collectors.groupingBy(Labels::subject))
                .forEach((subject, choices) -> telling.put(
                        subject,
                        choices.stream()
                                .flatMap(choice -> choice.cells().keySet().stream())
                                .distinct()
                                .filter(column -> choices.stream()
                                        .anyMatch(choice -> !choice.get(column)
                                                .equals(choices.get(0).get(column))))
                                .collect(Collectors.toSet())));
    }

    private static String subject(Choice choice) {
        return Stream.of(choice.get(Column.NAME), choice.pattern(), choice.get(Column.STUDY), choice.get(Column.DOMAIN))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    String ofRun(Run run, int place) {
        return ofTree(run) + limit(run, place);
    }

    String ofFrontier(Run run, int place) {
        Map<String, String> cells = new LinkedHashMap<>(run.choice().cells());
        cells.remove(Column.RISK_WEIGHT);
        return label(run.choice(), cells) + limit(run, place);
    }

    String ofTree(Run run) {
        return label(run.choice(), run.choice().cells());
    }

    String ofSimulation(Run run) {
        return label(run.choice(), run.choice().withoutPart()) + limit(run, 0);
    }

    String ofSample(Run run, int place) {
        return ofCurve(run) + limit(run, place);
    }

    String ofCurve(Run run) {
        return label(run.choice(), run.choice().familyCells());
    }

    private String label(Choice choice, Map<String, String> cells) {
        return subject(choice)
                + cells.entrySet().stream()
                        .filter(cell -> telling.get(subject(choice)).contains(cell.getKey()))
                        .filter(cell -> !cell.getKey().equals(Column.REVISIONS)
                                && !cell.getValue().equals(subject(choice)))
                        .map(cell -> ", " + cell.getKey() + " " + cell.getValue())
                        .collect(Collectors.joining());
    }

    private static String limit(Run run, int place) {
        return run.limit(place).map(limit -> ", limit " + limit).orElse("");
    }
}
