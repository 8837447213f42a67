package org.amsp.mathprog;

import java.util.Optional;
import org.amsp.mathprog.syntax.Source;

/** The files that a model's {@code table} statements may read. The language itself opens no file. */
@FunctionalInterface
public interface TableFiles {
    TableFiles NONE = name -> Optional.empty();

    /** @param name as the model writes it */
    Optional<Source> find(String name);
}
