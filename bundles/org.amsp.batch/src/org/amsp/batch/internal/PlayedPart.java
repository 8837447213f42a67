package org.amsp.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.amsp.simulation.PlayedPath;
import org.amsp.simulation.Strategy;

/**
 * What a worker leaves of its part of a simulation, beside its plan's answer.
 *
 * @param pathCount how many paths all the parts have together
 */
record PlayedPart(String name, String studyHash, int pathCount, List<PlayedPath> paths, List<String> warnings) {
    static final String FILE = "paths.json";

    /** Empty where the file is missing or damaged. */
    static Optional<PlayedPart> read(Path file) {
        return JsonTree.read(
                file,
                json -> new PlayedPart(
                        json.get("name").text(),
                        json.get("study").text(),
                        json.get("pathCount").whole(),
                        json.get("paths").list(PlayedPart::path),
                        json.get("warnings").list(JsonTree::text)));
    }

    private static PlayedPath path(JsonTree json) {
        Map<Strategy, PlayedPath.Outcome> outcomes = new EnumMap<>(Strategy.class);
        for (Strategy strategy : Strategy.values()) {
            JsonTree outcome = json.get(strategy.field());
            if (outcome.isPresent()) {
                outcomes.put(
                        strategy,
                        new PlayedPath.Outcome(
                                Stream.of(PlayedPath.Ending.values())
                                        .filter(ending -> ending.word()
                                                .equals(outcome.get("ending").text()))
                                        .findFirst()
                                        .orElse(PlayedPath.Ending.UNSOLVED),
                                outcome.get("costs").list(cost -> cost.number(Double.NaN))));
            }
        }
        return new PlayedPath(
                json.get("name").text(),
                json.get("weight").number(1),
                json.get("nodes").list(JsonTree::text),
                outcomes);
    }

    void write(Path file) throws IOException {
        JsonTree.write(
                file,
                new TreeMap<>(Map.of(
                        "name", name,
                        "study", studyHash,
                        "pathCount", pathCount,
                        "paths", paths.stream().map(PlayedPart::fields).toList(),
                        "warnings", warnings)));
    }

    private static Map<String, Object> fields(PlayedPath path) {
        Map<String, Object> fields =
                new TreeMap<>(Map.of("name", path.name(), "weight", path.weight(), "nodes", path.nodes()));
        path.outcomes()
                .forEach((strategy, outcome) -> fields.put(
                        strategy.field(),
                        new TreeMap<>(Map.of("ending", outcome.ending().word(), "costs", outcome.stageCosts()))));
        return fields;
    }
}
