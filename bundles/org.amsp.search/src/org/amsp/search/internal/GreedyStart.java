package org.amsp.search.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.method.Workers;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Fit;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.split.Accuracy;

/**
 * A good first policy for one LP a decision: the decision that loses most gets its least-loss revisions, and the others
 * adapt before the next is chosen.
 */
record GreedyStart(Setup setup, Job job, ScheduleLps lps, Incumbents incumbents) {
    private static final Duration LONG_ROOT = Duration.ofSeconds(1);

    void find() {
        Rules rules = job.rules();
        long start = System.nanoTime();
        Lp root = RootLp.solve(job, lps, incumbents);
        // Where LPs are long, a second thread has a rough policy sooner. Else it is needed only if the descent fails.
        boolean isLong = System.nanoTime() - start > LONG_ROOT.toNanos();
        Workers.each(
                isLong && !rules.isSettled() ? setup.threads() : 1,
                List.<Runnable>of(() -> descend(root), () -> incumbents.ensurePolicy(root.solution())),
                Runnable::run);
    }

    private void descend(Lp root) {
        Rules rules = job.rules();
        Lp lp = root;
        while (lp.solution().hasPoint()) {
            Optional<Schedule> fitted = rules.isSettled()
                    ? Optional.of(rules.allowed())
                    : new Fit(setup.program(), lp.solution().values(), Policies.SAME_VALUE).fewest(rules);
            if (fitted.isPresent()) {
                incumbents.round(fitted.get(), lp, job::isOver);
                // Where whole LPs can close the gap, the proof goes first. A better policy saves MIPs, or subtrees.
                if (!job.isOver() && (lps.isSplit() || !incumbents.lpIsTight())) {
                    incumbents.improveFrom(fitted.get(), lp.basis());
                }
                return;
            }
            Loss loss = new Loss(setup.program(), lp.solution().values());
            int decision = Branching.worst(rules, loss);
            DecisionRules own = rules.get(decision);
            rules = rules.with(decision, own.fixedTo(own.filled(loss.least(decision, own))));
            lp = lps.solve(rules.allowed(), Accuracy.ROUGH, lp.basis(), Double.POSITIVE_INFINITY, job::isOver);
        }
    }
}
