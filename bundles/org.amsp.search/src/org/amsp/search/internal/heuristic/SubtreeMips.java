package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.CHEAP_SWEEPS;
import static org.amsp.search.internal.core.Constants.LEAST_MOVE_GAIN;
import static org.amsp.search.internal.core.Constants.LEAST_WINDOW_COLUMNS;
import static org.amsp.search.internal.core.Constants.MOST_WINDOW_COLUMNS;
import static org.amsp.search.internal.core.Constants.MOST_WINDOW_STEPS;
import static org.amsp.search.internal.core.Constants.WINDOWS_IN_A_STEP;
import static org.amsp.search.internal.core.Constants.WINDOW_GROWTH;
import static org.amsp.search.internal.core.Constants.WINDOW_PIVOTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.tree.Tree;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Part;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;

/**
 * Fix and optimise: solves the MIP of each subtree, with the rest of the incumbent held. It sweeps small subtrees
 * first, then larger ones, and starts again when the incumbent's schedule changes. Thread-safe.
 */
public final class SubtreeMips implements Part {
    private static final String NAME = "subtree MIPs";

    /** @param sweep its place among the stages */
    private record Place(Schedule schedule, int sweep, int window) {}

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
        return !isBusy.get() && context.incumbent().flatMap(this::placeFor).isPresent();
    }

    private Optional<Place> placeFor(Candidate best) {
        Schedule schedule = context.filled(best.schedule());
        return reached.filter(place -> place.schedule().equals(schedule))
                .or(() -> Optional.of(new Place(schedule, 0, 0)))
                .filter(place -> place.sweep() < stages.size()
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
        return context.incumbent()
                        .flatMap(this::placeFor)
                        .filter(place -> place.sweep() < CHEAP_SWEEPS)
                        .isPresent()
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
            Optional<Place> place = placeFor(best).filter(next -> next.sweep() < sweeps);
            place.ifPresent(next -> reached = Optional.of(improve(best, next)));
            return place.isPresent();
        } finally {
            isBusy.set(false);
        }
    }

    private Place improve(Candidate best, Place place) {
        Schedule schedule = place.schedule();
        FixedSchedule fixed = new FixedSchedule(context.program(), schedule, 0);
        List<Windows.Window> windows = Windows.below(stages.get(place.sweep()), context.program(), fixed);
        int end = Math.min(
                windows.size(), place.window() + Math.max(WINDOWS_IN_A_STEP, windows.size() / MOST_WINDOW_STEPS));
        double[] held = fixed.solution(schedule, best.policy());
        double[] point = held.clone();
        context.crew().each(windows.subList(place.window(), end), window -> solve(window, held, point));
        if (!Arrays.equals(point, held)) {
            double[] values = fixed.policy(point);
            new Policies(context.setup(), schedule).cleaned(values).ifPresent(policy -> context.offer(NAME, policy));
            if (end == windows.size()) {
                // The earlier stages' amounts may now have better values too.
                rounding.complete(NAME, schedule, values);
            }
        }
        return end < windows.size()
                ? new Place(schedule, place.sweep(), end)
                : new Place(schedule, place.sweep() + 1, 0);
    }

    private void solve(Windows.Window window, double[] held, double[] into) {
        LinearProgram mip = window.programAt(held);
        int[] columns = window.columns();
        double[] start =
                Arrays.stream(columns).mapToDouble(column -> held[column]).toArray();
        SolveOptions options = SolveOptions.EXACT
                .withGap(context.aim())
                .withStart(start)
                .withLeanProgram()
                .withPivotLimit(WINDOW_PIVOTS)
                .withStop(context::isOver);
        Solution found = context.setup().solver().solve(mip, options);
        if (found.objective() < mip.objective(start) - LEAST_MOVE_GAIN * Math.abs(found.objective())) {
            IntStream.range(0, columns.length).forEach(i -> into[columns[i]] = found.values()[i]);
        }
    }
}
