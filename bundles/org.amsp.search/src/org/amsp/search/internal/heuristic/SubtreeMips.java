package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.CHEAP_SWEEPS;
import static org.amsp.search.internal.core.Constants.LEAST_WINDOW_COLUMNS;
import static org.amsp.search.internal.core.Constants.MOST_WINDOW_COLUMNS;
import static org.amsp.search.internal.core.Constants.WINDOW_GROWTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.tree.Tree;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;

/**
 * Fix and optimise: solves the MIP of each subtree, with the rest of the incumbent held. It sweeps small subtrees
 * first, then larger ones, and starts again when the incumbent's schedule changes. Thread-safe.
 */
public final class SubtreeMips implements Part {
    private static final String NAME = "subtree MIPs";

    /**
     * @param sweep its place among the stages
     * @param underWay only the thread that is busy may use it
     */
    private record Place(Schedule schedule, int sweep, Optional<Sweep> underWay) {}

    private final Context context;
    private final Rounding rounding;

    /** Those of the subtrees' roots, sweep by sweep. */
    private final List<Integer> stages;

    private final AtomicBoolean isBusy = new AtomicBoolean();
    private volatile Optional<Place> reached = Optional.empty();

    public SubtreeMips(Context context, Rounding rounding) {
        this.context = context;
        this.rounding = rounding;
        stages = stagesToSweep(context.program());
    }

    private static List<Integer> stagesToSweep(StochasticProgram program) {
        Tree tree = program.tree();
        double perNode = (double) program.multistage().columnCount() / tree.nodeCount();
        List<Integer> stages = new ArrayList<>();
        double least = LEAST_WINDOW_COLUMNS;
        for (int stage = tree.stageCount(); tree.stageSize(stage) > 1; stage--) {
            double columns = perNode * (tree.nodeCount() - tree.stageStart(stage)) / tree.stageSize(stage);
            if (columns >= least && columns <= MOST_WINDOW_COLUMNS) {
                stages.add(stage);
                least = WINDOW_GROWTH * columns;
            }
        }
        return stages;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean hasWork() {
        return hasWorkWithin(stages.size());
    }

    private boolean hasWorkWithin(int sweeps) {
        return !isBusy.get()
                && context.incumbent().flatMap(best -> placeFor(best, sweeps)).isPresent();
    }

    private Optional<Place> placeFor(Candidate best, int sweeps) {
        Schedule schedule = context.filled(best.schedule());
        return reached.filter(place -> place.schedule().equals(schedule))
                .or(() -> Optional.of(new Place(schedule, 0, Optional.empty())))
                .filter(place -> place.sweep() < Math.min(sweeps, stages.size())
                        && !context.lpIsTight()
                        && context.program().multistage().hasIntegers());
    }

    @Override
    public void work(Budget budget) {
        do {
            step(stages.size());
        } while (!budget.isSpent() && !context.isOver() && hasWork());
    }

    /** Takes a step if it is among the first sweeps, which cost less than a large MIP. Says whether it did. */
    public boolean stepIfCheap() {
        double before = context.cost();
        return hasWorkWithin(CHEAP_SWEEPS)
                && context.environment()
                        .ledger()
                        .timed(NAME, () -> step(CHEAP_SWEEPS), taken -> context.cost() < before);
    }

    private boolean step(int sweeps) {
        if (isBusy.getAndSet(true)) {
            return false;
        }
        try {
            Candidate best = context.incumbent().orElseThrow();
            Optional<Place> place = placeFor(best, sweeps);
            place.ifPresent(next -> reached = Optional.of(improve(best, next)));
            return place.isPresent();
        } finally {
            isBusy.set(false);
        }
    }

    private Place improve(Candidate best, Place place) {
        Schedule schedule = place.schedule();
        Sweep sweep = place.underWay().orElseGet(() -> new Sweep(context, schedule, stages.get(place.sweep())));
        Optional<double[]> better = sweep.step(best.policy());
        better.ifPresent(policy -> context.offer(NAME, policy));
        if (!sweep.isDone()) {
            return new Place(schedule, place.sweep(), Optional.of(sweep));
        }
        if (sweep.hasGained()) {
            // The earlier stages' amounts may now have better values too.
            rounding.complete(NAME, schedule, better.orElse(best.policy()));
        }
        return new Place(schedule, place.sweep() + 1, Optional.empty());
    }
}
