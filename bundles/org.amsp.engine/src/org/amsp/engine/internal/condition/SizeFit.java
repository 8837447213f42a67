package org.amsp.engine.internal.condition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds a size for each of some things, as a binary exponent, from evidence that may disagree: least absolute
 * deviation, by reweighted least squares. Outliers such as a big-M so count once, however far out they lie.
 */
final class SizeFit {
    private static final int REWEIGHTINGS = 12;
    private static final int MOST_STEPS = 300;

    /** A limit that is kept says little: it may be a big-M. One that is broken outweighs other evidence. */
    private static final double KEPT_LIMIT = 0.01;

    private static final double BROKEN_LIMIT = 3;

    /** Holds at 0 what no evidence places. */
    private static final double ANCHOR = 1e-7;

    private static final int NOTHING = -1;

    /** The size of one thing is the exponent more than that of the other, or at most that if it is a limit. */
    private record Evidence(int thing, int other, double exponent, boolean isLimit) {
        double difference(double[] sizes) {
            return sizes[thing] - (other == NOTHING ? 0 : sizes[other]);
        }

        void spread(double amount, double[] into) {
            into[thing] += amount;
            if (other != NOTHING) {
                into[other] -= amount;
            }
        }
    }

    private record Key(int thing, int other, boolean isLimit) {}

    /** The sum and the count of the exponents. Like evidence from many nodes counts once, by its mean. */
    private final Map<Key, long[]> gathered = new LinkedHashMap<>();

    private final int count;

    SizeFit(int count) {
        this.count = count;
    }

    /** One thing is about this many times the other. */
    void ratio(int thing, int other, double value) {
        add(new Key(thing, other, false), value);
    }

    void about(int thing, double value) {
        add(new Key(thing, NOTHING, false), value);
    }

    void atMost(int thing, double value) {
        add(new Key(thing, NOTHING, true), value);
    }

    private void add(Key key, double value) {
        long[] sums = gathered.computeIfAbsent(key, first -> new long[2]);
        sums[0] += Math.getExponent(value);
        sums[1]++;
    }

    int[] exponents() {
        List<Evidence> all = new ArrayList<>();
        gathered.forEach((key, sums) ->
                all.add(new Evidence(key.thing(), key.other(), (double) sums[0] / sums[1], key.isLimit())));
        double[] sizes = new double[count];
        double[] weights = all.stream()
                .mapToDouble(each -> each.isLimit() ? KEPT_LIMIT : 1)
                .toArray();
        for (int round = 0; round < REWEIGHTINGS && improve(all, weights, sizes) > 0.25; round++) {
            for (int i = 0; i < weights.length; i++) {
                Evidence each = all.get(i);
                double miss = each.difference(sizes) - each.exponent();
                weights[i] = (each.isLimit() ? miss > 0 ? BROKEN_LIMIT : KEPT_LIMIT : 1) / Math.max(1, Math.abs(miss));
            }
        }
        return Arrays.stream(sizes).mapToInt(size -> (int) Math.round(size)).toArray();
    }

    /** Weighted least squares by conjugate gradients. Returns the furthest that a size has moved. */
    private double improve(List<Evidence> all, double[] weights, double[] sizes) {
        double[] start = sizes.clone();
        double[] residual = new double[count];
        double[] diagonal = new double[count];
        for (int i = 0; i < count; i++) {
            residual[i] = -ANCHOR * sizes[i];
            diagonal[i] = ANCHOR;
        }
        for (int i = 0; i < weights.length; i++) {
            Evidence each = all.get(i);
            each.spread(weights[i] * (each.exponent() - each.difference(sizes)), residual);
            diagonal[each.thing()] += weights[i];
            if (each.other() != NOTHING) {
                diagonal[each.other()] += weights[i];
            }
        }
        double[] direction = new double[count];
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double error = 0;
            for (int i = 0; i < count; i++) {
                error += residual[i] * residual[i] / diagonal[i];
            }
            if (error < 1e-8) {
                break;
            }
            for (int i = 0; i < count; i++) {
                direction[i] = residual[i] / diagonal[i] + error / before * direction[i];
            }
            move(all, weights, direction, error, sizes, residual);
            before = error;
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(sizes[i] - start[i]))
                .max()
                .orElse(0);
    }

    private void move(
            List<Evidence> all, double[] weights, double[] direction, double error, double[] sizes, double[] residual) {
        double[] pull = new double[count];
        for (int i = 0; i < weights.length; i++) {
            all.get(i).spread(weights[i] * all.get(i).difference(direction), pull);
        }
        double curvature = 0;
        for (int i = 0; i < count; i++) {
            pull[i] += ANCHOR * direction[i];
            curvature += pull[i] * direction[i];
        }
        for (int i = 0; i < count; i++) {
            sizes[i] += error / curvature * direction[i];
            residual[i] -= error / curvature * pull[i];
        }
    }
}
