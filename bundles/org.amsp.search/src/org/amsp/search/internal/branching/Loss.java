package org.amsp.search.internal.branching;

import static org.amsp.search.internal.core.Constants.LEAST_LOSS_WEIGHT;

import java.util.stream.IntStream;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.tree.Tree;
import org.amsp.solver.Solution;

/**
 * An estimate of what each decision loses under a schedule: how far a policy's values lie from the mean of their
 * groups, weighted by cost. It only guides choices, and proves nothing.
 */
public final class Loss {

    /** By decision, latest revision s, and stage t. */
    private final double[][][] loss;

    public Loss(StochasticProgram program, double[] policy) {
        Tree tree = program.tree();
        loss = new double[program.decisions().size()][tree.stageCount() + 1][tree.stageCount() + 1];
        for (int decision = 0; decision < loss.length; decision++) {
            for (StateVariable variable : program.decisions().get(decision).variables()) {
                int t = variable.stage();
                int first = tree.stageStart(t);
                double[] values = new double[tree.stageSize(t)];
                boolean varies = false;
                for (int i = 0; i < values.length; i++) {
                    values[i] = policy[variable.column(first + i)];
                    varies |= values[i] != values[0];
                }
                double[] weights = varies ? weights(program, variable) : values;
                for (int s = 1; varies && s < t; s++) {
                    for (int node = tree.stageStart(s); node < tree.stageStart(s + 1); node++) {
                        loss[decision][s][t] += deviation(
                                values,
                                weights,
                                tree.firstDescendant(node, t) - first,
                                tree.descendantsEnd(node, t) - first);
                    }
                }
            }
        }
    }

    /** An unbounded relaxation has no policy to go by, and its schedules may all be bounded. */
    public static Loss at(StochasticProgram program, Solution lp) {
        return new Loss(
                program,
                lp.hasPoint() ? lp.values() : new double[program.multistage().columnCount()]);
    }

    private static double[] weights(StochasticProgram program, StateVariable variable) {
        int first = program.tree().stageStart(variable.stage());
        double[] weights = new double[program.tree().stageSize(variable.stage())];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.abs(program.multistage().cost(variable.column(first + i)));
            sum += weights[i];
        }
        double floor = (sum > 0 ? LEAST_LOSS_WEIGHT * sum : 1) / weights.length;
        for (int i = 0; i < weights.length; i++) {
            weights[i] += floor;
        }
        return weights;
    }

    private static double deviation(double[] values, double[] weights, int first, int end) {
        double weight = 0;
        double sum = 0;
        for (int i = first; i < end; i++) {
            weight += weights[i];
            sum += weights[i] * (values[i] - values[first]);
        }
        double mean = values[first] + sum / weight;
        double deviation = 0;
        for (int i = first; i < end; i++) {
            deviation += weights[i] * Math.abs(values[i] - mean);
        }
        return deviation;
    }

    public double of(int decision, Stages revisions) {
        double sum = 0;
        for (int t = 2; t < loss[decision].length; t++) {
            sum += loss[decision][revisions.latestAt(t)][t];
        }
        return sum;
    }

    public double of(Schedule schedule) {
        return IntStream.range(0, loss.length)
                .mapToDouble(decision -> of(decision, schedule.get(decision)))
                .sum();
    }

    public Stages least(int decision, DecisionRules rules) {
        return rules.best((s, t) -> loss[decision][s][t]).orElseThrow();
    }

    public Schedule least(Rules rules) {
        return Schedule.of(rules.decisionCount(), decision -> least(decision, rules.get(decision)));
    }
}
