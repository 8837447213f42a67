package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.FEW_SCHEDULES;
import static org.amsp.search.internal.core.Constants.FIRST_DESCENT;
import static org.amsp.search.internal.core.Constants.FIRST_MIP_WORK;
import static org.amsp.search.internal.core.Constants.LEAST_TURN;
import static org.amsp.search.internal.core.Constants.LOOSE_ROUNDING;

import java.math.BigInteger;
import java.util.List;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;

/** A good first policy: the greedy schedule, rounded, and improved where that is likely to pay. */
public record GreedyStart(
        Context context, ScheduleLps lps, Rounding rounding, LocalSearch localSearch, MipHeuristic mipHeuristic) {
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
        if (isWorthImproving() && !context.costsMoreThanLp(LOOSE_ROUNDING)) {
            mipHeuristic.solveNext(context::isOver, FIRST_MIP_WORK);
        }
    }

    private void descend(Lp root) {
        Greedy.descend(context, lps, context.rules(), root).ifPresent(found -> {
            rounding.round(found.schedule(), found.lp(), context::isOver);
            // Where whole LPs can close the gap, the proof goes first. A better policy saves MIPs, or subtrees.
            if (isWorthImproving() && (lps.isSplit() || !context.lpIsTight())) {
                localSearch.startFrom(found.schedule(), found.lp().basis());
                localSearch.work(context.budget(Math.max(LEAST_TURN, FIRST_DESCENT * context.work())));
            }
        });
    }

    /** Among few schedules the tree soon comes to the best, unless its LPs are in parts and need a good cut-off. */
    private boolean isWorthImproving() {
        return context.isOpen() && (lps.isSplit() || scheduleCount().compareTo(BigInteger.valueOf(FEW_SCHEDULES)) > 0);
    }

    private BigInteger scheduleCount() {
        return context.rules().decisions().stream()
                .map(DecisionRules::mostUndominated)
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
