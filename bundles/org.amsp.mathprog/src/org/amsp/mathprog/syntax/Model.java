package org.amsp.mathprog.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A model without the statements that are skipped: those that print, and all from {@code solve} on.
 *
 * @param skipped the names of the sets and parameters that are declared after {@code solve}, whose data are skipped too
 * @param data what follows {@code data;}, if the file has that
 */
public record Model(Source source, List<Statement> statements, Set<String> skipped, Optional<Position> data) {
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
