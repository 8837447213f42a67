package org.amsp.workbench.internal.edit;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.model.tree.Tree;

/**
 * Adds and removes whole branches, so that all leaves stay in the last stage and probabilities still add up to 1.
 * For any thread.
 *
 * @param tree as read from these cells
 */
public record Branches(TableCells before, Tree tree) {
    /** @param selected the name of the node to select afterwards */
    public record Edit(String label, TableCells after, String selected) {}

    /**
     * Adds a copy of a node and all below it as its sibling; for the root, of its last child. As one of k siblings it
     * gets the probability 1/k, and the others keep their proportions.
     */
    public Edit add(int selected) {
        if (tree.nodeCount() == 1) {
            throw refusal(0, "is the whole tree.", "Add its children as rows of the nodes table.");
        }
        int model = selected == 0 ? tree.childCount(0) : selected;
        int parent = tree.parent(model);
        double share = 1.0 / (tree.childCount(parent) + 1);
        List<Integer> copied = subtree(model);
        Map<Integer, String> names = newNames(copied);
        double[] path = new double[tree.nodeCount()];
        for (int node : copied) {
            path[node] = node == model
                    ? tree.pathProbability(parent) * share
                    : path[tree.parent(node)] * tree.probability(node);
        }
        List<List<String>> block = copied.stream()
                .map(node -> IntStream.range(0, before.columns().size())
                        .mapToObj(column -> {
                            String old = before.cell(tree.row(node), column);
                            return switch (before.columns().get(column)) {
                                case Tree.NODE -> names.getOrDefault(node, old);
                                case Tree.PARENT -> names.getOrDefault(tree.parent(node), old);
                                case Tree.PROBABILITY -> node == model && !old.isEmpty() ? Numbers.brief(share) : old;
                                case Tree.PATH_PROBABILITY -> old.isEmpty() ? old : Numbers.brief(path[node]);
                                default -> old;
                            };
                        })
                        .toList())
                .toList();
        int[] rows = IntStream.range(before.rowCount(), before.rowCount() + block.size())
                .toArray();
        return new Edit(
                "Add Branch",
                rescaled(before, parent, 1 - share).with(new Patch(rows, 0, block)),
                names.getOrDefault(model, ""));
    }

    /** Removes a node and all below it. Its siblings share its probability in proportion. */
    public Edit remove(int node) {
        if (node == 0 || tree.childCount(tree.parent(node)) == 1) {
            throw refusal(
                    node,
                    node == 0 ? "is the root." : "is its parent's only branch.",
                    "Choose a node that has a sibling.");
        }
        double left = 1 - tree.probability(node);
        if (left < 1e-12) {
            throw refusal(node, "has all the probability of its siblings.", "Give one of them some first.");
        }
        int[] rows = subtree(node).stream().mapToInt(tree::row).sorted().toArray();
        int parent = tree.parent(node);
        return new Edit("Remove Branch", rescaled(before, parent, 1 / left).without(rows), tree.name(parent));
    }

    private TableCells rescaled(TableCells cells, int parent, double factor) {
        TableCells changed = cells;
        for (boolean ofPath : List.of(false, true)) {
            int column = cells.columns().indexOf(ofPath ? Tree.PATH_PROBABILITY : Tree.PROBABILITY);
            if (column >= 0) {
                List<Integer> below = subtree(parent).stream()
                        .filter(node -> node != parent && (ofPath || tree.parent(node) == parent))
                        .filter(node -> !cells.cell(tree.row(node), column).isEmpty())
                        .toList();
                List<List<String>> block = below.stream()
                        .map(node -> ofPath ? tree.pathProbability(node) : tree.probability(node))
                        .map(old -> List.of(Numbers.brief(old * factor)))
                        .toList();
                changed = changed.with(
                        new Patch(below.stream().mapToInt(tree::row).toArray(), column, block));
            }
        }
        return changed;
    }

    /** Parents first. */
    private List<Integer> subtree(int top) {
        return IntStream.rangeClosed(tree.stage(top), tree.stageCount())
                .flatMap(stage -> IntStream.range(tree.firstDescendant(top, stage), tree.descendantsEnd(top, stage)))
                .boxed()
                .toList();
    }

    private Map<Integer, String> newNames(List<Integer> copied) {
        Set<String> taken =
                IntStream.range(0, tree.nodeCount()).mapToObj(tree::name).collect(Collectors.toSet());
        Iterator<String> free = Stream.iterate(tree.nodeCount() + 1, number -> number + 1)
                .map(number -> "n" + number)
                .filter(name -> !taken.contains(name))
                .iterator();
        Map<Integer, String> names = new HashMap<>();
        copied.forEach(node -> names.put(node, free.next()));
        return names;
    }

    private BadInputException refusal(int node, String why, String mend) {
        return new BadInputException(Location.NOWHERE, "Node " + Spelling.quote(tree.name(node)) + " " + why, mend);
    }
}
