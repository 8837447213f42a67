package org.amsp.model.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.model.tree.StageNames;

/** The stages in a rule's value: numbers, names, and ranges of either. */
final class StageWords {
    static final String NONE = "none";

    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,6})(?:-(\\d{1,4}))?");
    private static final Pattern DASH = Pattern.compile("-|\\.\\.");

    private StageWords() {}

    static List<String> words(String text) {
        return text.equalsIgnoreCase(NONE) || text.isEmpty() ? List.of() : List.of(text.split("[,;+\\s]+", -1));
    }

    /** Ascending. Empty if a word means no stage. */
    static Optional<List<Integer>> stages(String text, StageNames names) {
        Set<Integer> stages = new TreeSet<>();
        for (String word : words(text)) {
            List<Integer> meant = meant(word, names);
            if (meant.isEmpty()) {
                return Optional.empty();
            }
            stages.addAll(meant);
        }
        return Optional.of(List.copyOf(stages));
    }

    /** None if the word is no stage and no range. Without names, any number passes here. */
    static List<Integer> meant(String word, StageNames names) {
        if (names.isEmpty()) {
            Matcher range = NUMBERS.matcher(word);
            return range.matches()
                    ? between(
                            Integer.parseInt(range.group(1)),
                            Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)))
                    : List.of();
        }
        OptionalInt one = names.stageOf(word);
        if (one.isPresent()) {
            return List.of(one.getAsInt());
        }
        // A name may hold a dash too, as 2027-01 does.
        for (Matcher dash = DASH.matcher(word); dash.find(); ) {
            OptionalInt first = names.stageOf(word.substring(0, dash.start()));
            OptionalInt last = names.stageOf(word.substring(dash.end()));
            if (first.isPresent() && last.isPresent()) {
                return between(first.getAsInt(), last.getAsInt());
            }
        }
        return List.of();
    }

    private static List<Integer> between(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }
}
