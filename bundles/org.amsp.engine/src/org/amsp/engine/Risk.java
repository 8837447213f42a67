package org.amsp.engine;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Numbers;
import org.amsp.domain.Sense;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.internal.condition.RiskStep;
import org.amsp.model.options.RunOption;
import org.amsp.model.tree.Tree;

/**
 * What a solve minimises: (1 - weight) * mean + weight * CVaR of a scenario's total cost. CVaR is the mean of the worst
 * 1 - level of the probability.
 */
public record Risk(double weight, double level) {
    /** The mean alone. */
    public static final Risk NEUTRAL = new Risk(0, 0.9);

    /** @throws BadInputException if either is out of range */
    public Risk {
        RunOption.RISK_WEIGHT.check(weight);
        RunOption.RISK_LEVEL.check(level);
        // Turns a negative zero into the zero that equals the default.
        weight += 0.0;
        level += 0.0;
    }

    /** Whether the measure is the mean, as it is at level 0 too. */
    public boolean isNeutral() {
        return weight == 0 || level == 0;
    }

    public double measure(Exposure exposure) {
        if (isNeutral() || weight == 1) {
            // The other part may be infinite.
            return isNeutral() ? exposure.mean() : exposure.cvar();
        }
        return (1 - weight) * exposure.mean() + weight * exposure.cvar();
    }

    /**
     * @param probabilities they add up to 1. A cost of probability 0 is not read
     */
    public Exposure exposure(double[] costs, double[] probabilities) {
        int[] worstFirst = IntStream.range(0, costs.length)
                .filter(i -> probabilities[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -costs[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double threshold = Double.NaN;
        double reached = 0;
        for (int i = 0; i < worstFirst.length && reached < 1 - level; i++) {
            threshold = costs[worstFirst[i]];
            reached += probabilities[worstFirst[i]];
        }
        double start = threshold;
        double excess = IntStream.of(worstFirst)
                .mapToDouble(i -> probabilities[i] * Math.max(0, costs[i] - start))
                .sum();
        double mean = IntStream.of(worstFirst)
                .mapToDouble(i -> probabilities[i] * costs[i])
                .sum();
        return new Exposure(mean, threshold + excess / (1 - level), threshold);
    }

    /** Without the costs of revisions. */
    public Exposure exposure(Policy policy) {
        return exposure(policy.program().tree(), policy.scenarioCosts());
    }

    /** A program whose expected cost is this measure of the given one's. It has further columns and rows. */
    public StochasticProgram appliedTo(StochasticProgram program) {
        return isNeutral() ? program : new RiskStep(program, this).program();
    }

    /** Such as "the worst 10%". */
    public String tail() {
        return "the worst " + Numbers.brief(100 * (1 - level)) + "%";
    }

    /** What an objective is: "expected cost", or "risk-adjusted profit". */
    public String noun(Sense sense) {
        return (isNeutral() ? "expected " : "risk-adjusted ") + sense.noun();
    }

    /** The same for the head of a table. */
    public String title(Sense sense) {
        return (isNeutral() ? "Expected " : "Risk-adjusted ") + sense.noun();
    }

    /** A sentence that defines the {@link #noun}. */
    public String meaning(Sense sense) {
        String cvar = "the mean of " + tail() + " of the probability (CVaR).";
        return "The " + noun(sense) + " is "
                + (weight == 1
                        ? cvar
                        : Numbers.brief(1 - weight) + " times the mean, plus " + Numbers.brief(weight) + " times "
                                + cvar);
    }

    /** @param costs one for each of the tree's leaves */
    public Exposure exposure(Tree tree, double[] costs) {
        return exposure(
                costs,
                IntStream.range(tree.stageStart(tree.stageCount()), tree.nodeCount())
                        .mapToDouble(tree::pathProbability)
                        .toArray());
    }
}
