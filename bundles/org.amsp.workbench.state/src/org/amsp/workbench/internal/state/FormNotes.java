package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Problem;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.RunArguments;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/**
 * What the Solve view says of its form.
 *
 * @param fieldErrors what is wrong with each field
 * @param errors what is wrong with More, or with all options together
 * @param warnings where the fields, More and the rules table overrule each other
 */
public record FormNotes(Map<RunOption<?>, String> fieldErrors, List<String> errors, List<String> warnings) {
    public static final FormNotes NONE = new FormNotes(Map.of(), List.of(), List.of());

    /** The warnings. There are none while the form has an error. */
    public static List<String> of(OpenStudy study) {
        return of(study.solving().form(), study.engine(), study.check().compiled())
                .warnings();
    }

    /** For any thread. With a study it tries the rules too, which takes time on a large one. */
    public static FormNotes of(SolveForm form, Engine engine, Optional<CompiledStudy> study) {
        Map<RunOption<?>, String> fieldErrors = new LinkedHashMap<>();
        for (RunOption<?> option : SolveForm.FIELDS) {
            try {
                if (!form.text(option).isBlank()) {
                    option.parse(form.text(option).strip());
                }
            } catch (BadInputException e) {
                fieldErrors.put(option, sentence(e.problems().get(0)));
            }
        }
        if (!fieldErrors.isEmpty()) {
            return new FormNotes(fieldErrors, List.of(), List.of());
        }
        try {
            RunArguments all = form.parse(engine, false);
            List<String> warnings = new ArrayList<>();
            overruled(form).ifPresent(warnings::add);
            study.ifPresent(compiled -> warnings.addAll(onRules(all.rules(), compiled)));
            return new FormNotes(Map.of(), List.of(), warnings);
        } catch (BadInputException e) {
            Problem first = e.problems().get(0);
            String place = first.location().toString();
            return new FormNotes(Map.of(), List.of((place.isEmpty() ? "" : place + ": ") + sentence(first)), List.of());
        }
    }

    public boolean hasErrors() {
        return !fieldErrors.isEmpty() || !errors.isEmpty();
    }

    private static String sentence(Problem problem) {
        return (problem.message() + " " + problem.mend()).strip();
    }

    private static Optional<String> overruled(SolveForm form) {
        RunOptions more = RunOptions.parse(CommandText.split(form.more()));
        List<String> words = new ArrayList<>();
        if (!form.revisions().isEmpty() && RunTables.limit(more).isPresent()) {
            words.add(RuleKind.LIMIT.option());
        }
        SolveForm.FIELDS.stream()
                .filter(option ->
                        more.given(option).isPresent() && !form.text(option).isBlank())
                .forEach(option -> words.add(option.word()));
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of("More overrules the field for " + Spelling.list(words) + ".");
    }

    private static List<String> onRules(List<Rule> rules, CompiledStudy compiled) {
        List<String> warnings = new ArrayList<>();
        CommittedStudy study = compiled.under(rules);
        ownLimits(study).ifPresent(warnings::add);
        if (rules.stream().anyMatch(RunTables::isPlainLimit)
                && compiled.rules().stream().anyMatch(RunTables::isPlainLimit)) {
            warnings.add("Revisions overrules the rules table's limit for *.");
        }
        return warnings;
    }

    static Optional<String> ownLimits(CommittedStudy study) {
        return study.ownLimits().isEmpty()
                ? Optional.empty()
                : Optional.of("Revisions and Sweep do not apply to " + Spelling.list(study.ownLimits()) + ".");
    }
}
