package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.RunArguments;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** Says where the fields of the Solve view, More and the rules table overrule each other. */
public final class FormNotes {
    private FormNotes() {}

    /** None while the form has an error, which a solve reports. */
    public static List<String> of(OpenStudy study) {
        SolveForm form = study.solving().form();
        List<String> notes = new ArrayList<>();
        try {
            List<String> words = CommandText.split(form.more());
            List<Rule> rules = study.solving().arguments().rules();
            boolean limitsAll = RunArguments.parse(words).rules().stream().anyMatch(RunTables::isPlainLimit);
            List<String> replaced = form.fields().keySet().stream()
                    .filter(option -> option.equals(RuleKind.LIMIT.option())
                            ? limitsAll
                            : words.stream().anyMatch(word -> word.split("=", 2)[0].equals(option)))
                    .toList();
            if (!replaced.isEmpty()) {
                notes.add("More overrules the field for " + Spelling.list(replaced) + ".");
            }
            study.check().compiled().ifPresent(compiled -> {
                ownLimits(compiled.under(rules)).ifPresent(notes::add);
                if (rules.stream().anyMatch(RunTables::isPlainLimit)
                        && compiled.rules().stream().anyMatch(RunTables::isPlainLimit)) {
                    notes.add("Revisions overrules the rules table's limit for *.");
                }
            });
        } catch (BadInputException reportedBySolving) {
            return List.of();
        }
        return notes;
    }

    static Optional<String> ownLimits(CommittedStudy study) {
        return study.ownLimits().isEmpty()
                ? Optional.empty()
                : Optional.of("Revisions and Sweep do not apply to " + Spelling.list(study.ownLimits()) + ".");
    }
}
