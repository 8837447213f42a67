package org.amsp.analysis.internal.replan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.amsp.analysis.EarlierPlan;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.engine.Answer;
import org.amsp.engine.Policy;
import org.amsp.model.tree.Tree;

/** An answer in memory as an earlier plan. Immutable. */
public final class AnswerPlan implements EarlierPlan {
    static final Location SOURCE = Location.of("the earlier run");

    private final Map<String, List<Integer>> schedule;
    private final Policy policy;
    private final Tree tree;
    private final Map<String, Integer> numbers = new HashMap<>();

    public AnswerPlan(Answer answer) {
        schedule = answer.schedule();
        policy = answer.policy()
                .orElseThrow(() -> new BadInputException(SOURCE, "it has no policy.", "Start from a run that has."));
        tree = policy.program().tree();
        for (int node = 0; node < tree.nodeCount(); node++) {
            numbers.put(tree.name(node), node);
        }
    }

    @Override
    public Location source() {
        return SOURCE;
    }

    @Override
    public Map<String, List<Integer>> schedule() {
        return schedule;
    }

    @Override
    public Optional<String> reached() {
        return Optional.of(tree.present()).filter(node -> node > 0).map(tree::name);
    }

    @Override
    public boolean has(String node, int stage) {
        return numbers.containsKey(node) && tree.stage(numbers.get(node)) == stage;
    }

    @Override
    public Map<String, Double> at(String node) {
        return numbers.containsKey(node) ? policy.at(numbers.get(node)) : Map.of();
    }

    @Override
    public OptionalDouble commitment(String node, String variable, int stage) {
        if (!numbers.containsKey(node) || stage > tree.stageCount()) {
            return OptionalDouble.empty();
        }
        int first = tree.firstDescendant(numbers.get(node), stage);
        return Columns.find(policy.program(), first, variable).stream()
                .mapToDouble(policy::value)
                .findFirst();
    }
}
