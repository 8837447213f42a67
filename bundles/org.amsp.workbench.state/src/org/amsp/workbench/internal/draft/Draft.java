package org.amsp.workbench.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.domain.Proposal;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Engine;
import org.amsp.model.Study;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.StudyTables;
import org.amsp.scenarios.SamplePaths;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A new study in which only the commitments are left to choose.
 *
 * @param base which stays as it is
 * @param tables to add to it
 * @param stageCount of the tree among those; 0 if the model brought its own
 */
public record Draft(Sources sources, Study base, Proposal tables, int stageCount) {
    // The names that the manual gives to a text model's settings and tables.
    private static final String DECISIONS = "decisions";
    private static final String VARIABLES = "variables";

    /** Of a model that has its tree. */
    public static Draft of(Sources whole) {
        return new Draft(whole, whole.study().orElseThrow(), new Proposal(Map.of(), Map.of(), List.of()), 0);
    }

    public static Draft of(Groundwork ground, DraftTree tree) {
        Proposal proposed = ground.choices().proposal();
        Map<String, String> settings = new LinkedHashMap<>(proposed.settings());
        ground.sources()
                .paths()
                .flatMap(SamplePaths::stageNames)
                .filter(names -> StudyTables.setting(ground.study(), Legend.STAGE_NAMES.name())
                        .isEmpty())
                .ifPresent(names -> settings.put(Legend.STAGE_NAMES.name(), names));
        Map<String, List<List<String>>> tables = new LinkedHashMap<>(proposed.tables());
        tables.put(StudyTables.NODES, tree.rows());
        return new Draft(
                ground.sources(), ground.study(), new Proposal(settings, tables, List.of()), ground.stageCount());
    }

    /** The variables that have no period, so that the user says which stage they are in. */
    public List<String> movable() {
        return tables.tables().getOrDefault(VARIABLES, List.of()).stream()
                .skip(1)
                .map(row -> row.get(0))
                .toList();
    }

    /** With one of the {@link #movable} variables in another stage. */
    public Draft moving(String variable, int stage) {
        Map<String, List<List<String>>> moved = new LinkedHashMap<>(tables.tables());
        String cell = stage == 1 ? "first" : stage >= stageCount ? "last" : Integer.toString(stage);
        if (movable().contains(variable)) {
            List<List<String>> rows = new ArrayList<>(moved.get(VARIABLES));
            rows.set(1 + movable().indexOf(variable), List.of(variable, cell));
            moved.put(VARIABLES, rows);
        }
        return new Draft(sources, base, new Proposal(tables.settings(), moved, List.of()), stageCount);
    }

    /** It compiles the study, which may take long. */
    public PlacedVariables place(Engine engine) {
        return PlacedVariables.of(with(Map.of(), List.of()), engine, movable());
    }

    /**
     * @param ticked the names of the variables to commit
     * @param limit on each decision's revisions
     */
    public Study finish(PlacedVariables placed, Set<String> ticked, int limit) {
        List<PlacedVariables.Entry> committed = placed.entries().stream()
                .filter(entry -> !entry.isCommitted() && ticked.contains(entry.name()))
                .toList();
        boolean bySetting = sources.kind() == Sources.Kind.MODEL;
        List<List<String>> rules = new ArrayList<>();
        committed.stream()
                .filter(entry -> !bySetting)
                .forEach(entry ->
                        placed.patterns(entry).forEach(pattern -> rules.add(List.of(entry.name(), pattern, ""))));
        if (!committed.isEmpty() || placed.entries().stream().anyMatch(PlacedVariables.Entry::isCommitted)) {
            rules.add(List.of(Rule.EVERY_DECISION, "", Integer.toString(limit)));
        }
        String names = committed.stream().map(PlacedVariables.Entry::name).collect(Collectors.joining(" "));
        return with(bySetting ? Map.of(DECISIONS, names) : Map.of(), rules);
    }

    private Study with(Map<String, String> moreSettings, List<List<String>> rules) {
        Map<String, String> settings = new LinkedHashMap<>(tables.settings());
        settings.putAll(moreSettings);
        Map<String, List<List<String>>> all = new LinkedHashMap<>(tables.tables());
        List<String> header = List.of(DecisionRows.DECISION, RuleKind.VARIABLES.column(), RuleKind.LIMIT.column());
        all.put(
                DecisionRows.TABLE,
                Stream.concat(Stream.of(header), rules.stream()).toList());
        Study study = EcoreUtil.copy(base);
        if (!rules.isEmpty()) {
            study.getDecisions().removeIf(proposed -> proposed.getName().equals(Rule.EVERY_DECISION));
        }
        Studies.apply(new Proposal(settings, all, List.of()), study);
        return study;
    }
}
