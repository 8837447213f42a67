package org.amsp.mathprog.internal.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.grammar.MathProgParser;
import org.amsp.mathprog.syntax.Position;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/** Turns the place where the parser stopped into the likeliest mistake. */
final class SyntaxErrors {
    private static final List<String> KEYWORDS = List.of(
            "set",
            "param",
            "var",
            "minimize",
            "maximize",
            "s.t.",
            "subject",
            "check",
            "table",
            "solve",
            "display",
            "printf",
            "for");
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final Tokens tokens;
    private final int first;
    private final int stop;
    private final List<String> expected;

    SyntaxErrors(Tokens tokens, Token first, RecognitionException cause) {
        this.tokens = tokens;
        this.first = first.getTokenIndex();
        this.stop = cause.getOffendingToken().getTokenIndex();
        this.expected = cause.getExpectedTokens().toList().stream()
                .map(type -> MathProgParser.VOCABULARY.getDisplayName(type).replace('\'', '"'))
                .toList();
    }

    BadInputException explain() {
        return Ampl.statement(text(first), at(first))
                .or(this::amplWord)
                .or(this::misspeltKeyword)
                .or(this::unpairedBracket)
                .or(this::missingSemicolon)
                .orElseGet(this::unexpected);
    }

    private String text(int index) {
        return index < 0 || index >= tokens.all().size() - 1 ? "" : at(index).text();
    }

    private Position at(int index) {
        return tokens.at(tokens.all().get(index));
    }

    private Optional<BadInputException> amplWord() {
        for (int start = stop; start >= Math.max(first, stop - 1); start--) {
            String word = "";
            for (int end = start; end <= stop + 1; end++) {
                word += text(end);
                Optional<BadInputException> error = Ampl.word(word, at(start));
                if (error.isPresent() && (end >= stop || text(stop).equals("{"))) {
                    return error;
                }
            }
        }
        return Optional.empty();
    }

    /** An unknown first word is taken for a constraint's name, so the parser stops at the second. */
    private Optional<BadInputException> misspeltKeyword() {
        if (stop != first + 1 || KEYWORDS.contains(text(first)) || !text(first).matches("[a-zA-Z]\\w*")) {
            return Optional.empty();
        }
        return Spelling.nearest(text(first), KEYWORDS)
                .map(keyword -> at(first)
                        .error(
                                "no statement starts with " + Spelling.quote(text(first)) + ".",
                                "Did you mean \"" + keyword + "\"?"));
    }

    private Optional<BadInputException> unpairedBracket() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = first; index < stop; index++) {
            if (isOneOf(OPENING, index)) {
                open.push(index);
            } else if (isOneOf(CLOSING, index)) {
                open.poll();
            }
        }
        if (open.isEmpty()) {
            return isOneOf(CLOSING, stop)
                    ? Optional.of(at(stop).error("this bracket closes nothing.", "Remove it, or open one before it."))
                    : Optional.empty();
        }
        int opening = open.pop();
        String closing = String.valueOf(CLOSING.charAt(OPENING.indexOf(text(opening))));
        boolean ends = text(stop).isEmpty() || isOneOf(CLOSING + ";", stop);
        if (!ends || text(stop).equals(closing)) {
            return Optional.empty();
        }
        return Optional.of(at(stop).error(
                        "the \"" + text(opening) + "\" of line " + at(opening).line() + ", column "
                                + at(opening).column() + " is still open here.",
                        "Close it with \"" + closing + "\"."));
    }

    private boolean isOneOf(String characters, int index) {
        return text(index).length() == 1 && characters.contains(text(index));
    }

    private Optional<BadInputException> missingSemicolon() {
        if (stop == first || !expected.contains("\";\"")) {
            return Optional.empty();
        }
        Position last = at(stop - 1);
        if (text(stop).isEmpty() || KEYWORDS.contains(text(stop)) || last.line() < at(stop).line()) {
            return Optional.of(new Position(last.source(), last.end(), last.end())
                    .error("the statement does not end here.", "Add \";\", or the operator that joins what follows."));
        }
        return Optional.empty();
    }

    private BadInputException unexpected() {
        String found = text(stop).isEmpty() ? "the text cannot end" : Spelling.quote(text(stop)) + " cannot stand";
        return at(stop).error(found + " here.", fix());
    }

    private String fix() {
        if (text(stop).equals(":=") || expected.contains("\":\"") && text(first).equals("param")) {
            return "If this is data, put \"data;\" before it. A comparison is written \"=\".";
        }
        if (expected.contains("\"s.t.\"")) {
            return "Start a statement with set, param, var, minimize, maximize or s.t., as in: s.t. name: x <= 1;";
        }
        if (expected.contains("NUMBER") && expected.contains("NAME")) {
            return "Write a number, a name or an expression in brackets.";
        }
        if (expected.contains("NAME")) {
            return "Write a name. Words such as in, by, div, mod and cross are reserved.";
        }
        boolean operands = text(stop).matches("[\\w(].*") && text(stop - 1).matches(".*[\\w)\\]]");
        String choices = expected.contains("\"<=\"") && !expected.contains("\";\"")
                ? "<=, >= or = and the other side"
                : expected.size() > 3 ? "\";\" or an attribute" : String.join(" or ", expected);
        return "Write " + choices.replace("EOF", "nothing more").replace("NUMBER", "a number")
                + (operands ? ", or an operator such as \"*\" before it." : ".");
    }
}
