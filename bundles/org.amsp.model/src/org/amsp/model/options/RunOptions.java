package org.amsp.model.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.ShellWords;
import org.amsp.model.Run;
import org.amsp.model.rules.Rule;
import org.eclipse.jdt.annotation.Nullable;

/** The options of one run: rules, a valid value for each option that is given, and switches. Immutable. */
public final class RunOptions {
    public static final RunOptions NONE = new RunOptions(List.of(), Map.of(), Map.of());

    private final List<Rule> rules;
    private final Map<RunOption<?>, Object> values;
    private final Map<String, String> otherSwitches;

    private RunOptions(List<Rule> rules, Map<RunOption<?>, Object> values, Map<String, String> otherSwitches) {
        this.rules = List.copyOf(rules);
        this.values = Map.copyOf(values);
        this.otherSwitches = Map.copyOf(otherSwitches);
    }

    /**
     * From the words of {@code amsp solve}. Any other {@code --name=value} is taken for a third party's switch.
     *
     * @throws BadInputException if an option is unknown, or its value is missing or not valid
     */
    public static RunOptions parse(List<String> words) {
        return OptionWords.read(words, true);
    }

    /** As {@link #parse}, but with no third party's switches, so that no misspelt option passes for one. */
    public static RunOptions parseStrictly(List<String> words) {
        return OptionWords.read(words, false);
    }

    /** @throws BadInputException if the run holds an option that is not valid */
    public static RunOptions of(Run run) {
        return SavedOptions.read(run);
    }

    /** Makes these the run's options. */
    public void storeIn(Run run) {
        run.setOptions(SavedOptions.modelOf(this));
    }

    /** Beside those of the study, in the order in which they were given. */
    public List<Rule> rules() {
        return rules;
    }

    public RunOptions withRules(List<Rule> all) {
        return new RunOptions(all, values, otherSwitches);
    }

    public <T extends Comparable<T>> Optional<T> given(RunOption<T> option) {
        return Optional.ofNullable(values.get(option)).map(option.type()::cast);
    }

    /**
     * What is given, or else the default.
     *
     * @throws java.util.NoSuchElementException if there is neither
     */
    public <T extends Comparable<T>> T get(RunOption<T> option) {
        return given(option).or(option::byDefault).orElseThrow();
    }

    /** What is given, or else the default, as {@link RunOption#parse} reads it. Empty if there is neither. */
    public <T extends Comparable<T>> String text(RunOption<T> option) {
        return given(option).or(option::byDefault).map(ValueForm::format).orElse("");
    }

    /** @throws BadInputException if the value is out of range */
    public <T extends Comparable<T>> RunOptions with(RunOption<T> option, T value) {
        Map<RunOption<?>, Object> more = new HashMap<>(values);
        more.put(option, option.check(value));
        return new RunOptions(rules, more, otherSwitches);
    }

    /** @throws BadInputException if the text has the wrong form, or the value is out of range */
    public <T extends Comparable<T>> RunOptions withText(RunOption<T> option, String text) {
        return with(option, option.parse(text));
    }

    /**
     * With what follows an option's {@link RunOption#word}: its value, or "true" for a flag.
     *
     * @throws BadInputException if the text has the wrong form, or the value is out of range
     */
    public RunOptions withWord(RunOption<?> option, String text) {
        return withText(
                option,
                option.isOnByDefault() ? Boolean.toString(!option.parse(text).equals(true)) : text);
    }

    public RunOptions without(RunOption<?> option) {
        Map<RunOption<?>, Object> fewer = new HashMap<>(values);
        fewer.remove(option);
        return new RunOptions(rules, fewer, otherSwitches);
    }

    /** Without the values that equal their defaults. */
    public RunOptions withoutDefaults() {
        Map<RunOption<?>, Object> fewer = new HashMap<>(values);
        fewer.entrySet().removeIf(each -> each.getKey().byDefault().equals(Optional.of(each.getValue())));
        return new RunOptions(rules, fewer, otherSwitches);
    }

    /** These and then the later ones, whose values prevail. */
    public RunOptions and(RunOptions later) {
        Map<RunOption<?>, Object> all = new HashMap<>(values);
        all.putAll(later.values);
        Map<String, String> switches = new HashMap<>(otherSwitches);
        switches.putAll(later.otherSwitches);
        return new RunOptions(
                Stream.concat(rules.stream(), later.rules.stream()).toList(), all, switches);
    }

    /** The built-in steps that are given, and third parties' switches, by name. A copy. */
    public SortedMap<String, String> switches() {
        SortedMap<String, String> all = new TreeMap<>(otherSwitches);
        values.forEach((option, value) -> {
            if (option.scope() == RunOption.Scope.STEP) {
                all.put(option.name(), ValueForm.format(value));
            }
        });
        return all;
    }

    /** With these in place of all {@link #switches}. A text that is no step's value stays as it is. */
    public RunOptions withSwitches(Map<String, String> switches) {
        Map<RunOption<?>, Object> typed = new HashMap<>(values);
        Map<String, String> others = new HashMap<>(switches);
        for (RunOption<?> step : RunOption.of(RunOption.Scope.STEP)) {
            typed.remove(step);
            Optional.ofNullable(switches.get(step.name()))
                    .flatMap(step::exactly)
                    .ifPresent(value -> {
                        typed.put(step, value);
                        others.remove(step.name());
                    });
        }
        return new RunOptions(rules, typed, others);
    }

    Map<String, String> otherSwitches() {
        return new TreeMap<>(otherSwitches);
    }

    /** The words of {@code amsp solve} that give these options. */
    public List<String> words() {
        return OptionWords.write(this);
    }

    /** Where a rule was read from does not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RunOptions options && words().equals(options.words());
    }

    @Override
    public int hashCode() {
        return words().hashCode();
    }

    @Override
    public String toString() {
        return ShellWords.join(words());
    }
}
