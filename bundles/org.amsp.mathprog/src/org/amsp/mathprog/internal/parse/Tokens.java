package org.amsp.mathprog.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.grammar.MathProgLexer;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Source;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The tokens of a model section, which ends with its file, {@code data;} or {@code end;}. */
final class Tokens {
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");

    private final Source source;
    private final List<Token> all = new ArrayList<>();
    private Optional<Position> data = Optional.empty();

    Tokens(Source source) {
        this.source = source;
        MathProgLexer lexer = new MathProgLexer(CharStreams.fromString(oneCodePointForEachChar(source.text())));
        lexer.removeErrorListeners();
        int depth = 0;
        for (Token token = lexer.nextToken(); ; token = lexer.nextToken()) {
            if (token.getChannel() != Token.DEFAULT_CHANNEL) {
                continue;
            }
            if (endsSection(token)) {
                return;
            }
            requireWhole(token);
            depth += OPENING.contains(token.getText()) ? 1 : CLOSING.contains(token.getText()) ? -1 : 0;
            Limit.NESTING.require(depth, at(token));
            all.add(token);
        }
    }

    /** ANTLR counts code points, and positions count chars. */
    private static String oneCodePointForEachChar(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isSurrogate(chars[i]) ? '?' : chars[i];
        }
        return new String(chars);
    }

    private boolean endsSection(Token token) {
        boolean last = token.getType() == Token.EOF;
        int size = all.size();
        boolean alone = size == 1
                || size > 1 && List.of(";", "}").contains(all.get(size - 2).getText());
        String word = alone && (last || token.getText().equals(";"))
                ? all.get(size - 1).getText()
                : "";
        if (word.equals("data")) {
            data = Optional.of(
                    new Position(source, at(token).end(), source.text().length()));
        }
        boolean closed = word.equals("data") || word.equals("end");
        if (closed || last) {
            CommonToken end = new CommonToken(closed ? all.remove(size - 1) : token);
            end.setType(Token.EOF);
            all.add(end);
        }
        return closed || last;
    }

    private void requireWhole(Token token) {
        if (token.getType() == MathProgLexer.OPEN_COMMENT) {
            throw at(token).error("this comment never ends.", "Close it with */.");
        }
        if (token.getType() == MathProgLexer.STRAY) {
            String text = new String(Character.toChars(source.text().codePointAt(token.getStartIndex())));
            throw text.equals("'") || text.equals("\"")
                    ? at(token).error("this text has no closing quote.", "Close it with " + text + " on the same line.")
                    : at(token)
                            .error(
                                    "the character " + Spelling.quote(text) + " has no meaning in a model.",
                                    "Names have only the letters A to Z, digits and _. Text stands in straight quotes,"
                                            + " and a comment starts with #.");
        }
    }

    /** With no comments; the last is the end of the section. */
    List<Token> all() {
        return all;
    }

    Optional<Position> data() {
        return data;
    }

    Position at(Token token) {
        return new Position(source, token.getStartIndex(), Math.max(token.getStartIndex(), token.getStopIndex() + 1));
    }

    Position at(ParserRuleContext rule) {
        return at(rule.getStart()).to(at(rule.getStop()));
    }
}
