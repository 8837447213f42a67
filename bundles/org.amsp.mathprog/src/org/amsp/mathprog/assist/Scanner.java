package org.amsp.mathprog.assist;

import java.util.ArrayList;
import java.util.List;
import org.amsp.mathprog.assist.Token.Role;

/** Splits any text into tokens. Unlike the readers it never fails, and it keeps the comments. */
final class Scanner {
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int dataStart;
    private int at;

    Scanner(String text, boolean isData) {
        this.text = text;
        dataStart = isData ? 0 : Integer.MAX_VALUE;
        boolean isFirst = true;
        boolean followsData = false;
        while (at < text.length()) {
            int start = at;
            char first = text.charAt(at++);
            if (first > ' ' && first != '\u00A0') {
                Role role = finish(first, start);
                tokens.add(new Token(role, start, at));
                if (role != Role.COMMENT) {
                    dataStart = followsData && first == ';' ? Math.min(dataStart, at) : dataStart;
                    followsData = isFirst && at - start == "data".length() && text.startsWith("data", start);
                    isFirst = first == ';' || first == '}';
                }
            }
        }
    }

    List<Token> tokens() {
        return tokens;
    }

    /** Beyond any text if there is no data section. */
    int dataStart() {
        return dataStart;
    }

    private Role finish(char first, int start) {
        if (first == '#') {
            skipInLine('\n');
            return Role.COMMENT;
        }
        if (first == '/' && next() == '*') {
            int close = text.indexOf("*/", at + 1);
            at = close < 0 ? text.length() : close + 2;
            return Role.COMMENT;
        }
        if (first == '\'' || first == '"') {
            skipInLine(first);
            at += next() == first ? 1 : 0;
            return Role.TEXT;
        }
        return start >= dataStart ? finishInData(first) : finishInModel(first, start);
    }

    private Role finishInModel(char first, int start) {
        if (first == 's' && text.startsWith("s.t.", start)) {
            at = start + "s.t.".length();
            return Role.WORD;
        }
        if (Character.isDigit(first) || first == '.' && Character.isDigit(next())) {
            skipNumber();
            return Role.NUMBER;
        }
        if (isInName(first)) {
            while (isInName(next())) {
                at++;
            }
            return Role.WORD;
        }
        at += first == '.' && next() == '.' ? 1 : 0;
        return mark(first);
    }

    private Role finishInData(char first) {
        if (!isInSymbol(first)) {
            return mark(first);
        }
        int start = at - 1;
        boolean isNumeric = !isInName(first) || Character.isDigit(first);
        while (isInSymbol(next())) {
            isNumeric &= "0123456789.eE+-".indexOf(text.charAt(at++)) >= 0;
        }
        return Character.isDigit(first) || at > start + 1
                ? isNumeric ? Role.NUMBER : Role.WORD
                : isInName(first) ? Role.WORD : Role.MARK;
    }

    private Role mark(char first) {
        at += first == ':' && next() == '=' ? 1 : 0;
        return Role.MARK;
    }

    private void skipNumber() {
        while (Character.isDigit(next()) || next() == '.' && !text.startsWith("..", at)) {
            at++;
        }
        if (next() == 'e' || next() == 'E') {
            at++;
            at += next() == '+' || next() == '-' ? 1 : 0;
            while (Character.isDigit(next())) {
                at++;
            }
        }
    }

    private void skipInLine(char upTo) {
        while (at < text.length() && next() != upTo && next() != '\n' && next() != '\r') {
            at++;
        }
    }

    private char next() {
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private static boolean isInName(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private static boolean isInSymbol(char character) {
        return isInName(character) || character == '.' || character == '+' || character == '-';
    }
}
