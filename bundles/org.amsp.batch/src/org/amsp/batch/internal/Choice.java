package org.amsp.batch.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.Settings;
import org.amsp.formulation.Tuning;
import org.amsp.model.rules.Rule;

/**
 * One combination of a plan row's alternatives.
 *
 * @param cells by column, without the empty ones
 * @param pattern the study's cell if it had wildcards, or else empty
 */
public record Choice(Map<String, String> cells, String pattern, Location location) {
    static final String SWEEP = "sweep";
    private static final List<String> SWITCHES =
            Stream.of(Tuning.Switch.values()).map(Tuning.Switch::id).toList();
    private static final List<String> STEPS = Stream.concat(
                    SWITCHES.stream(), Stream.of(Tuning.StageCount.values()).map(Tuning.StageCount::id))
            .toList();

    String get(String column) {
        return cells.getOrDefault(column, "");
    }

    boolean has(String column) {
        return cells.containsKey(column);
    }

    boolean isSweep() {
        return get(Column.REVISIONS).equalsIgnoreCase(SWEEP);
    }

    Map<String, String> inputCells() {
        Map<String, String> input = new TreeMap<>(cells);
        input.keySet().removeIf(column -> !Column.of(column).isInput());
        return input;
    }

    /** Without what tells one sampled tree from another. */
    Map<String, String> familyCells() {
        Map<String, String> shared = new LinkedHashMap<>(cells);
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
        Settings settings = Settings.DEFAULT.withThreads(threads);
        for (String header : cells.keySet()) {
            Settings before = settings;
            settings = in(header, () -> with(before, header));
        }
        return settings;
    }

    private Settings with(Settings settings, String header) {
        Column column = Column.of(header);
        return switch (column.base()) {
            case Column.METHOD -> settings.withMethod(get(header));
            case Column.SOLVER -> settings.withSolver(get(header));
            case Column.GAP -> settings.withGap(number(header));
            case Column.TIME_LIMIT -> settings.withTimeLimit(number(header));
            case Column.THREADS -> settings.withThreads(whole(header, 1));
            case Column.VAMS -> settings.withVams(yes(header));
            case Column.TUNING -> settings.withTuning(tuned(settings.tuning(), header));
            default -> settings;
        };
    }

    /** A step that is switched off is left out, as on the command line. */
    private Tuning tuned(Tuning tuning, String header) {
        String step = Column.of(header).subject().replace('_', '-');
        if (!STEPS.contains(step)) {
            throw new BadInputException(
                    location, "there is no step " + Spelling.quote(step) + ".", Spelling.suggest(step, STEPS));
        }
        if (SWITCHES.contains(step)) {
            return yes(header) ? tuning.with(step, true) : tuning;
        }
        int stages = whole(header, 0);
        if (stages < 0) {
            throw refusal(header, "a number of stages", "0|2");
        }
        return stages > 0 || step.equals(Tuning.StageCount.TRUNK_STAGES.id()) ? tuning.with(step, stages) : tuning;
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

    private double number(String column) {
        double value = Numbers.parse(get(column));
        if (Double.isNaN(value)) {
            throw refusal(column, "a number", "0.5|2");
        }
        return value;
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
