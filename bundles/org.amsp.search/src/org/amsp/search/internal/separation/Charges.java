package org.amsp.search.internal.separation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shares out the items that are needed after a stock among the needs, so that their tree inequality is broken the
 * most. Each stretch of items goes to the need that covers it with the least setups. A need is shut out, with all
 * after it, where its toll outweighs what it adds. Not thread-safe.
 */
final class Charges {
    /** Each trial is a pass over the needs. */
    private static final int MOST_TRIALS = 100;

    /**
     * A later balance, as it stands in the order in which its scenario uses items up.
     *
     * @param weight what one of its items is in those of the stock
     * @param sum of the needs on its path, with its own
     * @param from the most that was needed before it, and {@code to} the most with it
     * @param setups how far the path to it is set up
     * @param toll what its supplies without a setup, such as lost sales, add to any cut that reaches it
     * @param before the place of its parent's need, which comes earlier; -1 for none
     */
    record Need(
            int balance, double weight, double sum, double from, double to, double setups, double toll, int before) {}

    private final List<Need> needs;
    private final double[] marks;
    private final int[] firstMark;
    private final int[] endMark;
    private final int[] leastSetUpFirst;
    /** Leads from a mark towards the next one whose stretch is not charged yet. */
    private final int[] next;

    private final boolean[] shut;
    private final boolean[] outOfReach;
    private final double[] items;

    Charges(List<Need> needs) {
        this.needs = needs;
        int count = needs.size();
        marks = new double[count + 1];
        for (int i = 0; i < count; i++) {
            marks[i] = needs.get(i).to();
        }
        Arrays.sort(marks);
        firstMark = new int[count];
        endMark = new int[count];
        Arrays.setAll(firstMark, i -> Arrays.binarySearch(marks, needs.get(i).from()));
        Arrays.setAll(endMark, i -> Arrays.binarySearch(marks, needs.get(i).to()));
        leastSetUpFirst = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> needs.get(i).setups()))
                .mapToInt(Integer::intValue)
                .toArray();
        next = new int[marks.length];
        shut = new boolean[count];
        outOfReach = new boolean[count];
        items = new double[count];
    }

    /**
     * Returns the items that are charged to each need or to those after it, after a local search.
     *
     * @param startShut whether the search starts without any need that has a toll, or with all
     */
    double[] best(boolean startShut) {
        for (int i = 0; i < shut.length; i++) {
            shut[i] = startShut && needs.get(i).toll() > 0;
        }
        double most = charge();
        double[] best = items.clone();
        int trials = 0;
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int j = 0; j < shut.length && trials < MOST_TRIALS; j++) {
                // The tree grows from its root, and is cut back from its leaves.
                int i = startShut ? j : shut.length - 1 - j;
                Need need = needs.get(i);
                if (shut[i] ? !isOutOfReach(need.before()) : need.toll() > 0 && best[i] > 0) {
                    trials++;
                    shut[i] ^= true;
                    double gain = charge();
                    if (gain > most) {
                        most = gain;
                        best = items.clone();
                        improved = true;
                    } else {
                        shut[i] ^= true;
                    }
                }
            }
        }
        return best;
    }

    private boolean isOutOfReach(int need) {
        return need >= 0 && (shut[need] || isOutOfReach(needs.get(need).before()));
    }

    /** Returns what the stock would have to be for the inequality to hold. */
    private double charge() {
        Arrays.setAll(next, mark -> mark);
        Arrays.fill(items, 0);
        for (int i = 0; i < shut.length; i++) {
            int before = needs.get(i).before();
            outOfReach[i] = shut[i] || before >= 0 && outOfReach[before];
        }
        double gain = 0;
        for (int i : leastSetUpFirst) {
            for (int mark = open(firstMark[i]); !outOfReach[i] && mark < endMark[i]; mark = open(mark)) {
                items[i] += marks[mark + 1] - marks[mark];
                next[mark] = mark + 1;
            }
            gain += items[i] * (1 - needs.get(i).setups());
        }
        for (int i = items.length - 1; i >= 0; i--) {
            Need need = needs.get(i);
            gain -= items[i] > 0 ? need.toll() : 0;
            if (need.before() >= 0) {
                items[need.before()] += items[i];
            }
        }
        return gain;
    }

    private int open(int from) {
        int mark = from;
        while (next[mark] != mark) {
            next[mark] = next[next[mark]];
            mark = next[mark];
        }
        return mark;
    }
}
