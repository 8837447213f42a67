package org.amsp.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;

/**
 * What results were replanned from.
 *
 * @param study on its whole tree, under the rules that were given
 * @param node the one that was reached
 * @param standing the earlier commitments that still hold, from this stage on
 */
public record Replan(
        CommittedStudy study,
        String node,
        int stage,
        boolean rescheduled,
        Map<String, List<Integer>> earlierSchedule,
        List<Commitment> standing) {
    /** What stands, and what the figures cover. */
    public String sentence(Wording wording) {
        String stands = standing.isEmpty()
                ? ""
                : " " + Spelling.count(standing.size(), "earlier commitment")
                        + (standing.size() == 1 ? " stands." : " stand.");
        boolean hasPast =
                earlierSchedule.values().stream().flatMap(List::stream).anyMatch(revision -> revision < stage);
        return "Replanned at node " + node + " in " + wording.stage(stage)
                + (rescheduled ? ", with the remaining revisions chosen anew." : ", under the earlier schedule.")
                + (hasPast ? " Revisions before then are done." : "") + stands + " Amounts count from this node on.";
    }

    /** What a conflict comes to. Empty without one. */
    Optional<String> finding(Results results) {
        Wording wording = results.wording();
        return results.diagnosis().filter(why -> why.conflict().isPresent()).map(why -> {
            List<String> named = why.commitments().stream()
                    .map(made -> made.variable() + " = " + Figures.amount(made.value()) + " for "
                            + wording.stage(made.stage()))
                    .toList();
            return "There is no policy from node " + node + " on"
                    + (named.isEmpty()
                            ? ", after what was done before it."
                            : " that keeps the standing " + (named.size() == 1 ? "commitment " : "commitments ")
                                    + Spelling.list(named) + ".")
                    + " This is what cannot hold.";
        });
    }

    /** With a space before it; empty unless other revisions might help. */
    String advice(Results results) {
        boolean isHeld = results.diagnosis()
                .filter(why -> why.cause() == Diagnosis.Cause.RULES
                        || !why.commitments().isEmpty())
                .isPresent();
        if (!isHeld) {
            return "";
        }
        return rescheduled
                ? " No schedule that the rules leave has a policy: try a higher limit with --revisions."
                : " With --reschedule, an earlier or a further revision may give a policy.";
    }
}
