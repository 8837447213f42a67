package org.amsp.analysis.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.internal.condition.Scaled;
import org.amsp.engine.internal.verify.VerifiedSolver;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/** The study's own rows under a schedule, with a policy's integers held. No cut or tightened bound is in it. */
public final class PriceLp {
    private final LinearProgram held;
    private final BitSet integers = new BitSet();
    private final double[] point;
    private final Kinds kinds;

    public PriceLp(StochasticProgram program, Schedule schedule, double[] policy) {
        FixedSchedule fixed = new FixedSchedule(program, schedule, 0);
        kinds = Kinds.of(program, fixed, schedule);
        point = fixed.solution(schedule, policy);
        double[] lower = fixed.program().lowers();
        double[] upper = fixed.program().uppers();
        for (int column : fixed.program().integerColumns()) {
            integers.set(column);
            lower[column] = point[column];
            upper[column] = point[column];
        }
        held = fixed.program().withBounds(lower, upper);
    }

    /** For each row, how the expected cost changes with its sides. Empty if the solver is stopped, or fails. */
    public Optional<double[]> duals(Solver solver, Stop stop) {
        return duals(held, solver, stop)
                .or(() -> stop.isDue() ? Optional.empty() : duals(keptByPolicy(), solver, stop));
    }

    private Optional<double[]> duals(LinearProgram source, Solver solver, Stop stop) {
        double[] duals = new double[source.rowCount()];
        Part part = new Part(source, IntStream.range(0, duals.length), integers::get);
        if (part.program().rowCount() == 0) {
            return Optional.of(duals);
        }
        Scaled scaled = part.scaled(part.program(), kinds);
        Solution optimum;
        try {
            optimum = new VerifiedSolver(solver, 0, false).solveWithAllPrices(scaled.program(), stop);
        } catch (SolverException failure) {
            return Optional.empty();
        }
        for (int row = 0; row < optimum.rowDuals().length; row++) {
            duals[part.row(row)] = optimum.rowDuals()[row] * scaled.factor(row);
        }
        return optimum.hasPoint() ? Optional.of(duals) : Optional.empty();
    }

    /** A policy keeps its rows only within a tolerance, so its integers may leave the LP infeasible by as little. */
    private LinearProgram keptByPolicy() {
        double[] lower = held.rowLowers();
        double[] upper = held.rowUppers();
        for (int row = 0; row < lower.length; row++) {
            double sum = IntStream.range(held.rowStart(row), held.rowStart(row + 1))
                    .mapToDouble(entry -> held.entryValue(entry) * point[held.entryColumn(entry)])
                    .sum();
            double miss = sum - Math.min(upper[row], Math.max(lower[row], sum));
            lower[row] += miss;
            upper[row] += miss;
        }
        return held.withSides(lower, upper);
    }
}
