package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.amsp.engine.Policy;
import org.amsp.view.NodeSeries;

/** The variables of the current policy and the columns of the nodes, by the names under which views offer them. */
public final class SeriesChoice {
    private static final String DATA = " (data)";

    private SeriesChoice() {}

    public static List<String> names(OpenStudy study) {
        List<String> names = new ArrayList<>();
        study.runs().policy().ifPresent(policy -> {
            // The committed variables are what the user came for.
            Set<String> variables = new LinkedHashSet<>(policy.now().keySet());
            variables.addAll(policy.program().variables().shownNames());
            names.addAll(variables);
        });
        study.check().dataColumns().forEach(column -> names.add(column + DATA));
        return names;
    }

    /** A variable of the decision that is revised most, or else the first name. Empty if there is none. */
    public static String mostTelling(OpenStudy study) {
        List<String> names = names(study);
        Map<String, List<Integer>> schedule =
                study.runs().shown().map(run -> run.answer().schedule()).orElse(Map.of());
        return names.stream()
                .max(Comparator.comparingInt(
                        name -> schedule.getOrDefault(name, List.of()).size()))
                .orElse("");
    }

    public static Optional<NodeSeries> series(OpenStudy study, String name) {
        return series(study.check(), study.runs().policy(), name);
    }

    /** For any thread. */
    public static Optional<NodeSeries> series(Check check, Optional<Policy> current, String name) {
        Optional<NodeSeries> variable = current.filter(
                        policy -> policy.program().variables().names().contains(name))
                .map(policy -> NodeSeries.ofVariable(policy, name));
        return variable.or(() -> check.dataColumns().stream()
                .filter(column -> name.equals(column + DATA))
                .findFirst()
                .flatMap(column -> check.tree()
                        .map(tree -> NodeSeries.ofColumn(tree, check.nodes().orElseThrow(), column))));
    }
}
