package org.amsp.analysis.internal.why;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.internal.Kinds;
import org.amsp.analysis.internal.Part;
import org.amsp.analysis.internal.why.Deletion.Outcome;
import org.amsp.analysis.internal.why.Deletion.Verdict;
import org.amsp.engine.internal.condition.BigMs;
import org.amsp.engine.internal.verify.VerifiedSolver;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/** Tells whether a set of demands can hold. It must have no {@link LoneConflicts}. Not thread-safe. */
final class Trials implements AutoCloseable {
    /** Integers without their bounds can keep a solver busy for ever, so one MIP gets only so many seconds. */
    private static final double LEAST_PATIENCE = 2;

    private static final double PATIENCE_PER_ENTRY = 0.002;

    /** From this big-M on, a solver's own verdict on a MIP is not believed. */
    private static final double DOUBTFUL = 0x1p14;

    private final Demands demands;
    private final Kinds kinds;
    private final Solver solver;
    private final Solver verified;
    private final Stop stop;
    private Optional<LpTrial> lp = Optional.empty();

    Trials(Demands demands, Kinds kinds, Solver solver, Stop stop) {
        this.demands = demands;
        this.kinds = kinds;
        this.solver = solver;
        verified = new VerifiedSolver(solver, 0, false);
        this.stop = stop;
    }

    Outcome of(BitSet set) {
        BitSet used = used(set);
        Outcome relaxed = ofRelaxation(used);
        if (relaxed.verdict() == Verdict.FAILS
                || demands.of(Kind.INTEGER, used).findAny().isEmpty()) {
            return relaxed;
        }
        return ofMip(used);
    }

    /** Without the bounds of columns that no row of the set has. */
    private BitSet used(BitSet set) {
        BitSet used = demands.around(demands.rows(set));
        used.and(set);
        return used;
    }

    /** Lets integers take any value. Where that fails, the core is what the solver's proof rests on. */
    Outcome ofRelaxation(BitSet set) {
        BitSet relaxed = (BitSet) set.clone();
        demands.of(Kind.INTEGER, set).forEach(relaxed::clear);
        Solution solution = solveLp(relaxed);
        if (solution.status() != SolveStatus.INFEASIBLE) {
            return new Outcome(verdict(solution), relaxed);
        }
        BitSet support = lp.orElseThrow().support(solution.certificate());
        for (BitSet guess : List.of(support, demands.around(demands.rows(support)))) {
            guess.and(relaxed);
            if (guess.equals(relaxed) || solveLp(guess).status() == SolveStatus.INFEASIBLE) {
                return new Outcome(Verdict.FAILS, guess);
            }
        }
        return new Outcome(Verdict.FAILS, relaxed);
    }

    private static Verdict verdict(Solution solution) {
        if (solution.status() == SolveStatus.INFEASIBLE) {
            return Verdict.FAILS;
        }
        return solution.hasPoint() ? Verdict.HOLDS : Verdict.UNKNOWN;
    }

    private static Solution unknown() {
        return Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);
    }

    private Solution solveLp(BitSet set) {
        if (demands.rows(set).findAny().isEmpty()) {
            return Solution.ofMip(SolveStatus.OPTIMAL, 0, 0, new double[0]);
        }
        if (stop.isDue()) {
            return unknown();
        }
        try {
            if (lp.filter(trial -> trial.suits(set)).isEmpty()) {
                close();
                lp = Optional.of(new LpTrial(demands, set, kinds, verified));
            }
            return lp.orElseThrow().solve(set, stop);
        } catch (SolverException failure) {
            close();
            return unknown();
        }
    }

    private Outcome ofMip(BitSet set) {
        Part part = new Part(demands.program(), demands.rows(set), column -> false);
        ProgramBuilder builder = new ProgramBuilder();
        for (int own = 0; own < part.program().columnCount(); own++) {
            int column = part.column(own);
            boolean whole = set.get(demands.number(Kind.INTEGER, column));
            double lower = demands.lower(set, column);
            double upper = demands.upper(set, column);
            builder.addColumn(
                    0, whole ? Demands.wholeAbove(lower) : lower, whole ? Demands.wholeBelow(upper) : upper, whole);
        }
        IntStream.range(0, part.program().rowCount()).forEach(row -> builder.copyRow(part.program(), row, own -> own));
        LinearProgram mip = part.scaled(builder.build(), kinds).program();
        BitSet plain = (BitSet) set.clone();
        IntStream.range(0, mip.rowCount())
                .filter(row -> BigMs.leverage(mip, row) >= DOUBTFUL)
                .map(part::row)
                .forEach(plain::clear);
        boolean doubtful = !plain.equals(set);
        // The big-Ms may play no part, and the proof is far quicker without them.
        Outcome without = doubtful ? of(plain) : new Outcome(Verdict.UNKNOWN, set);
        if (without.verdict() == Verdict.FAILS) {
            return without;
        }
        SolveOptions options = SolveOptions.EXACT
                .withStrictIntegers()
                .withStop(stop.or(Stop.after(LEAST_PATIENCE + PATIENCE_PER_ENTRY * mip.entryCount())));
        try {
            return new Outcome(verdict((doubtful ? verified : solver).solve(mip, options)), set);
        } catch (SolverException failure) {
            return new Outcome(Verdict.UNKNOWN, set);
        }
    }

    @Override
    public void close() {
        lp.ifPresent(LpTrial::close);
        lp = Optional.empty();
    }
}
