package org.amsp.mathprog.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A model without the statements that are skipped: those that print, and all from {@code solve} on.
 *
 * @param data what follows {@code data;}, if the file has that
 */
public record Model(Source source, List<Statement> statements, Optional<Position> data) {
    /** Those of one kind, in the order written. */
    public <T extends Statement> List<T> all(Class<T> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** It searches all statements, so keep the answer. */
    public Optional<Statement> named(String name) {
        return statements.stream()
                .filter(each -> each.name().equals(name) && !(each instanceof Statement.Check))
                .findFirst();
    }

    /** The one that counts: the first. */
    public Optional<Statement.Objective> objective() {
        return all(Statement.Objective.class).stream().findFirst();
    }
}
