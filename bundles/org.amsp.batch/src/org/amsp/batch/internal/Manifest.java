package org.amsp.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;

/**
 * The validated plan, as batch.json keeps it for workers and for later commands.
 *
 * @param arguments those of amsp batch that repeat it
 * @param leaders how many schedules are tried on all trees of a family
 * @param warnings on the plan and its studies, for the report
 */
public record Manifest(Path plan, List<String> arguments, int leaders, List<Run> runs, List<String> warnings) {
    public static final String FILE = "batch.json";

    public static Manifest read(Path folder) {
        return JsonTree.read(folder.resolve(FILE), json -> {
                    Path plan = Path.of(json.get("plan").text());
                    return new Manifest(
                            plan,
                            json.get("arguments").list(JsonTree::text),
                            json.get("leaders").whole(),
                            json.get("runs").list(run -> run(run, plan)),
                            json.get("warnings").isPresent()
                                    ? json.get("warnings").list(JsonTree::text)
                                    : List.of());
                })
                .orElseThrow(() -> new BadInputException(
                        Location.of(folder.toString()),
                        "this folder holds no batch: " + FILE + " is missing or damaged.",
                        "Start or resume one with amsp batch PLAN --out DIR."));
    }

    private static Run run(JsonTree json, Path plan) {
        return new Run(
                new Choice(
                        json.get("cells").map(JsonTree::text),
                        json.get("pattern").text(),
                        Location.of(plan.toString()).atLine(json.get("line").whole())),
                json.get("key").text(),
                json.get("family").text(),
                json.get("input").text(),
                json.get("nodes").whole(),
                json.get("stages").whole());
    }

    public void write(Path folder) throws IOException {
        List<?> written = runs.stream()
                .map(run -> new TreeMap<>(Map.of(
                        "cells", run.choice().cells(),
                        "pattern", run.choice().pattern(),
                        "line", run.choice().location().line(),
                        "key", run.key(),
                        "family", run.family(),
                        "input", run.inputHash(),
                        "nodes", run.nodes(),
                        "stages", run.stages())))
                .toList();
        JsonTree.write(
                folder.resolve(FILE),
                new TreeMap<>(Map.of(
                        "plan",
                        plan.toString(),
                        "arguments",
                        arguments,
                        "leaders",
                        leaders,
                        "runs",
                        written,
                        "warnings",
                        warnings)));
    }

    /** One run for each key. */
    public List<Run> distinct() {
        return distinct(runs);
    }

    private static List<Run> distinct(List<Run> some) {
        Set<String> keys = new HashSet<>();
        return some.stream().filter(run -> keys.add(run.key())).toList();
    }

    /** The sets of runs that differ only in their tree, where there are at least two trees. */
    List<List<Run>> families() {
        return runs.stream()
                .filter(run -> !run.choice().isSimulation())
                .collect(Collectors.groupingBy(Run::family, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Manifest::distinct)
                .filter(family -> family.size() > 1)
                .toList();
    }
}
