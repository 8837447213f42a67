package org.amsp.model.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;

/**
 * What a study calls its stages, such as 2027 to 2036.
 *
 * @param names from stage 1 on; empty where stages go by their numbers
 */
public record StageNames(List<String> names) {
    public static final StageNames NUMBERS = new StageNames(List.of());

    private static final Pattern RANGE = Pattern.compile("(.*?)(\\d{1,9})\\.\\.(?:\\1)?(\\d{1,9})");

    public StageNames {
        names = List.copyOf(names);
    }

    /** Names with spaces between them, and ranges such as 2027..2036 or Q1..Q4. What is wrong is reported. */
    public static StageNames parse(String text, Location where, Problems problems) {
        List<String> names = new ArrayList<>();
        for (String word : text.replaceAll("\\s*\\.\\.\\s*", "..").split("[,;\\s]+")) {
            Matcher range = RANGE.matcher(word);
            if (range.matches() && isCountable(range)) {
                String format = "%s%0"
                        + (range.group(2).startsWith("0") ? range.group(2).length() : 1) + "d";
                IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                        .forEach(number -> names.add(String.format(Locale.ROOT, format, range.group(1), number)));
            } else if (word.contains("..")) {
                problems.error(
                        where,
                        Spelling.quote(word) + " is no range of stage names.",
                        "Write two rising numbers, as in 2027..2036 or Q1..Q4, or all names with spaces between them.");
                return NUMBERS;
            } else if (!word.isEmpty()) {
                names.add(word);
            }
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                problems.error(
                        where,
                        "two stages are named " + Spelling.quote(name) + ".",
                        "Give each stage a name of its own, with no space in it.");
                return NUMBERS;
            }
        }
        return new StageNames(names);
    }

    private static boolean isCountable(Matcher range) {
        int steps = Integer.parseInt(range.group(3)) - Integer.parseInt(range.group(2));
        return steps >= 0 && steps < Limits.STAGES;
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** For a cell or an axis: "2029", or else "3". */
    public String name(int stage) {
        return isNamed(stage) ? names.get(stage - 1) : Integer.toString(stage);
    }

    /** For a sentence: "2029", or else "stage 3". */
    public String phrase(int stage) {
        return (isNamed(stage) ? "" : "stage ") + name(stage);
    }

    private boolean isNamed(int stage) {
        return stage >= 1 && stage <= names.size();
    }

    /** The stage that a word in a rule means. A stage's number prevails over a name, and letter case need not match. */
    public OptionalInt stageOf(String word) {
        if (word.matches("\\d{1,6}") && isNamed(Integer.parseInt(word))) {
            return OptionalInt.of(Integer.parseInt(word));
        }
        return names.contains(word)
                ? OptionalInt.of(names.indexOf(word) + 1)
                : IntStream.rangeClosed(1, names.size())
                        .filter(stage -> unpadded(name(stage)).equalsIgnoreCase(unpadded(word)))
                        .findFirst();
    }

    /** A rule keeps the month 09 as 9. */
    private static String unpadded(String word) {
        return word.replaceFirst("^0+(?=\\d+$)", "");
    }
}
