package org.amsp.model.options;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** Between options and the words of {@code amsp solve}. */
final class OptionWords {
    private OptionWords() {}

    static RunOptions read(List<String> words, boolean takesAnySwitch) {
        Problems problems = new Problems();
        List<Rule> rules = new ArrayList<>();
        RunOptions options = RunOptions.NONE;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String[] parts = rest.next().split("=", 2);
            String word = parts[0];
            Optional<String> attached = Stream.of(parts).skip(1).findFirst();
            Optional<RuleKind> kind = Stream.of(RuleKind.values())
                    .filter(each -> each.option().equals(word))
                    .findFirst();
            Optional<RunOption<?>> option = RunOption.all().stream()
                    .filter(each -> each.word().equals(word))
                    .findFirst();
            if (kind.isPresent()) {
                Rule.ofArgument(kind.get(), attached.orElseGet(() -> next(word, rest)), problems)
                        .ifPresent(rules::add);
            } else if (option.isPresent()) {
                boolean isFlag = option.get().isFlag();
                options = options.withWord(option.get(), attached.orElseGet(() -> isFlag ? "true" : next(word, rest)));
            } else if (takesAnySwitch && attached.isPresent() && word.startsWith("--")) {
                Map<String, String> switches = options.switches();
                switches.put(word.substring(2), attached.get());
                options = options.withSwitches(switches);
            } else {
                throw unknown(word);
            }
        }
        problems.throwIfErrors();
        return options.withRules(rules);
    }

    private static String next(String word, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new BadInputException(Location.of(word), "its value is missing.", "Write " + word + " VALUE.");
        }
        return rest.next();
    }

    private static BadInputException unknown(String word) {
        List<String> known = Stream.concat(
                        Stream.of(RuleKind.values()).map(RuleKind::option),
                        RunOption.all().stream().map(RunOption::word))
                .toList();
        return new BadInputException(
                Location.of(Spelling.quote(word)),
                "there is no such option.",
                Spelling.nearest(word, known)
                        .map(near -> "Did you mean " + near + "?")
                        .orElse("Choose from: " + String.join(", ", known) + "."));
    }

    /** A batch knows its finished runs by these words, so their order and form must stay. */
    static List<String> write(RunOptions options) {
        List<String> words = new ArrayList<>();
        options.rules().forEach(rule -> words.addAll(rule.asArguments()));
        RunOption<?> firstStep = RunOption.of(RunOption.Scope.STEP).get(0);
        for (RunOption<?> option : RunOption.all()) {
            if (option == firstStep) {
                options.switches().forEach((name, value) -> words.add("--" + name + "=" + value));
            } else if (option.scope() != RunOption.Scope.STEP
                    && options.given(option).isPresent()) {
                if (!option.isFlag()) {
                    words.addAll(List.of(option.word(), options.text(option)));
                } else if (!options.given(option).equals(option.byDefault())) {
                    words.add(option.word());
                }
            }
        }
        return List.copyOf(words);
    }
}
