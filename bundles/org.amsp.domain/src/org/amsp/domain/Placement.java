package org.amsp.domain;

import java.util.List;

/**
 * The members of one name that a domain has put in one stage, for {@code amsp check} to show.
 *
 * @param name without keys; for a random parameter, its column of the nodes table
 * @param periods those of the model's own periods that the members have, in order; empty if they have none
 */
public record Placement(Kind kind, String name, int stage, int members, List<String> periods) {
    /** What is placed. */
    public enum Kind {
        VARIABLE,
        ROW,
        RANDOM_PARAMETER
    }

    public Placement {
        periods = List.copyOf(periods);
    }
}
