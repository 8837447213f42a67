package org.amsp.model.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.model.table.Cells;
import org.amsp.model.table.TableView;

/**
 * A valid scenario tree. Nodes are numbered from 0, the root, stage by stage, with siblings together in the order of
 * their names. So the numbers do not depend on the order of the table's rows, and the descendants of a node in any
 * one stage are a range of numbers. Stages count from 1. Immutable and thread-safe.
 */
public final class Tree {
    public static final String NODE = "node";
    public static final String PARENT = "parent";
    public static final String PROBABILITY = "probability";
    public static final String PATH_PROBABILITY = "path_probability";
    /** The columns of the nodes table that are not the domain's. */
    public static final List<String> COLUMNS = List.of(NODE, PARENT, PROBABILITY, PATH_PROBABILITY);

    private final Cells names;
    private final int[] row;
    private final int[] parent;
    private final int[] stage;
    private final int[] firstChild;
    private final int[] stageStart;
    private final double[] probability;
    private final double[] pathProbability;
    private final int present;

    Tree(Cells names, int[] row, int[] parent, double[] probability) {
        this(names, row, parent, probability, 0);
    }

    private Tree(Cells names, int[] row, int[] parent, double[] probability, int present) {
        this.present = present;
        int count = parent.length;
        this.names = names;
        this.row = row;
        this.parent = parent;
        this.probability = probability;
        stage = new int[count];
        pathProbability = new double[count];
        firstChild = new int[count + 1];
        stage[0] = 1;
        pathProbability[0] = 1;
        firstChild[0] = 1;
        for (int node = 1; node < count; node++) {
            stage[node] = stage[parent[node]] + 1;
            pathProbability[node] = pathProbability[parent[node]] * probability[node];
            firstChild[parent[node] + 1]++;
        }
        for (int node = 0; node < count; node++) {
            firstChild[node + 1] += firstChild[node];
        }
        stageStart = new int[stage[count - 1] + 2];
        for (int node = 0; node < count; node++) {
            stageStart[stage[node] + 1] = node + 1;
        }
    }

    /** Validates a nodes table. Empty if its shape is no tree; wrong probabilities are reported, but yield one. */
    public static Optional<Tree> read(TableView nodes, Problems problems) {
        return new TreeReader(nodes, problems).read();
    }

    public int nodeCount() {
        return parent.length;
    }

    public int stageCount() {
        return stage[stage.length - 1];
    }

    public String name(int node) {
        return names.get(node);
    }

    /** The node's row in its table. */
    public int row(int node) {
        return row[node];
    }

    /** -1 for the root. */
    public int parent(int node) {
        return parent[node];
    }

    public int stage(int node) {
        return stage[node];
    }

    public int firstChild(int node) {
        return firstChild[node];
    }

    public int childCount(int node) {
        return firstChild[node + 1] - firstChild[node];
    }

    /** The first node of a stage. A stage ends where the next starts, and one past the last is a valid argument. */
    public int stageStart(int ofStage) {
        return stageStart[ofStage];
    }

    public int stageSize(int ofStage) {
        return stageStart[ofStage + 1] - stageStart[ofStage];
    }

    /** The node itself at its own stage. */
    public int ancestor(int node, int atStage) {
        int ancestor = node;
        while (stage[ancestor] > atStage) {
            ancestor = parent[ancestor];
        }
        return ancestor;
    }

    /** The first of a node's descendants in a stage; the node itself at its own stage. */
    public int firstDescendant(int node, int atStage) {
        return descend(node, atStage - stage[node]);
    }

    /** One past the last of a node's descendants in a stage. */
    public int descendantsEnd(int node, int atStage) {
        return descend(node + 1, atStage - stage[node]);
    }

    private int descend(int node, int steps) {
        int descendant = node;
        for (int step = 0; step < steps; step++) {
            descendant = firstChild[descendant];
        }
        return descendant;
    }

    /** Conditional on the parent, and normalised. */
    public double probability(int node) {
        return probability[node];
    }

    public double pathProbability(int node) {
        return pathProbability[node];
    }

    /** The node that has been reached: the root, unless this is a tree {@link #from} another node. */
    public int present() {
        return present;
    }

    /** The ancestors of a node, the node and its descendants, in rising order. */
    public int[] nodesFrom(int node) {
        return IntStream.rangeClosed(1, stageCount())
                .flatMap(each -> each < stage[node]
                        ? IntStream.of(ancestor(node, each))
                        : IntStream.range(firstDescendant(node, each), descendantsEnd(node, each)))
                .toArray();
    }

    /** The tree of {@link #nodesFrom} a node, given that it is reached. Names and stages stay as they are. */
    public Tree from(int node) {
        int[] kept = nodesFrom(node);
        int reached = stage[node] - 1;
        return new Tree(
                Cells.of(Arrays.stream(kept).mapToObj(this::name).toList()),
                Arrays.stream(kept).map(this::row).toArray(),
                Arrays.stream(kept)
                        .map(each -> each == 0 ? -1 : Arrays.binarySearch(kept, parent[each]))
                        .toArray(),
                Arrays.stream(kept)
                        .mapToDouble(each -> each <= node ? 1 : probability[each])
                        .toArray(),
                reached);
    }

    /** The tree without the stages after one. Its nodes keep their numbers. */
    public Tree upTo(int lastStage) {
        int count = stageStart[lastStage + 1];
        return new Tree(
                names,
                Arrays.copyOf(row, count),
                Arrays.copyOf(parent, count),
                Arrays.copyOf(probability, count),
                Math.min(present, count - 1));
    }
}
