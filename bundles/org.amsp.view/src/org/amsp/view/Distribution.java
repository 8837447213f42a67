package org.amsp.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.model.tree.Tree;

/** Outcomes with their probabilities. Immutable. */
public final class Distribution {
    /** Probabilities are products of rounded numbers, so their sums miss a quantile's level by about this. */
    private static final double ROUNDING = 1e-9;

    private record Outcome(double value, double weight) {}

    private final List<Outcome> outcomes;
    private final double total;

    private Distribution(List<Outcome> outcomes) {
        this.outcomes = outcomes;
        total = outcomes.stream().mapToDouble(Outcome::weight).sum();
    }

    /** Over the nodes of a stage that have a value and can occur. Empty if there are none. */
    public static Optional<Distribution> of(NodeSeries values, int stage) {
        Tree tree = values.tree();
        List<Outcome> outcomes = IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                .mapToObj(node -> new Outcome(values.at(node), tree.pathProbability(node)))
                .filter(outcome -> Double.isFinite(outcome.value()) && outcome.weight() > 0)
                .sorted(Comparator.comparingDouble(Outcome::value))
                .toList();
        return outcomes.isEmpty() ? Optional.empty() : Optional.of(new Distribution(outcomes));
    }

    public double min() {
        return outcomes.get(0).value();
    }

    public double max() {
        return outcomes.get(outcomes.size() - 1).value();
    }

    public double mean() {
        return outcomes.stream()
                        .mapToDouble(outcome -> outcome.value() * outcome.weight())
                        .sum()
                / total;
    }

    /** The least outcome that is not exceeded with at least this probability. */
    public double quantile(double level) {
        double reached = 0;
        for (Outcome outcome : outcomes) {
            reached += outcome.weight() / total;
            if (reached >= level - ROUNDING) {
                return outcome.value();
            }
        }
        return max();
    }

    /** The greatest outcome that is reached with at least this probability. */
    public double reachedWith(double level) {
        List<Outcome> negated = new ArrayList<>();
        outcomes.forEach(outcome -> negated.add(new Outcome(-outcome.value(), outcome.weight())));
        Collections.reverse(negated);
        return -new Distribution(negated).quantile(level);
    }

    /** A range of outcomes and its probability. */
    public record Bin(double from, double to, double probability) {}

    /** Bins of equal width from the least outcome to the greatest; one bin if those are the same. */
    public List<Bin> histogram(int binCount) {
        return histogram(binCount, min(), max());
    }

    /** The same over a range that holds all outcomes. */
    public List<Bin> histogram(int binCount, double from, double to) {
        int count = to - from > ROUNDING * Math.abs(to) ? binCount : 1;
        double width = (to - from) / count;
        double[] mass = new double[count];
        for (Outcome outcome : outcomes) {
            int bin = count == 1 ? 0 : Math.min(count - 1, (int) ((outcome.value() - from) / width));
            mass[bin] += outcome.weight() / total;
        }
        return IntStream.range(0, count)
                .mapToObj(bin -> new Bin(from + bin * width, from + (bin + 1) * width, mass[bin]))
                .toList();
    }
}
