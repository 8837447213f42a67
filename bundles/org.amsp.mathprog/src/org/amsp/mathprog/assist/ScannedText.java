package org.amsp.mathprog.assist;

import java.util.List;
import java.util.Optional;
import org.amsp.mathprog.assist.Token.Role;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Source;

/** A model's or a data file's text, with its tokens and its outline. Immutable. */
public final class ScannedText {
    private final Source source;
    private final List<Token> tokens;
    private final int dataStart;
    private final List<Declaration> outline;

    public ScannedText(Source source, boolean isData) {
        this.source = source;
        Scanner scanner = new Scanner(source.text(), isData);
        tokens = scanner.tokens();
        dataStart = scanner.dataStart();
        outline = new Outliner(this).declarations();
    }

    public Source source() {
        return source;
    }

    /** In the order written. */
    public List<Declaration> outline() {
        return outline;
    }

    List<Token> tokens() {
        return tokens;
    }

    boolean isData(int offset) {
        return offset >= dataStart;
    }

    /** Those that reach into this part of the text. */
    List<Token> tokens(int from, int to) {
        int first = firstEndingAfter(from);
        int end = first;
        while (end < tokens.size() && tokens.get(end).start() < to) {
            end++;
        }
        return tokens.subList(first, end);
    }

    /** The number of a token, or their count. */
    int firstEndingAfter(int offset) {
        int low = 0;
        int high = tokens.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).end() > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The word that a caret is in, or touches. */
    Optional<Token> wordAt(int offset) {
        return tokens(offset - 1, offset + 1).stream()
                .filter(token -> token.role() == Role.WORD)
                .findFirst();
    }

    /** The tokens between the semicolons around a place, without comments. */
    List<Token> statementAt(int offset) {
        int first = firstEndingAfter(offset);
        int end = first;
        while (first > 0 && !is(tokens.get(first - 1), ";")) {
            first--;
        }
        while (end < tokens.size() && !is(tokens.get(end), ";")) {
            end++;
        }
        return tokens.subList(first, end).stream()
                .filter(token -> token.role() != Role.COMMENT)
                .toList();
    }

    boolean is(Token token, String spelling) {
        return token.end() - token.start() == spelling.length() && source.text().startsWith(spelling, token.start());
    }

    String text(Token token) {
        return source.text().substring(token.start(), token.end());
    }

    Position span(Token first, Token last) {
        return new Position(source, first.start(), last.end());
    }
}
