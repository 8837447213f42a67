package org.amsp.search.internal.heuristic;

import java.util.Optional;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.branching.Branching;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;

/** The decision that loses most gets its least-loss revisions, and the others adapt before the next is chosen. */
final class Greedy {
    private Greedy() {}

    /**
     * A schedule for one LP a decision. Empty if an LP has no optimum.
     *
     * @param first the LP with every revision that the rules allow
     */
    static Optional<Moves.Rated> descend(Context context, ScheduleLps lps, Rules open, Lp first) {
        Rules rules = open;
        Lp lp = first;
        while (lp.solution().hasPoint()) {
            Optional<Schedule> fitted = lp.fitted(context.program(), rules);
            if (fitted.isPresent()) {
                return Optional.of(
                        new Moves.Rated(fitted.get(), lp, lp.solution().objective() + rules.cost(fitted.get())));
            }
            Loss loss = Loss.at(context.program(), lp.solution());
            int decision = Branching.worst(rules, loss);
            DecisionRules own = rules.get(decision);
            rules = rules.with(decision, own.fixedTo(own.filled(loss.least(decision, own))));
            lp = lps.solve(rules.allowed(), Accuracy.ROUGH, lp.basis(), Double.POSITIVE_INFINITY, context::isOver);
        }
        return Optional.empty();
    }
}
