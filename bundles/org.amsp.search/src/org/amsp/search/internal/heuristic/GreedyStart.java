package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.FIRST_DESCENT;
import static org.amsp.search.internal.core.Constants.LEAST_TURN;

import java.util.List;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;

/** A good first policy: the greedy schedule, rounded, and improved where that is likely to pay. */
public record GreedyStart(Context context, ScheduleLps lps, Rounding rounding, LocalSearch localSearch) {
    public void from(Lp root) {
        // Where LPs are long, a second thread has a rough policy sooner. Else it is needed only if the descent fails.
        Runnable descent = () -> descend(root);
        Runnable cover = () -> rounding.ensurePolicy(root.solution());
        if (lps.isSplit() && context.work() > LEAST_TURN && !context.rules().isSettled()) {
            context.crew().each(List.of(descent, cover), Runnable::run);
        } else {
            descent.run();
            cover.run();
        }
    }

    private void descend(Lp root) {
        Greedy.descend(context, lps, context.rules(), root).ifPresent(found -> {
            rounding.round(found.schedule(), found.lp(), context::isOver);
            // Where whole LPs can close the gap, the proof goes first. A better policy saves MIPs, or subtrees.
            if (!context.isOver() && !context.rules().isSettled() && (lps.isSplit() || !context.lpIsTight())) {
                localSearch.startFrom(found.schedule(), found.lp().basis());
                localSearch.work(context.budget(Math.max(LEAST_TURN, FIRST_DESCENT * context.work())));
            }
        });
    }
}
