package org.amsp.engine.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Risk;
import org.amsp.engine.internal.condition.Objective;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;

/**
 * Checks a policy against the program as the domain stated it. On purpose it uses none of the code that methods use
 * for groups, rules, rows or costs: it walks parents and adds up terms by itself.
 */
public final class AnswerCheck {
    /** Relative to the largest term in play, or 1. */
    private static final double TOLERANCE = 1e-6;

    private final StochasticProgram program;
    private final LinearProgram matrix;
    private final Tree tree;
    private final double[] policy;

    private AnswerCheck(StochasticProgram program, double[] policy) {
        this.program = program;
        matrix = program.multistage();
        tree = program.tree();
        this.policy = policy;
    }

    /** @throws FailedCheckException with the first thing that is wrong */
    public static void verify(Objective objective, Rules rules, Candidate candidate, double bound) {
        StochasticProgram program = objective.program();
        AnswerCheck check = new AnswerCheck(program, candidate.policy());
        require(
                candidate.policy().length == program.multistage().columnCount()
                        && candidate.schedule().decisionCount() == rules.decisionCount(),
                () -> "it does not have the study's variables and decisions");
        check.variables();
        check.rows();
        double revisionCost = 0;
        for (int decision = 0; decision < rules.decisionCount(); decision++) {
            List<Integer> revisions = candidate.schedule().get(decision).toList();
            check.revisions(program.decisions().get(decision).name(), revisions, rules.get(decision));
            program.decisions().get(decision).variables().forEach(variable -> check.groups(variable, revisions));
            revisionCost += revisions.size() * rules.get(decision).cost();
        }
        check.cost(objective.risk(), candidate.cost(), revisionCost, bound);
    }

    private static void require(boolean holds, Supplier<String> finding) {
        if (!holds) {
            throw new FailedCheckException(finding.get());
        }
    }

    private static boolean isWithin(double value, double lower, double upper, double size) {
        double room = TOLERANCE * Math.max(1, size);
        return Double.isFinite(value) && value >= lower - room && value <= upper + room;
    }

    private String named(Labels labels, int number) {
        return labels.name(number) + " at node " + tree.name(labels.node(number));
    }

    private void variables() {
        for (int column = 0; column < policy.length; column++) {
            double value = policy[column];
            if (!isWithin(
                    value,
                    matrix.lower(column),
                    matrix.upper(column),
                    matrix.isInteger(column) ? 1 : Math.abs(value))) {
                throw new FailedCheckException(
                        named(program.variables(), column) + " is " + value + ", outside its bounds");
            }
            if (matrix.isInteger(column) && value != Math.floor(value)) {
                throw new FailedCheckException(
                        named(program.variables(), column) + " is " + value + ", not a whole number");
            }
        }
    }

    private void rows() {
        for (int row = 0; row < matrix.rowCount(); row++) {
            double sum = 0;
            double largest = 0;
            for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
                double term = matrix.entryValue(entry) * policy[matrix.entryColumn(entry)];
                sum += term;
                largest = Math.max(largest, Math.abs(term));
            }
            if (!isWithin(sum, matrix.rowLower(row), matrix.rowUpper(row), largest)) {
                throw new FailedCheckException("the row " + named(program.rows(), row) + " comes to " + sum
                        + ", outside " + matrix.rowLower(row) + " to " + matrix.rowUpper(row));
            }
        }
    }

    private void revisions(String decision, List<Integer> revisions, DecisionRules rules) {
        require(
                revisions.size() <= rules.limit(),
                () -> decision + " has " + revisions.size() + " revisions, and its limit is " + rules.limit());
        require(revisions.containsAll(rules.required().toList()), () -> decision + " lacks a required revision");
        int previous = 0;
        for (int stage : revisions) {
            require(
                    stage >= 2
                            && stage <= tree.stageCount()
                            && !rules.forbidden().contains(stage),
                    () -> decision + " may not be revised in stage " + stage);
            require(
                    previous == 0 || stage - previous >= rules.spacing(),
                    () -> decision + " is revised too soon, in stage " + stage);
            previous = stage;
        }
    }

    private void groups(StateVariable variable, List<Integer> revisions) {
        Map<Integer, Double> valueByAncestor = new HashMap<>();
        for (int node = tree.stageStart(variable.stage()); node < tree.stageStart(variable.stage() + 1); node++) {
            int ancestor = node;
            while (tree.parent(ancestor) >= 0 && !revisions.contains(tree.stage(ancestor))) {
                ancestor = tree.parent(ancestor);
            }
            double value = policy[variable.column(node)];
            if (valueByAncestor.computeIfAbsent(ancestor, first -> value) != value) {
                throw new FailedCheckException(named(program.variables(), variable.column(node))
                        + " differs from the rest of its group below node " + tree.name(ancestor));
            }
        }
    }

    private void cost(Risk risk, double claimed, double revisionCost, double bound) {
        double[] chance = new double[tree.nodeCount()];
        double[] soFar = new double[chance.length];
        double cost = revisionCost;
        double size = revisionCost;
        for (int node = 0; node < chance.length; node++) {
            chance[node] = node == 0 ? 1 : chance[tree.parent(node)] * tree.probability(node);
            soFar[node] = (node == 0 ? revisionCost : soFar[tree.parent(node)]) + program.fixedCost(node);
            cost += chance[node] * program.fixedCost(node);
            size += chance[node] * Math.abs(program.fixedCost(node));
            for (int column = program.variables().start(node);
                    column < program.variables().start(node + 1);
                    column++) {
                double term = chance[node] * program.unitCost(column) * policy[column];
                soFar[node] += program.unitCost(column) * policy[column];
                cost += term;
                size += Math.abs(term);
            }
        }
        if (!risk.isNeutral()) {
            double tail = tailMean(soFar, chance, 1 - risk.level());
            cost += risk.weight() * (tail - cost);
            size += risk.weight() * Math.abs(tail);
        }
        if (!(Math.abs(cost - claimed) <= 1e-9 * Math.max(1, size))) {
            throw new FailedCheckException("the policy costs " + cost + ", not " + claimed);
        }
        if (bound > cost + TOLERANCE * Math.max(1, size)) {
            throw new FailedCheckException("the bound " + bound + " lies above the policy's cost, " + cost);
        }
    }

    /** Takes the dearest scenarios until they have this much of the probability. */
    private double tailMean(double[] total, double[] chance, double share) {
        List<Integer> dearestFirst = IntStream.range(0, total.length)
                .filter(node -> tree.childCount(node) == 0)
                .boxed()
                .sorted(Comparator.comparingDouble(leaf -> -total[leaf]))
                .toList();
        double left = share;
        double sum = 0;
        for (int leaf : dearestFirst) {
            double taken = Math.min(left, chance[leaf]);
            sum += taken * total[leaf];
            left -= taken;
        }
        return sum / share;
    }
}
