package org.amsp.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.internal.plan.Situations;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.Policy;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.tree.Tree;

/** What an answer commits to, and when. Each part is worked out once, when it is first asked for. Thread-safe. */
public final class Plan {
    /**
     * One variable's commitments made now.
     *
     * @param name without the period
     * @param values by stage
     */
    public record Line(String decision, String name, String unit, SortedMap<Integer, Double> values) {
        public boolean isZero() {
            return values.values().stream().allMatch(value -> value == 0);
        }
    }

    private final Policy policy;
    private final Map<String, List<Integer>> schedule;
    private final Wording wording;
    private Optional<Map<String, String>> shortNames = Optional.empty();
    private final List<Contingency> contingencies = new ArrayList<>();
    private final IntFunction<Situations> situations;

    private Plan(Policy policy, Map<String, List<Integer>> schedule) {
        this.policy = policy;
        this.schedule = schedule;
        wording = Wording.of(policy.program());
        situations = Situations.of(policy.program());
    }

    /** Empty without a policy. */
    public static Optional<Plan> of(Answer answer) {
        return answer.policy().map(policy -> new Plan(policy, answer.schedule()));
    }

    public Policy policy() {
        return policy;
    }

    /** The stage that "now" is: 1, or that of a replan's node. */
    public int stageNow() {
        Tree tree = policy.program().tree();
        return tree.stage(tree.present());
    }

    /**
     * The commitments made at the root: each decision's values for every stage before its first revision. In a replan,
     * those that hold from its node on, whether they stand or are made there.
     */
    public List<Commitment> now() {
        return policy.decisions().stream()
                .flatMap(decision -> chosenIn(decision, revisions(decision).latestAt(stageNow())))
                .filter(made -> made.stage() >= stageNow())
                .toList();
    }

    /** The same as a table, with a line for each variable. */
    public List<Line> linesNow() {
        Map<List<String>, List<Commitment>> byName = now().stream()
                .collect(Collectors.groupingBy(
                        made -> List.of(made.decision(), shortName(made.variable())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Line> lines = new ArrayList<>();
        byName.forEach((key, made) -> {
            SortedMap<Integer, Double> values = new TreeMap<>();
            made.forEach(each -> values.put(each.stage(), each.value()));
            lines.add(new Line(
                    key.get(0),
                    key.get(1),
                    wording.unit(made.get(0).variable()),
                    Collections.unmodifiableSortedMap(values)));
        });
        return lines;
    }

    /** A variable's name across stages, such as order for order.3, unless another in its stage would read alike. */
    public synchronized String shortName(String variable) {
        if (shortNames.isEmpty()) {
            Map<String, String> names = new HashMap<>(Studies.series(policy.program()));
            Tree tree = policy.program().tree();
            for (int stage = 1; stage <= tree.stageCount(); stage++) {
                policy.at(tree.stageStart(stage)).keySet().stream()
                        .collect(Collectors.groupingBy(name -> names.getOrDefault(name, name)))
                        .values()
                        .stream()
                        .filter(alike -> alike.size() > 1)
                        .forEach(alike -> alike.forEach(names::remove));
            }
            policy.program().legend().copied().keySet().forEach(names::remove);
            shortNames = Optional.of(names);
        }
        return shortNames.get().getOrDefault(variable, variable);
    }

    /** What is committed at each revision: by stage, then by decision. */
    public List<Contingency> contingencies() {
        return contingencies(Integer.MAX_VALUE);
    }

    /** The first few of them. */
    public synchronized List<Contingency> contingencies(int most) {
        int count = 0;
        for (int stage = stageNow() + 1; stage <= policy.program().tree().stageCount(); stage++) {
            for (CommittedDecision decision : policy.decisions()) {
                if (count < most && !variablesChosenIn(decision, stage).isEmpty() && count++ == contingencies.size()) {
                    contingencies.add(contingency(decision, stage, situations.apply(stage)));
                }
            }
        }
        return List.copyOf(contingencies.subList(0, count));
    }

    private Contingency contingency(CommittedDecision decision, int stage, Situations situations) {
        Tree tree = policy.program().tree();
        List<Contingency.Target> targets = new ArrayList<>();
        List<double[]> chosen = new ArrayList<>();
        for (StateVariable variable : variablesChosenIn(decision, stage)) {
            targets.add(new Contingency.Target(
                    shortName(variable.name()), variable.stage(), wording.unit(variable.name())));
            chosen.add(IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                    .mapToDouble(node -> value(variable, node))
                    .toArray());
        }
        return new Contingency(decision.name(), stage, targets, situations.describe(chosen));
    }

    /** The root's variables that belong to no decision. */
    public Map<String, Double> othersNow() {
        Map<String, Double> others = policy.at(policy.program().tree().present());
        now().stream().filter(made -> made.stage() == stageNow()).forEach(made -> others.remove(made.variable()));
        return others;
    }

    /** All the root's variables: those of decisions first. */
    public Map<String, Double> atRoot() {
        Map<String, Double> values = policy.now();
        values.putAll(policy.at(policy.program().tree().present()));
        return values;
    }

    /** Every commitment: by the stage in which it is chosen, then by decision, node and stage. */
    public Stream<Commitment> commitments() {
        return IntStream.rangeClosed(1, policy.program().tree().stageCount())
                .boxed()
                .flatMap(this::chosenIn);
    }

    private Stream<Commitment> chosenIn(int stage) {
        return policy.decisions().stream().flatMap(decision -> chosenIn(decision, stage));
    }

    private Stream<Commitment> chosenIn(CommittedDecision decision, int stage) {
        Tree tree = policy.program().tree();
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
    }

    private Stages revisions(CommittedDecision decision) {
        return Stages.of(schedule.getOrDefault(decision.name(), List.of()));
    }

    /** Those whose latest revision is this stage; for stage 1, those before the first. */
    private List<StateVariable> variablesChosenIn(CommittedDecision decision, int stage) {
        Stages revisions = revisions(decision);
        return revisions.latestAt(stage) != stage
                ? List.of()
                : decision.variables().stream()
                        .filter(variable -> revisions.latestAt(variable.stage()) == stage)
                        .toList();
    }

    /** In the group below a node. */
    private double value(StateVariable variable, int node) {
        return policy.value(variable.column(policy.program().tree().firstDescendant(node, variable.stage()))) + 0.0;
    }
}
