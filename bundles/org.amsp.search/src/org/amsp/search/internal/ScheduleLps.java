package org.amsp.search.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.split.Accuracy;
import org.amsp.search.internal.split.SplitLps;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.Stop;

/**
 * The LP of any schedule, and the bounds that those solved so far give. A large tree's LPs are solved in parts for as
 * long as that works, and otherwise whole. Thread-safe.
 */
final class ScheduleLps implements AutoCloseable {
    private final Setup setup;
    private final Helpers helpers;
    private final CutPool cuts;
    private final KnownBounds bounds = new KnownBounds();
    private final Optional<SplitLps> split;
    private Optional<CutLoop<Schedule>> whole = Optional.empty();

    ScheduleLps(Setup setup) {
        this.setup = setup;
        helpers = new Helpers(setup.threads());
        cuts = CutPool.of(setup.program());
        split = SplitLps.of(setup);
    }

    Helpers helpers() {
        return helpers;
    }

    CutPool cuts() {
        return cuts;
    }

    /** Whether less accuracy saves time. */
    boolean isSplit() {
        return split.filter(SplitLps::isOpen).isPresent();
    }

    double knownBound(Schedule schedule) {
        return bounds.of(schedule);
    }

    Lp solve(Schedule schedule, Accuracy accuracy, Optional<Basis> start, double cutoff, Stop stop) {
        return solve(schedule, accuracy, start, cutoff, stop, interim -> {});
    }

    /** @param interim is told each solution that another round of cuts follows */
    Lp solve(
            Schedule schedule,
            Accuracy accuracy,
            Optional<Basis> start,
            double cutoff,
            Stop stop,
            Consumer<Solution> interim) {
        Lp lp = inParts(schedule, accuracy, cutoff, stop)
                .map(solution -> new Lp(solution, Optional.empty()))
                .orElseGet(() -> asWhole(schedule, start, cutoff, stop, interim));
        bounds.add(schedule, lp.solution().bound());
        return lp;
    }

    /** As {@link SplitLps#completed}; empty without a split. */
    Optional<double[]> completedInParts(Schedule schedule, double[] whole, Stop stop) {
        return split.flatMap(parts -> parts.completed(schedule, whole, stop));
    }

    /** The domain's cuts may span subtrees, and matter more than the split. */
    private Optional<Solution> inParts(Schedule schedule, Accuracy accuracy, double cutoff, Stop stop) {
        Optional<Solution> solution = split.flatMap(parts -> parts.solve(schedule, accuracy, cutoff, stop))
                .filter(found -> !found.hasPoint() || !cuts.wouldCut(found.values()));
        if (solution.isEmpty()) {
            split.ifPresent(SplitLps::close);
        }
        return solution;
    }

    private Lp asWhole(Schedule schedule, Optional<Basis> start, double cutoff, Stop stop, Consumer<Solution> interim) {
        CutLoop<Schedule> loop;
        synchronized (this) {
            if (whole.isEmpty()) {
                BlockProgram blocks = new BlockProgram(setup.program());
                whole = Optional.of(new CutLoop<>(setup.solver(), blocks.program(), blocks::newSwitch, cuts));
                // Its first solve must be alone.
                return whole.get().solve(schedule, start, cutoff, stop, interim);
            }
            loop = whole.get();
        }
        return loop.solve(schedule, start, cutoff, stop, interim);
    }

    @Override
    public synchronized void close() {
        split.ifPresent(SplitLps::close);
        whole.ifPresent(CutLoop::close);
    }
}
