package org.amsp.analysis;

import java.util.Optional;
import org.amsp.analysis.internal.why.ConflictFinder;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.Solver;
import org.amsp.solver.Stop;

/** Finds conflicts in programs that need not come from a solve. */
public final class Conflicts {
    private Conflicts() {}

    /**
     * Looks for a conflict in any program, with every variable free to adapt at every node. Once stopped, it returns
     * the smallest so far.
     *
     * @return empty if the program is feasible, or if it was stopped before it had a conflict to show
     */
    public static Optional<Conflict> find(StochasticProgram program, Solver solver, Stop stop) {
        try (ConflictFinder finder = new ConflictFinder(program, solver, stop)) {
            return finder.showsWithoutSearch() || finder.showsBySearch() ? finder.narrowed() : Optional.empty();
        }
    }
}
