package org.amsp.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.amsp.common.StudentT;
import org.amsp.domain.Sense;

/** An estimate with its 95% confidence interval. All are NaN without a path, and the ends with only one. */
public record Interval(double value, double low, double high) {
    static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

    /** The weighted mean. The degrees of freedom follow from the effective number of paths, (sum w)^2 / sum w^2. */
    static Interval ofMean(List<PlayedPath> paths, ToDoubleFunction<PlayedPath> figure) {
        if (paths.isEmpty()) {
            return NONE;
        }
        double total = paths.stream().mapToDouble(PlayedPath::weight).sum();
        double mean = paths.stream()
                .mapToDouble(path -> path.weight() / total * figure.applyAsDouble(path))
                .sum();
        double squaredShares = paths.stream()
                .mapToDouble(path -> Math.pow(path.weight() / total, 2))
                .sum();
        if (squaredShares >= 1) {
            return new Interval(mean, Double.NaN, Double.NaN);
        }
        double squares = paths.stream()
                .mapToDouble(path -> Math.pow(path.weight() / total * (figure.applyAsDouble(path) - mean), 2))
                .sum();
        int freedom = (int) Math.max(1, Math.round(1 / squaredShares) - 1);
        double half = StudentT.quantile(freedom) * Math.sqrt(squares / (1 - squaredShares));
        return new Interval(mean, mean - half, mean + half);
    }

    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    public boolean hasEnds() {
        return !Double.isNaN(low);
    }

    /** One of costs, in the model's own sign. */
    public Interval signed(Sense sense) {
        double one = sense.signed(low);
        double other = sense.signed(high);
        return new Interval(sense.signed(value), Math.min(one, other), Math.max(one, other));
    }
}
