package org.amsp.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.scenarios.SamplePaths.Sample;

/** Splits a group of paths by their values in one stage, and says how much spread that keeps from there on. */
final class Splitter {
    /** @param gain the shares of variance that lie between the halves, summed over columns and remaining stages */
    record Halves(List<Sample> one, List<Sample> other, double gain) {}

    private static final int MOST_ROUNDS = 12;
    /** Large groups with many parts get fewer rounds: this many coordinates are compared in all. */
    private static final double WORK = 1e8;

    private final Moments paths;
    private final Persistence persistence;
    private final int width;
    /** By stage, then column. */
    private final double[] means;
    /** Likewise; 0 for a column that does not vary. */
    private final double[] precisions;

    Splitter(Moments paths, Persistence persistence) {
        this.paths = paths;
        this.persistence = persistence;
        width = paths.width();
        means = IntStream.range(0, paths.stageCount())
                .mapToObj(stage -> paths.means(paths.all(), stage))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        precisions = IntStream.range(0, means.length)
                .mapToDouble(at -> 1 / paths.variance(at / width, at % width))
                .map(precision -> Double.isFinite(precision) ? precision : 0)
                .toArray();
    }

    /** Empty if the paths are all alike in the stage. */
    Optional<Halves> halve(List<Sample> members, int stage) {
        Points points = new Points(members, stage);
        int[] partOf = points.cutWidestColumn();
        if (partOf.length == 0) {
            return Optional.empty();
        }
        List<List<Sample>> halves = points.settle(partOf, 2);
        return Optional.of(new Halves(halves.get(0), halves.get(1), gain(halves.get(0), halves.get(1), stage)));
    }

    /** Moves the borders that repeated halving has left between more than two parts. */
    List<List<Sample>> settle(List<List<Sample>> parts, int stage) {
        int[] partOf = IntStream.range(0, parts.size())
                .flatMap(part -> IntStream.range(0, parts.get(part).size()).map(member -> part))
                .toArray();
        return new Points(parts.stream().flatMap(List::stream).toList(), stage).settle(partOf, parts.size());
    }

    private double gain(List<Sample> one, List<Sample> other, int stage) {
        double[] difference = new double[means.length];
        double first = Moments.weightOf(one);
        double second = Moments.weightOf(other);
        one.forEach(path -> addTo(difference, path.values(), path.weight() / first, stage));
        other.forEach(path -> addTo(difference, path.values(), -path.weight() / second, stage));
        double sum = 0;
        for (int at = stage * width; at < means.length; at++) {
            sum += precisions[at] > 0 ? difference[at] * difference[at] * precisions[at] : 0;
        }
        return sum * (first / paths.total()) * (second / (first + second));
    }

    private void addTo(double[] sums, double[] values, double factor, int stage) {
        for (int at = stage * width; at < sums.length; at++) {
            sums[at] += factor * (values[at] - means[at]);
        }
    }

    /** A group's values in one stage, in deviations, and stretched in the columns whose differences last. */
    private final class Points {
        private final List<Sample> members;
        private final double[] weights;
        /** By member, then column. */
        private final double[] at;

        Points(List<Sample> members, int stage) {
            this.members = members;
            weights = new double[members.size()];
            at = new double[members.size() * width];
            for (int column = 0; column < width; column++) {
                int place = stage * width + column;
                double scale = Math.sqrt(precisions[place] * persistence.reach(stage, column));
                for (int i = 0; i < weights.length && scale > 0; i++) {
                    weights[i] = members.get(i).weight();
                    at[i * width + column] = (members.get(i).values()[place] - means[place]) * scale;
                }
            }
        }

        /** The side of each member; none if they do not differ. */
        int[] cutWidestColumn() {
            double[] centre = centres(new int[weights.length], 1);
            int[] sides = new int[0];
            double widest = -1;
            for (int column = 0; column < width; column++) {
                double least = Double.POSITIVE_INFINITY;
                double most = Double.NEGATIVE_INFINITY;
                double squares = 0;
                for (int i = 0; i < weights.length; i++) {
                    double value = at[i * width + column];
                    least = Math.min(least, value);
                    most = Math.max(most, value);
                    squares += weights[i] * (value - centre[column]) * (value - centre[column]);
                }
                // Within rounding the first column wins, so that a change of units changes no tree.
                if (least < most && squares > widest * (1 + 1e-9)) {
                    widest = squares;
                    double cut = centre[column] >= least && centre[column] < most ? centre[column] : least;
                    sides = new int[weights.length];
                    for (int i = 0; i < sides.length; i++) {
                        sides[i] = at[i * width + column] > cut ? 1 : 0;
                    }
                }
            }
            return sides;
        }

        /** Lloyd's rounds of k-means, which stop before a part would be empty. */
        List<List<Sample>> settle(int[] start, int count) {
            int[] partOf = start;
            for (int round = 0; round < Math.min(MOST_ROUNDS, WORK / at.length / count); round++) {
                double[] centres = centres(partOf, count);
                int[] next = new int[weights.length];
                int[] sizes = new int[count];
                for (int i = 0; i < next.length; i++) {
                    next[i] = nearest(i, centres);
                    sizes[next[i]]++;
                }
                if (Arrays.equals(next, partOf) || Arrays.stream(sizes).anyMatch(size -> size == 0)) {
                    break;
                }
                partOf = next;
            }
            List<List<Sample>> parts = new ArrayList<>();
            IntStream.range(0, count).forEach(part -> parts.add(new ArrayList<>()));
            for (int i = 0; i < partOf.length; i++) {
                parts.get(partOf[i]).add(members.get(i));
            }
            return parts;
        }

        private double[] centres(int[] partOf, int count) {
            double[] centres = new double[count * width];
            double[] totals = new double[count];
            for (int i = 0; i < partOf.length; i++) {
                totals[partOf[i]] += weights[i];
                for (int column = 0; column < width; column++) {
                    centres[partOf[i] * width + column] += weights[i] * at[i * width + column];
                }
            }
            Arrays.setAll(centres, place -> centres[place] / totals[place / width]);
            return centres;
        }

        private int nearest(int member, double[] centres) {
            int nearest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int part = 0; part * width < centres.length; part++) {
                double distance = 0;
                for (int column = 0; column < width; column++) {
                    double difference = at[member * width + column] - centres[part * width + column];
                    distance += difference * difference;
                }
                if (distance < least) {
                    least = distance;
                    nearest = part;
                }
            }
            return nearest;
        }
    }
}
