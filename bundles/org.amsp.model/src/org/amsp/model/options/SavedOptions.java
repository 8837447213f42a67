package org.amsp.model.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.model.Run;
import org.amsp.model.rules.Rule;
import org.amsp.model.run.AddedRule;
import org.amsp.model.run.MethodSwitch;
import org.amsp.model.run.Options;
import org.amsp.model.run.RunFactory;

/** Between options and the objects of the model that hold them. */
final class SavedOptions {
    private SavedOptions() {}

    static Options modelOf(RunOptions options) {
        Options saved = RunFactory.eINSTANCE.createOptions();
        for (Rule rule : options.rules()) {
            AddedRule added = RunFactory.eINSTANCE.createAddedRule();
            added.setKind(rule.kind());
            added.setDecision(rule.decision());
            added.setValue(rule.value());
            saved.getRules().add(added);
        }
        for (RunOption<?> option : RunOption.all()) {
            options.given(option).ifPresent(value -> saved.eSet(option.feature(), value));
        }
        options.otherSwitches().forEach((name, value) -> {
            MethodSwitch other = RunFactory.eINSTANCE.createMethodSwitch();
            other.setName(name);
            other.setValue(value);
            saved.getSwitches().add(other);
        });
        return saved;
    }

    static RunOptions read(Run run) {
        Options saved = run.getOptions();
        if (saved == null) {
            return RunOptions.NONE;
        }
        RunOptions options = RunOptions.NONE.withRules(rules(saved));
        for (RunOption<?> option : RunOption.all()) {
            options = withSaved(options, option, saved);
        }
        Map<String, String> switches = options.switches();
        saved.getSwitches().forEach(other -> switches.put(other.getName(), other.getValue()));
        options = options.withSwitches(switches);
        if (options.equals(RunOptions.NONE)) {
            // Throws for words that could not be read: they left no options, and must not pass for the defaults.
            RunOptions.parse(saved.getAsWritten());
        }
        return options;
    }

    private static <T extends Comparable<T>> RunOptions withSaved(
            RunOptions options, RunOption<T> option, Options saved) {
        Object value = saved.eGet(option.feature());
        return value != null && saved.eIsSet(option.feature())
                ? options.with(option, option.type().cast(value))
                : options;
    }

    private static List<Rule> rules(Options saved) {
        Problems problems = new Problems();
        List<Rule> rules = new ArrayList<>();
        for (AddedRule added : saved.getRules()) {
            if (added.getKind() == null) {
                problems.error(Location.NOWHERE, "a rule of the saved run has no kind.", "Solve the study again.");
            } else {
                List<String> words = new Rule(added.getKind(), added.getDecision(), added.getValue(), Location.NOWHERE)
                        .asArguments();
                Location where = Location.of(words.get(0) + " " + Spelling.quote(words.get(1)));
                Rule.parseNamed(added.getKind(), added.getDecision(), added.getValue(), where, problems)
                        .ifPresent(rules::add);
            }
        }
        problems.throwIfErrors();
        return rules;
    }
}
