package org.amsp.analysis.internal.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** What a study's rules leave for the revisions from a node's stage on. */
public record RulesLeft(CommittedStudy study, History history) {
    private static final Location RESCHEDULE = Location.of("--reschedule");

    /** Past revisions count towards the limit and the spacing. */
    private DecisionRules of(int decision) {
        DecisionRules whole = study.rules().get(decision);
        Stages past = history.past(decision);
        int blockedTo =
                Math.max(history.stage(), past.isEmpty() ? 0 : past.latestAt(history.stage()) + whole.spacing());
        return DecisionRules.free(whole.stageCount())
                .withSpacing(whole.spacing())
                .withLimit(Math.max(0, whole.limit() - past.size()))
                .requiring(whole.required().without(Stages.range(2, history.stage() - 1)))
                .forbidding(whole.forbidden().with(Stages.range(2, Math.min(whole.stageCount(), blockedTo - 1))));
    }

    /** The earlier plan's next revision, beyond which nothing is committed; one past the last stage if it has none. */
    int next(int decision) {
        return history.coming(decision).toList().stream()
                .findFirst()
                .orElse(study.program().tree().stageCount() + 1);
    }

    /**
     * Of the schedules that may be chosen anew, one that frees the commitments soonest.
     *
     * @throws BadInputException if a decision has none
     */
    public Schedule soonest() {
        return Schedule.of(study.rules().decisionCount(), decision -> {
            DecisionRules left = of(decision);
            int next = next(decision);
            return left.best((latest, stage) -> latest > 1 ? 0 : stage < next ? 1 : Double.POSITIVE_INFINITY)
                    .filter(left::allows)
                    .orElseThrow(() -> noSchedule(decision));
        });
    }

    private BadInputException noSchedule(int decision) {
        Wording wording = Wording.of(study.program());
        List<Integer> past = history.past(decision).toList();
        return new BadInputException(
                RESCHEDULE,
                "the rules leave no schedule for "
                        + Spelling.quote(
                                study.program().decisions().get(decision).name()) + "."
                        + (past.isEmpty() ? "" : " It was revised in " + wording.stages(past) + ", which counts.")
                        + (history.coming(decision).isEmpty()
                                ? ""
                                : " Its commitments end, so it must be revised by " + wording.stage(next(decision))
                                        + "."),
                "Raise its limit or loosen its other rules, or leave --reschedule out to keep the schedule.");
    }

    /** The decisions whose earlier revisions, from this stage on, the rules would not allow. */
    public List<String> overruled() {
        return study.decisionNames().stream()
                .filter(name -> !of(study.scheduleIndex(name)).allows(history.coming(study.scheduleIndex(name))))
                .toList();
    }

    /** For the decisions as the user knows them: exactly these revisions, at their costs. */
    public List<Rule> imposing(Schedule coming, Location where) {
        List<Rule> rules = new ArrayList<>();
        for (String name : study.decisionNames()) {
            int index = study.scheduleIndex(name);
            String shared = study.program().decisions().get(index).name();
            rules.add(rule(RuleKind.FIXED, name, text(coming.get(index)), where));
            rules.addAll(cost(name, index, where));
            if (!shared.equals(name)) {
                rules.add(rule(RuleKind.SHARED, name, shared, where));
            }
        }
        return rules;
    }

    /** For the decisions of the study's program, to choose their revisions anew. */
    List<Rule> open() {
        return IntStream.range(0, study.rules().decisionCount())
                .boxed()
                .flatMap(index -> open(index).stream())
                .toList();
    }

    private List<Rule> open(int decision) {
        String name = study.program().decisions().get(decision).name();
        DecisionRules left = of(decision);
        List<Rule> rules = new ArrayList<>(cost(name, decision, RESCHEDULE));
        rules.add(rule(RuleKind.LIMIT, name, Integer.toString(left.limit()), RESCHEDULE));
        rules.add(rule(RuleKind.SPACING, name, Integer.toString(left.spacing()), RESCHEDULE));
        rules.add(rule(RuleKind.REQUIRED, name, text(left.required()), RESCHEDULE));
        rules.add(rule(RuleKind.FORBIDDEN, name, text(left.forbidden()), RESCHEDULE));
        return rules;
    }

    private List<Rule> cost(String name, int decision, Location where) {
        double each = study.rules().get(decision).cost();
        return each == 0 ? List.of() : List.of(rule(RuleKind.COST, name, Numbers.exact(each), where));
    }

    private static String text(Stages stages) {
        return stages.isEmpty()
                ? "none"
                : stages.toList().stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static Rule rule(RuleKind kind, String decision, String value, Location where) {
        return Rule.parse(kind, decision, value, where, new Problems()).orElseThrow();
    }
}
