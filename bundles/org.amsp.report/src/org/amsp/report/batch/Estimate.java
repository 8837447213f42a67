package org.amsp.report.batch;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.amsp.common.StudentT;

/**
 * A mean over sampled trees, with its 95% confidence interval.
 *
 * @param count the trees; with one, the interval is the mean itself
 */
public record Estimate(double mean, double low, double high, int count) {

    /** By Student's t distribution. Empty without values. */
    public static Optional<Estimate> of(double... values) {
        int count = values.length;
        if (count == 0) {
            return Optional.empty();
        }
        double mean = DoubleStream.of(values).sum() / count;
        double squares = DoubleStream.of(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double half = count == 1 ? 0 : StudentT.quantile(count - 1) * Math.sqrt(squares / (count - 1) / count);
        return Optional.of(new Estimate(mean, mean - half, mean + half, count));
    }
}
