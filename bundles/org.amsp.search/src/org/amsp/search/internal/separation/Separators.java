package org.amsp.search.internal.separation;

import java.util.List;
import org.amsp.domain.program.StochasticProgram;

/** Picks the separators for a program. */
public final class Separators {
    private Separators() {}

    /** Those whose pattern occurs in the program's rows. */
    public static List<Separator> fromRows(StochasticProgram program) {
        return List.of();
    }
}
