package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.engine.Policy;
import org.amsp.model.tree.Tree;
import org.amsp.view.NodeSeries;

/** The variables of the current policy and the columns of the nodes, by the names under which views offer them. */
public final class SeriesChoice {
    private static final String DATA = " (data)";

    private SeriesChoice() {}

    public static List<String> names(OpenStudy study) {
        List<String> names = new ArrayList<>();
        study.runs().policy().ifPresent(policy -> {
            // The committed variables are what the user came for.
            Set<String> variables = new LinkedHashSet<>();
            acrossStages(policy).map(CommittedDecision::name).forEach(variables::add);
            variables.addAll(policy.now().keySet());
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
                .map(policy -> NodeSeries.ofVariable(policy, name))
                .or(() -> current.flatMap(policy -> acrossStages(policy)
                        .filter(decision -> decision.name().equals(name))
                        .findFirst()
                        .map(decision -> series(policy, decision))));
        return variable.or(() -> check.dataColumns().stream()
                .filter(column -> name.equals(column + DATA))
                .findFirst()
                .flatMap(column -> check.tree()
                        .map(tree -> NodeSeries.ofColumn(tree, check.nodes().orElseThrow(), column))));
    }

    /** The decisions whose one variable has another name in each stage, as in SMPS: make1, make2. */
    private static Stream<CommittedDecision> acrossStages(Policy policy) {
        return policy.decisions().stream().filter(decision -> {
            List<StateVariable> all = decision.variables();
            return all.stream().map(StateVariable::name).distinct().count() > 1
                    && all.stream().noneMatch(variable -> variable.name().equals(decision.name()))
                    && all.stream().map(StateVariable::stage).distinct().count() == all.size();
        });
    }

    private static NodeSeries series(Policy policy, CommittedDecision decision) {
        Tree tree = policy.program().tree();
        Labels labels = policy.program().variables();
        Map<Integer, String> byStage =
                decision.variables().stream().collect(Collectors.toMap(StateVariable::stage, StateVariable::name));
        return new NodeSeries(
                decision.name(),
                tree,
                node -> IntStream.range(labels.start(node), labels.start(node + 1))
                        .filter(column -> labels.name(column).equals(byStage.get(tree.stage(node))))
                        .mapToDouble(policy::value)
                        .findFirst()
                        .orElse(Double.NaN));
    }
}
