package org.amsp.scenarios;

import java.util.stream.IntStream;

/**
 * The splits that stages get whatever they gain, so that the tree does not dictate when to revise: one each, or else
 * as many as the nodes and paths allow, evenly spaced. A split adds a node to its stage and to each later one. Stages
 * count from 0.
 */
final class LeastSplits {
    /** A stage that reveals this many times more draws the split of its stretch away from the middle. */
    private static final double OUTSTANDING = 2;

    private final int[] splits;

    private LeastSplits(int[] splits) {
        this.splits = splits;
    }

    static LeastSplits of(Moments paths, Persistence persistence, int nodes) {
        int stages = paths.stageCount();
        int[] varying = IntStream.range(1, stages).filter(paths::varies).toArray();
        long spare = nodes - stages;
        int possible = paths.all().size() - 1;
        for (int count = Math.min(varying.length, possible); count > 0; count--) {
            LeastSplits spaced = spaced(stages, varying, count, persistence);
            if (spaced.nodesAfter(0) <= spare) {
                return spaced;
            }
        }
        return new LeastSplits(new int[stages]);
    }

    /** One split in each of so many stretches of equal length. */
    private static LeastSplits spaced(int stages, int[] varying, int count, Persistence persistence) {
        int[] splits = new int[stages];
        for (int stretch = 0; stretch < count; stretch++) {
            int first = stretch * varying.length / count;
            int end = (stretch + 1) * varying.length / count;
            int chosen = varying[(first + end - 1) / 2];
            double toBeat = OUTSTANDING * persistence.news(chosen);
            for (int i = first; i < end; i++) {
                if (persistence.news(varying[i]) > toBeat) {
                    chosen = varying[i];
                    toBeat = persistence.news(chosen);
                }
            }
            splits[chosen] = 1;
        }
        return new LeastSplits(splits);
    }

    int at(int stage) {
        return splits[stage];
    }

    /** The different paths that the later stages' splits need. */
    int splitsAfter(int stage) {
        return IntStream.range(stage + 1, splits.length).map(this::at).sum();
    }

    /** The nodes that the later stages' splits add. */
    long nodesAfter(int stage) {
        return IntStream.range(stage + 1, splits.length)
                .mapToLong(later -> (long) splits[later] * (splits.length - later))
                .sum();
    }
}
