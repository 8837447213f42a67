package org.amsp.common;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps messages to name values, and to suggest what the user may have meant. */
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_QUOTE = 80;

    private Spelling() {}

    /** The known name closest to a typed one, if it is close enough to be a typo. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(4, Math.max(1, (wanted.length() + 1) / 3)));
        Optional<String> best = Optional.empty();
        int least = Integer.MAX_VALUE;
        for (String name : known) {
            int edits = distance.apply(wanted, name.toLowerCase(Locale.ROOT));
            if (edits >= 0 && edits < least) {
                least = edits;
                best = Optional.of(name);
            }
        }
        // Such as a header with its unit: "Demand (items)".
        return best.or(() -> known.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(wanted + " "))
                .findFirst());
    }

    /** The fix for an unknown name: the nearest known one, and the choices. */
    public static String suggest(String typed, Collection<String> known) {
        String guess = nearest(typed, known)
                .map(name -> "Did you mean " + quote(name) + "? ")
                .orElse("");
        return guess + (known.isEmpty() ? "There is none to choose from." : "Choose from: " + list(known) + ".");
    }

    /** The first few names, with commas between. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /** A user's value in quotes, on one line and of readable length. */
    public static String quote(String value) {
        return '"'
                + printable(value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value)
                + '"';
    }

    /** Replaces control characters, which a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** Such as "1 node" and "1,093 nodes". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
