package org.amsp.search.internal.branching;

import java.util.ArrayList;
import java.util.List;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.tree.Tree;

/** The schedules of a search node. Immutable. */
public final class ScheduleSet {
    private final List<Choices> choices;
    private final Rules rules;

    private ScheduleSet(List<Choices> choices) {
        this.choices = choices;
        rules = new Rules(choices.stream().map(Choices::rules).toList());
    }

    /** All that keep some rules, less those that another is sure to match. */
    public static ScheduleSet of(Rules rules, Tree tree) {
        return new ScheduleSet(rules.decisions().stream()
                .map(own -> new Choices(own.isSettled() ? own : own.forbidding(uninformed(own, tree))))
                .toList());
    }

    /** The open stages where nothing has branched since the root or an allowed stage, which serves as well. */
    private static Stages uninformed(DecisionRules rules, Tree tree) {
        return Stages.of(rules.open().toList().stream()
                .filter(t ->
                        rules.spacing() == 1 && tree.stageSize(rules.allowed().latestAt(t - 1)) == tree.stageSize(t))
                .toList());
    }

    /** They allow all these schedules, and perhaps more. */
    public Rules rules() {
        return rules;
    }

    Choices get(int decision) {
        return choices.get(decision);
    }

    ScheduleSet with(int decision, Choices narrowed) {
        List<Choices> changed = new ArrayList<>(choices);
        changed.set(decision, narrowed);
        return new ScheduleSet(changed);
    }
}
