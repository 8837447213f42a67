package org.amsp.mathprog.internal.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Indexing.Component;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement;

/** The names that an expression may use: what is declared so far, and the indices around it. */
final class Scope {
    private final Map<String, Statement> declared = new LinkedHashMap<>();
    private final List<Component> indices = new ArrayList<>();
    private int slots;

    void startStatement() {
        indices.clear();
        slots = 0;
    }

    int nextSlot() {
        return slots++;
    }

    /** A set or parameter is declared again as its attributes are read, since they may use it. */
    void declare(Statement statement) {
        declared.put(statement.name(), statement);
    }

    void bind(Component index) {
        if (!index.name().isEmpty()) {
            requireNew(index.name(), index.at());
            indices.add(index);
        }
    }

    int mark() {
        return indices.size();
    }

    void unbindTo(int mark) {
        indices.subList(mark, indices.size()).clear();
    }

    Optional<Statement> declaration(String name) {
        return Optional.ofNullable(declared.get(name));
    }

    Optional<Expr> index(String name, Position at) {
        return bound(name).map(index -> new Expr.Index(at, name, index.slot()));
    }

    boolean knows(String name) {
        return declared.containsKey(name) || bound(name).isPresent();
    }

    void requireNew(String name, Position at) {
        Optional<Position> earlier =
                declaration(name).map(Statement::at).or(() -> bound(name).map(Component::at));
        if (earlier.isPresent()) {
            throw at.error(
                    "the name " + Spelling.quote(name) + " is already in use, from line "
                            + earlier.get().line() + ".",
                    "Choose another name.");
        }
    }

    BadInputException unknown(String name, Position at) {
        List<String> known = new ArrayList<>(declared.keySet());
        indices.forEach(index -> known.add(index.name()));
        String general = "Declare a name before it is used, and put a symbol in quotes. The index of a sum reaches"
                + " only to the next + or - outside brackets.";
        return at.error(
                Spelling.quote(name) + " is not declared.",
                Spelling.nearest(name, known)
                        .map(nearest -> "Did you mean " + Spelling.quote(nearest) + "?"
                                + (name.length() < 3 ? " " + general : ""))
                        .orElse(general));
    }

    private Optional<Component> bound(String name) {
        return indices.stream().filter(index -> index.name().equals(name)).findFirst();
    }
}
