package org.amsp.workbench.internal.results;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.amsp.model.tree.Tree;

/** Finds the nodes of a run's tree by their names. Immutable. */
final class NodeNumbers {
    private final Map<String, Integer> numbers = new HashMap<>();

    NodeNumbers(Tree tree) {
        for (int node = 0; node < tree.nodeCount(); node++) {
            numbers.put(tree.name(node), node);
        }
    }

    /** Empty for a node that was added since the run. */
    Optional<Integer> of(String name) {
        return Optional.ofNullable(numbers.get(name));
    }
}
