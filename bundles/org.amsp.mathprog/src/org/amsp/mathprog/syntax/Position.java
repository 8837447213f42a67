package org.amsp.mathprog.syntax;

import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;

/** The characters of a source from {@code start} up to, but not including, {@code end}. */
public record Position(Source source, int start, int end) {
    private static final int SHOWN_EACH_SIDE = 70;

    public String text() {
        return source.text().substring(start, end);
    }

    /** From this one's start to the other's end. */
    public Position to(Position last) {
        return new Position(source, start, last.end);
    }

    /** Counted from 1. It takes time in proportion to the text before it. */
    public int line() {
        String text = source.text();
        int line = 1;
        for (int i = 0; i < start; i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r' && !text.startsWith("\n", i + 1)) {
                line++;
            }
        }
        return line;
    }

    /** Counted from 1. */
    public int column() {
        return start - lineStart() + 1;
    }

    public Location location() {
        return new Location(source.name(), line(), Integer.toString(column()));
    }

    /** Two lines: the source's, and a caret under the start. */
    public String excerpt() {
        String text = source.text();
        int lineStart = lineStart();
        int from = Math.max(lineStart, start - SHOWN_EACH_SIDE);
        int to = start;
        while (to < text.length() && to < start + SHOWN_EACH_SIDE && !isBreak(text.charAt(to))) {
            to++;
        }
        String before = (from > lineStart ? "..." : "") + text.substring(from, start);
        String after = text.substring(start, to) + (to < text.length() && !isBreak(text.charAt(to)) ? "..." : "");
        return "    " + Spelling.printable((before + after).replace('\t', ' ')) + "\n    "
                + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    /** An error here, which shows the line above the fix. */
    public BadInputException error(String message, String fix) {
        return new BadInputException(location(), message, excerpt() + "\n" + fix);
    }

    private int lineStart() {
        int at = start;
        while (at > 0 && !isBreak(source.text().charAt(at - 1))) {
            at--;
        }
        return at;
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
