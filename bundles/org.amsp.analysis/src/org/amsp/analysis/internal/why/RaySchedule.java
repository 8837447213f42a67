package org.amsp.analysis.internal.why;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/**
 * Finds a schedule under which a study is unbounded. It must have both a policy and a direction of falling cost, so
 * each node gets its variables and rows twice: once for a policy at no cost, and once for a short step.
 */
final class RaySchedule {
    private final StochasticProgram source;
    private final Tree tree;

    private RaySchedule(StochasticProgram source) {
        this.source = source;
        tree = source.tree();
    }

    static Optional<Schedule> find(CommittedStudy study, Inquiry inquiry) {
        int count = study.rules().decisionCount();
        List<Rule> rules = IntStream.range(0, count)
                .boxed()
                .flatMap(index -> restated(index.toString(), study.rules().get(index)))
                .toList();
        CompiledStudy doubled = new CompiledStudy(
                study.name(),
                study.compiled().domain(),
                Optional.empty(),
                new RaySchedule(study.program()).doubled(),
                rules);
        return inquiry.solve(doubled.under(List.of()))
                .filter(answer -> answer.policy().isPresent())
                .map(answer -> Schedule.of(
                        count,
                        index -> study.rules()
                                .get(index)
                                .withCost(0)
                                .filled(Stages.of(
                                        answer.schedule().getOrDefault(Integer.toString(index), List.of())))));
    }

    private static Stream<Rule> restated(String decision, DecisionRules rules) {
        return Stream.of(
                Rule.of(RuleKind.LIMIT, decision, Integer.toString(rules.limit())),
                Rule.of(RuleKind.SPACING, decision, Integer.toString(rules.spacing())),
                Rule.of(RuleKind.REQUIRED, decision, rules.required().toString()),
                Rule.of(RuleKind.FORBIDDEN, decision, rules.forbidden().toString()));
    }

    /** @param copy 0 for the policy, and 1 for the step */
    private int place(int column, int copy) {
        return column + source.variables().start(source.variables().node(column) + copy);
    }

    private StochasticProgram doubled() {
        List<LinearProgram> copies = List.of(source.multistage().withoutCosts(), Cone.of(source.multistage(), 1));
        ProgramBuilder builder = new ProgramBuilder();
        double[] unitCosts = new double[2 * source.multistage().columnCount()];
        for (int node = 0; node < tree.nodeCount(); node++) {
            for (int copy = 0; copy < 2; copy++) {
                LinearProgram part = copies.get(copy);
                for (int column : numbers(source.variables(), node).toArray()) {
                    int added = builder.addColumn(
                            part.cost(column), part.lower(column), part.upper(column), part.isInteger(column));
                    unitCosts[added] = copy * source.unitCost(column);
                }
                int own = copy;
                numbers(source.rows(), node).forEach(row -> builder.copyRow(part, row, column -> place(column, own)));
            }
        }
        List<CommittedDecision> decisions = IntStream.range(
                        0, source.decisions().size())
                .mapToObj(index -> new CommittedDecision(
                        Integer.toString(index),
                        source.decisions().get(index).variables().stream()
                                .flatMap(variable -> Stream.of(copyOf(variable, 0), copyOf(variable, 1)))
                                .toList()))
                .toList();
        return new StochasticProgram(
                tree,
                builder.build(),
                unitCosts,
                new double[tree.nodeCount()],
                doubled(source.variables()),
                doubled(source.rows()),
                decisions);
    }

    private static IntStream numbers(Labels labels, int node) {
        return IntStream.range(labels.start(node), labels.start(node + 1));
    }

    private StateVariable copyOf(StateVariable variable, int copy) {
        int first = tree.stageStart(variable.stage());
        return new StateVariable(
                copy + variable.name(),
                variable.stage(),
                first,
                IntStream.range(first, tree.stageStart(variable.stage() + 1))
                        .map(node -> place(variable.column(node), copy))
                        .toArray());
    }

    private Labels doubled(Labels labels) {
        int count = labels.names().size();
        IntUnaryOperator ofStep = number -> count + labels.nameIndex(number);
        return new Labels(
                Stream.of("0", "1")
                        .flatMap(copy -> labels.names().stream().map(copy::concat))
                        .toList(),
                IntStream.range(0, tree.nodeCount())
                        .flatMap(node -> IntStream.concat(
                                numbers(labels, node).map(labels::nameIndex),
                                numbers(labels, node).map(ofStep)))
                        .toArray(),
                IntStream.rangeClosed(0, tree.nodeCount())
                        .map(node -> 2 * labels.start(node))
                        .toArray());
    }
}
