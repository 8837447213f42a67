package org.amsp.workbench.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.analysis.Commitment;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;

/** A plan's commitments: all of them, and those that stand at a node. Immutable. */
public final class Commitments {
    private static final String NONE = "Nothing is committed: the study has no decisions.";

    /** The node, the variable, the stage and the value. */
    private static final int UP_TO_VALUE = 4;

    private final Tree tree;
    private final Results results;
    private final NodeNumbers nodes;
    private final Map<Integer, List<Commitment>> byNode;
    private final Sheet all;

    /** @param results with a policy */
    public Commitments(Results results) {
        this.results = results;
        Plan plan = results.plan().orElseThrow();
        tree = plan.policy().program().tree();
        nodes = new NodeNumbers(tree);
        byNode = plan.commitments().collect(Collectors.groupingBy(Commitment::node, TreeMap::new, Collectors.toList()));
        List<Commitment> made = byNode.values().stream().flatMap(List::stream).toList();
        // Rows for the same variable and stage differ in their node alone, so that comes first.
        List<Field> fields = new ArrayList<>(List.of(chooser(made, results)));
        fields.addAll(what(made, results));
        fields.addAll(origin(made, results));
        all = new Sheet(
                made.isEmpty() ? NONE : "",
                made.size(),
                fields,
                new Sheet.Link(row -> tree.name(made.get(row).node()), name -> {
                    int chooser = nodes.of(name).map(this::latestChooser).orElse(-1);
                    return row -> made.get(row).node() == chooser;
                }),
                UP_TO_VALUE);
    }

    /** By the node at which they are chosen. A node leads to the last ones that were chosen on its path. */
    public Sheet all() {
        return all;
    }

    private int latestChooser(int node) {
        int chooser = node;
        while (chooser > 0 && !byNode.containsKey(chooser)) {
            chooser = tree.parent(chooser);
        }
        return chooser;
    }

    /** What was chosen at the node or before it, for its stage or a later one. */
    public Sheet standingAt(String name) {
        if (byNode.isEmpty() || nodes.of(name).isEmpty()) {
            return Sheet.saying(byNode.isEmpty() ? NONE : "The run's tree had no node " + name + ".");
        }
        int node = nodes.of(name).orElseThrow();
        int stage = tree.stage(node);
        List<Commitment> standing = IntStream.rangeClosed(1, stage)
                .map(back -> tree.ancestor(node, stage + 1 - back))
                .boxed()
                .flatMap(chooser -> byNode.getOrDefault(chooser, List.of()).stream())
                .filter(each -> each.stage() >= stage)
                .toList();
        int fresh = byNode.getOrDefault(node, List.of()).size();
        return sheet(
                node == 0
                        ? "Commit to these now, at " + name + "."
                        : "At " + name + ", in " + results.wording().stage(stage) + ": "
                                + Spelling.count(fresh, "commitment") + " chosen here, and " + (standing.size() - fresh)
                                + " from before.",
                standing,
                results,
                new Sheet.Link(row -> tree.name(standing.get(row).node()), Sheet.Link.NONE.rowsOf()));
    }

    static Sheet sheet(String lead, List<Commitment> made, Results results, Sheet.Link link) {
        List<Field> what = what(made, results);
        List<Field> fields = new ArrayList<>(what);
        fields.add(chooser(made, results));
        fields.addAll(origin(made, results));
        return new Sheet(lead, made.size(), fields, link, what.size());
    }

    private static List<Field> what(List<Commitment> made, Results results) {
        Wording wording = results.wording();
        List<Field> fields = new ArrayList<>(List.of(
                Field.text("variable", row -> made.get(row).variable()),
                Field.stage("stage", wording, row -> made.get(row).stage()),
                Field.amount("value", row -> made.get(row).value())));
        fields.addAll(Field.unit(wording, row -> made.get(row).variable()));
        return fields;
    }

    private static Field chooser(List<Commitment> made, Results results) {
        Tree tree = results.study().program().tree();
        return Field.text("chosen at", row -> tree.name(made.get(row).node()));
    }

    private static List<Field> origin(List<Commitment> made, Results results) {
        Tree tree = results.study().program().tree();
        return List.of(
                Field.stage(
                        "chosen in",
                        results.wording(),
                        row -> tree.stage(made.get(row).node())),
                Field.probability(row -> tree.pathProbability(made.get(row).node())),
                Field.text("decision", row -> made.get(row).decision()));
    }
}
