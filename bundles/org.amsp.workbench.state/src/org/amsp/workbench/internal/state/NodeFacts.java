package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.engine.Figures;
import org.amsp.model.tree.Tree;

/** What is known of the selected node, as names and values. A row with one cell is a heading. */
public final class NodeFacts {
    private NodeFacts() {}

    public static List<List<String>> of(OpenStudy study) {
        List<List<String>> rows = new ArrayList<>();
        Check check = study.check();
        if (check.tree().isEmpty()) {
            return rows;
        }
        Tree tree = check.tree().get();
        int node = study.selection().node();
        int stage = tree.stage(node);
        // Among the values, a long name would push the numbers out of a narrow view.
        String stageName = study.wording().stageNames().isEmpty()
                ? ""
                : " (" + study.wording().stageName(stage) + ")";
        rows.add(List.of("stage" + stageName, Integer.toString(stage)));
        rows.add(List.of("probability", Figures.amount(tree.probability(node))));
        rows.add(List.of("path probability", Figures.amount(tree.pathProbability(node))));
        study.runs().policy().ifPresent(policy -> {
            rows.add(List.of("Policy"));
            Map<String, String> values = new LinkedHashMap<>();
            policy.at(node)
                    .forEach((name, value) -> values.put(name, study.wording().amount(name, value)));
            addGrouped(values, rows);
        });
        rows.add(List.of("Data"));
        Map<String, String> data = new LinkedHashMap<>();
        check.dataColumns()
                .forEach(column -> data.put(column, check.nodes().orElseThrow().cell(tree.row(node), column)));
        addGrouped(data, rows);
        return rows;
    }

    /** Values that differ in their indices alone stand under their common name, which keeps the rows short. */
    private static void addGrouped(Map<String, String> values, List<List<String>> rows) {
        Map<String, List<String>> byStem = values.keySet().stream()
                .collect(Collectors.groupingBy(
                        name -> name.replaceFirst("\\[.*", ""), LinkedHashMap::new, Collectors.toList()));
        byStem.forEach((stem, names) -> {
            boolean grouped = names.size() > 1 && !names.contains(stem);
            if (grouped) {
                rows.add(List.of(stem, ""));
            }
            for (String name : names) {
                String label = grouped
                        ? "  "
                                + name.substring(stem.length())
                                        .replace("][", ", ")
                                        .replaceAll("^\\[|]$", "")
                        : name;
                rows.add(List.of(label, values.getOrDefault(name, "")));
            }
        });
    }

    /** From the root to the node. */
    public static String path(OpenStudy study) {
        return study.check()
                .tree()
                .map(tree -> IntStream.rangeClosed(
                                1, tree.stage(study.selection().node()))
                        .mapToObj(stage ->
                                tree.name(tree.ancestor(study.selection().node(), stage)))
                        .collect(Collectors.joining(" › ")))
                .orElse("");
    }
}
