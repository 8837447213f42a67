package org.amsp.search.internal.relaxation;

import static org.amsp.search.internal.core.Constants.MOST_CUT_ROUNDS;
import static org.amsp.search.internal.core.Constants.WORTHWHILE_RISE;

import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/**
 * Solves the LPs of one program with rounds of cuts, on a solver model for each thread that needs one. Thread-safe
 * once its first solve has returned.
 */
public final class CutLoop<K> implements AutoCloseable {

    private final Solver solver;
    private final LinearProgram program;
    private final Supplier<BiConsumer<SolverModel, K>> switches;
    private final CutPool cuts;
    private final SolveOptions hints;

    private final CutGains gains = new CutGains();
    private final Deque<WarmLp<K>> idle = new ConcurrentLinkedDeque<>();
    private volatile Optional<Basis> firstBasis = Optional.empty();
    private final AtomicBoolean started = new AtomicBoolean();

    public CutLoop(
            Solver solver,
            LinearProgram program,
            Supplier<BiConsumer<SolverModel, K>> switches,
            CutPool cuts,
            SolveOptions hints) {
        this.hints = hints;
        this.solver = solver;
        this.program = program;
        this.switches = switches;
        this.cuts = cuts;
    }

    /**
     * @param start where it is empty, the first LP's basis is the start
     * @param accuracy with less than the finest, it does without cuts that will hardly take it to the cut-off
     * @param interim is told each solution that another round follows
     */
    public Lp solve(
            K key, Optional<Basis> start, Accuracy accuracy, double cutoff, Stop stop, Consumer<Solution> interim) {
        boolean first = !started.getAndSet(true);
        WarmLp<K> relaxation = borrow();
        Lp lp;
        try {
            lp = relaxation.solve(key, start.or(() -> firstBasis), cuts.all(), cutoff, stop);
            double uncut = lp.solution().bound();
            if (accuracy == Accuracy.FINE || Double.isInfinite(cutoff) || gains.mayClose(cutoff - uncut)) {
                lp = tightened(lp, basis -> relaxation.solve(key, basis, cuts.all(), cutoff, stop), cutoff, interim);
                // The first gains far more than any other, and one that is cut off does not show all its gain.
                if (!first && lp.solution().hasPoint() && Double.isFinite(uncut)) {
                    gains.note(lp.solution().bound() - uncut);
                }
            }
        } finally {
            idle.addFirst(relaxation);
        }
        if (first && lp.solution().hasPoint()) {
            lp = withoutSlackCuts(lp, stop);
            firstBasis = lp.basis();
        }
        return lp;
    }

    private Lp tightened(
            Lp uncut, Function<Optional<Basis>, Lp> solveAgain, double cutoff, Consumer<Solution> interim) {
        Lp lp = uncut;
        for (int round = 0; round < MOST_CUT_ROUNDS && lp.solution().hasPoint(); round++) {
            double before = lp.solution().objective();
            if (lp.solution().bound() >= cutoff || !cuts.separate(lp.solution().values())) {
                break;
            }
            interim.accept(lp.solution());
            Lp tighter = solveAgain.apply(lp.basis());
            lp = tighter.solution().status() == SolveStatus.STOPPED ? lp : tighter;
            if (lp.solution().bound() - before < WORTHWHILE_RISE * Math.abs(before)) {
                break;
            }
        }
        return lp;
    }

    /** Lends a model that is set to an LP and a basis. The borrower may solve it, and must put back what it changes. */
    <T> T lend(K key, Basis start, Function<SolverModel, T> borrower) {
        WarmLp<K> relaxation = borrow();
        try {
            return borrower.apply(relaxation.lend(key, start, cuts.all()));
        } finally {
            idle.addFirst(relaxation);
        }
    }

    private WarmLp<K> borrow() {
        return Optional.ofNullable(idle.pollFirst())
                .orElseGet(() -> new WarmLp<>(solver.load(program), switches.get(), hints));
    }

    /** Most cuts of the early rounds are slack in the end, and would slow every later LP. */
    private Lp withoutSlackCuts(Lp lp, Stop stop) {
        if (cuts.all().isEmpty() || stop.isDue() || !cuts.isYoung()) {
            return lp;
        }
        BitSet kept = cuts.keepTightAt(lp.solution().values());
        close();
        return new Lp(
                lp.solution(),
                lp.basis()
                        .map(basis ->
                                basis.withRows(row -> row < program.rowCount() || kept.get(row - program.rowCount()))));
    }

    @Override
    public void close() {
        idle.forEach(WarmLp::close);
        idle.clear();
    }
}
