package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.LEAST_SAMPLE;
import static org.amsp.search.internal.core.Constants.OVERSHOOT;
import static org.amsp.search.internal.core.Constants.SAMPLE_MARGIN;

import org.amsp.solver.Solution;

/** What the subtrees solved so far say of a point that the master problem proposed. Thread-safe. */
final class Trial {

    enum State {
        OPEN,
        /** All subtrees have an optimum. */
        COMPLETE,
        /** The new cuts should lift the master problem over the cut-off. */
        ABOVE_CUTOFF,
        /** By a sample, which proves nothing. */
        BELOW_CUTOFF,
        FAILED
    }

    private final Solution[] parts;
    private final double room;
    private final boolean mayGuess;
    private int done;
    private double rise;
    private boolean failed;

    /** @param room how far the point's cost may rise before it is cut off */
    Trial(int subtrees, double room, boolean mayGuess) {
        parts = new Solution[subtrees];
        this.room = room;
        this.mayGuess = mayGuess && Double.isFinite(room);
    }

    synchronized void add(int subtree, Solution part, double assumedCost) {
        parts[subtree] = part;
        done++;
        rise += part.objective() - assumedCost;
        failed |= !part.hasPoint();
    }

    synchronized State state() {
        double share = (double) done / parts.length;
        if (failed || done == parts.length) {
            return failed ? State.FAILED : State.COMPLETE;
        }
        if (rise >= (1 + OVERSHOOT) * room) {
            return State.ABOVE_CUTOFF;
        }
        boolean seemsBelow =
                share >= LEAST_SAMPLE && rise / share * (1 + SAMPLE_MARGIN * Math.sqrt((1 - share) / done)) < room;
        return mayGuess && seemsBelow ? State.BELOW_CUTOFF : State.OPEN;
    }

    synchronized int solved() {
        return done;
    }

    /** Once it is complete. */
    synchronized Solution[] parts() {
        return parts;
    }
}
