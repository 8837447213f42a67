package org.amsp.search.internal.heuristic;

import java.util.Optional;
import org.amsp.formulation.schedule.Rules;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;

/** The LP with every allowed revision, from which each start begins. */
public final class RootLp {
    private static final String NAME = "root LP";

    private RootLp() {}

    /** Its rounds of cuts take long on a large tree, so a solve that ends among them has a bound and a policy too. */
    public static Lp solve(Context context, ScheduleLps lps, Rounding rounding) {
        Rules rules = context.rules();
        double paid = rules.cost(rules.required());
        Lp root = lps.solve(
                rules.allowed(),
                rules.isSettled() ? Accuracy.FINE : Accuracy.ROUGH,
                Optional.empty(),
                Double.POSITIVE_INFINITY,
                context::isOver,
                interim -> {
                    context.raiseBound(NAME, interim.bound() + paid);
                    rounding.ensurePolicy(interim);
                });
        context.raiseBound(NAME, root.solution().bound() + paid);
        return root;
    }
}
