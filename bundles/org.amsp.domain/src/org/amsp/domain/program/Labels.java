package org.amsp.domain.program;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The node and name of each column, or of each row. A node's are a range of numbers. Immutable. */
public final class Labels {
    private final List<String> names;
    private final int[] nameIndex;
    private final int[] nodeStart;
    private final BitSet helpers;

    /** @param nodeStart each node's first number, and the count at the end */
    public Labels(List<String> names, int[] nameIndex, int[] nodeStart) {
        this(names, nameIndex, nodeStart, new BitSet());
    }

    /** @param helpers the places among the names of those that the studio has added to the domain's */
    public Labels(List<String> names, int[] nameIndex, int[] nodeStart, BitSet helpers) {
        this.helpers = (BitSet) helpers.clone();
        this.names = List.copyOf(names);
        this.nameIndex = nameIndex.clone();
        this.nodeStart = nodeStart.clone();
    }

    /** The distinct names, in the order in which they first appear. */
    public List<String> names() {
        return names;
    }

    /** The names without those of helpers. */
    public List<String> shownNames() {
        return helpers.isEmpty()
                ? names
                : IntStream.range(0, names.size())
                        .filter(index -> !helpers.get(index))
                        .mapToObj(names::get)
                        .toList();
    }

    /** Whether it only carries a cost to the node where that is paid. Results leave helpers out. */
    public boolean isHelper(int number) {
        return helpers.get(nameIndex[number]);
    }

    /** Such as {@code build[gas]}, without node or stage. */
    public String name(int number) {
        return names.get(nameIndex[number]);
    }

    /** The place of a number's name in {@link #names}. */
    public int nameIndex(int number) {
        return nameIndex[number];
    }

    /** A node's first number. The node count is a valid argument. */
    public int start(int node) {
        return nodeStart[node];
    }

    public int node(int number) {
        int low = 0;
        int high = nodeStart.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (nodeStart[middle] <= number) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
