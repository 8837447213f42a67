package org.amsp.workbench.internal.draft;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.Catalog;
import org.amsp.domain.Choices;
import org.amsp.domain.Domain;
import org.amsp.domain.Parameter;
import org.amsp.domain.Proposal;
import org.amsp.domain.program.Studies;
import org.amsp.model.Study;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.SamplePaths;
import org.amsp.workbench.internal.state.StageRuns;

/**
 * A model placed in time, with what could be uncertain in it.
 *
 * @param study a model alone, or a domain's sample with one node in each stage
 */
public record Groundwork(Sources sources, Study study, Choices choices) {
    /**
     * @param periods as for {@link Domain#choices}
     * @param stageCount 0 to have it proposed; paths bring their own
     */
    public static Groundwork ofModel(
            Sources sources, Catalog<Domain> domains, Optional<String> periods, int stageCount) {
        Study alone = sources.study().orElseThrow();
        List<String> stages =
                sources.paths().isPresent() ? Sources.stageNames(sources.paths()) : Sources.numbers(stageCount);
        return new Groundwork(
                sources, alone, Studies.choices(alone, domains, periods, stages).orElseThrow());
    }

    /** @param options the domain's settings, and those of its sampler */
    public static Groundwork ofDomain(Sources sources, Catalog<Domain> domains, Map<String, String> options) {
        int stageCount = sources.paths().orElseThrow().stageCount();
        Study sample = Studies.sample(domains, sources.domain(), stageCount, 1, 1, options);
        Map<String, Map<Integer, String>> sampled = columnsOf(sample);
        List<Choices.Uncertain> parameters = Studies.declarations(domains, sources.domain()).nodeColumns().stream()
                .filter(Parameter::isNumeric)
                .map(declared -> uncertain(declared, sampled))
                .toList();
        return new Groundwork(
                sources,
                sample,
                new Choices(
                        new Proposal(Map.of(), Map.of(), List.of()),
                        "",
                        List.of(),
                        Collections.nCopies(stageCount, List.of()),
                        parameters));
    }

    private static Choices.Uncertain uncertain(Parameter declared, Map<String, Map<Integer, String>> sampled) {
        Map<String, Map<Integer, String>> own = new LinkedHashMap<>(sampled);
        own.keySet().removeIf(header -> !header.split("\\[", 2)[0].equals(declared.name()));
        return new Choices.Uncertain(
                declared.name(),
                true,
                declared.type() == Parameter.Type.WHOLE_NUMBER,
                own.size() > 1 ? List.copyOf(own.keySet()) : List.of(),
                own);
    }

    /** Of a study with one node in each stage: by header, the cell in each stage. */
    static Map<String, Map<Integer, String>> columnsOf(Study study) {
        TableView nodes = new TableView(study.getTree());
        Map<String, Map<Integer, String>> columns = new LinkedHashMap<>();
        nodes.columnNames().stream()
                .filter(header -> !Tree.COLUMNS.contains(header))
                .forEach(header -> columns.put(
                        header,
                        IntStream.range(0, nodes.rowCount())
                                .boxed()
                                .collect(Collectors.toMap(row -> row + 1, row -> nodes.cell(row, header)))));
        return columns;
    }

    public boolean isModel() {
        return sources.kind() == Sources.Kind.MODEL;
    }

    public int stageCount() {
        return choices.stages().size();
    }

    public List<String> pathColumns() {
        return sources.paths().map(SamplePaths::columns).orElse(List.of());
    }

    /** Such as "2030", or "3 (periods 7 to 9)". */
    public String describe(int stage) {
        List<String> names = Sources.stageNames(sources.paths());
        String periods = StageRuns.inOrder(choices.stages().get(stage - 1));
        return (names.isEmpty() ? Integer.toString(stage) : names.get(stage - 1))
                + (periods.isEmpty() ? "" : " (" + periods + ")");
    }
}
