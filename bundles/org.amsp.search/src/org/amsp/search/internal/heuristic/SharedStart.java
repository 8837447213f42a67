package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.MOST_SHARED_RANKED;
import static org.amsp.search.internal.core.Constants.MOST_SHARED_TRIED;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.core.Context;
import org.amsp.solver.Solution;

/**
 * Good schedules at little cost, before the hull's large LP is solved: those that all decisions can share, in the
 * order of their loss. Decisions that stand in for each other tend to want the same stages.
 */
public record SharedStart(Context context, Rounding rounding) {
    /** @param startsEmpty whether the job came without a policy */
    public void from(Solution root, boolean startsEmpty) {
        Rules rules = context.rules();
        if (!root.hasPoint()) {
            return;
        }
        Loss loss = Loss.at(context.program(), root);
        Schedule leastLoss = loss.least(rules);
        if (startsEmpty) {
            rounding.cover(leastLoss, root, context::isStopped);
        }
        DecisionRules first = rules.decisions().stream()
                .filter(each -> !each.isSettled())
                .findFirst()
                .orElseThrow();
        Stream<Stages> shared = first.mostUndominated().compareTo(BigInteger.valueOf(MOST_SHARED_RANKED)) <= 0
                ? first.undominated()
                : Stream.empty();
        List<Schedule> ranked = shared.map(stages -> Schedule.of(
                        rules.decisionCount(),
                        decision -> rules.get(decision).allows(stages) ? stages : leastLoss.get(decision)))
                .sorted(Comparator.comparingDouble(loss::of))
                .limit(MOST_SHARED_TRIED)
                .toList();
        context.crew()
                .each(
                        Stream.concat(Stream.of(leastLoss), ranked.stream()).toList(),
                        schedule -> rounding.trySchedule(schedule, context::isOver));
    }
}
