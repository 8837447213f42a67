package org.amsp.mathprog.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Distinct tuples, numbered in the order added: one flat array, and a hash table of places in it. */
public final class Tuples implements Members {
    private static final long MIX = 0x9E37_79B9_7F4A_7C15L;

    private final int dimension;
    private long[] atoms;
    /** A member's number plus 1, or 0 where free. At most half are taken. */
    private int[] buckets = new int[8];

    private int size;
    private Map<Integer, Slices> slices = Map.of();

    public Tuples(int dimension) {
        this.dimension = dimension;
        this.atoms = new long[4 * dimension];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public void copy(int member, long[] into, int offset) {
        for (int i = 0; i < dimension; i++) {
            into[offset + i] = atoms[member * dimension + i];
        }
    }

    @Override
    public boolean contains(long[] tuple, int offset) {
        return indexOf(tuple, offset) >= 0;
    }

    /** Or -1. */
    public int indexOf(long[] tuple, int offset) {
        return size == 0 ? -1 : buckets[bucket(tuple, offset)] - 1;
    }

    /** @return whether it is new, and so the last */
    public boolean add(long[] tuple, int offset) {
        int bucket = bucket(tuple, offset);
        if (buckets[bucket] != 0) {
            return false;
        }
        if ((size + 1) * dimension > atoms.length) {
            atoms = Arrays.copyOf(atoms, 2 * atoms.length);
        }
        System.arraycopy(tuple, offset, atoms, size * dimension, dimension);
        buckets[bucket] = ++size;
        if (2 * size > buckets.length) {
            buckets = new int[2 * buckets.length];
            for (int member = 0; member < size; member++) {
                buckets[bucket(atoms, member * dimension)] = member + 1;
            }
        }
        return true;
    }

    /**
     * The members that equal a tuple in some components, in order. Nothing may be added afterwards.
     *
     * @param mask has bit i set if component i counts
     */
    public int[] matching(int mask, long[] tuple, int offset) {
        if (slices.isEmpty()) {
            slices = new HashMap<>();
        }
        return slices.computeIfAbsent(mask, key -> new Slices(this, key)).find(tuple, offset);
    }

    private int bucket(long[] tuple, int offset) {
        long hash = 0;
        for (int i = 0; i < dimension; i++) {
            // Whole numbers differ only in their high bits, and symbols in their low ones.
            hash = (hash ^ tuple[offset + i]) * MIX;
            hash ^= hash >>> 32;
        }
        int mask = buckets.length - 1;
        int bucket = (int) (hash * MIX >>> 32) & mask;
        while (buckets[bucket] != 0 && !holds(buckets[bucket] - 1, tuple, offset)) {
            bucket = bucket + 1 & mask;
        }
        return bucket;
    }

    private boolean holds(int member, long[] tuple, int offset) {
        for (int i = 0; i < dimension; i++) {
            if (atoms[member * dimension + i] != tuple[offset + i]) {
                return false;
            }
        }
        return true;
    }
}
