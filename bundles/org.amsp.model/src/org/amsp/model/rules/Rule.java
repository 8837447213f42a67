package org.amsp.model.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;

/**
 * One commitment rule, with a value of the right form. Whether it suits a study is decided when it is applied.
 *
 * @param decision a decision's name, or a pattern with * and ?
 * @param value in the normal form that {@link #parse} gives
 */
public record Rule(RuleKind kind, String decision, String value, Location location) {
    public static final String EVERY_DECISION = "*";

    private static final String NO_STAGES = "none";
    private static final Pattern STAGE_RANGE = Pattern.compile("(\\d{1,6})(?:-(\\d{1,4}))?");

    /** Empty after reporting a value of the wrong form. */
    public static Optional<Rule> parse(
            RuleKind kind, String decision, String text, Location location, Problems problems) {
        Optional<String> value = normalForm(kind, text.strip());
        if (value.isEmpty()) {
            problems.error(location, Spelling.quote(text) + " is not valid here.", "Write " + kind.form() + ".");
        }
        return value.map(normal -> new Rule(kind, decision, normal, location));
    }

    /** From an option's value: VALUE for every decision, or DECISION=VALUE. */
    public static Optional<Rule> ofArgument(RuleKind kind, String argument, Problems problems) {
        int equals = kind == RuleKind.VARIABLES ? argument.indexOf('=') : argument.lastIndexOf('=');
        String decision =
                equals < 0 ? EVERY_DECISION : argument.substring(0, equals).strip();
        return parse(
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
            case FIXED, REQUIRED, FORBIDDEN -> parseStages(text).map(Rule::stagesText);
        };
    }

    private static Optional<List<Integer>> parseStages(String text) {
        Set<Integer> stages = new TreeSet<>();
        for (String part :
                text.equalsIgnoreCase(NO_STAGES) || text.isEmpty() ? new String[0] : text.split("[,;+\\s]+", -1)) {
            Matcher range = STAGE_RANGE.matcher(part);
            if (!range.matches()) {
                return Optional.empty();
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                return Optional.empty();
            }
            IntStream.rangeClosed(first, last).forEach(stages::add);
        }
        return Optional.of(List.copyOf(stages));
    }

    /** Spaces, because a spreadsheet takes 2,5 for a number. */
    static String stagesText(List<?> stages) {
        return stages.isEmpty()
                ? NO_STAGES
                : stages.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    public List<Integer> stages() {
        return parseStages(value).orElseThrow();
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
