package org.amsp.workbench.internal.text;

import java.util.List;
import java.util.Optional;
import org.amsp.domain.Placement;
import org.amsp.engine.Wording;
import org.amsp.mathprog.assist.Declaration;
import org.amsp.workbench.internal.state.Check;
import org.amsp.workbench.internal.state.StageRuns;

/** Says in which stages a model's names are, as the latest check without errors found. Immutable. */
public record StageNotes(List<Placement> placements, Wording wording, List<String> decisions, boolean isKnown) {
    public static final StageNotes UNKNOWN = new StageNotes(List.of(), Wording.PLAIN, List.of(), false);

    /** These notes stand while the study has errors, as it has during most typing. */
    public StageNotes after(Check check) {
        return check.compiled()
                .map(compiled -> new StageNotes(
                        compiled.program().placements(),
                        Wording.of(compiled.program()),
                        check.study().map(study -> study.program()).orElse(compiled.program()).decisions().stream()
                                .flatMap(decision -> decision.variables().stream())
                                .map(variable -> bare(variable.name()))
                                .distinct()
                                .toList(),
                        true))
                .orElse(this);
    }

    private static String bare(String name) {
        return name.replaceFirst("(?i)^\\s*factor\\s*:", "").split("\\[", 2)[0].strip();
    }

    /** One sentence. */
    public String of(Declaration declaration) {
        String name = declaration.name();
        return switch (declaration.role()) {
            case VARIABLE ->
                placed(decisions.contains(name) ? "Committed variable" : "Variable", Placement.Kind.VARIABLE, name)
                        .orElse(isKnown ? "Variable in no stage: no row or cost uses it." : "Variable.");
            case CONSTRAINT ->
                placed("Constraint", Placement.Kind.ROW, name)
                        .orElse(isKnown ? "Constraint with no rows." : "Constraint.");
            case PARAMETER ->
                placed("Random parameter, known", Placement.Kind.RANDOM_PARAMETER, name)
                        .orElse(isKnown ? "Parameter that the tree gives no values." : "Parameter.");
            case SET -> "Set.";
            case OBJECTIVE -> "Objective.";
            case TABLE -> "Table.";
            default -> "Index.";
        };
    }

    private Optional<String> placed(String noun, Placement.Kind kind, String name) {
        List<Placement> own = placements.stream()
                .filter(each -> each.kind() == kind && bare(each.name()).equalsIgnoreCase(name))
                .filter(each ->
                        kind == Placement.Kind.RANDOM_PARAMETER || each.name().equals(name))
                .toList();
        List<Integer> stages = own.stream().map(Placement::stage).distinct().toList();
        String periods = StageRuns.periods(own);
        return Optional.of(noun + " in " + (stages.size() == 1 ? "stage " : "stages ") + StageRuns.of(stages, wording)
                        + (periods.isEmpty() ? "." : ", for " + periods + "."))
                .filter(note -> !own.isEmpty());
    }
}
