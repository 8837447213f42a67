package org.amsp.engine.internal;

import org.amsp.engine.Answer;
import org.amsp.engine.Vams;
import org.amsp.formulation.method.Bracket;

/** VAMS and its range, from the brackets of the three solves. */
final class VamsFormula {
    /** Solvers are no more exact than this, so a smaller spread is none. */
    private static final double SAME_COST = 1e-8;

    private VamsFormula() {}

    /** @param paysForRevisions if so, the answer can cost more than the two-stage program */
    static Answer addTo(Answer answer, Bracket twoStage, Bracket multistage, boolean paysForRevisions) {
        if (twoStage.isInfeasible()) {
            return answer.withoutVams("the two-stage program is infeasible: no policy does without revisions");
        }
        if (multistage.isUnbounded()) {
            return answer.withoutVams("the multistage program is unbounded");
        }
        if (!isKnown(twoStage) || !isKnown(multistage)) {
            return answer.withoutVams("the two-stage and multistage solves were stopped too early");
        }
        String ends = "the two-stage and multistage " + answer.sense().noun() + "s";
        double top = twoStage.cost();
        double bottom = multistage.cost();
        if (top - bottom <= Math.max(1e-9, SAME_COST * Math.abs(top))) {
            boolean proven = top - multistage.bound() <= Math.max(1e-9, 100 * SAME_COST * Math.abs(top));
            return answer.withoutVams(
                    proven
                            ? ends + " are equal, so flexibility is worth nothing here"
                            : ends + " are equal, as far as this gap can tell");
        }
        double topBound = Math.min(top, twoStage.bound());
        double bottomBound = Math.min(bottom, multistage.bound());
        if (paysForRevisions && topBound <= bottom) {
            return answer.withoutVams(ends + " cannot be told apart at this gap");
        }
        double value = share(top, answer.objective(), bottom);
        // The share rises with the two-stage cost and falls with ours; with the multistage cost it moves away from 0.
        double low = topBound <= bottom
                ? 0
                : Math.min(
                        share(topBound, answer.objective(), bottomBound), share(topBound, answer.objective(), bottom));
        double high = Math.max(share(top, answer.bound(), bottom), share(top, answer.bound(), bottomBound));
        low = paysForRevisions ? low : Math.max(0, low);
        return answer.withVams(
                new Vams(value, Math.min(low, value), Math.max(value, Math.min(100, high)), top, bottom));
    }

    private static boolean isKnown(Bracket bracket) {
        return Double.isFinite(bracket.cost()) && Double.isFinite(bracket.bound());
    }

    private static double share(double twoStage, double ours, double multistage) {
        return 100 * ((twoStage - ours) / (twoStage - multistage));
    }
}
