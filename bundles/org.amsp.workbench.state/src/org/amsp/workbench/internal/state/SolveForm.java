package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.amsp.common.BadInputException;
import org.amsp.common.Numbers;
import org.amsp.engine.Engine;
import org.amsp.engine.RunArguments;
import org.amsp.engine.Settings;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/**
 * The options of a solve as the user typed them. An empty one is left to its default.
 *
 * @param more further rule options, as on the command line
 */
public record SolveForm(
        String revisions,
        String method,
        String solver,
        String gap,
        String timeLimit,
        String threads,
        boolean vams,
        String more) {
    /** Only these take the place of the form's limit: forbidding a stage must not lift it. */
    private static final Set<RuleKind> SAYING_HOW_MANY = Set.of(RuleKind.LIMIT, RuleKind.FIXED, RuleKind.COST);

    static SolveForm initial(Check check, Memory memory) {
        boolean ruled = check.study()
                .filter(study -> study.unlimitedDecisions().isEmpty()
                        && study.compiled().rules().stream().map(Rule::kind).anyMatch(SAYING_HOW_MANY::contains))
                .isPresent();
        int limit = check.tree().map(tree -> Math.min(2, tree.stageCount() - 1)).orElse(2);
        return new SolveForm(
                ruled ? "" : Integer.toString(limit),
                Settings.DEFAULT.method(),
                memory.solver(),
                Numbers.brief(Settings.DEFAULT.gap()),
                "",
                Integer.toString(memory.threads()),
                true,
                "");
    }

    /**
     * Only a third party's method or formulation may have switches that {@code amsp solve} does not know.
     *
     * @throws BadInputException if an option is unknown, or a value has the wrong form
     */
    RunArguments parse(Engine engine, boolean forThirdPartyFormulation) {
        List<String> arguments = new ArrayList<>();
        fields().forEach((option, value) -> arguments.addAll(List.of(option, value)));
        if (!vams) {
            arguments.add("--no-vams");
        }
        arguments.addAll(CommandText.split(more));
        RunArguments any = RunArguments.parse(arguments);
        return forThirdPartyFormulation
                        || engine.methods()
                                .thirdPartyBundle(any.settings().method())
                                .isPresent()
                ? any
                : RunArguments.parseStrictly(arguments);
    }

    /** Those that are filled, by their options. */
    Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("--revisions", revisions.strip());
        fields.put("--method", method.strip());
        fields.put("--solver", solver.strip());
        fields.put("--gap", gap.strip());
        fields.put("--time-limit", timeLimit.strip());
        fields.put("--threads", threads.strip());
        fields.values().removeIf(String::isEmpty);
        return fields;
    }
}
