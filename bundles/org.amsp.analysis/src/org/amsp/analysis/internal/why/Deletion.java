package org.amsp.analysis.internal.why;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.solver.Stop;

/** Shrinks a set that cannot hold, by leaving members out for as long as the rest still cannot. */
final class Deletion {
    /** What a trial says of a set. */
    enum Verdict {
        HOLDS,
        FAILS,
        UNKNOWN
    }

    /** @param core where the set fails, a part of it that does too */
    record Outcome(Verdict verdict, BitSet core) {}

    private final Function<BitSet, Outcome> trial;
    private final Stop stop;
    private final BitSet needed = new BitSet();
    private BitSet kept;

    Deletion(BitSet failing, Function<BitSet, Outcome> trial, Stop stop) {
        kept = failing;
        this.trial = trial;
        this.stop = stop;
    }

    /** Tries each group in turn. It takes more at once while that works, so that few trials find few members. */
    void leaveOut(List<int[]> groups) {
        int next = 0;
        int count = 1;
        while (next < groups.size() && !stop.isDue()) {
            if (Arrays.stream(groups.get(next)).noneMatch(kept::get)) {
                next++;
                continue;
            }
            List<int[]> tried = groups.subList(next, Math.min(groups.size(), next + count));
            BitSet rest = (BitSet) kept.clone();
            tried.stream().flatMapToInt(Arrays::stream).forEach(rest::clear);
            Outcome outcome = trial.apply(rest);
            if (outcome.verdict() == Verdict.FAILS) {
                kept = outcome.core();
                next += tried.size();
                count = 2 * tried.size();
            } else if (tried.size() > 1) {
                count = tried.size() / 2;
            } else {
                if (outcome.verdict() == Verdict.HOLDS && tried.get(0).length == 1) {
                    needed.set(tried.get(0)[0]);
                }
                next++;
            }
        }
    }

    void leaveOutEach(IntStream members) {
        leaveOut(members.filter(member -> !needed.get(member))
                .mapToObj(member -> new int[] {member})
                .toList());
    }

    BitSet kept() {
        return kept;
    }

    boolean isMinimal() {
        return kept.stream().allMatch(needed::get);
    }
}
