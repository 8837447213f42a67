package org.amsp.analysis.internal.information;

import java.util.Optional;
import org.amsp.analysis.internal.SideSolves;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Status;

/**
 * What one way of planning costs.
 *
 * @param cost NaN where it is undefined
 * @param note a word or two in its place
 * @param finding a sentence, where the cost is undefined or unproven
 */
record Outcome(double cost, String note, String finding) {
    static Outcome of(double cost) {
        return new Outcome(cost, "", "");
    }

    static Outcome none(String note, String finding) {
        return new Outcome(Double.NaN, note, finding);
    }

    /** @param subject starts a sentence */
    static Outcome of(String subject, Optional<Answer> solved, SideSolves solves) {
        if (solved.isEmpty()) {
            return none("not solved", subject + " was not solved. " + solves.whyUnsolved());
        }
        Answer answer = solved.get();
        if (answer.policy().isEmpty()) {
            return none(
                    answer.status().word(), subject + " is " + answer.status().word() + ".");
        }
        return new Outcome(
                answer.objective(),
                "",
                answer.status() == Status.OPTIMAL
                        ? ""
                        : subject + " has the best policy found, with a gap of " + Figures.gap(answer.gap()) + ".");
    }
}
