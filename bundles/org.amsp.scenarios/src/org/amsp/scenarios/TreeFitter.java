package org.amsp.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.SamplePaths.Sample;

/** Writes the nodes that a branching makes, each with the mean of its paths, and measures what they keep. */
final class TreeFitter {
    private record Node(String name, List<Sample> paths, double weight) {}

    private final Moments paths;
    private final Map<String, String> constants;
    private final TableBuilder table;
    private int nodeCount;

    TreeFitter(Moments paths, List<String> columns, Map<String, String> constants) {
        this.paths = paths;
        this.constants = constants;
        table = new TableBuilder(StudyTables.NODES, header(columns, constants));
    }

    private static List<String> header(List<String> columns, Map<String, String> constants) {
        List<String> header = new ArrayList<>(List.of(Tree.NODE, Tree.PARENT, Tree.PROBABILITY));
        header.addAll(columns);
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

    FittedTree fit(Branching branching) {
        List<FittedTree.StageFit> fits = new ArrayList<>();
        List<Double> allShares = new ArrayList<>();
        List<Node> nodes = List.of(add("", paths.total(), paths.all(), 0));
        for (int stage = 0; stage < paths.stageCount(); stage++) {
            int shortParents = 0;
            if (stage > 0) {
                List<List<List<Sample>>> families = branching.children(pathsOf(nodes), stage);
                List<Node> children = new ArrayList<>();
                for (int i = 0; i < nodes.size(); i++) {
                    shortParents += families.get(i).size() < branching.asked(stage) ? 1 : 0;
                    for (List<Sample> part : families.get(i)) {
                        children.add(add(nodes.get(i).name(), nodes.get(i).weight(), part, stage));
                    }
                }
                nodes = children;
            }
            List<Double> shares = paths.sharesKept(pathsOf(nodes), stage);
            allShares.addAll(shares);
            fits.add(new FittedTree.StageFit(nodes.size(), shortParents, average(shares)));
        }
        return new FittedTree(table.build(), fits, average(allShares));
    }

    private static List<List<Sample>> pathsOf(List<Node> nodes) {
        return nodes.stream().map(Node::paths).toList();
    }

    private static double average(List<Double> shares) {
        return shares.stream().mapToDouble(share -> share).average().orElse(1);
    }

    private Node add(String parent, double parentWeight, List<Sample> members, int stage) {
        Node node = new Node("n" + ++nodeCount, members, Moments.weightOf(members));
        List<String> cells =
                new ArrayList<>(List.of(node.name(), parent, Numbers.exact(Math.min(1, node.weight() / parentWeight))));
        Arrays.stream(paths.means(members, stage))
                .mapToObj(mean -> Double.isNaN(mean) ? "" : Numbers.brief(mean))
                .forEach(cells::add);
        cells.addAll(constants.values());
        table.addRow(cells);
        return node;
    }
}
