package org.amsp.cli.internal;

import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import picocli.CommandLine.Option;

/** A budget of nodes, which shapes a tree in place of --branches. */
final class NodesOption {
    static final String ONE_SHAPE = "Give one of them: --branches for a few stages, or --nodes 1000 for many.";

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "In place of --branches, for long horizons: at most N nodes, with the branching spread over"
                    + " all stages.")
    Optional<Integer> budget = Optional.empty();

    void check(boolean hasBranches) {
        if (budget.isPresent() && hasBranches) {
            throw new BadInputException(Location.of("--branches"), "it cannot be given with --nodes.", ONE_SHAPE);
        }
    }
}
