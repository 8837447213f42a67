package org.amsp.model.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.model.tree.StageNames;

/**
 * One commitment rule, with a value of the right form. Whether it suits a study is decided when it is applied.
 *
 * @param decision a decision's name, or a pattern with * and ?
 * @param value in the normal form that {@link #parse} gives
 */
public record Rule(RuleKind kind, String decision, String value, Location location) {
    public static final String EVERY_DECISION = "*";

    /** Empty after reporting a value of the wrong form. */
    public static Optional<Rule> parse(
            RuleKind kind, String decision, String text, Location location, Problems problems) {
        Optional<String> value = normalForm(kind, text.strip());
        if (value.isEmpty()) {
            problems.error(location, Spelling.quote(text) + " is not valid here.", "Write " + kind.form() + ".");
        }
        return value.map(normal -> new Rule(kind, decision, normal, location));
    }

    /** As {@link #parse}, but stages may be names, which stay as they are written until {@link #numbered}. */
    public static Optional<Rule> parseNamed(
            RuleKind kind, String decision, String text, Location location, Problems problems) {
        List<String> words = StageWords.words(text.strip());
        boolean mayHoldNames = kind.feature().isMany()
                && !words.contains("")
                && StageWords.stages(text.strip(), StageNames.NUMBERS)
                        .filter(stages -> stages.stream().allMatch(stage -> stage <= Limits.STAGES))
                        .isEmpty();
        return mayHoldNames
                ? Optional.of(new Rule(kind, decision, String.join(" ", words), location))
                : parse(kind, decision, text, location, problems);
    }

    /** The same rule with its stages as numbers. Empty after reporting a word that means no stage. */
    public Optional<Rule> numbered(StageNames names, Problems problems) {
        if (!kind.feature().isMany()) {
            return Optional.of(this);
        }
        if (names.isEmpty()) {
            return parse(kind, decision, value, location, problems);
        }
        StageWords.words(value).stream()
                .filter(word -> StageWords.meant(word, names).isEmpty())
                .findFirst()
                .ifPresent(word -> problems.error(
                        location,
                        Spelling.quote(word) + " is no stage, and no range of stages.",
                        Spelling.suggest(
                                        word,
                                        names.names().subList(1, names.names().size()))
                                + " Or write a number from 2 to "
                                + names.names().size() + "."));
        return StageWords.stages(value, names).map(stages -> new Rule(kind, decision, stagesText(stages), location));
    }

    /** From an option's value: VALUE for every decision, or DECISION=VALUE. Stages may be names. */
    public static Optional<Rule> ofArgument(RuleKind kind, String argument, Problems problems) {
        int equals = kind == RuleKind.VARIABLES ? argument.indexOf('=') : argument.lastIndexOf('=');
        String decision =
                equals < 0 ? EVERY_DECISION : argument.substring(0, equals).strip();
        return parseNamed(
                kind,
                decision,
                argument.substring(equals + 1),
                Location.of(kind.option() + " " + Spelling.quote(argument)),
                problems);
    }

    /**
     * A rule made in a program.
     *
     * @throws BadInputException if the value has the wrong form
     */
    public static Rule of(RuleKind kind, String decision, String text) {
        Problems problems = new Problems();
        Optional<Rule> rule = parse(kind, decision, text, Location.of(kind.option()), problems);
        problems.throwIfErrors();
        return rule.orElseThrow();
    }

    /** At most this many revisions for every decision. */
    public static Rule limit(int revisions) {
        return of(RuleKind.LIMIT, EVERY_DECISION, Integer.toString(revisions));
    }

    public static Rule fix(String decision, List<Integer> stages) {
        return of(RuleKind.FIXED, decision, stagesText(stages));
    }

    private static Optional<String> normalForm(RuleKind kind, String text) {
        double number = Numbers.parse(text);
        return switch (kind) {
            case VARIABLES, SHARED -> Optional.of(text).filter(name -> !name.isEmpty());
            case LIMIT, SPACING ->
                Optional.of(Integer.toString((int) number))
                        .filter(whole -> number == Math.rint(number) && number >= (kind == RuleKind.LIMIT ? 0 : 1));
            case COST -> Optional.of(Numbers.exact(number)).filter(cost -> number >= 0 && number < 1e15);
            case FIXED, REQUIRED, FORBIDDEN ->
                StageWords.stages(text, StageNames.NUMBERS).map(Rule::stagesText);
        };
    }

    /** Spaces, because a spreadsheet takes 2,5 for a number. */
    static String stagesText(List<?> stages) {
        return stages.isEmpty()
                ? StageWords.NONE
                : stages.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** For a rule without names of stages. */
    public List<Integer> stages() {
        return StageWords.stages(value, StageNames.NUMBERS).orElseThrow();
    }

    public double number() {
        return Numbers.parse(value);
    }

    /** The option and its value that state this rule on the command line. */
    public List<String> asArguments() {
        boolean stages = kind.feature().isMany();
        String text = stages ? value.replace(' ', ',') : value;
        boolean plain = decision.equals(EVERY_DECISION) && !text.contains("=");
        return List.of(kind.option(), plain ? text : decision + "=" + text);
    }
}
