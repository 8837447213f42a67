package org.amsp.mathprog.internal.data;

import java.util.regex.Pattern;
import org.amsp.common.BadInputException;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Source;

/** Steps through the tokens of a data section, in which a symbol needs no quotes. */
final class DataScanner {
    private enum Kind {
        WORD,
        QUOTED,
        MARK,
        END
    }

    private static final Pattern HEAD = Pattern.compile("[ \\t]+\\w+[ \\t]*(:=|default\\b)");

    private final Source source;
    private final String text;
    private final Atoms atoms;
    private Kind kind = Kind.END;
    private int start;
    private int end;

    DataScanner(Position section, Atoms atoms) {
        this.source = section.source();
        this.text = source.text();
        this.atoms = atoms;
        this.end = section.start();
        advance();
    }

    Position at() {
        return new Position(source, start, end);
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    boolean atValue() {
        return kind == Kind.WORD || kind == Kind.QUOTED;
    }

    boolean is(String token) {
        return end - start == token.length() && text.startsWith(token, start);
    }

    /** Whether these tokens come next. It moves on only if they all do. */
    boolean accept(String... tokens) {
        if (!is(tokens[0])) {
            return false;
        }
        int from = start;
        for (String token : tokens) {
            if (!is(token)) {
                end = from;
                advance();
                return false;
            }
            advance();
        }
        return true;
    }

    /** Whether a name and ":=" follow this token, as they do a keyword. A symbol may be "set" or "param" too. */
    boolean startsStatement() {
        return HEAD.matcher(text).region(end, text.length()).lookingAt();
    }

    void skipStatement() {
        while (!atEnd() && !is(";")) {
            advance();
        }
        expect(";", "End the statement with \";\".");
    }

    void expect(String token, String fix) {
        if (!accept(token)) {
            throw unexpected(fix);
        }
    }

    BadInputException unexpected(String fix) {
        return at().error(
                        (atEnd() ? "the data cannot end" : Spelling.quote(at().text()) + " cannot stand") + " here.",
                        fix);
    }

    Position name() {
        Position at = at();
        if (kind != Kind.WORD) {
            throw unexpected("Write the name of a set or parameter.");
        }
        advance();
        return at;
    }

    long value(String fix) {
        if (!atValue()) {
            throw unexpected(fix);
        }
        Limit.SYMBOL_LENGTH.require(end - start, at());
        String token = text.substring(start, end);
        long atom;
        if (kind == Kind.QUOTED) {
            String quote = token.substring(0, 1);
            atom = atoms.of(token.substring(1, token.length() - 1).replace(quote + quote, quote));
        } else {
            atom = unquoted(token, at(), atoms);
        }
        advance();
        return atom;
    }

    /** A number if it reads as one. */
    static long unquoted(String token, Position at, Atoms atoms) {
        boolean hasDigit = false;
        for (int i = 0; i < token.length() && !hasDigit; i++) {
            hasDigit = Character.isDigit(token.charAt(i));
        }
        double number = hasDigit ? Numbers.parse(token) : Double.NaN;
        if (Double.isInfinite(number)) {
            throw at.error("this number is too large.", "Write Infinity, or a number below 1e308.");
        }
        return Double.isNaN(number) ? atoms.of(token) : Atoms.of(number);
    }

    private void advance() {
        skipSpaceAndComments();
        start = end;
        if (end == text.length()) {
            kind = Kind.END;
            return;
        }
        char first = text.charAt(end++);
        if (isInWord(first)) {
            kind = Kind.WORD;
            while (end < text.length() && isInWord(text.charAt(end))) {
                end++;
            }
        } else if (first == '\'' || first == '"') {
            kind = Kind.QUOTED;
            closeQuote(first);
        } else if (",;:()[]*".indexOf(first) >= 0) {
            kind = Kind.MARK;
            end += first == ':' && text.startsWith("=", end) ? 1 : 0;
        } else {
            throw unexpected(
                    first == '='
                            ? "Write \":=\"."
                            : "Data hold no expressions. Put a symbol in quotes if it has other characters than"
                                    + " letters, digits and _ + - .");
        }
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '-' || c == '+';
    }

    private void closeQuote(char quote) {
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            if (text.charAt(end++) == quote) {
                if (end == text.length() || text.charAt(end) != quote) {
                    return;
                }
                end++;
            }
        }
        throw at().error("this text has no closing quote.", "Close it with " + quote + " on the same line.");
    }

    private void skipSpaceAndComments() {
        while (end < text.length()) {
            char c = text.charAt(end);
            if (Character.isWhitespace(c) || c == '\u00A0' || c == '\u001A') {
                end++;
            } else if (c == '#') {
                while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                    end++;
                }
            } else if (c == '/' && text.startsWith("*", end + 1)) {
                int close = text.indexOf("*/", end + 2);
                if (close < 0) {
                    throw new Position(source, end, end + 2).error("this comment never ends.", "Close it with */.");
                }
                end = close + 2;
            } else {
                return;
            }
        }
    }
}
