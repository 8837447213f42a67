package org.amsp.scenarios;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.amsp.scenarios.SamplePaths.Sample;

/** How much a column's value in one stage tells of its later values, by their squared correlations. */
final class Persistence {
    /** By stage from 0, then column. */
    private final double[][] reach;
    /** Likewise: the share of the variance that the stage before leaves open. */
    private final double[][] news;

    Persistence(Moments paths) {
        int stages = paths.stageCount();
        reach = new double[stages][paths.width()];
        news = new double[stages][paths.width()];
        double[][] means = new double[stages][];
        Arrays.setAll(means, stage -> paths.means(paths.all(), stage));
        for (int column = 0; column < paths.width(); column++) {
            double[][] correlations = correlations(paths, means, column);
            for (int stage = 0; stage < stages; stage++) {
                reach[stage][column] = 1
                        + Arrays.stream(correlations[stage], stage + 1, stages)
                                .map(correlation -> correlation * correlation)
                                .sum();
                // The root cannot branch, so what differs there is still news in the next stage.
                double before = stage > 1 ? correlations[stage - 1][stage] : 0;
                news[stage][column] = paths.variance(stage, column) > 0 ? Math.max(0, 1 - before * before) : 0;
            }
        }
    }

    /** Above the diagonal. 0 where a stage does not vary. */
    private static double[][] correlations(Moments paths, double[][] means, int column) {
        int stages = paths.stageCount();
        double[][] sums = new double[stages][stages];
        double[] scaled = new double[stages];
        for (Sample path : paths.all()) {
            Arrays.setAll(
                    scaled,
                    stage -> paths.variance(stage, column) > 0
                            ? (path.values()[stage * paths.width() + column] - means[stage][column])
                                    / Math.sqrt(paths.variance(stage, column))
                            : 0);
            for (int stage = 0; stage < stages; stage++) {
                double factor = path.weight() / paths.total() * scaled[stage];
                for (int later = stage + 1; later < stages; later++) {
                    sums[stage][later] += factor * scaled[later];
                }
            }
        }
        return sums;
    }

    /** In stages: 1 for noise, and all that remain for a value that stays. */
    double reach(int stage, int column) {
        return reach[stage][column];
    }

    double news(int stage, int column) {
        return news[stage][column];
    }

    /** What a stage reveals that was not known before, counted for as long as it lasts. */
    double news(int stage) {
        return IntStream.range(0, news[stage].length)
                .mapToDouble(column -> news[stage][column] * reach[stage][column])
                .sum();
    }
}
