package org.amsp.search.internal.split;

import org.amsp.solver.Solution;

/** What the subtrees solved so far say of a point that the trunk proposed. Thread-safe. */
final class Trial {
    /** The trunk gives back some of what new bounds raise a point by. */
    private static final double OVERSHOOT = 0.1;
    /** The margin for a sample of subtrees, in standard errors where their rises spread as wide as their mean. */
    private static final double DOUBT = 0.7;
    /** The least share of the subtrees that counts as a sample. */
    private static final double SAMPLE = 0.03;

    enum State {
        OPEN,
        /** All subtrees have an optimum. */
        COMPLETE,
        /** The new bounds should lift the trunk over the cut-off. */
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
        boolean seemsBelow = share >= SAMPLE && rise / share * (1 + DOUBT * Math.sqrt((1 - share) / done)) < room;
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
