package org.amsp.workbench.internal.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ShellWords;
import org.amsp.engine.Engine;
import org.amsp.engine.RunArguments;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/**
 * The options of a solve as the user typed them, valid or not. An empty one is left to its default.
 *
 * @param revisions the limit for all decisions
 * @param more further options, as on the command line
 */
public record SolveForm(String revisions, Map<RunOption<?>, String> fields, String more) {
    /** The options that have a field, in the order of the view. */
    public static final List<RunOption<?>> FIELDS = List.of(
            RunOption.METHOD,
            RunOption.RISK_WEIGHT,
            RunOption.RISK_LEVEL,
            RunOption.GAP,
            RunOption.TIME_LIMIT,
            RunOption.SOLVER,
            RunOption.THREADS,
            RunOption.VAMS,
            RunOption.INFORMATION,
            RunOption.PRICES,
            RunOption.CONFIRM);
    /** Only these take the place of the form's limit: forbidding a stage must not lift it. */
    private static final Set<RuleKind> SAYING_HOW_MANY = Set.of(RuleKind.LIMIT, RuleKind.FIXED, RuleKind.COST);

    public SolveForm {
        fields = Map.copyOf(fields);
    }

    static SolveForm initial(Check check, Memory memory) {
        boolean ruled = check.study()
                .filter(study -> study.unlimitedDecisions().isEmpty()
                        && study.compiled().rules().stream().map(Rule::kind).anyMatch(SAYING_HOW_MANY::contains))
                .isPresent();
        int limit = check.tree().map(tree -> Math.min(2, tree.stageCount() - 1)).orElse(2);
        return new SolveForm(
                ruled ? "" : Integer.toString(limit),
                Map.of(RunOption.SOLVER, memory.solver(), RunOption.THREADS, Integer.toString(memory.threads())),
                "");
    }

    /** The form that gives these options. */
    public static SolveForm of(RunOptions options) {
        Map<RunOption<?>, String> fields = new HashMap<>();
        RunOptions rest = RunTables.withoutLimit(options);
        for (RunOption<?> option : FIELDS) {
            if (options.given(option).isPresent()) {
                fields.put(option, options.text(option));
                rest = rest.without(option);
            }
        }
        return new SolveForm(
                RunTables.limit(options).map(String::valueOf).orElse(""), fields, ShellWords.join(rest.words()));
    }

    public String text(RunOption<?> option) {
        return fields.getOrDefault(option, "");
    }

    /**
     * Only a third party's method or formulation may have switches that {@code amsp solve} does not know.
     *
     * @throws BadInputException if an option is unknown, or its value is not valid or names nothing that is installed
     */
    RunArguments parse(Engine engine, boolean forThirdPartyFormulation) {
        List<String> words = CommandText.split(more);
        RunOptions options = ofFields().and(RunOptions.parse(words));
        String method = options.get(RunOption.METHOD);
        if (!forThirdPartyFormulation
                && engine.methods().thirdPartyBundle(method).isEmpty()) {
            RunOptions.parseStrictly(words);
        }
        engine.methods().get(method, Location.of(RunOption.METHOD.word()));
        engine.solvers().get(options.get(RunOption.SOLVER), Location.of(RunOption.SOLVER.word()));
        return RunArguments.of(options);
    }

    /** @throws BadInputException if a field is not valid */
    RunOptions ofFields() {
        RunOptions options = revisions.isEmpty()
                ? RunOptions.NONE
                : RunOptions.NONE.withRules(List.of(Rule.of(RuleKind.LIMIT, Rule.EVERY_DECISION, revisions)));
        for (RunOption<?> option : FIELDS) {
            if (!text(option).isBlank()) {
                options = options.withText(option, text(option).strip());
            }
        }
        return options;
    }
}
