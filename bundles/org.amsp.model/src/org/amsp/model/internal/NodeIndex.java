package org.amsp.model.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** The shape of a nodes table by row, valid or not. Its parents never form a cycle. Immutable. */
final class NodeIndex {
    static final int NONE = -1;

    private final TableView table;
    private final Map<String, Integer> firstRows = new HashMap<>();
    private final Map<Key, Integer> repeatedRows = new HashMap<>();
    private final int[] repeat;
    private final int[] parent;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] stage;
    private final double[] probability;
    private final double[] pathProbability;
    private final int root;
    private final boolean isValid;

    /** @param repeat how many earlier rows have the same name */
    record Key(String name, int repeat) {}

    NodeIndex(TableView table) {
        this.table = table;
        int count = table.rowCount();
        repeat = new int[count];
        readNames();
        parent = IntStream.range(0, count)
                .map(row -> isRoot(row) ? NONE : firstRows.getOrDefault(table.cell(row, Tree.PARENT), NONE))
                .toArray();
        cutCycles();
        firstChild = new int[count];
        nextSibling = new int[count];
        Arrays.fill(firstChild, NONE);
        for (int row = count - 1; row >= 0; row--) {
            if (parent[row] != NONE) {
                nextSibling[row] = firstChild[parent[row]];
                firstChild[parent[row]] = row;
            }
        }
        root = IntStream.range(0, count).filter(this::isRoot).findFirst().orElse(NONE);
        stage = new int[count];
        countStages();
        probability = new double[count];
        pathProbability = new double[count];
        isValid = readProbabilities();
    }

    private boolean isRoot(int row) {
        return table.cell(row, Tree.PARENT).isEmpty();
    }

    private void readNames() {
        Map<String, Integer> repeats = new HashMap<>();
        for (int row = 0; row < repeat.length; row++) {
            String name = table.cell(row, Tree.NODE);
            if (firstRows.containsKey(name)) {
                repeat[row] = repeats.merge(name, 1, Integer::sum);
                repeatedRows.put(new Key(name, repeat[row]), row);
            } else {
                firstRows.put(name, row);
            }
        }
    }

    private void cutCycles() {
        int[] visitedFrom = new int[parent.length];
        Arrays.fill(visitedFrom, NONE);
        for (int start = 0; start < parent.length; start++) {
            int row = start;
            while (row != NONE && visitedFrom[row] == NONE) {
                visitedFrom[row] = start;
                row = parent[row];
            }
            while (row != NONE && visitedFrom[row] == start) {
                int next = parent[row];
                parent[row] = NONE;
                row = next;
            }
        }
    }

    private void countStages() {
        Deque<Integer> reached = new ArrayDeque<>();
        IntStream.range(0, stage.length).filter(this::isRoot).forEach(reached::add);
        while (!reached.isEmpty()) {
            int row = reached.remove();
            stage[row] = parent[row] == NONE ? 1 : stage[parent[row]] + 1;
            reached.addAll(children(row));
        }
    }

    private boolean readProbabilities() {
        Arrays.fill(probability, Double.NaN);
        Arrays.fill(pathProbability, Double.NaN);
        Problems problems = new Problems();
        Optional<Tree> valid = Tree.read(table, problems).filter(tree -> problems.errorCount() == 0);
        valid.ifPresent(tree -> {
            for (int node = 0; node < tree.nodeCount(); node++) {
                probability[tree.row(node)] = tree.probability(node);
                pathProbability[tree.row(node)] = tree.pathProbability(node);
            }
        });
        return valid.isPresent();
    }

    int size() {
        return parent.length;
    }

    boolean isValid() {
        return isValid;
    }

    int root() {
        return root;
    }

    Key key(int row) {
        return new Key(table.cell(row, Tree.NODE), repeat[row]);
    }

    int row(Key key) {
        return key.repeat() == 0 ? firstRows.getOrDefault(key.name(), NONE) : repeatedRows.getOrDefault(key, NONE);
    }

    int parent(int row) {
        return row == NONE ? NONE : parent[row];
    }

    List<Integer> children(int row) {
        return IntStream.iterate(
                        row == NONE ? NONE : firstChild[row], child -> child != NONE, child -> nextSibling[child])
                .boxed()
                .toList();
    }

    int stage(int row) {
        return row == NONE ? 0 : stage[row];
    }

    double probability(int row) {
        return row == NONE ? Double.NaN : probability[row];
    }

    double pathProbability(int row) {
        return row == NONE ? Double.NaN : pathProbability[row];
    }
}
