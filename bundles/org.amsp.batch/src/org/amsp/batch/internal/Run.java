package org.amsp.batch.internal;

import java.util.Optional;
import org.amsp.common.Numbers;

/**
 * A valid choice.
 *
 * @param key the same for all runs with the same input and options
 * @param family the same for all runs that differ only in the tree that was sampled; in a simulation, for all its parts
 */
public record Run(Choice choice, String key, String family, String inputHash, int nodes, int stages) {
    /** How many result rows it gives. */
    int limitCount() {
        return choice.isSweep() ? stages : 1;
    }

    /** The limit for all decisions in one of those rows. Empty if the plan names none. */
    Optional<Integer> limit(int place) {
        if (choice.isSweep()) {
            return Optional.of(place);
        }
        return choice.has(Column.REVISIONS)
                ? Optional.of((int) Numbers.parse(choice.get(Column.REVISIONS)))
                : Optional.empty();
    }
}
