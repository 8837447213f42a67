package org.amsp.search.internal.relaxation;

import static org.amsp.search.internal.core.Constants.FAILURES_FOR_A_REST;
import static org.amsp.search.internal.core.Constants.LONGEST_REST;

import java.util.Optional;
import org.amsp.search.internal.separation.Separator;

/** Rests a separator that keeps finding nothing, for longer the more often it has failed. Thread-safe. */
final class Backoff {
    private final Separator separator;
    private int failures;
    private int rest;

    Backoff(Separator separator) {
        this.separator = separator;
    }

    /** Empty while it rests. */
    synchronized Optional<Separator> ifDue() {
        if (rest > 0) {
            rest--;
            return Optional.empty();
        }
        return Optional.of(separator);
    }

    synchronized void note(boolean hasFound) {
        failures = hasFound ? 0 : failures + 1;
        rest = Math.min(LONGEST_REST, failures / FAILURES_FOR_A_REST);
    }
}
