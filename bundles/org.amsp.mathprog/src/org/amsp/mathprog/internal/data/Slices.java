package org.amsp.mathprog.internal.data;

/** A set's members grouped by some of their components, so that {@code (i, j) in ARC} for one i scans nothing. */
final class Slices {
    private static final int[] NONE = {};

    private final int mask;
    private final long[] key;
    private final Tuples keys;
    private final int[][] groups;

    Slices(Tuples set, int mask) {
        this.mask = mask;
        key = new long[Integer.bitCount(mask)];
        keys = new Tuples(key.length);
        int[] groupOf = new int[set.size()];
        int[] sizes = new int[set.size()];
        long[] tuple = new long[set.dimension()];
        for (int member = 0; member < set.size(); member++) {
            set.copy(member, tuple, 0);
            keys.add(keyOf(tuple, 0), 0);
            groupOf[member] = keys.indexOf(key, 0);
            sizes[groupOf[member]]++;
        }
        groups = new int[keys.size()][];
        for (int group = 0; group < groups.length; group++) {
            groups[group] = new int[sizes[group]];
        }
        for (int member = set.size() - 1; member >= 0; member--) {
            groups[groupOf[member]][--sizes[groupOf[member]]] = member;
        }
    }

    int[] find(long[] tuple, int offset) {
        int group = keys.indexOf(keyOf(tuple, offset), 0);
        return group < 0 ? NONE : groups[group];
    }

    private long[] keyOf(long[] tuple, int offset) {
        int rest = mask;
        for (int i = 0; i < key.length; i++) {
            key[i] = tuple[offset + Integer.numberOfTrailingZeros(rest)];
            rest &= rest - 1;
        }
        return key;
    }
}
