package org.amsp.search.internal.split;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.method.Workers;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.tree.Tree;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/** The LP of any schedule, in parts. What one solve learns of the subtrees serves all later ones. Thread-safe. */
public final class SplitLps implements AutoCloseable {
    private static final int MOST_KEPT = 6;
    private static final Solution UNKNOWN = Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);

    private final Setup setup;
    private final StochasticProgram stages;
    private final Subtrees subtrees;
    /** The first optimum and the latest, which are the ones asked for again. */
    private final Map<Schedule, Solution> kept = new LinkedHashMap<>();

    private int solving;
    private boolean open = true;

    private SplitLps(Setup setup, int trunkStages, List<SubtreeProgram> shapes) {
        this.setup = setup;
        stages = setup.program().upTo(trunkStages);
        subtrees = new Subtrees(setup, shapes, this::threadsForEach);
    }

    /** Empty where the tree is small, or a row joins two subtrees. */
    public static Optional<SplitLps> of(Setup setup) {
        int stages = TrunkStages.of(setup);
        if (stages == 0) {
            return Optional.empty();
        }
        Tree tree = setup.program().tree();
        int first = tree.stageStart(stages + 1);
        int count = tree.stageSize(stages + 1);
        Map<Integer, SubtreeProgram> shapes = new ConcurrentSkipListMap<>();
        Workers.each(
                setup.threads(),
                IntStream.range(first, first + count).boxed().toList(),
                root -> SubtreeProgram.below(setup.program(), root).ifPresent(shape -> shapes.put(root, shape)));
        return shapes.size() == count
                ? Optional.of(new SplitLps(setup, stages, List.copyOf(shapes.values())))
                : Optional.empty();
    }

    public synchronized boolean isOpen() {
        return open;
    }

    /** Empty once closed, and where the split does not suit the program. */
    public Optional<Solution> solve(Schedule schedule, Accuracy accuracy, double cutoff, Stop stop) {
        return withTrunk(schedule, trunk -> {
            Optional<Solution> outcome = new SplitSolve(subtrees, trunk, accuracy, cutoff, stop, known(schedule)).run();
            outcome.filter(Solution::hasPoint).ifPresent(solution -> keep(schedule, solution));
            return outcome;
        });
    }

    /** Good continuous values for whole ones that fit a schedule, if any are found. */
    public Optional<double[]> completed(Schedule schedule, double[] whole, Stop stop) {
        return withTrunk(schedule, trunk -> Completion.of(whole, trunk, subtrees, stop));
    }

    private <T> Optional<T> withTrunk(Schedule schedule, Function<Trunk, Optional<T>> work) {
        if (!enter()) {
            return Optional.empty();
        }
        try (Trunk trunk =
                new Trunk(setup.solver(), stages, setup.program().multistage().offset(), subtrees.all(), schedule)) {
            return work.apply(trunk);
        } catch (SolverException numericalTrouble) {
            // The whole LP has no rows made of duals. Any other failure will show there again.
            return Optional.empty();
        } finally {
            leave();
        }
    }

    private synchronized boolean enter() {
        solving += open ? 1 : 0;
        return open;
    }

    private synchronized void leave() {
        solving--;
        freeIfIdle();
    }

    private void freeIfIdle() {
        if (!open && solving == 0) {
            subtrees.close();
            kept.clear();
        }
    }

    private synchronized int threadsForEach() {
        return Math.max(1, setup.threads() / solving);
    }

    private synchronized Solution known(Schedule schedule) {
        return kept.getOrDefault(schedule, UNKNOWN);
    }

    private synchronized void keep(Schedule schedule, Solution solution) {
        kept.put(schedule, solution);
        if (kept.size() > MOST_KEPT) {
            kept.remove(List.copyOf(kept.keySet()).get(1));
        }
    }

    /** Solves that are under way go on to their end. */
    @Override
    public synchronized void close() {
        if (open) {
            open = false;
            freeIfIdle();
        }
    }
}
