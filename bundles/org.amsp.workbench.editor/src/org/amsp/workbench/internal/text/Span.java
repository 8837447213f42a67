package org.amsp.workbench.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.amsp.common.Location;

/** The characters of a text from {@code start} up to {@code end}. */
public record Span(int start, int end) {
    private static final Pattern WORD = Pattern.compile("'[^'\\r\\n]*'|\"[^\"\\r\\n]*\"|s\\.t\\.|[\\p{L}\\d_]+|\\S?");

    public int length() {
        return end - start;
    }

    /** The word at a location's column, or else its line. A place beyond the text is its last character. */
    public static Span of(Location place, String text) {
        int start = 0;
        for (int line = 1; line < place.line() && start < text.length(); line++) {
            int end = endOfLine(text, start);
            start = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        int end = endOfLine(text, start);
        if (place.column().matches("[1-9]\\d{0,8}")) {
            start = Math.min(end, start + Integer.parseInt(place.column()) - 1);
            Matcher word = WORD.matcher(text).region(start, end);
            end = word.lookingAt() ? word.end() : end;
        }
        if (start == end && !place.column().isEmpty()) {
            end = text.substring(0, end).stripTrailing().length();
            start = Math.max(0, end - 1);
        }
        return new Span(start, end);
    }

    /** The name or number that a place is in or touches; empty if there is none. */
    public static Span wordAround(int offset, String text) {
        int start = offset;
        int end = offset;
        while (start > 0 && isInWord(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return new Span(start, end);
    }

    private static boolean isInWord(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private static int endOfLine(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }
}
