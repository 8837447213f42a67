package org.amsp.search.internal;

import java.util.Optional;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.schedule.Rules;
import org.amsp.search.internal.split.Accuracy;

/** The LP with every allowed revision, from which each start begins. */
final class RootLp {
    private RootLp() {}

    /** Its rounds of cuts take long on a large tree, so a solve that ends among them has a bound and a policy too. */
    static Lp solve(Job job, ScheduleLps lps, Incumbents incumbents) {
        Rules rules = job.rules();
        double paid = rules.cost(rules.required());
        Lp root = lps.solve(
                rules.allowed(),
                rules.isSettled() ? Accuracy.FINE : Accuracy.ROUGH,
                Optional.empty(),
                Double.POSITIVE_INFINITY,
                job::isOver,
                interim -> {
                    job.bracket().raiseBound(interim.bound() + paid);
                    incumbents.ensurePolicy(interim);
                });
        job.bracket().raiseBound(root.solution().bound() + paid);
        return root;
    }
}
