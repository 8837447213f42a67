package org.amsp.mathprog.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.mathprog.assist.Token.Role;

/** Finds what each statement declares, from its first tokens. */
final class Outliner {
    private final ScannedText text;
    private final List<Declaration> found = new ArrayList<>();

    Outliner(ScannedText text) {
        this.text = text;
    }

    List<Declaration> declarations() {
        List<Token> statement = new ArrayList<>();
        for (Token token : text.tokens()) {
            if (token.role() == Role.WORD && startsAnother(token)) {
                read(statement);
            }
            if (token.role() != Role.COMMENT) {
                statement.add(token);
            }
            if (token.role() == Role.MARK && text.is(token, ";")) {
                read(statement);
            }
        }
        read(statement);
        return List.copyOf(found);
    }

    /** So that a statement that lacks its semicolon yet does not hide the next one. */
    private boolean startsAnother(Token word) {
        String all = text.source().text();
        int before = word.start() - 1;
        while (before >= 0 && (all.charAt(before) == ' ' || all.charAt(before) == '\t')) {
            before--;
        }
        return (before < 0 || all.charAt(before) < ' ') && Words.DECLARING.containsKey(text.text(word));
    }

    private void read(List<Token> statement) {
        if (statement.size() > 1 && statement.get(0).role() == Role.WORD) {
            String first = text.text(statement.get(0));
            Optional<Role> role = Optional.ofNullable(Words.DECLARING.get(first));
            if (text.isData(statement.get(0).start())) {
                role.ifPresent(known -> readData(known, statement));
            } else if (role.isPresent()) {
                add(role.get(), first.startsWith("subj") ? 2 : 1, statement);
            } else if (!Words.KEYWORDS.contains(first) && startsConstraint(statement.get(1))) {
                add(Role.CONSTRAINT, 0, statement);
            }
        }
        statement.clear();
    }

    private boolean startsConstraint(Token afterName) {
        return afterName.role() == Role.TEXT || text.is(afterName, ":") || text.is(afterName, "{");
    }

    /** The tabbing form, as in {@code param : PLANT : cost size :=}, gives data to several. */
    private void readData(Role role, List<Token> statement) {
        if (!text.is(statement.get(1), ":") && !text.is(statement.get(1), "default")) {
            add(role, 1, statement);
            return;
        }
        boolean inHeader = false;
        for (int at = 1; at + 1 < statement.size() && !text.is(statement.get(at), ":="); at++) {
            if (inHeader) {
                add(text.is(statement.get(at + 1), ":") ? Role.SET : role, at, statement);
            }
            inHeader |= text.is(statement.get(at), ":");
        }
    }

    private void add(Role role, int at, List<Token> statement) {
        if (at < statement.size() && statement.get(at).role() == Role.WORD) {
            Token name = statement.get(at);
            found.add(new Declaration(
                    role,
                    text.span(name, name),
                    text.span(statement.get(0), statement.get(statement.size() - 1)),
                    text.isData(name.start())));
        }
    }
}
