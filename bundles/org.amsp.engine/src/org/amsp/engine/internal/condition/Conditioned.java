package org.amsp.engine.internal.condition;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SparseRow;

/** A program for a method to solve, and the ways there and back. Columns and rows keep their numbers. */
public final class Conditioned {
    private final StochasticProgram source;
    private final StochasticProgram program;
    private final double[] units;
    private final Penalties penalties;
    private final double cap;

    /** @param units what one of each column is in the study's own */
    Conditioned(StochasticProgram source, LinearProgram matrix, double[] units, Penalties penalties, double cap) {
        this.source = source;
        this.units = units;
        this.penalties = penalties;
        this.cap = cap;
        program = matrix == source.multistage()
                ? source
                : new StochasticProgram(
                                source.tree(),
                                matrix,
                                IntStream.range(0, units.length)
                                        .mapToDouble(column ->
                                                source.unitCost(column) * units[column] * penalties.share(column, cap))
                                        .toArray(),
                                IntStream.range(0, source.tree().nodeCount())
                                        .mapToDouble(source::fixedCost)
                                        .toArray(),
                                source.variables(),
                                source.rows(),
                                source.decisions())
                        .withCuts(solution -> source.cuts(unscaled(solution)).stream()
                                .map(this::scaled)
                                .toList());
    }

    public StochasticProgram program() {
        return program;
    }

    /** A policy of the study, as one of this program. */
    public Candidate there(Candidate own, Rules rules) {
        double[] values = IntStream.range(0, units.length)
                .mapToDouble(column -> own.policy()[column] / units[column])
                .toArray();
        return program == source ? own : priced(program, own.schedule(), values, rules);
    }

    /** A policy of this program at its true cost. It may break a bound that was dropped. */
    public Candidate back(Candidate found, Rules rules) {
        return program == source ? found : priced(source, found.schedule(), unscaled(found.policy()), rules);
    }

    private static Candidate priced(StochasticProgram program, Schedule schedule, double[] policy, Rules rules) {
        return new Candidate(schedule, policy, program.multistage().objective(policy) + rules.cost(schedule));
    }

    private double[] unscaled(double[] values) {
        return IntStream.range(0, units.length)
                .mapToDouble(
                        column -> penalties.isNoise(column, values[column], cap) ? 0 : values[column] * units[column])
                .toArray();
    }

    /** With its least coefficient near 1, since a solver's tolerance on it is absolute. */
    private SparseRow scaled(SparseRow cut) {
        double[] values = IntStream.range(0, cut.columns().length)
                .mapToDouble(i -> cut.coefficients()[i] * units[cut.columns()[i]])
                .toArray();
        DoubleSummaryStatistics sizes = Arrays.stream(values).map(Math::abs).summaryStatistics();
        double factor = values.length == 0
                ? 1
                : Math.scalb(1.0, -Math.getExponent(Math.max(sizes.getMin(), sizes.getMax() * 0x1p-20)));
        return new SparseRow(
                cut.columns(),
                Arrays.stream(values).map(value -> value * factor).toArray(),
                cut.lower() * factor,
                cut.upper() * factor);
    }

    /** Whether a policy of this program gains from a capped penalty. */
    public boolean paysCapped(Candidate found) {
        return penalties.arePaid(found.policy(), cap);
    }
}
