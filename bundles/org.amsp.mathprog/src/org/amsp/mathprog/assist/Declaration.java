package org.amsp.mathprog.assist;

import org.amsp.mathprog.assist.Token.Role;
import org.amsp.mathprog.syntax.Position;

/**
 * The statement that declares a name, or gives its data.
 *
 * @param at of the name
 * @param whole the statement; for an index, its part of the indexing
 */
public record Declaration(Role role, Position at, Position whole, boolean isData) {
    private static final int MOST_LINES = 12;
    private static final int MOST_CHARACTERS = 700;

    public String name() {
        return at.text();
    }

    /** As it is written, with the comment that ends its line. A long one is cut short. */
    public String summary() {
        String text = whole.source().text();
        int end = whole.end();
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        boolean isExplained = text.substring(whole.end(), end).matches("\\s*(#.*|/\\*.*\\*/\\s*)");
        String written =
                text.substring(whole.start(), isExplained ? end : whole.end()).strip();
        String shown = String.join("\n", written.lines().limit(MOST_LINES).toList());
        return shown.length() > MOST_CHARACTERS || written.lines().count() > MOST_LINES
                ? shown.substring(0, Math.min(shown.length(), MOST_CHARACTERS)) + " …"
                : shown;
    }
}
