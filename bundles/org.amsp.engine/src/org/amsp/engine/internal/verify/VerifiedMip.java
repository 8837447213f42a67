package org.amsp.engine.internal.verify;

import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;

/** A MIP whose solver is believed only as far as the numbers allow. Not thread-safe. */
final class VerifiedMip extends MirroredModel {
    /** Our own branching may solve LPs of this many coefficients in all, before the solver's is tried. */
    private static final long FIRST_WORK = 300_000;

    /** And this many where the solver's cannot be believed. */
    private static final long LAST_WORK = 20_000_000;

    private static final int LEAST_LPS = 4;
    private static final int MOST_MIPS = 40;

    VerifiedMip(VerifiedSolver owner, LinearProgram program) {
        super(owner, program);
    }

    /** Where the gap cannot be closed, the status is that of a finished solve, and the bound is what is proven. */
    @Override
    public Solution solve(SolveOptions options) {
        LinearProgram now = current();
        MipTrust trust = MipTrust.of(now);
        PivotBudget budget = new PivotBudget(this, options.pivotLimit());
        if (options.strictIntegers()) {
            owner.noteDoubt();
        } else if (trust == MipTrust.FULL && !owner.isWary()) {
            Solution claimed = claim(options);
            if (claimed.status() != SolveStatus.UNBOUNDED && claimed.status() != SolveStatus.INFEASIBLE) {
                return claimed;
            }
        }
        return branched(now, options.withStop(options.stop().or(budget)), trust, budget);
    }

    private Solution branched(LinearProgram now, SolveOptions options, MipTrust trust, PivotBudget budget) {
        long size = 1L + now.entryCount() + now.columnCount();
        try (SolverModel lps = owner.load(now.relaxed())) {
            IntegerBranching branching = new IntegerBranching(now, options, lps, own -> solveAside(lps, own));
            branching.run(lps, own -> budget.solve(lps, own), Math.max(LEAST_LPS, FIRST_WORK / size));
            if (branching.isRelaxationUnbounded()) {
                return unboundedIfFeasible(now, options);
            }
            if (!branching.isSettled() && trust == MipTrust.NONE) {
                takePointFromSolver(branching, options.withPivotLimit(budget.left()));
                branching.run(lps, own -> budget.solve(lps, own), Math.max(LEAST_LPS, LAST_WORK / size));
            } else if (!branching.isSettled()) {
                branching.restart();
                try (SolverModel mips = owner.unverified().load(now)) {
                    branching.run(mips, own -> confirmed(mips, branching.listening(own), budget), MOST_MIPS);
                }
            }
            budget.update();
            if (!branching.isSettled()) {
                owner.noteUnsettledMip();
            }
            return branching.outcome();
        }
    }

    private void takePointFromSolver(IntegerBranching branching, SolveOptions options) {
        try {
            branching.consider(claim(branching.listening(options)).values());
        } catch (SolverException beyondTheSolver) {
            owner.noteDoubt();
        }
    }

    /** Two solves that differ in presolve and tolerances. The better point and the lower bound stand. */
    private static Solution confirmed(SolverModel mip, SolveOptions options, PivotBudget budget) {
        Solution first = budget.solve(mip, options);
        Solution second = budget.solve(mip, options.withCare());
        double bound = Math.min(first.bound(), second.bound());
        Solution better = second.objective() <= first.objective() ? second : first;
        SolveStatus status = second.status() == SolveStatus.STOPPED ? SolveStatus.STOPPED : better.status();
        return Solution.ofMip(status, better.objective(), bound, better.values());
    }

    /** With rational data, a MIP with a point is unbounded where its LP is. */
    private Solution unboundedIfFeasible(LinearProgram now, SolveOptions options) {
        Solution any = solveAside(
                owner,
                now.withoutCosts(),
                SolveOptions.EXACT.withStop(options.stop()).withPivotLimit(options.pivotLimit()));
        if (any.hasPoint()) {
            return Solution.unbounded();
        }
        return any.status() == SolveStatus.INFEASIBLE ? any : any.withBound(Double.NEGATIVE_INFINITY);
    }
}
