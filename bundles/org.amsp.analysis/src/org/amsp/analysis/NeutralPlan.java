package org.amsp.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.amsp.analysis.internal.SideSolves;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Exposure;
import org.amsp.engine.Risk;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.engine.Wording;
import org.amsp.formulation.method.Bracket;
import org.amsp.model.rules.Rule;

/** The plan with the best mean, beside one that is averse to risk. Immutable. */
public final class NeutralPlan {
    private static final int MOST_NAMED = 6;
    private static final double SHARE_BEFORE = 0.8;

    private final Answer averse;
    private final Answer answer;
    /** The best answer by the averse one's measure that keeps the neutral schedule. */
    private final Optional<Answer> keeping;

    private NeutralPlan(Answer averse, Answer answer, Optional<Answer> keeping) {
        this.averse = averse;
        this.answer = answer;
        this.keeping = keeping;
    }

    /** Settings for the solve that this plan is to follow, which leave it some of their time limit. */
    public static Settings leavingTime(Settings settings) {
        return settings.risk().isNeutral() ? settings : settings.withTimeLimit(SHARE_BEFORE * settings.timeLimit());
    }

    /** Empty if no policy is found in time. */
    static Optional<NeutralPlan> beside(Answer averse, CommittedStudy study, SideSolves solves) {
        solves.begin("risk-neutral", 0.8);
        Optional<Answer> solved = solves.solve(
                study, solves.settings().withRisk(new Risk(0, averse.risk().level())));
        solved.filter(neutral -> neutral.policy().isEmpty())
                .ifPresent(neutral -> solves.noteFailure(
                        "By the mean alone, the study is " + neutral.status().word() + "."));
        if (solved.flatMap(Answer::policy).isPresent()) {
            solves.begin("the risk-neutral schedule", 1);
        }
        return solved.filter(neutral -> neutral.policy().isPresent())
                .map(neutral -> new NeutralPlan(
                        averse,
                        neutral,
                        neutral.schedule().equals(averse.schedule())
                                ? Optional.empty()
                                : solves.solve(
                                        study.and(neutral.schedule().entrySet().stream()
                                                .map(each -> Rule.fix(each.getKey(), each.getValue()))
                                                .toList()),
                                        solves.settings())));
    }

    /** It has a policy, and its CVaR is at the averse answer's level. */
    public Answer answer() {
        return answer;
    }

    public boolean scheduleMoved() {
        return !answer.schedule().equals(averse.schedule());
    }

    /** What the caution costs and buys, and whether the schedule has moved. */
    public List<String> sentences() {
        Exposure ours = averse.exposure().orElseThrow();
        Exposure neutral = answer.exposure().orElseThrow();
        return List.of(
                "Against the risk-neutral plan, the mean " + answer.sense().noun() + " is "
                        + change(ours.mean(), neutral.mean()) + ", and CVaR is " + change(ours.cvar(), neutral.cvar())
                        + "."
                        + (answer.status() == Status.FEASIBLE ? " That plan is the best found, and not proven." : ""),
                scheduleMoved()
                        ? "The schedule has moved: " + moves() + "." + stakes()
                        : "The schedule has not moved.");
    }

    private String change(double cost, double before) {
        double rise = answer.sense().signed(cost - before);
        return Math.abs(rise) <= 100 * Bracket.noDifference(before)
                ? "the same"
                : answer.wording().brief(Math.abs(rise), before) + (rise > 0 ? " higher" : " lower");
    }

    private String moves() {
        List<String> moved = answer.schedule().keySet().stream()
                .filter(decision -> !revisions(answer, decision).equals(revisions(averse, decision)))
                .toList();
        return moved.stream()
                        .limit(MOST_NAMED)
                        .map(decision -> decision + " from " + revisions(answer, decision) + " to "
                                + revisions(averse, decision))
                        .collect(Collectors.joining("; "))
                + (moved.size() > MOST_NAMED
                        ? "; and " + Spelling.count(moved.size() - MOST_NAMED, "other decision")
                        : "");
    }

    private static String revisions(Answer of, String decision) {
        List<Integer> stages = of.schedule().getOrDefault(decision, List.of());
        return stages.isEmpty() ? "no revision" : of.wording().stages(stages);
    }

    /** Two schedules may differ and yet tie. */
    private String stakes() {
        if (keeping.flatMap(Answer::policy).isEmpty()) {
            return "";
        }
        Wording wording = averse.wording();
        Sense sense = averse.sense();
        double least = keeping.get().bound() - averse.objective();
        double most = keeping.get().objective() - averse.objective();
        double noise = 100 * Bracket.noDifference(averse.objective());
        if (most <= noise) {
            return " The risk-neutral schedule would do as well, with other commitments.";
        }
        return " Keeping the risk-neutral schedule would " + sense.choose("raise", "lower") + " the "
                + averse.risk().noun(sense) + " by "
                + (least > noise
                        ? "at least " + wording.brief(least, averse.objective())
                        : "at most " + wording.brief(most, averse.objective()))
                + ".";
    }
}
