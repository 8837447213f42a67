package org.amsp.batch.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.Settings;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;

/**
 * One combination of a plan row's alternatives.
 *
 * @param cells by column, without the empty ones
 * @param pattern the study's cell if it had wildcards, or else empty
 */
public record Choice(Map<String, String> cells, String pattern, Location location) {
    static final String SWEEP = "sweep";

    String get(String column) {
        return cells.getOrDefault(column, "");
    }

    boolean has(String column) {
        return cells.containsKey(column);
    }

    boolean isSweep() {
        return get(Column.REVISIONS).equalsIgnoreCase(SWEEP);
    }

    boolean isSimulation() {
        return has(Column.PATHS);
    }

    int parts() {
        return whole(Column.PARTS, 1);
    }

    /** From 1. */
    int part() {
        return whole(Column.PART, 1);
    }

    /** What the parts of one simulation have in common. */
    Map<String, String> withoutPart() {
        Map<String, String> shared = new LinkedHashMap<>(cells);
        shared.remove(Column.PART);
        return shared;
    }

    Map<String, String> inputCells() {
        Map<String, String> input = new TreeMap<>(cells);
        input.keySet().removeIf(column -> !Column.of(column).isInput());
        return input;
    }

    /** Without what tells one sampled tree from another. */
    Map<String, String> familyCells() {
        Map<String, String> shared = withoutPart();
        shared.remove(Column.SEED);
        if (!pattern.isEmpty()) {
            shared.put(Column.STUDY, pattern);
        }
        return shared;
    }

    /** The cells of columns such as set[sources], by what stands in the brackets. */
    Map<String, String> subjects(String base) {
        Map<String, String> values = new LinkedHashMap<>();
        cells.forEach((header, value) -> {
            Column column = Column.of(header);
            if (column.base().equals(base)) {
                values.put(column.subject(), value);
            }
        });
        return values;
    }

    List<Rule> rules() {
        Problems problems = new Problems();
        List<Rule> rules = new ArrayList<>();
        cells.forEach((header, value) -> {
            Column column = Column.of(header);
            String decision = column.subject().isEmpty() ? Rule.EVERY_DECISION : column.subject();
            if (!(header.equals(Column.REVISIONS) && isSweep())) {
                column.rule()
                        .flatMap(kind -> Rule.parseNamed(kind, decision, value, location.inColumn(header), problems))
                        .ifPresent(rules::add);
            }
        });
        problems.throwIfErrors();
        // Stable, so that the order of columns matters only where it does on the command line.
        rules.sort(Comparator.comparing(Rule::kind));
        return rules;
    }

    /** @param threads for a run that names no number of its own */
    public Settings settings(int threads) {
        RunOptions options = RunOptions.NONE.with(RunOption.THREADS, threads);
        for (String header : cells.keySet()) {
            RunOptions before = options;
            options = in(
                    header,
                    () -> optionOf(Column.of(header))
                            .map(option -> before.withText(option, valueOf(option, header)))
                            .orElse(before));
        }
        return Settings.of(options);
    }

    private Optional<RunOption<?>> optionOf(Column column) {
        if (!column.base().equals(Column.TUNING)) {
            return column.option();
        }
        String name = column.subject().replace('_', '-');
        List<RunOption<?>> steps = RunOption.of(RunOption.Scope.STEP);
        List<String> names = steps.stream().map(RunOption::name).toList();
        if (!names.contains(name)) {
            throw new BadInputException(
                    location, "there is no step " + Spelling.quote(name) + ".", Spelling.suggest(name, names));
        }
        return Optional.of(steps.get(names.indexOf(name)));
    }

    /** A cell of the wrong form is refused here, with how to write several values. */
    private String valueOf(RunOption<?> option, String header) {
        if (option.isFlag()) {
            return Boolean.toString(yes(header));
        }
        if (option.type() == Double.class && Double.isNaN(Numbers.parse(get(header)))) {
            throw refusal(header, "a number", "0.5|2");
        }
        return option.type() == Integer.class ? Integer.toString(whole(header, 0)) : get(header);
    }

    /** Zero is no limit. */
    public long megabytes() {
        return has(Column.MEMORY) ? Memory.megabytes(get(Column.MEMORY), location.inColumn(Column.MEMORY)) : 0;
    }

    /** Blames a column for whatever the step refuses. */
    <T> T in(String column, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw new BadInputException(e.problems().stream()
                    .map(found ->
                            new Problem(found.severity(), location.inColumn(column), found.message(), found.mend()))
                    .toList());
        }
    }

    int whole(String column, int absent) {
        double value = has(column) ? Numbers.parse(get(column)) : absent;
        if (value != (int) value) {
            throw refusal(column, "a whole number", "3|5 or 3..5");
        }
        return (int) value;
    }

    int branches() {
        return whole(Column.BRANCHES, 2);
    }

    long seed() {
        try {
            return has(Column.SEED) ? Long.parseLong(get(Column.SEED)) : 1;
        } catch (NumberFormatException e) {
            throw refusal(Column.SEED, "a whole number", "3|5 or 1..20");
        }
    }

    private boolean yes(String column) {
        return switch (get(column).toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw refusal(column, "yes or no", "yes|no");
        };
    }

    private BadInputException refusal(String column, String form, String several) {
        return new BadInputException(
                location.inColumn(column),
                Spelling.quote(get(column)) + " is not " + form + ".",
                "Write " + form + ", or several, as in " + several + ".");
    }
}
