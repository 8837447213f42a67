package org.amsp.scenarios;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Plans how many nodes each stage gets, on a model of the spread that a tree leaves out: in each stage a column
 * inherits a share of what was left out before and gains its news, and a stage twice as wide as the last halves the
 * sum. Taking the best split each time keeps less, because it overlooks that a split doubles the price of all later
 * ones below it. Stages count from 0.
 */
final class Widths {
    /** Each stage grows by at least this share of the rate that the budget allows to all alike. */
    private static final double EVEN_SHARE = 0.5;

    private static final int ROUNDS = 150;
    private static final int HALVINGS = 50;
    private static final double NUDGE = 1e-4;
    private static final double LEAST_RATE = 1e-9;

    private final Moments paths;
    private final Persistence persistence;
    private final LeastSplits least;
    private final int nodes;
    private final double[] mostFactors;
    private final int[] mostWidths;
    private final int stages;

    /** @param mostFactors for each stage, how many times wider than the last the paths let it be */
    Widths(Moments paths, Persistence persistence, LeastSplits least, int nodes, double[] mostFactors) {
        this.paths = paths;
        this.persistence = persistence;
        this.least = least;
        this.nodes = nodes;
        this.mostFactors = mostFactors;
        stages = paths.stageCount();
        mostWidths = new int[stages];
        Arrays.setAll(mostWidths, stage -> paths.all().size() - least.splitsAfter(stage));
    }

    /** Moves the budget towards the stages where a node keeps most, until it keeps the same in all. */
    int[] plan() {
        double even = EVEN_SHARE * mostThatFits(rate -> widths(rate, new double[stages]));
        double[] rates = new double[stages];
        Arrays.fill(rates, 1);
        for (int round = 0; round < ROUNDS; round++) {
            rates = shifted(even, fitted(even, rates));
        }
        return Arrays.stream(widths(even, fitted(even, rates)))
                .mapToInt(width -> (int) Math.round(width))
                .toArray();
    }

    private double[] fitted(double even, double[] rates) {
        return times(rates, mostThatFits(factor -> widths(even, times(rates, factor))));
    }

    private static double[] times(double[] rates, double factor) {
        return Arrays.stream(rates).map(rate -> rate * factor).toArray();
    }

    private double mostThatFits(DoubleFunction<double[]> widths) {
        double low = LEAST_RATE;
        double high = 1 / LEAST_RATE;
        for (int round = 0; round < HALVINGS; round++) {
            double middle = Math.sqrt(low * high);
            boolean fits = Arrays.stream(widths.apply(middle)).sum() <= nodes;
            low = fits ? middle : low;
            high = fits ? high : middle;
        }
        return low;
    }

    /** The rates, each scaled by what a further node keeps in its stage. The largest is 1. */
    private double[] shifted(double even, double[] rates) {
        double[] widths = widths(even, rates);
        double size = Arrays.stream(widths).sum();
        double loss = loss(widths);
        double[] shifted = new double[stages];
        for (int stage = 1; stage < stages; stage++) {
            // Fewer nodes are tried, because the paths may allow no more.
            double[] nudged = rates.clone();
            nudged[stage] -= NUDGE;
            double[] fewer = widths(even, nudged);
            double saved = size - Arrays.stream(fewer).sum();
            double worth = saved > 0 ? Math.max(0, loss(fewer) - loss) / saved : 0;
            shifted[stage] = rates[stage] * Math.sqrt(worth);
        }
        double largest = Arrays.stream(shifted).max().orElse(0);
        return largest > 0
                ? Arrays.stream(shifted)
                        .map(rate -> Math.max(LEAST_RATE, rate / largest))
                        .toArray()
                : rates;
    }

    /** @param rates each stage's growth beyond the even one */
    private double[] widths(double even, double[] rates) {
        double[] widths = new double[stages];
        widths[0] = 1;
        for (int stage = 1; stage < stages; stage++) {
            double before = widths[stage - 1];
            double wanted = before + Math.max(least.at(stage), even * before) + rates[stage] * before;
            widths[stage] = Math.min(wanted, Math.min(mostWidths[stage], before * mostFactors[stage]));
        }
        return widths;
    }

    private double loss(double[] widths) {
        double[] leftOut = new double[paths.width()];
        double loss = 0;
        for (int stage = 1; stage < stages; stage++) {
            double unsplit = widths[stage - 1] / widths[stage];
            for (int column = 0; column < leftOut.length; column++) {
                double news = persistence.news(stage, column);
                leftOut[column] =
                        paths.variance(stage, column) > 0 ? (news + (1 - news) * leftOut[column]) * unsplit : 0;
                loss += leftOut[column];
            }
        }
        return loss;
    }
}
