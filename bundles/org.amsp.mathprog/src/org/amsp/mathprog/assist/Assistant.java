package org.amsp.mathprog.assist;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.mathprog.assist.Token.Role;

/** Answers an editor's questions about one file, from what the model declares. Immutable. */
public final class Assistant {
    private final ScannedText file;
    private final Map<String, Declaration> declared = new LinkedHashMap<>();

    /** @param file the model itself, or one of its data files */
    public Assistant(ScannedText file, ScannedText model) {
        this.file = file;
        model.outline().stream()
                .filter(each -> !each.isData())
                .forEach(each -> declared.putIfAbsent(each.name(), each));
    }

    public ScannedText file() {
        return file;
    }

    /** The tokens that reach into a part of the text, with the roles that its words have. */
    public List<Token> tokens(int from, int to) {
        return file.tokens(from, to).stream()
                .map(token -> token.role() == Role.WORD ? new Token(roleOf(token), token.start(), token.end()) : token)
                .toList();
    }

    private Role roleOf(Token token) {
        String word = file.text(token);
        Optional<Role> role = Optional.ofNullable(declared.get(word)).map(Declaration::role);
        if (file.isData(token.start())) {
            return Words.OF_DATA.contains(word)
                    ? Role.KEYWORD
                    : role.filter(Assistant::takesData).orElse(Role.WORD);
        }
        return role.orElse(
                Words.KEYWORDS.contains(word)
                        ? Role.KEYWORD
                        : Words.FUNCTIONS.contains(word) ? Role.FUNCTION : Role.WORD);
    }

    private static boolean takesData(Role role) {
        return role == Role.SET || role == Role.PARAMETER;
    }

    /** Where the name at a place is declared, which for a data file is in the model. */
    public Optional<Declaration> declarationAt(int offset) {
        return file.wordAt(offset)
                .map(file::text)
                .flatMap(word -> Optional.ofNullable(declared.get(word))
                        .or(() -> indices(offset)
                                .filter(index -> index.name().equals(word))
                                .findFirst()));
    }

    private Stream<Declaration> indices(int offset) {
        return file.isData(offset)
                ? Stream.empty()
                : new Indices(file, offset).upTo(offset, declared::containsKey).stream();
    }

    /** What could finish the word before a caret: those that start like it, and then names that contain it. */
    public List<Completion> completions(int caret) {
        if (file.tokens(caret - 1, caret).stream().anyMatch(token -> enclosesCaret(token, caret))) {
            return List.of();
        }
        Optional<Token> word = file.wordAt(caret).filter(token -> token.start() < caret);
        int start = word.map(Token::start).orElse(caret);
        int end = word.map(Token::end).orElse(caret);
        String typed = file.source().text().substring(start, caret).toLowerCase(Locale.ROOT);
        Map<String, Completion> offers = new LinkedHashMap<>();
        Stream<Declaration> names =
                file.isData(start) ? namesInData(start) : Stream.concat(indices(start), declared.values().stream());
        names.filter(name -> name.at().source() != file.source() || name.at().start() != start)
                .filter(name -> name.name().toLowerCase(Locale.ROOT).contains(typed))
                .forEach(name -> offers.putIfAbsent(
                        name.name(), new Completion(name.name(), name.role(), start, end, Optional.of(name))));
        ownWords(start)
                .forEach((role, words) -> words.stream()
                        .filter(each -> each.toLowerCase(Locale.ROOT).startsWith(typed))
                        .sorted()
                        .forEach(each ->
                                offers.putIfAbsent(each, new Completion(each, role, start, end, Optional.empty()))));
        return offers.values().stream()
                .sorted(Comparator.comparing(
                        offer -> !offer.word().toLowerCase(Locale.ROOT).startsWith(typed)))
                .toList();
    }

    private boolean enclosesCaret(Token token, int caret) {
        return token.role() == Role.NUMBER
                || token.role() == Role.TEXT
                || token.role() == Role.COMMENT
                        && (caret < token.end() || !file.text(token).endsWith("*/"));
    }

    private Map<Role, Set<String>> ownWords(int offset) {
        Map<Role, Set<String>> words = new LinkedHashMap<>();
        words.put(Role.KEYWORD, file.isData(offset) ? Words.OF_DATA : Words.KEYWORDS);
        words.put(Role.FUNCTION, file.isData(offset) ? Set.of() : Words.FUNCTIONS);
        return words;
    }

    /** Sets in a statement that starts with "set", and parameters in one that starts with "param". */
    private Stream<Declaration> namesInData(int offset) {
        Optional<Role> wanted = file.statementAt(offset).stream()
                .findFirst()
                .filter(first -> first.end() < offset)
                .flatMap(first -> Optional.ofNullable(Words.DECLARING.get(file.text(first))));
        return declared.values().stream().filter(name -> wanted.equals(Optional.of(name.role())));
    }
}
