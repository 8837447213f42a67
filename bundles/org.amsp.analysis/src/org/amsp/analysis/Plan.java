package org.amsp.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.engine.Answer;
import org.amsp.engine.Policy;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.tree.Tree;

/** What an answer commits to, and when. Immutable. */
public final class Plan {
    private final Policy policy;
    private final Map<String, List<Integer>> schedule;

    private Plan(Policy policy, Map<String, List<Integer>> schedule) {
        this.policy = policy;
        this.schedule = schedule;
    }

    /** Empty without a policy. */
    public static Optional<Plan> of(Answer answer) {
        return answer.policy().map(policy -> new Plan(policy, answer.schedule()));
    }

    public Policy policy() {
        return policy;
    }

    /** The commitments made at the root: each decision's values for every stage before its first revision. */
    public List<Commitment> now() {
        return chosenIn(1).toList();
    }

    /** The root's variables that belong to no decision. */
    public Map<String, Double> othersNow() {
        Map<String, Double> others = policy.at(0);
        now().stream().filter(made -> made.stage() == 1).forEach(made -> others.remove(made.variable()));
        return others;
    }

    /** Every commitment: by the stage in which it is chosen, then by decision, node and stage. */
    public Stream<Commitment> commitments() {
        return IntStream.rangeClosed(1, policy.program().tree().stageCount())
                .boxed()
                .flatMap(this::chosenIn);
    }

    private Stream<Commitment> chosenIn(int stage) {
        Tree tree = policy.program().tree();
        return policy.decisions().stream().flatMap(decision -> {
            List<StateVariable> variables = variablesChosenIn(decision, stage);
            return variables.isEmpty()
                    ? Stream.empty()
                    : IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                            .boxed()
                            .flatMap(node -> variables.stream()
                                    .map(variable -> new Commitment(
                                            decision.name(),
                                            variable.name(),
                                            variable.stage(),
                                            node,
                                            value(variable, node))));
        });
    }

    /** Those whose latest revision is this stage; for stage 1, those before the first. */
    List<StateVariable> variablesChosenIn(CommittedDecision decision, int stage) {
        Stages revisions = Stages.of(schedule.getOrDefault(decision.name(), List.of()));
        return revisions.latestAt(stage) != stage
                ? List.of()
                : decision.variables().stream()
                        .filter(variable -> revisions.latestAt(variable.stage()) == stage)
                        .toList();
    }

    /** In the group below a node. */
    double value(StateVariable variable, int node) {
        return policy.value(variable.column(policy.program().tree().firstDescendant(node, variable.stage()))) + 0.0;
    }
}
