package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.LOOSENED_DISTANCE;
import static org.amsp.search.internal.core.Constants.MOST_KEPT_BASES;
import static org.amsp.search.internal.core.Constants.NEARER_BASIS;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.amsp.solver.Basis;

/** A subtree's latest bases, by the depths that they were found under. Not thread-safe. */
final class Bases {

    private record Kept(int[] depths, Basis basis) {}

    private final Deque<Kept> kept = new ArrayDeque<>();

    /** Keeps the basis in place, and returns a better start for the next depths if there is one. */
    Optional<Basis> exchange(int[] depths, Basis basis, int[] next) {
        Optional<Basis> nearest = Optional.empty();
        double least = NEARER_BASIS * distance(depths, next);
        for (Kept each : kept) {
            int distance = distance(each.depths(), next);
            if (distance <= least) {
                least = distance;
                nearest = Optional.of(each.basis());
            }
        }
        kept.addLast(new Kept(depths, basis));
        if (kept.size() > MOST_KEPT_BASES) {
            kept.removeFirst();
        }
        return nearest;
    }

    private static int distance(int[] from, int[] to) {
        int distance = 0;
        for (int state = 0; state < from.length; state++) {
            if (from[state] != to[state]) {
                distance += from[state] > to[state] ? 1 : LOOSENED_DISTANCE;
            }
        }
        return distance;
    }
}
