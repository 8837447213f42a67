package org.amsp.formulation.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** A set of stages, such as one decision's revisions. Immutable. */
public final class Stages {
    public static final Stages NONE = new Stages(new BitSet());

    private final BitSet bits;

    private Stages(BitSet bits) {
        this.bits = bits;
    }

    public static Stages of(int... stages) {
        BitSet bits = new BitSet();
        for (int stage : stages) {
            bits.set(stage);
        }
        return new Stages(bits);
    }

    public static Stages of(Collection<Integer> stages) {
        return of(stages.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Both ends included. */
    public static Stages range(int first, int last) {
        BitSet bits = new BitSet();
        if (first <= last) {
            bits.set(first, last + 1);
        }
        return new Stages(bits);
    }

    private Stages changed(Consumer<BitSet> change) {
        BitSet copy = (BitSet) bits.clone();
        change.accept(copy);
        return new Stages(copy);
    }

    public Stages with(int stage) {
        return changed(copy -> copy.set(stage));
    }

    public Stages without(int stage) {
        return changed(copy -> copy.clear(stage));
    }

    public Stages with(Stages other) {
        return changed(copy -> copy.or(other.bits));
    }

    public Stages without(Stages other) {
        return changed(copy -> copy.andNot(other.bits));
    }

    public boolean contains(int stage) {
        return bits.get(stage);
    }

    public boolean containsAll(Stages other) {
        int stage = other.bits.nextSetBit(0);
        while (stage >= 0 && bits.get(stage)) {
            stage = other.bits.nextSetBit(stage + 1);
        }
        return stage < 0;
    }

    public int size() {
        return bits.cardinality();
    }

    public boolean isEmpty() {
        return bits.isEmpty();
    }

    /** The latest revision at or before a stage; 1, the root, if there is none. */
    public int latestAt(int stage) {
        return Math.max(1, bits.previousSetBit(stage));
    }

    /** Ascending. */
    public List<Integer> toList() {
        List<Integer> stages = new ArrayList<>();
        for (int stage = bits.nextSetBit(0); stage >= 0; stage = bits.nextSetBit(stage + 1)) {
            stages.add(stage);
        }
        return Collections.unmodifiableList(stages);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stages stages && bits.equals(stages.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }

    /** Such as "2,5". */
    @Override
    public String toString() {
        return bits.stream().mapToObj(Integer::toString).collect(Collectors.joining(","));
    }
}
