package org.amsp.workbench.internal.draft;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.amsp.common.BadInputException;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.domain.Placement;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Engine;
import org.amsp.engine.Wording;
import org.amsp.model.Study;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.internal.state.StageRuns;

/**
 * The stages that a new study's variables get.
 *
 * @param tree empty if the study has errors
 */
public record PlacedVariables(List<Entry> entries, Optional<Tree> tree, List<Problem> problems) {
    /**
     * A variable across the stages.
     *
     * @param members the names that patterns know it by
     * @param isCommitted whether its domain commits it by itself
     */
    public record Entry(String name, String stages, String periods, List<String> members, boolean isCommitted) {}

    /** @param movable variables that are listed even if the study has errors, since their stage may be the cause */
    static PlacedVariables of(Study study, Engine engine, List<String> movable) {
        Problems problems = new Problems();
        try {
            StochasticProgram program = engine.compile(study, problems).program();
            return new PlacedVariables(
                    program.placements().isEmpty() ? inSeries(program) : placed(program),
                    Optional.of(program.tree()),
                    problems.all());
        } catch (BadInputException faulty) {
            return new PlacedVariables(
                    movable.stream()
                            .map(name -> new Entry(name, "", "", List.of(), false))
                            .toList(),
                    Optional.empty(),
                    faulty.problems());
        }
    }

    private static List<Entry> placed(StochasticProgram program) {
        Map<String, List<Placement>> byName = program.placements().stream()
                .filter(each -> each.kind() == Placement.Kind.VARIABLE)
                .collect(Collectors.groupingBy(Placement::name, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<String>> members = program.committable().values().stream()
                .distinct()
                .sorted()
                .collect(Collectors.groupingBy(name -> name.split("\\[", 2)[0]));
        return byName.entrySet().stream()
                .map(each -> new Entry(
                        each.getKey(),
                        StageRuns.of(
                                each.getValue().stream().map(Placement::stage).toList(), Wording.of(program)),
                        StageRuns.periods(each.getValue()).replaceFirst("^periods? ", ""),
                        members.getOrDefault(each.getKey(), List.of()),
                        false))
                .toList();
    }

    private static List<Entry> inSeries(StochasticProgram program) {
        Map<String, String> series = Studies.series(program);
        Map<String, String> committable = program.committable();
        Map<String, Set<Integer>> stages = new LinkedHashMap<>();
        Map<String, Set<String>> members = new HashMap<>();
        Labels variables = program.variables();
        for (int stage = 1; stage <= program.tree().stageCount(); stage++) {
            int node = program.tree().stageStart(stage);
            for (int column = variables.start(node); column < variables.start(node + 1); column++) {
                String name = variables.name(column);
                String across = series.getOrDefault(name, name);
                stages.computeIfAbsent(across, key -> new HashSet<>()).add(stage);
                if (committable.containsKey(name)) {
                    members.computeIfAbsent(across, key -> new LinkedHashSet<>())
                            .add(committable.get(name));
                }
            }
        }
        Set<String> committed = program.decisions().stream()
                .flatMap(decision -> decision.variables().stream())
                .map(variable -> series.getOrDefault(variable.name(), variable.name()))
                .collect(Collectors.toSet());
        Wording wording = Wording.of(program);
        return stages.entrySet().stream()
                .map(each -> new Entry(
                        each.getKey(),
                        StageRuns.of(each.getValue(), wording),
                        "",
                        List.copyOf(members.getOrDefault(each.getKey(), Set.of())),
                        committed.contains(each.getKey())))
                .toList();
    }

    /** The patterns that match a variable's members and nothing else: one, where their common start will do. */
    List<String> patterns(Entry entry) {
        String start = entry.members().stream()
                .reduce((one, other) ->
                        one.substring(0, Math.max(0, Arrays.mismatch(one.toCharArray(), other.toCharArray()))))
                .orElse("");
        boolean isOwn = entry.members().size() > 1
                && entries.stream()
                        .filter(other -> other != entry)
                        .flatMap(other -> other.members().stream())
                        .noneMatch(name -> name.startsWith(start));
        return isOwn ? List.of(start + "*") : entry.members();
    }
}
