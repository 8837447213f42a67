package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;

/** The shape of a sampled tree. */
public interface SampleShape {
    int stages();

    /** Reports what is wrong with it, given that the number of stages is in range. */
    void check(Problems problems);

    /** For each node before the last stage, stage by stage. */
    int[] childCounts();

    /** Every node has the same number of children. */
    record Even(int stages, int branches) implements SampleShape {
        private double nodesUpTo(int stage) {
            return branches == 1 ? stage : (Math.pow(branches, stage) - 1) / (branches - 1);
        }

        @Override
        public void check(Problems problems) {
            if (branches < 1) {
                problems.error(Location.of("--branches"), branches + " is out of range.", "Choose 1 or more.");
            } else if (nodesUpTo(stages) > Limits.NODES) {
                problems.error(
                        Location.of("--stages"),
                        String.format(
                                Locale.ROOT,
                                "%d stages with %d branches make %.3g nodes, and the limit is %,d.",
                                stages,
                                branches,
                                nodesUpTo(stages),
                                Limits.NODES),
                        "Choose fewer stages or branches, or give --nodes in place of --branches.");
            }
        }

        @Override
        public int[] childCounts() {
            int[] counts = new int[(int) Math.round(nodesUpTo(stages - 1))];
            Arrays.fill(counts, branches);
            return counts;
        }
    }

    /**
     * So many nodes. Each stage is wider than the last by one factor, so that none reveals more than another, and by at
     * least one node. Where the nodes are too few for that, it branches at even intervals.
     */
    record Budget(int stages, int nodes) implements SampleShape {
        private static final int HALVINGS = 80;

        @Override
        public void check(Problems problems) {
            if (nodes < stages || nodes > Limits.NODES) {
                problems.error(
                        Location.of("--nodes"),
                        nodes + " is out of range for " + Spelling.count(stages, "stage") + ".",
                        String.format(Locale.ROOT, "Choose from %,d to %,d.", stages, Limits.NODES));
            }
        }

        @Override
        public int[] childCounts() {
            IntStream.Builder all = IntStream.builder();
            List<Double> chances = List.of(1.0);
            double[] widths = widths();
            for (int stage = 1; stage < stages; stage++) {
                int[] counts = shareOut(chances, (int) widths[stage]);
                List<Double> next = new ArrayList<>();
                for (int node = 0; node < counts.length; node++) {
                    all.add(counts[node]);
                    next.addAll(Collections.nCopies(counts[node], chances.get(node) / counts[node]));
                }
                chances = next;
            }
            return all.build().toArray();
        }

        private double[] widths() {
            double low = 0;
            double high = nodes;
            for (int round = 0; round < HALVINGS; round++) {
                double middle = (low + high) / 2;
                boolean fits = Arrays.stream(widths(middle)).sum() <= nodes;
                low = fits ? middle : low;
                high = fits ? high : middle;
            }
            double[] widths = widths(low);
            int left = nodes - (int) Arrays.stream(widths).sum();
            for (int i = 0; i < left && stages > 1; i++) {
                widths[stages - 1 - i % (stages - 1)]++;
            }
            return widths;
        }

        /** @param growth up to 1, the splits for each stage; above it, the factor */
        private double[] widths(double growth) {
            double[] widths = new double[stages];
            for (int stage = 0; stage < stages; stage++) {
                widths[stage] = growth <= 1 || stage == 0
                        ? 1 + Math.rint(growth * stage)
                        : Math.max(widths[stage - 1] + 1, Math.rint(StrictMath.pow(growth, stage)));
            }
            return widths;
        }

        /** Each further child goes to the node whose children are likeliest, so that all scenarios branch in turn. */
        private static int[] shareOut(List<Double> chances, int children) {
            int[] counts = new int[chances.size()];
            Arrays.fill(counts, 1);
            PriorityQueue<Integer> queue =
                    new PriorityQueue<>(Comparator.<Integer>comparingDouble(node -> -chances.get(node) / counts[node])
                            .thenComparingInt(node -> node));
            IntStream.range(0, counts.length).forEach(queue::add);
            for (int child = counts.length; child < children; child++) {
                int node = queue.remove();
                counts[node]++;
                queue.add(node);
            }
            return counts;
        }
    }
}
