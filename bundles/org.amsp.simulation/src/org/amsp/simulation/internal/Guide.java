package org.amsp.simulation.internal;

import static org.amsp.common.Spelling.quote;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.SamplePaths;

/** Leads a path through the tree: in each stage to the child that is nearest to its values there. Immutable. */
final class Guide {
    /** A deviation below this share of the values' size is rounding error. */
    private static final double CONSTANT = 1e-12;

    private final Tree tree;
    private final SamplePaths paths;

    /** By the paths' column, then node. NaN where the tree has no number. */
    private final double[][] values;

    /** By the paths' column, then stage. 0 where the column tells no nodes apart. */
    private final double[][] deviation;

    /** @param headers for each of the paths' columns, its name among the nodes */
    Guide(StochasticProgram program, TableView nodes, SamplePaths paths, List<String> headers, Problems problems) {
        tree = program.tree();
        this.paths = paths;
        values = new double[headers.size()][tree.nodeCount()];
        deviation = new double[headers.size()][tree.stageCount() + 1];
        for (int column = 0; column < headers.size(); column++) {
            String header = headers.get(column);
            IntFunction<String> cell = program.legend().data().stream()
                    .filter(read -> read.name().equals(header))
                    .map(Legend.NodeColumn::cell)
                    .findFirst()
                    .orElse(node -> nodes.cell(tree.row(node), header));
            double[] own = values[column];
            Arrays.setAll(own, node -> Numbers.parse(cell.apply(node)));
            for (int stage = 2; stage <= tree.stageCount(); stage++) {
                if (Double.isNaN(paths.value(0, stage, column)) || isEmpty(column, stage)) {
                    continue;
                }
                inStage(stage)
                        .filter(node -> Double.isNaN(own[node]))
                        .findFirst()
                        .ifPresent(node -> problems.error(
                                nodes.location(tree.row(node), header),
                                "node " + quote(tree.name(node)) + " has no number here, where others of its stage"
                                        + " have, so its distance from a path cannot be measured.",
                                "Write the value that holds at this node."));
                deviation[column][stage] = deviation(own, stage);
            }
        }
    }

    private IntStream inStage(int stage) {
        return IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1));
    }

    /** Whether no node of a stage has a number in one of the paths' columns. */
    boolean isEmpty(int column, int stage) {
        return inStage(stage).allMatch(node -> Double.isNaN(values[column][node]));
    }

    private double deviation(double[] own, int stage) {
        double mean = inStage(stage)
                .mapToDouble(node -> tree.pathProbability(node) * own[node])
                .sum();
        double spread = Math.sqrt(inStage(stage)
                .mapToDouble(node -> tree.pathProbability(node) * Math.pow(own[node] - mean, 2))
                .sum());
        return spread > CONSTANT * Math.abs(mean) ? spread : 0;
    }

    /** It reads the path's values of the children's stage alone. Of equally near children it takes the first. */
    int nearestChild(int node, int path) {
        int stage = tree.stage(node) + 1;
        int nearest = tree.firstChild(node);
        double least = Double.POSITIVE_INFINITY;
        for (int child = nearest; child < tree.firstChild(node) + tree.childCount(node); child++) {
            double distance = 0;
            for (int column = 0; column < values.length; column++) {
                if (deviation[column][stage] > 0) {
                    distance += Math.pow(
                            (paths.value(path, stage, column) - values[column][child]) / deviation[column][stage], 2);
                }
            }
            if (distance < least) {
                least = distance;
                nearest = child;
            }
        }
        return nearest;
    }
}
