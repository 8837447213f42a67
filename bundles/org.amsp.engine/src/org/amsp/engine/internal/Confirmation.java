package org.amsp.engine.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.domain.Sense;
import org.amsp.engine.Wording;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Job;

/**
 * What stands after a second solver has had its turn at a job.
 *
 * @param holds whether it has proven the first one's answer again
 * @param refutation a sentence, if it has found that answer wrong
 */
record Confirmation(Bracket bracket, boolean holds, Optional<String> refutation) {
    /** A policy refutes a bound only by more than solvers' tolerances allow. */
    private static final double TOLERANCE = 1e-7;

    /** Both brackets' policies have passed the check, and the second started from the first one's. */
    static Confirmation of(Job first, Job second, String solver, String confirmer, Sense sense, Wording wording) {
        Bracket one = first.bracket();
        Bracket other = second.bracket();
        Bracket both = new Bracket();
        Stream.of(one, other).forEach(each -> each.best().ifPresent(both::offer));
        one.delegate().ifPresent(both::delegateTo);
        boolean refuted = one.isUnbounded()
                ? !other.isUnbounded() && other.bound() > Double.NEGATIVE_INFINITY
                : other.isUnbounded() && one.bound() > Double.NEGATIVE_INFINITY || undercuts(both.cost(), one.bound());
        boolean holds = !refuted
                && (second.isProven()
                        || !one.isUnbounded() && Double.isFinite(one.bound()) && other.bound() >= one.bound());
        both.raiseBound(refuted || holds ? Math.min(one.bound(), other.bound()) : one.bound());
        if (one.isUnbounded() && !refuted) {
            both.markUnbounded();
        }
        return new Confirmation(
                both,
                holds && (first.isProven() || Double.isFinite(one.bound())),
                refuted
                        ? Optional.of(confirmer + " refutes " + solver + ": " + solver + " found "
                                + claim(one, false, sense, wording)
                                + ", and " + confirmer + " found " + claim(other, true, sense, wording)
                                + ". The better policy and the " + sense.choose("lower", "higher") + " bound stand.")
                        : Optional.empty());
    }

    private static boolean undercuts(double cost, double bound) {
        return Double.isFinite(cost) && bound - cost > Math.max(Bracket.noDifference(cost), TOLERANCE * Math.abs(cost));
    }

    private static String claim(Bracket bracket, boolean ofPolicy, Sense sense, Wording wording) {
        if (bracket.isUnbounded()) {
            return "the study unbounded";
        }
        if (bracket.isInfeasible()) {
            return "the study infeasible";
        }
        return ofPolicy && bracket.best().isPresent()
                ? sense.choose("a policy that costs ", "a policy with a profit of ")
                        + wording.cost(sense.signed(bracket.cost()))
                : "that " + wording.claim(bracket.bound(), sense);
    }
}
