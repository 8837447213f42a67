package org.amsp.workbench.internal.text;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;

/**
 * What is looked for in a text. Its methods throw a {@link BadInputException} for a faulty regular expression.
 *
 * @param isRegular whether it is a regular expression, whose replacement may hold groups such as $1
 */
public record TextSearch(String wanted, boolean matchesCase, boolean isWholeWord, boolean isRegular) {
    private static final long MOST_STEPS = 3_000_000;
    private static final int MOST_STEPS_PER_CHARACTER = 20;

    /** Ends an expression that would backtrack for ever. */
    private static final class Rationed implements CharSequence {
        private final String text;
        private long steps;

        Rationed(String text) {
            this.text = text;
            steps = MOST_STEPS + (long) MOST_STEPS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (steps-- == 0) {
                throw tooSlow();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** In the order of the text. */
    public List<Span> matches(String text) {
        return wanted.isEmpty()
                ? List.of()
                : with(
                        text,
                        matcher -> matcher.results()
                                .map(match -> new Span(match.start(), match.end()))
                                .toList());
    }

    /** The text with those matches replaced that the filter accepts. */
    public String replace(String text, String replacement, Predicate<Span> filter) {
        String template = isRegular ? replacement : Matcher.quoteReplacement(replacement);
        return wanted.isEmpty()
                ? text
                : with(
                        text,
                        matcher -> matcher.replaceAll(
                                match -> filter.test(new Span(match.start(), match.end())) ? template : "$0"));
    }

    private <T> T with(String text, Function<Matcher, T> work) {
        int flags = Pattern.MULTILINE | (matchesCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String plain = isRegular ? wanted : Pattern.quote(wanted);
        try {
            Pattern pattern =
                    Pattern.compile(isWholeWord ? "(?<![\\p{L}\\d_])(?:" + plain + ")(?![\\p{L}\\d_])" : plain, flags);
            return work.apply(pattern.matcher(isRegular ? new Rationed(text) : text));
        } catch (PatternSyntaxException faulty) {
            throw new BadInputException(Location.NOWHERE, faulty.getDescription() + ".", "");
        } catch (IllegalArgumentException | IndexOutOfBoundsException faulty) {
            throw new BadInputException(Location.NOWHERE, "The replacement names no group. Write \\$ for a $.", "");
        } catch (StackOverflowError tooDeep) {
            throw tooSlow();
        }
    }

    private static BadInputException tooSlow() {
        return new BadInputException(Location.NOWHERE, "This expression takes too long. Narrow it.", "");
    }
}
