package org.amsp.domain.mathprog.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.domain.Placement;
import org.amsp.mathprog.Value;

/**
 * Where the members of one variable, parameter or constraint stand in time.
 *
 * @param positions of its periods among its subscripts, from 0
 * @param stage that the table gives all its members; else {@link Periods#NO_STAGE}
 */
record Timing(Periods periods, BitSet positions, int stage, int lead) {
    boolean hasPeriod() {
        return !positions.isEmpty();
    }

    /** The latest of a member's periods; or one that has no stage, if there is such. */
    Value period(List<Value> subscripts) {
        Value latest = subscripts.get(positions.nextSetBit(0));
        if (positions.cardinality() == 1) {
            return latest;
        }
        List<Value> all = positions.stream()
                .mapToObj(subscripts::get)
                .sorted(periods.order())
                .toList();
        return all.get(periods.stage(all.get(0)) == Periods.NO_STAGE ? 0 : all.size() - 1);
    }

    /** {@link Periods#NO_STAGE} where nothing places the member. */
    int stage(List<Value> subscripts) {
        int own = stage != Periods.NO_STAGE || !hasPeriod() ? stage : periods.stage(period(subscripts));
        return own == Periods.NO_STAGE ? own : Math.max(1, own - lead);
    }

    List<Value> withoutPeriods(List<Value> subscripts) {
        return hasPeriod()
                ? IntStream.range(0, subscripts.size())
                        .filter(position -> !positions.get(position))
                        .mapToObj(subscripts::get)
                        .toList()
                : subscripts;
    }

    /** How {@code amsp check} shows the members that have come to lie in one stage. */
    Placement placement(Placement.Kind kind, String name, int inStage, List<List<Value>> members) {
        Stream<Value> found = hasPeriod() ? members.stream().map(this::period) : Stream.of();
        return new Placement(
                kind,
                name,
                inStage,
                members.size(),
                found.distinct().sorted(periods.order()).map(Value::text).toList());
    }
}
