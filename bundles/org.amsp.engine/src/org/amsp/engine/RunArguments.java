package org.amsp.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.formulation.Tuning;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** The rules and settings that options of {@code amsp solve} state: the way back from {@link Runs#arguments}. */
public record RunArguments(List<Rule> rules, Settings settings) {
    /** The options that take no value. */
    private static final Map<String, UnaryOperator<Settings>> FLAGS = Map.of(
            "--no-vams",
            settings -> settings.withVams(false),
            "--confirm",
            settings -> settings.withConfirm(true),
            "--prices",
            settings -> settings.withPrices(true),
            "--information",
            settings -> settings.withInformation(true));

    private static final List<String> SETTINGS = List.of(
            "--method",
            "--solver",
            "--gap",
            "--time-limit",
            "--threads",
            "--explain-time",
            "--risk-weight",
            "--risk-level");
    private static final List<String> SWITCHES =
            Stream.of(Tuning.Switch.values()).map(step -> "--" + step.id()).toList();
    private static final List<String> STAGE_COUNTS =
            Stream.of(Tuning.StageCount.values()).map(step -> "--" + step.id()).toList();
    private static final List<String> KNOWN = Stream.of(
                    Stream.of(RuleKind.values()).map(RuleKind::option).toList(),
                    SETTINGS,
                    FLAGS.keySet().stream().sorted().toList(),
                    SWITCHES,
                    STAGE_COUNTS)
            .flatMap(List::stream)
            .toList();

    public RunArguments {
        rules = List.copyOf(rules);
    }

    /**
     * Any other {@code --name=value} is taken for a switch of the method.
     *
     * @throws BadInputException if an option is unknown, or its value is missing or has the wrong form
     */
    public static RunArguments parse(List<String> arguments) {
        return parse(arguments, true);
    }

    /**
     * Takes only what {@code amsp solve} takes, so that no misspelt option passes for a switch.
     *
     * @throws BadInputException if an option is unknown, or its value is missing or has the wrong form
     */
    public static RunArguments parseStrictly(List<String> arguments) {
        return parse(arguments, false);
    }

    private static RunArguments parse(List<String> arguments, boolean takesAnySwitch) {
        Problems problems = new Problems();
        List<Rule> rules = new ArrayList<>();
        Settings settings = Settings.DEFAULT;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String[] parts = rest.next().split("=", 2);
            String option = parts[0];
            if (!KNOWN.contains(option) && !(takesAnySwitch && parts.length == 2 && option.startsWith("--"))) {
                throw new BadInputException(
                        Location.of(Spelling.quote(option)),
                        "there is no such option.",
                        Spelling.nearest(option, KNOWN)
                                .map(near -> "Did you mean " + near + "?")
                                .orElse("Choose from: " + String.join(", ", KNOWN) + "."));
            }
            String value = parts.length == 2 ? parts[1] : nextValue(option, rest);
            Optional<RuleKind> kind = Stream.of(RuleKind.values())
                    .filter(each -> each.option().equals(option))
                    .findFirst();
            if (kind.isPresent()) {
                Rule.ofArgument(kind.get(), value, problems).ifPresent(rules::add);
            } else if (FLAGS.containsKey(option)) {
                settings = isOn(option, value) ? FLAGS.get(option).apply(settings) : settings;
            } else {
                settings = with(settings, option, value);
            }
        }
        problems.throwIfErrors();
        return new RunArguments(rules, settings);
    }

    private static String nextValue(String option, Iterator<String> rest) {
        if (FLAGS.containsKey(option) || SWITCHES.contains(option)) {
            return "true";
        }
        if (!rest.hasNext()) {
            throw new BadInputException(Location.of(option), "its value is missing.", "Write " + option + " VALUE.");
        }
        return rest.next();
    }

    private static Settings with(Settings settings, String option, String value) {
        return switch (option) {
            case "--method" -> settings.withMethod(value);
            case "--solver" -> settings.withSolver(value);
            case "--gap" -> settings.withGap(number(option, value));
            case "--time-limit" -> settings.withTimeLimit(number(option, value));
            case "--explain-time" -> settings.withExplainTime(number(option, value));
            case "--risk-weight" ->
                settings.withRisk(
                        new Risk(number(option, value), settings.risk().level()));
            case "--risk-level" -> settings.withRisk(new Risk(settings.risk().weight(), number(option, value)));
            case "--threads" -> settings.withThreads(count(option, value));
            default -> settings.withTuning(settings.tuning().with(option.substring(2), switchValue(option, value)));
        };
    }

    private static String switchValue(String option, String text) {
        if (SWITCHES.contains(option)) {
            return Boolean.toString(isOn(option, text));
        }
        return STAGE_COUNTS.contains(option) ? Integer.toString(count(option, text)) : text;
    }

    private static boolean isOn(String option, String text) {
        if (!text.matches("(?i)true|false")) {
            throw new BadInputException(
                    Location.of(option), Spelling.quote(text) + " is not valid here.", "Write " + option + " alone.");
        }
        return Boolean.parseBoolean(text);
    }

    private static int count(String option, String text) {
        double value = number(option, text);
        if (value < 0 || value != Math.rint(value)) {
            throw new BadInputException(
                    Location.of(option),
                    Spelling.quote(text) + " is not valid here.",
                    "Write a whole number, such as 2.");
        }
        return (int) value;
    }

    private static double number(String option, String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw new BadInputException(
                    Location.of(option),
                    Spelling.quote(text) + " is not a number.",
                    "Write a number, such as 60 or 0.001.");
        }
        return value;
    }
}
