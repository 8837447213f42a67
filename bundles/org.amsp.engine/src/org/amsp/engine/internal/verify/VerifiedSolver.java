package org.amsp.engine.internal.verify;

import java.util.concurrent.atomic.AtomicInteger;
import org.amsp.formulation.method.Bracket;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.Stop;

/** A solver whose LP bounds are worked out again from their duals, and whose doubtful MIPs are solved with care. */
public final class VerifiedSolver implements Solver {
    /** An LP's bound may fall short of its objective by this share of the gap that is to be proven. */
    private static final double SHARE_OF_GAP = 0.01;

    private static final double LEAST_SHORTFALL = 2e-12;

    private final Solver solver;
    private final double shortfall;
    private final boolean wary;
    private final AtomicInteger doubts = new AtomicInteger();
    private final AtomicInteger unsettledMips = new AtomicInteger();

    /** @param wary whether to doubt every MIP, and not only those whose own numbers give reason to */
    public VerifiedSolver(Solver solver, double gap, boolean wary) {
        this.solver = solver;
        shortfall = Math.max(LEAST_SHORTFALL, SHARE_OF_GAP * Math.min(gap, 1e-3));
        this.wary = wary;
    }

    @Override
    public String version() {
        return solver.version();
    }

    @Override
    public boolean allowsManyModels() {
        return solver.allowsManyModels();
    }

    @Override
    public SolverModel load(LinearProgram program) {
        return program.hasIntegers() ? new VerifiedMip(this, program) : new VerifiedLp(this, program);
    }

    /** Solves an LP whose point and duals matter in all parts, however little some weigh in the objective. */
    public Solution solveWithAllPrices(LinearProgram lp, Stop stop) {
        try (VerifiedLp model = new VerifiedLp(this, lp)) {
            return model.withAllPrices(stop);
        }
    }

    /** How often a solver's tolerances have shown in its results. */
    public int doubts() {
        return doubts.get();
    }

    /** How many MIPs have ended with their gap open, though nothing stopped them. */
    public int unsettledMips() {
        return unsettledMips.get();
    }

    Solver unverified() {
        return solver;
    }

    boolean isWary() {
        return wary;
    }

    /** By how much a bound may lie below this objective and still count as its proof. */
    double room(double objective) {
        return Math.max(Bracket.noDifference(0) / 4, shortfall * Math.abs(objective));
    }

    void noteDoubt() {
        doubts.incrementAndGet();
    }

    void noteUnsettledMip() {
        noteDoubt();
        unsettledMips.incrementAndGet();
    }
}
