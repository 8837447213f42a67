package org.amsp.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.amsp.scenarios.SamplePaths.Sample;

/** The means and variances of a set of different paths, and of parts of it. Stages count from 0. */
final class Moments {
    private final List<Sample> all;
    private final int width;
    private final double total;
    private final double[][] variances;

    Moments(List<Sample> all, int width) {
        this.all = all;
        this.width = width;
        total = weightOf(all);
        variances = new double[all.get(0).values().length / width][];
        Arrays.setAll(variances, stage -> variancesWithin(List.of(all), stage));
    }

    /** Equal paths become one. Sorted, so that the order of the rows has no effect. */
    static Moments of(SamplePaths paths) {
        Map<double[], Double> weights = new TreeMap<>(Arrays::compare);
        paths.samples().stream()
                .sorted(Comparator.comparingDouble(Sample::weight))
                .forEach(path -> weights.merge(path.values(), path.weight(), Double::sum));
        // The copies lie in memory in the order in which they are visited.
        return new Moments(
                weights.entrySet().stream()
                        .map(path ->
                                new Sample("", path.getValue(), path.getKey().clone()))
                        .toList(),
                paths.columns().size());
    }

    List<Sample> all() {
        return all;
    }

    /** The number of columns. */
    int width() {
        return width;
    }

    int stageCount() {
        return variances.length;
    }

    double total() {
        return total;
    }

    /** Over all paths. NaN where the stage has no values. */
    double variance(int stage, int column) {
        return variances[stage][column];
    }

    boolean varies(int stage) {
        return Arrays.stream(variances[stage]).anyMatch(variance -> variance > 0);
    }

    static double weightOf(List<Sample> members) {
        return members.stream().mapToDouble(Sample::weight).sum();
    }

    /** Summed as differences from the heaviest path, so that a constant stays exactly what it is. */
    double[] means(List<Sample> members, int stage) {
        double weight = weightOf(members);
        double[] base = Collections.max(members, Comparator.comparingDouble(Sample::weight))
                .values();
        double[] means = new double[width];
        for (int column = 0; column < width; column++) {
            int at = stage * width + column;
            for (Sample path : members) {
                means[column] += path.weight() / weight * (path.values()[at] - base[at]);
            }
            means[column] += base[at];
        }
        return means;
    }

    /** Siblings in the order of their values. */
    List<List<Sample>> byMean(Collection<List<Sample>> parts, int stage) {
        if (parts.size() == 1) {
            return List.copyOf(parts);
        }
        Map<double[], List<List<Sample>>> sorted = new TreeMap<>(Arrays::compare);
        parts.forEach(part -> sorted.computeIfAbsent(means(part, stage), mean -> new ArrayList<>())
                .add(part));
        return sorted.values().stream().flatMap(List::stream).toList();
    }

    /** For each column that varies, the share of its variance that lies between the nodes of a stage. */
    List<Double> sharesKept(List<List<Sample>> nodes, int stage) {
        double[] lost = variancesWithin(nodes, stage);
        return IntStream.range(0, width)
                .filter(column -> variance(stage, column) > 0)
                .mapToObj(column -> Math.max(0, 1 - lost[column] / variance(stage, column)))
                .toList();
    }

    private double[] variancesWithin(List<List<Sample>> parts, int stage) {
        double[] within = new double[width];
        for (List<Sample> part : parts) {
            double[] means = means(part, stage);
            for (Sample path : part) {
                for (int column = 0; column < width; column++) {
                    double difference = path.values()[stage * width + column] - means[column];
                    within[column] += path.weight() / total * difference * difference;
                }
            }
        }
        return within;
    }
}
