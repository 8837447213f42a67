package org.amsp.batch.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Legend;
import org.amsp.model.options.RunOption;
import org.amsp.model.rules.RuleKind;

/**
 * A column of a plan, such as {@code seed} or {@code fix[build[gas]]}.
 *
 * @param subject what stands in the brackets; empty without them
 */
public record Column(String base, String subject) {
    public static final String NAME = "name";
    public static final String STUDY = "study";
    public static final String DOMAIN = "domain";
    public static final String STAGES = "stages";
    public static final String BRANCHES = "branches";
    public static final String SEED = "seed";
    public static final String SET = "set";
    public static final String REVISIONS = "revisions";
    public static final String METHOD = "method";
    public static final String SOLVER = "solver";
    public static final String GAP = "gap";
    public static final String TIME_LIMIT = "time_limit";
    public static final String THREADS = "threads";
    public static final String VAMS = "vams";
    public static final String RISK_WEIGHT = "risk_weight";
    public static final String RISK_LEVEL = "risk_level";
    public static final String INFORMATION = "information";
    public static final String TUNING = "tuning";
    public static final String MEMORY = "memory";
    public static final String PATHS = "paths";
    public static final String PATHS_VALUE = "paths_value";
    public static final String PARTS = "parts";
    public static final String PART = "part";

    /** In the order of results.csv. */
    static final List<String> BASES = Stream.of(
                    Stream.of(NAME, STUDY, DOMAIN, STAGES, BRANCHES, SEED, SET, REVISIONS),
                    Stream.of(RuleKind.values()).map(Column::nameOf),
                    options().map(Column::nameOf),
                    Stream.of(TUNING, MEMORY, PATHS, PATHS_VALUE, PARTS, PART))
            .flatMap(names -> names)
            .distinct()
            .toList();

    static Column of(String header) {
        int bracket = header.indexOf('[');
        boolean indexed = bracket > 0 && header.endsWith("]");
        String base = indexed ? header.substring(0, bracket) : header;
        return new Column(
                base.strip().toLowerCase(Locale.ROOT).replaceAll("[- ]", "_"),
                indexed ? header.substring(bracket + 1, header.length() - 1).strip() : "");
    }

    /** A rule's column is named after its option. */
    private static String nameOf(RuleKind kind) {
        return kind.option().substring(2).replace('-', '_');
    }

    private static String nameOf(RunOption<?> option) {
        return option.name().replace('-', '_');
    }

    private static Stream<RunOption<?>> options() {
        return Stream.concat(RunOption.of(RunOption.Scope.SOLVING).stream(), Stream.of(RunOption.INFORMATION));
    }

    Optional<RunOption<?>> option() {
        return options().filter(option -> nameOf(option).equals(base)).findFirst();
    }

    boolean takesDecimals() {
        return rule().equals(Optional.of(RuleKind.COST))
                || option().filter(option -> option.type() == Double.class).isPresent();
    }

    Optional<RuleKind> rule() {
        return Stream.of(RuleKind.values())
                .filter(kind -> nameOf(kind).equals(base))
                .findFirst();
    }

    boolean isKnown() {
        return BASES.contains(base);
    }

    boolean isNamedAsNotes() {
        return base.matches("#.*|(.*_)?(notes?|comments?|remarks?|description)(_?\\d+)?");
    }

    /** The option that an unknown column is a typo for: a near one, or one with the same letters. */
    Optional<String> misspelt(List<String> among) {
        return Spelling.nearest(base, among)
                .or(() -> among.stream()
                        .filter(known -> Arrays.equals(letters(known), letters(base)))
                        .findFirst());
    }

    private static int[] letters(String name) {
        return name.chars().sorted().toArray();
    }

    boolean needsSubject() {
        return base.equals(SET) || base.equals(TUNING);
    }

    /** Whether 2..5 stands for four values here. */
    boolean takesRanges() {
        return Set.of(STAGES, BRANCHES, SEED, SET, REVISIONS, THREADS, PART, nameOf(RuleKind.SPACING))
                        .contains(base)
                && !(base.equals(SET) && subject.equals(Legend.STAGE_NAMES.name()));
    }

    /** Whether it says which tree and data a run has. */
    boolean isInput() {
        return Set.of(STUDY, DOMAIN, STAGES, BRANCHES, SEED, SET).contains(base);
    }

    @Override
    public String toString() {
        return subject.isEmpty() ? base : base + "[" + subject + "]";
    }
}
