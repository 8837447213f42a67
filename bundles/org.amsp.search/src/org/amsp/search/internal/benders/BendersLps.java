package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.MOST_KEPT_OPTIMA;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.tree.Tree;
import org.amsp.search.internal.core.Audit;
import org.amsp.search.internal.core.Environment;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/** The LP of any schedule, in parts. What one solve learns of the subtrees serves all later ones. Thread-safe. */
public final class BendersLps implements AutoCloseable {
    private static final Solution UNKNOWN = Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);

    private final Setup setup;
    private final Audit audit;
    private final StochasticProgram stages;
    private final Subtrees subtrees;
    /** The first optimum and the latest, which are the ones asked for again. */
    private final Map<Schedule, Solution> kept = new LinkedHashMap<>();

    private int solving;
    private boolean open = true;

    private BendersLps(Environment environment, int trunkStages, List<SubtreeProgram> shapes) {
        setup = environment.setup();
        audit = environment.audit();
        stages = setup.program().upTo(trunkStages);
        subtrees = new Subtrees(environment, shapes);
    }

    /** Empty where the tree is small, or a row joins two subtrees. */
    public static Optional<BendersLps> of(Environment environment) {
        Setup setup = environment.setup();
        int stages = TrunkStages.of(setup);
        if (stages == 0) {
            return Optional.empty();
        }
        Tree tree = setup.program().tree();
        int first = tree.stageStart(stages + 1);
        int count = tree.stageSize(stages + 1);
        Map<Integer, SubtreeProgram> shapes = new ConcurrentSkipListMap<>();
        environment
                .crew()
                .each(
                        IntStream.range(first, first + count).boxed().toList(),
                        root -> SubtreeProgram.below(setup.program(), root)
                                .ifPresent(shape -> shapes.put(root, shape)));
        return shapes.size() == count
                ? Optional.of(new BendersLps(environment, stages, List.copyOf(shapes.values())))
                : Optional.empty();
    }

    public synchronized boolean isOpen() {
        return open;
    }

    /** Empty once closed, and where the split does not suit the program. */
    public Optional<Solution> solve(Schedule schedule, Accuracy accuracy, double cutoff, Stop stop) {
        try {
            return withMaster(schedule, master -> {
                master.tightenAtLatest();
                return solved(schedule, master, accuracy, cutoff, stop);
            });
        } catch (SolverException numericalTrouble) {
            // Giving up the split costs far more than another try, in which other cuts come first.
            return unlessTroubled(schedule, master -> solved(schedule, master, accuracy, cutoff, stop))
                    .or(() -> Optional.of(UNKNOWN).filter(unknown -> accuracy == Accuracy.VERDICT));
        }
    }

    private Optional<Solution> solved(
            Schedule schedule, MasterProblem master, Accuracy accuracy, double cutoff, Stop stop) {
        Optional<Solution> outcome = new BendersSolve(subtrees, master, accuracy, cutoff, stop, known(schedule)).run();
        audit.policyWithin(schedule)
                .ifPresent(policy -> subtrees.all().forEach(subtree -> subtree.audit(audit, master.depths(), policy)));
        outcome.filter(Solution::hasPoint).ifPresent(solution -> keep(schedule, solution));
        return outcome;
    }

    /** Good continuous values for whole ones that fit a schedule, if any are found. */
    public Optional<double[]> completed(Schedule schedule, double[] whole, Stop stop) {
        return unlessTroubled(schedule, master -> Completion.of(whole, master, subtrees, stop));
    }

    private <T> Optional<T> unlessTroubled(Schedule schedule, Function<MasterProblem, Optional<T>> work) {
        try {
            return withMaster(schedule, work);
        } catch (SolverException numericalTrouble) {
            // The whole LP has no rows made of duals. Any other failure will show there again.
            return Optional.empty();
        }
    }

    private <T> Optional<T> withMaster(Schedule schedule, Function<MasterProblem, Optional<T>> work) {
        if (!enter()) {
            return Optional.empty();
        }
        try (MasterProblem master = new MasterProblem(
                setup.solver(), stages, setup.program().multistage().offset(), subtrees.all(), schedule)) {
            return work.apply(master);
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

    private synchronized Solution known(Schedule schedule) {
        return kept.getOrDefault(schedule, UNKNOWN);
    }

    private synchronized void keep(Schedule schedule, Solution solution) {
        kept.put(schedule, solution);
        if (kept.size() > MOST_KEPT_OPTIMA) {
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
