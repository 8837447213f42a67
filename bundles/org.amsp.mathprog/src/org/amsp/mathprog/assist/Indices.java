package org.amsp.mathprog.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.amsp.mathprog.assist.Token.Role;

/** Finds the indices of a statement: the t of {@code t in MONTH}, and the new names in {@code (i, j) in ARC}. */
final class Indices {
    private final ScannedText text;
    private final List<Token> statement;

    Indices(ScannedText text, int offset) {
        this.text = text;
        statement = text.statementAt(offset);
    }

    /** Those that are bound up to a place, the nearest first. */
    List<Declaration> upTo(int offset, Predicate<String> isDeclared) {
        List<Declaration> found = new ArrayList<>();
        for (int at = 2; at + 1 < statement.size(); at++) {
            int first = is(at, "in") ? startOfEntry(at - 1) : 0;
            if (first > 0 && (is(first - 1, "{") || is(first - 1, ","))) {
                Token last = statement.get(endOfEntry(at));
                statement.subList(first, at).stream()
                        .filter(name -> name.role() == Role.WORD && name.start() <= offset)
                        .filter(name -> !isDeclared.test(text.text(name)))
                        .forEach(name -> found.add(
                                0,
                                new Declaration(
                                        Role.INDEX,
                                        text.span(name, name),
                                        text.span(statement.get(first), last),
                                        false)));
            }
        }
        return found;
    }

    private int startOfEntry(int beforeIn) {
        int at = beforeIn;
        while (is(beforeIn, ")") && at > 0 && !is(at, "(")) {
            at--;
        }
        return at;
    }

    private int endOfEntry(int in) {
        int depth = 0;
        for (int at = in + 1; at < statement.size(); at++) {
            depth += is(at, "(") || is(at, "[") || is(at, "{") ? 1 : is(at, ")") || is(at, "]") || is(at, "}") ? -1 : 0;
            if (depth < 0 || depth == 0 && (is(at, ",") || is(at, ":"))) {
                return at - 1;
            }
        }
        return statement.size() - 1;
    }

    private boolean is(int at, String spelling) {
        return text.is(statement.get(at), spelling);
    }
}
