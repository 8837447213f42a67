package org.amsp.workbench.internal.draft;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How large a tree is to be.
 *
 * @param branches the children of a node in each stage but the last
 * @param budget if present, a tree from paths has at most this many nodes, whatever the branches
 */
public record Shape(List<Integer> branches, OptionalInt budget) {
    private static final int BRANCHING_STAGES = 4;
    private static final int LEAST_NODES_PER_STAGE = 3;
    private static final int MOST_NODES = 200;

    /** One that is quick to solve. Paths get half as many nodes as there are of them. */
    public static Shape initial(Groundwork ground) {
        int stages = ground.stageCount();
        return new Shape(
                IntStream.range(0, stages - 1)
                        .mapToObj(stage -> stage < BRANCHING_STAGES ? 2 : 1)
                        .toList(),
                ground.sources().paths().stream()
                        .mapToInt(paths ->
                                Math.max(LEAST_NODES_PER_STAGE * stages, Math.min(MOST_NODES, paths.pathCount() / 2)))
                        .findFirst());
    }
}
