package org.amsp.workbench.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.analysis.Replan;
import org.amsp.analysis.Results;
import org.amsp.engine.Answer;
import org.amsp.model.Study;
import org.amsp.model.tree.Tree;
import org.amsp.report.Recipe;
import org.apache.commons.lang3.StringUtils;

/**
 * What a replan has found.
 *
 * @param recipe what it was solved on, and with which options
 * @param sheet the commitments that hold from its node on, or else why it has no policy
 * @param cause if it has no policy; the sheet is then that of the cause
 */
public record Replanned(Results results, Recipe recipe, Sheet sheet, Optional<Cause> cause) {
    private static final int MOST_NAMED = 6;

    /**
     * @param tables a copy of the study that was solved
     * @param verdict what the answer proves
     */
    public static Replanned of(Results results, Recipe recipe, Study tables, String verdict) {
        if (results.diagnosis().isPresent()) {
            Cause cause = Cause.of(results, tables);
            return new Replanned(results, recipe, cause.sheet(), Optional.of(cause));
        }
        Sheet sheet = results.plan()
                .map(plan -> Commitments.sheet(lead(results, verdict), plan.now(), results, Sheet.Link.NONE))
                .orElseGet(() -> Sheet.saying(verdict));
        return new Replanned(results, recipe, sheet, Optional.empty());
    }

    private static String lead(Results results, String verdict) {
        Answer answer = results.answer();
        Replan replan = results.replan().orElseThrow();
        return Stream.concat(
                        Stream.of(
                                answer.risk().title(answer.sense()) + " "
                                        + answer.wording().cost(answer.modelObjective()) + ". " + verdict,
                                replan.sentence(results.wording())
                                        + (replan.rescheduled() ? " " + moves(answer, replan) : "")),
                        answer.warnings().stream().map(warning -> "⚠ " + StringUtils.capitalize(warning)))
                .collect(Collectors.joining("\n"));
    }

    private static String moves(Answer answer, Replan replan) {
        List<String> moved = answer.schedule().entrySet().stream()
                .filter(each -> !each.getValue().equals(replan.earlierSchedule().get(each.getKey())))
                .map(each -> each.getKey()
                        + (each.getValue().isEmpty()
                                ? " never"
                                : " in " + answer.wording().stages(each.getValue())))
                .toList();
        return moved.isEmpty()
                ? "The schedule stays as it was."
                : "It now revises " + String.join("; ", moved.subList(0, Math.min(moved.size(), MOST_NAMED)))
                        + (moved.size() > MOST_NAMED ? "; and changes " + (moved.size() - MOST_NAMED) + " more." : ".");
    }

    public String node() {
        return results.replan().orElseThrow().node();
    }

    /** Whether a replan at this node of the study's tree can start from this one. */
    public boolean leadsTo(Tree tree, int node) {
        int stage = results.replan().orElseThrow().stage();
        return results.plan().isPresent()
                && tree.stage(node) > stage
                && tree.name(tree.ancestor(node, stage)).equals(node());
    }
}
