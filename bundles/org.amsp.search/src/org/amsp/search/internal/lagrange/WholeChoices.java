package org.amsp.search.internal.lagrange;

import java.util.List;
import java.util.Optional;
import org.amsp.search.internal.core.Context;

/** The last phase of pricing: all subproblems as MIPs, at one round's prices. One thread at a time may step it. */
final class WholeChoices {
    private final Context context;
    private final List<Subproblem> subproblems;
    private volatile List<WholeChoice> open = List.of();

    /** The gap that they were last solved for. */
    private volatile double aim = Double.POSITIVE_INFINITY;

    WholeChoices(Context context, List<Subproblem> subproblems) {
        this.context = context;
        this.subproblems = subproblems;
    }

    boolean hasWork() {
        return !open.isEmpty() || context.program().multistage().hasIntegers() && context.aim() < aim;
    }

    /** Takes a step in each subproblem, and gives the best choice of each so far. */
    List<Optional<Subproblem.Choice>> step(int round, Prices prices) {
        if (open.isEmpty()) {
            aim = context.aim();
            open = subproblems.stream()
                    .map(each -> new WholeChoice(context, each, round, prices))
                    .toList();
        }
        context.crew().each(open, WholeChoice::step);
        return open.stream().map(WholeChoice::best).toList();
    }

    /** Call it once the cells that a step has ruled out are dropped. */
    void endIfDone() {
        if (open.stream().allMatch(WholeChoice::isDone)) {
            open = List.of();
        }
    }
}
