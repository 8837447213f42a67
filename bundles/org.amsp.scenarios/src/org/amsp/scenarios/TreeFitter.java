package org.amsp.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.SamplePaths.Sample;

/** Splits the paths of each node by their values in the next stage alone, so that no node knows the future. */
final class TreeFitter {
    private record Node(String name, List<Sample> paths, double weight) {}

    private final SamplePaths paths;
    private final List<Integer> branches;
    private final Map<String, String> constants;
    private final Random random;
    private final int width;
    private final List<Sample> all;
    private final TableBuilder table;
    private int nodeCount;

    TreeFitter(SamplePaths paths, List<Integer> branches, long seed, Map<String, String> constants) {
        this.paths = paths;
        this.branches = forEachStage(branches, paths.stageCount());
        this.constants = constants;
        random = new Random(seed);
        width = paths.columns().size();
        all = distinct(paths.samples());
        table = new TableBuilder(StudyTables.NODES, header(paths, constants));
    }

    private static List<Integer> forEachStage(List<Integer> branches, int stages) {
        Location where = Location.of("--branches");
        for (int count : branches) {
            if (count < 1) {
                throw new BadInputException(where, count + " is out of range.", "A node has at least 1 branch.");
            }
        }
        if (branches.size() != 1 && branches.size() != stages - 1) {
            throw new BadInputException(
                    where,
                    "it has " + Spelling.count(branches.size(), "number") + ", and the paths have "
                            + Spelling.count(stages, "stage") + ".",
                    "Stage 1 is the root. Give one number for each later stage, " + (stages - 1)
                            + " in all, or one for all of them.");
        }
        return branches.size() == 1 ? Collections.nCopies(stages - 1, branches.get(0)) : List.copyOf(branches);
    }

    private static List<String> header(SamplePaths paths, Map<String, String> constants) {
        List<String> header = new ArrayList<>(List.of(Tree.NODE, Tree.PARENT, Tree.PROBABILITY));
        header.addAll(paths.columns());
        for (String name : constants.keySet()) {
            if (header.stream().anyMatch(other -> Sheets.isSameName(name, other))) {
                throw new BadInputException(
                        Location.of("--set"),
                        "the tree has a column " + Spelling.quote(name) + " already.",
                        "Set only columns that the paths lack.");
            }
            header.add(name);
        }
        return header;
    }

    /** Equal paths become one. Sorted, so that the order of the rows has no effect. */
    private static List<Sample> distinct(List<Sample> samples) {
        Map<double[], Double> weights = new TreeMap<>(Arrays::compare);
        samples.stream()
                .sorted(Comparator.comparingDouble(Sample::weight))
                .forEach(path -> weights.merge(path.values(), path.weight(), Double::sum));
        return weights.entrySet().stream()
                .map(path -> new Sample("", path.getValue(), path.getKey()))
                .toList();
    }

    FittedTree fit() {
        List<FittedTree.StageFit> fits = new ArrayList<>();
        List<Double> allShares = new ArrayList<>();
        List<Node> nodes = List.of(add("", weightOf(all), all, 0));
        for (int stage = 0; stage < paths.stageCount(); stage++) {
            double[] variances = variances(List.of(all), stage);
            int shortParents = 0;
            if (stage > 0) {
                List<Node> children = new ArrayList<>();
                for (Node parent : nodes) {
                    List<List<Sample>> parts = split(parent.paths(), stage, variances);
                    shortParents += parts.size() < branches.get(stage - 1) ? 1 : 0;
                    for (List<Sample> part : parts) {
                        children.add(add(parent.name(), parent.weight(), part, stage));
                    }
                }
                nodes = children;
            }
            double[] lost = variances(nodes.stream().map(Node::paths).toList(), stage);
            List<Double> shares = IntStream.range(0, width)
                    .filter(column -> variances[column] > 0)
                    .mapToObj(column -> Math.max(0, 1 - lost[column] / variances[column]))
                    .toList();
            allShares.addAll(shares);
            fits.add(new FittedTree.StageFit(nodes.size(), shortParents, average(shares)));
        }
        return new FittedTree(table.build(), fits, average(allShares));
    }

    private static double average(List<Double> shares) {
        return shares.stream().mapToDouble(share -> share).average().orElse(1);
    }

    private Node add(String parent, double parentWeight, List<Sample> members, int stage) {
        Node node = new Node("n" + ++nodeCount, members, weightOf(members));
        List<String> cells =
                new ArrayList<>(List.of(node.name(), parent, Numbers.exact(Math.min(1, node.weight() / parentWeight))));
        Arrays.stream(means(members, stage))
                .mapToObj(mean -> Double.isNaN(mean) ? "" : Numbers.brief(mean))
                .forEach(cells::add);
        cells.addAll(constants.values());
        table.addRow(cells);
        return node;
    }

    /** Paths with the same values in the stage stay together: nothing that is known by then tells them apart. */
    private List<List<Sample>> split(List<Sample> members, int stage, double[] variances) {
        double[] centre = means(members, stage);
        Map<double[], List<Sample>> alike = new TreeMap<>(Arrays::compare);
        for (Sample path : members) {
            double[] scaled = new double[width];
            Arrays.setAll(
                    scaled,
                    column -> variances[column] > 0
                            ? (path.values()[stage * width + column] - centre[column]) / Math.sqrt(variances[column])
                            : 0);
            alike.computeIfAbsent(scaled, point -> new ArrayList<>()).add(path);
        }
        List<List<Sample>> groups = List.copyOf(alike.values());
        int count = branches.get(stage - 1);
        if (groups.size() <= count) {
            return groups;
        }
        double total = weightOf(members);
        List<Clustering.Point> points = alike.entrySet().stream()
                .map(group -> new Clustering.Point(
                        group.getKey(),
                        weightOf(group.getValue()) / total,
                        group.getValue().size()))
                .toList();
        int[] clusterOf = Clustering.best(points, count, pathsForLaterBranches(members.size() / count, stage), random);
        Map<Integer, List<Sample>> parts = new TreeMap<>();
        for (int i = 0; i < clusterOf.length; i++) {
            parts.computeIfAbsent(clusterOf[i], cluster -> new ArrayList<>()).addAll(groups.get(i));
        }
        Map<double[], List<List<Sample>>> byMean = new TreeMap<>(Arrays::compare);
        parts.values()
                .forEach(part -> byMean.computeIfAbsent(means(part, stage), mean -> new ArrayList<>())
                        .add(part));
        return byMean.values().stream().flatMap(List::stream).toList();
    }

    /** What a child needs to branch in full, for as many further stages as its fair share of the paths allows. */
    private int pathsForLaterBranches(int share, int stage) {
        int needed = 1;
        for (int later = stage; later < branches.size() && (long) needed * branches.get(later) <= share; later++) {
            needed *= branches.get(later);
        }
        return needed;
    }

    private static double weightOf(List<Sample> members) {
        return members.stream().mapToDouble(Sample::weight).sum();
    }

    /** Summed as differences from the heaviest path, so that a constant stays exactly what it is. */
    private double[] means(List<Sample> members, int stage) {
        double total = weightOf(members);
        double[] base = Collections.max(members, Comparator.comparingDouble(Sample::weight))
                .values();
        double[] means = new double[width];
        for (int column = 0; column < width; column++) {
            int at = stage * width + column;
            for (Sample path : members) {
                means[column] += path.weight() / total * (path.values()[at] - base[at]);
            }
            means[column] += base[at];
        }
        return means;
    }

    /** Of each column, around the means of the parts. */
    private double[] variances(List<List<Sample>> parts, int stage) {
        double total = weightOf(all);
        double[] variances = new double[width];
        for (List<Sample> part : parts) {
            double[] means = means(part, stage);
            for (Sample path : part) {
                for (int column = 0; column < width; column++) {
                    double difference = path.values()[stage * width + column] - means[column];
                    variances[column] += path.weight() / total * difference * difference;
                }
            }
        }
        return variances;
    }
}
