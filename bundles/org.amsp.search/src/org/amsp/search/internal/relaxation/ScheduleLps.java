package org.amsp.search.internal.relaxation;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.benders.BendersLps;
import org.amsp.search.internal.core.Environment;
import org.amsp.search.internal.core.KnownBounds;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/**
 * The LP of any schedule, and the bounds that those solved so far give. A large tree's LPs are solved in parts for as
 * long as that works, and otherwise whole. Thread-safe.
 */
public final class ScheduleLps implements AutoCloseable {
    private static final String NAME = "schedule LPs";

    private final Environment environment;
    private final CutSources sources;
    private final CutPool cuts;
    private final KnownBounds bounds = new KnownBounds();
    private final Optional<BendersLps> split;
    private Optional<CutLoop<Schedule>> whole = Optional.empty();

    /** @param maySplit false where the rows' duals are needed, which a solve in parts does not give */
    public ScheduleLps(Environment environment, boolean maySplit) {
        this.environment = environment;
        sources = new CutSources(environment.program(), environment.ledger(), environment.audit(), environment.crew());
        cuts = new CutPool(sources);
        split = maySplit ? BendersLps.of(environment) : Optional.empty();
    }

    CutSources sources() {
        return sources;
    }

    public CutPool cuts() {
        return cuts;
    }

    /** Whether less accuracy saves time. */
    public boolean isSplit() {
        return split.filter(BendersLps::isOpen).isPresent();
    }

    public double knownBound(Schedule schedule) {
        return bounds.of(schedule);
    }

    public Lp solve(Schedule schedule, Accuracy accuracy, Optional<Basis> start, double cutoff, Stop stop) {
        return solve(schedule, accuracy, start, cutoff, stop, interim -> {});
    }

    /** @param interim is told each solution that another round of cuts follows */
    public Lp solve(
            Schedule schedule,
            Accuracy accuracy,
            Optional<Basis> start,
            double cutoff,
            Stop stop,
            Consumer<Solution> interim) {
        return booked(
                schedule,
                () -> inParts(schedule, accuracy, cutoff, stop)
                        .map(solution -> new Lp(solution, Optional.empty()))
                        .orElseGet(() -> asWhole(schedule, start, accuracy, cutoff, stop, interim)));
    }

    /** In one piece, so that it has the rows' duals. */
    public Lp solveWhole(Schedule schedule, Optional<Basis> start, Stop stop) {
        return booked(
                schedule, () -> asWhole(schedule, start, Accuracy.FINE, Double.POSITIVE_INFINITY, stop, interim -> {}));
    }

    /** As {@link CutLoop#lend}, with a basis that a whole LP has left. */
    public <T> T lend(Schedule schedule, Basis start, Function<SolverModel, T> borrower) {
        CutLoop<Schedule> loop;
        synchronized (this) {
            loop = whole.orElseThrow();
        }
        return loop.lend(schedule, start, borrower);
    }

    /** A success is an LP that rules its schedules out. */
    private Lp booked(Schedule schedule, Supplier<Lp> solve) {
        Lp lp = environment.ledger().timed(NAME, solve, Lp::rulesOut);
        environment.audit().bound(NAME, schedule, lp.solution().bound());
        bounds.add(schedule, lp.solution().bound());
        return lp;
    }

    /** As {@link BendersLps#completed}; empty without a split. */
    public Optional<double[]> completedInParts(Schedule schedule, double[] whole, Stop stop) {
        return split.flatMap(parts -> parts.completed(schedule, whole, stop));
    }

    /** Cuts may span subtrees, and matter more than the split. */
    private Optional<Solution> inParts(Schedule schedule, Accuracy accuracy, double cutoff, Stop stop) {
        Optional<Solution> solution = split.flatMap(parts -> parts.solve(schedule, accuracy, cutoff, stop))
                .filter(found -> !found.hasPoint() || !cuts.wouldCut(found.values()));
        if (solution.isEmpty()) {
            split.ifPresent(BendersLps::close);
        }
        return solution;
    }

    private Lp asWhole(
            Schedule schedule,
            Optional<Basis> start,
            Accuracy accuracy,
            double cutoff,
            Stop stop,
            Consumer<Solution> interim) {
        CutLoop<Schedule> loop;
        synchronized (this) {
            if (whole.isEmpty()) {
                BlockProgram blocks = new BlockProgram(environment.program());
                whole = Optional.of(new CutLoop<>(
                        environment.clock(), blocks.program(), blocks::newSwitch, cuts, SolveOptions.EXACT));
                // Its first solve must be alone.
                return whole.get().solve(schedule, start, accuracy, cutoff, stop, interim);
            }
            loop = whole.get();
        }
        return loop.solve(schedule, start, accuracy, cutoff, stop, interim);
    }

    @Override
    public synchronized void close() {
        split.ifPresent(BendersLps::close);
        whole.ifPresent(CutLoop::close);
    }
}
