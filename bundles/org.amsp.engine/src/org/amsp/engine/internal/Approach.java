package org.amsp.engine.internal;

import org.amsp.engine.internal.condition.Conditioning;
import org.amsp.engine.internal.condition.Treatment;

/**
 * How one attempt at a proof goes about it, and which approach follows from how that attempt ended.
 *
 * @param wary whether every MIP is doubted, and not only those whose own numbers give reason to
 */
record Approach(Treatment treatment, boolean wary) {
    /** How an attempt ended. */
    enum Ending {
        /** The method needs bounds, and may lack those that were dropped. */
        REFUSED,
        /** Which proves nothing, unless the treatment relaxed nothing. */
        UNBOUNDED,
        /** Its policy failed the check, and may have broken a bound that was dropped. */
        REJECTED_WITHOUT_LOOSE_BOUNDS,
        PAID_CAPPED_PENALTY,
        /** Proven, but only for the lower risk weight. */
        EASED,
        /** A solver's tolerances have shown. */
        DOUBTFUL,
        /** The same, but with a policy that costs far less than the one that bounds were tightened against. */
        DOUBTFUL_BUT_FAR_BETTER,
        SOUND
    }

    /** Whether the approach that follows could do better. */
    boolean leavesMoreToTry(Ending ending) {
        return ending != Ending.SOUND && (ending != Ending.DOUBTFUL || !wary);
    }

    Approach after(Ending ending, Conditioning conditioning) {
        return switch (ending) {
            case REFUSED -> with(treatment.tightens() ? treatment.keepingLoose() : treatment.tightening());
            case UNBOUNDED -> with(treatment.exact());
            case REJECTED_WITHOUT_LOOSE_BOUNDS -> with(treatment.keepingLoose());
            case PAID_CAPPED_PENALTY -> with(conditioning.withHigherCap(treatment));
            case EASED -> with(treatment.atFullWeight());
            case DOUBTFUL, DOUBTFUL_BUT_FAR_BETTER, SOUND -> new Approach(treatment.tightening(), true);
        };
    }

    private Approach with(Treatment other) {
        return new Approach(other, wary);
    }
}
