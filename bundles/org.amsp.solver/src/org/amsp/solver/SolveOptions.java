package org.amsp.solver;

import java.util.Optional;
import java.util.function.Consumer;

/** The limits and hints of one solve. Immutable. */
public final class SolveOptions {
    /** No gap, no cut-off and no stop. */
    public static final SolveOptions EXACT = new SolveOptions();

    private double gap;
    private double cutoff = Double.POSITIVE_INFINITY;
    private Stop stop = Stop.NEVER;
    private Optional<double[]> start = Optional.empty();
    private SolveListener listener = new SolveListener() {};
    private boolean strictIntegers;
    private int threads = 1;
    private boolean boundFirst;
    private boolean lean;
    private boolean careful;
    private boolean manyPivots;
    private long pivotLimit = Long.MAX_VALUE;

    private SolveOptions() {}

    private SolveOptions with(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.gap = gap;
        copy.cutoff = cutoff;
        copy.stop = stop;
        copy.start = start;
        copy.listener = listener;
        copy.strictIntegers = strictIntegers;
        copy.threads = threads;
        copy.boundFirst = boundFirst;
        copy.lean = lean;
        copy.careful = careful;
        copy.manyPivots = manyPivots;
        copy.pivotLimit = pivotLimit;
        change.accept(copy);
        return copy;
    }

    /** A MIP may end once (objective - bound) / |objective| is this small. */
    public SolveOptions withGap(double relativeGap) {
        return with(copy -> copy.gap = relativeGap);
    }

    /** The solve may end once it proves that nothing costs less than this. */
    public SolveOptions withCutoff(double cost) {
        return with(copy -> copy.cutoff = cost);
    }

    /** The time limit, or the request to cancel. The solve returns within about a second of it. */
    public SolveOptions withStop(Stop when) {
        return with(copy -> copy.stop = when);
    }

    /**
     * A MIP ends as stopped, with its best point and proven bound, once this solve has taken about so many
     * {@link SolverModel#pivots() pivots}. It ends at the same place on every run. LPs ignore it, and so does a solver
     * that counts no pivots.
     */
    public SolveOptions withPivotLimit(long pivots) {
        return with(copy -> copy.pivotLimit = pivots);
    }

    /** A feasible point for a MIP to start from. */
    public SolveOptions withStart(double[] values) {
        return with(copy -> copy.start = Optional.of(values.clone()));
    }

    public SolveOptions withListener(SolveListener progress) {
        return with(copy -> copy.listener = progress);
    }

    /** Holds integers to the solver's tightest tolerance, for programs where a large coefficient exploits it. */
    public SolveOptions withStrictIntegers() {
        return with(copy -> copy.strictIntegers = true);
    }

    /** A hint that a better point is unlikely, so that a MIP should spend its time on the bound. */
    public SolveOptions withBoundFirst() {
        return with(copy -> copy.boundFirst = true);
    }

    /** A hint that a MIP holds little for presolve to remove, so that a solver may do without. */
    public SolveOptions withLeanProgram() {
        return with(copy -> copy.lean = true);
    }

    /** A hint that an LP will take many pivots even from a basis, so that it pays to choose each with more effort. */
    public SolveOptions withManyPivots() {
        return with(copy -> copy.manyPivots = true);
    }

    /**
     * Asks for a second opinion on a doubtful result: the solver's tightest tolerances on rows and reduced costs, and
     * no presolve.
     */
    public SolveOptions withCare() {
        return with(copy -> copy.careful = true);
    }

    /** The most threads that the solve may use. */
    public SolveOptions withThreads(int count) {
        return with(copy -> copy.threads = count);
    }

    public double gap() {
        return gap;
    }

    public double cutoff() {
        return cutoff;
    }

    public Stop stop() {
        return stop;
    }

    public long pivotLimit() {
        return pivotLimit;
    }

    public Optional<double[]> start() {
        return start.map(double[]::clone);
    }

    public SolveListener listener() {
        return listener;
    }

    public boolean strictIntegers() {
        return strictIntegers;
    }

    public boolean boundFirst() {
        return boundFirst;
    }

    public boolean leanProgram() {
        return lean;
    }

    public boolean manyPivots() {
        return manyPivots;
    }

    public boolean careful() {
        return careful;
    }

    public int threads() {
        return threads;
    }
}
