package org.amsp.domain.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Glob;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.tree.Tree;

/** Forms decisions from patterns, which choose among the {@link StochasticProgram#committable} variables. */
public final class DecisionForming {
    private final StochasticProgram program;
    private final Problems problems;

    public DecisionForming(StochasticProgram program, Problems problems) {
        this.program = program;
        this.problems = problems;
    }

    /** A variable that a pattern matches leaves its former decision: the domain's, or that of the study's own rules. */
    public List<CommittedDecision> decisions(List<Rule> own, List<Rule> added) {
        if (patterns(own).isEmpty() && patterns(added).isEmpty()) {
            return program.decisions();
        }
        Map<String, String> committable = program.committable();
        boolean anyVariable = program.decisions().isEmpty()
                || committable.size()
                        > program.decisions().stream()
                                .flatMap(decision -> decision.variables().stream())
                                .map(StateVariable::name)
                                .distinct()
                                .count();
        List<String> names = committable.values().stream().distinct().toList();
        String noun = anyVariable ? "variable" : "state variable";
        Map<String, Rule> byPatternName = owners(patterns(own), names, noun);
        byPatternName.putAll(owners(patterns(added), names, noun));
        Map<String, Rule> owners = new HashMap<>();
        committable.entrySet().stream()
                .filter(variable -> byPatternName.containsKey(variable.getValue()))
                .forEach(variable -> owners.put(variable.getKey(), byPatternName.get(variable.getValue())));

        Map<String, List<StateVariable>> formed = new LinkedHashMap<>();
        List<StateVariable> matched = new ArrayList<>();
        if (anyVariable) {
            IntStream.rangeClosed(1, program.tree().stageCount())
                    .forEach(stage -> matched.addAll(stateVariables(stage, owners)));
        }
        Map<String, String> decisionOf = new HashMap<>();
        owners.forEach(
                (name, rule) -> decisionOf.put(name, isNameless(rule) ? committable.get(name) : rule.decision()));
        if (program.hasNumberedNames()) {
            decisionOf.putAll(Series.decisions(
                    matched.stream()
                            .filter(variable -> isNameless(owners.get(variable.name())))
                            .toList(),
                    decisionOf.values()));
        }
        for (CommittedDecision decision : program.decisions()) {
            decision.variables().stream()
                    .filter(variable -> !anyVariable || !owners.containsKey(variable.name()))
                    .forEach(variable ->
                            add(formed, decisionOf.getOrDefault(variable.name(), decision.name()), variable));
        }
        List<Rule> order = Stream.concat(own.stream(), added.stream()).toList();
        matched.stream()
                .sorted(Comparator.comparingInt(variable -> order.indexOf(owners.get(variable.name()))))
                .forEach(variable -> add(formed, decisionOf.get(variable.name()), variable));
        return formed.entrySet().stream()
                .map(entry -> new CommittedDecision(
                        entry.getKey(),
                        entry.getValue().stream()
                                .sorted(Comparator.comparingInt(StateVariable::stage)
                                        .thenComparingInt(variable -> anyVariable
                                                ? variable.column(program.tree().stageStart(variable.stage()))
                                                : 0))
                                .toList()))
                .toList();
    }

    private static void add(Map<String, List<StateVariable>> formed, String decision, StateVariable variable) {
        formed.computeIfAbsent(decision, name -> new ArrayList<>()).add(variable);
    }

    /** Those with a name first, because they prevail. */
    private static List<Rule> patterns(List<Rule> rules) {
        return rules.stream()
                .filter(rule -> rule.kind() == RuleKind.VARIABLES)
                .sorted(Comparator.comparing(DecisionForming::isNameless))
                .toList();
    }

    private static boolean isNameless(Rule rule) {
        return rule.decision().equals(Rule.EVERY_DECISION);
    }

    private Map<String, Rule> owners(List<Rule> patterns, List<String> names, String noun) {
        Map<String, Rule> owners = new HashMap<>();
        for (Rule rule : patterns) {
            List<String> matched = names.stream()
                    .filter(name -> Glob.matches(rule.value(), name))
                    .toList();
            if (rule.decision().isEmpty()) {
                problems.error(
                        rule.location(),
                        "the decision that " + quote(rule.value()) + " forms has no name.",
                        "Give it one; or write * as its name, to make each variable a decision of its own.");
            } else if (matched.isEmpty()) {
                problems.error(
                        rule.location(),
                        "the pattern " + quote(rule.value()) + " matches no " + noun + ".",
                        Spelling.suggest(rule.value(), names)
                                + " Only * and ? are wildcards; amsp check lists the names.");
            }
            matched.stream()
                    .filter(name -> !isNameless(rule)
                            && !owners.getOrDefault(name, rule).decision().equals(rule.decision()))
                    .findFirst()
                    .ifPresent(name -> problems.error(
                            rule.location(),
                            "the variable " + quote(name) + " would belong to both "
                                    + quote(owners.get(name).decision()) + " and " + quote(rule.decision()) + ".",
                            "Narrow one of the patterns."));
            matched.forEach(name -> owners.putIfAbsent(name, rule));
        }
        return owners;
    }

    private List<StateVariable> stateVariables(int stage, Map<String, Rule> owners) {
        Tree tree = program.tree();
        Labels variables = program.variables();
        int first = tree.stageStart(stage);
        Map<String, IntStream.Builder> columns = new LinkedHashMap<>();
        for (int column = variables.start(first); column < variables.start(tree.stageStart(stage + 1)); column++) {
            if (owners.containsKey(variables.name(column))) {
                columns.computeIfAbsent(variables.name(column), name -> IntStream.builder())
                        .add(column);
            }
        }
        List<StateVariable> found = new ArrayList<>();
        columns.forEach((name, builder) -> {
            int[] atNodes = builder.build().toArray();
            if (atNodes.length == tree.stageSize(stage)) {
                found.add(new StateVariable(name, stage, first, atNodes));
            } else {
                problems.error(
                        owners.get(name).location(),
                        "only some nodes of stage " + stage + " have the variable " + quote(name) + ".",
                        "Leave it out of the pattern.");
            }
        });
        return found;
    }
}
