package org.amsp.formulation.schedule;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The revisions of each decision, in the program's order of decisions. */
public record Schedule(List<Stages> revisions) {
    public Schedule {
        revisions = List.copyOf(revisions);
    }

    public static Schedule of(int decisionCount, IntFunction<Stages> revisions) {
        return new Schedule(
                IntStream.range(0, decisionCount).mapToObj(revisions).toList());
    }

    public int decisionCount() {
        return revisions.size();
    }

    public Stages get(int decision) {
        return revisions.get(decision);
    }

    public Schedule with(int decision, Stages stages) {
        return of(decisionCount(), other -> other == decision ? stages : get(other));
    }

    /** Whether it has all the revisions of another, and so allows all of its policies. */
    public boolean containsAll(Schedule other) {
        int decision = 0;
        while (decision < decisionCount() && get(decision).containsAll(other.get(decision))) {
            decision++;
        }
        return decision == decisionCount();
    }
}
