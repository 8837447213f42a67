package org.amsp.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.engine.Answer;

/**
 * What the plan loses if one revision is dropped or moved. All other revisions stay, and the policy is solved again.
 *
 * @param decisions several where they share a schedule
 * @param earlier empty where the stage before is the root, or has a revision; and likewise {@code later}
 */
public record RevisionWorth(
        List<String> decisions, int stage, Loss dropped, Optional<Loss> earlier, Optional<Loss> later) {
    /** A move matters if it loses this share of the revision's worth, or {@link #OF_COST} of the plan's cost. */
    private static final double OF_WORTH = 0.25;

    private static final double OF_COST = 0.01;
    private static final double NEGLIGIBLE = 1e-4;

    /**
     * The least cost under the changed schedule, less the plan's: proven to lie between two amounts. A profit falls by
     * as much.
     *
     * @param least infinite if that schedule has no policy; minus infinity if nothing is proven
     * @param most infinite if no policy is known
     * @param keepsRules whether the changed schedule does
     */
    public record Loss(double least, double most, boolean keepsRules) {
        public boolean isInfeasible() {
            return least == Double.POSITIVE_INFINITY;
        }

        public boolean isUnknown() {
            return least == Double.NEGATIVE_INFINITY && most == Double.POSITIVE_INFINITY;
        }

        /**
         * Such as "$12.50", "$10 to $15", "at least $10" or "no policy".
         *
         * @param answer whose plan loses this
         */
        public String describe(Answer answer) {
            if (isInfeasible() || isUnknown()) {
                return isUnknown() ? "not solved" : "no policy";
            }
            String from = answer.wording().brief(least, answer.objective());
            String to = answer.wording().brief(most, answer.objective());
            if (!Double.isFinite(most - least)) {
                return Double.isFinite(least) ? "at least " + from : "at most " + to;
            }
            // A word that ends both, such as "million", stands once.
            String shared = to.contains(" ") ? to.substring(to.indexOf(' ')) : "";
            return from.equals(to)
                    ? to
                    : (from.endsWith(shared) ? from.substring(0, from.length() - shared.length()) : from) + " to " + to;
        }
    }

    /** How much the date matters. */
    public enum Firmness {
        /** Each move is proven to lose much. */
        FIRM,
        /** A move is known to lose little. */
        MOVABLE,
        /** Dropping it loses nothing, as far as the answer's own gap can tell. */
        NEEDLESS,
        /** The bounds are too wide to tell, or the rules leave no stage to move it to. */
        OPEN;

        /** For a cell of a table. */
        public String word() {
            return switch (this) {
                case FIRM -> "firm";
                case MOVABLE -> "can move";
                case NEEDLESS -> "adds little";
                case OPEN -> "";
            };
        }
    }

    public RevisionWorth {
        decisions = List.copyOf(decisions);
    }

    /**
     * Only changes that the rules allow count.
     *
     * @param answer whose revision this is
     */
    public Firmness firmness(Answer answer) {
        double unproven = Double.isFinite(answer.bound()) ? answer.objective() - answer.bound() : 0;
        double cost = Math.abs(answer.objective());
        if (dropped.keepsRules() && dropped.most() <= Math.min(unproven, NEGLIGIBLE * cost)) {
            return Firmness.NEEDLESS;
        }
        List<Loss> moves = Stream.concat(earlier.stream(), later.stream())
                .filter(Loss::keepsRules)
                .toList();
        if (moves.stream().anyMatch(move -> move.most() <= 0 || move.most() < matters(dropped.least(), cost))) {
            return Firmness.MOVABLE;
        }
        return !moves.isEmpty() && moves.stream().allMatch(move -> move.least() >= matters(dropped.most(), cost))
                ? Firmness.FIRM
                : Firmness.OPEN;
    }

    private static double matters(double worth, double cost) {
        return Math.min(OF_WORTH * worth, OF_COST * cost);
    }
}
