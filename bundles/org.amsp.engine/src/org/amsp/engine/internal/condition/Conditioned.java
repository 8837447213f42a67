package org.amsp.engine.internal.condition;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Risk;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.schedule.Rules;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SparseRow;

/** A program for a method to solve, and the ways there and back. It is scaled, and then takes the risk step. */
public final class Conditioned {
    private final Objective objective;
    private final Optional<RiskStep> step;
    private final StochasticProgram program;
    private final double[] units;
    private final Penalties penalties;
    private final double cap;

    /**
     * @param risk the objective's, or one of a lower weight
     * @param units what one of each column is in the study's own
     */
    Conditioned(Objective objective, Risk risk, LinearProgram matrix, double[] units, Penalties penalties, double cap) {
        this.objective = objective;
        StochasticProgram source = objective.program();
        this.units = units;
        this.penalties = penalties;
        this.cap = cap;
        StochasticProgram scaled = matrix == source.multistage()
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
        step = risk.isNeutral() ? Optional.empty() : Optional.of(new RiskStep(scaled, risk));
        program = step.map(RiskStep::program).orElse(scaled);
    }

    public StochasticProgram program() {
        return program;
    }

    /** A policy of the study, as one of this program. */
    public Candidate there(Candidate own, Rules rules) {
        double[] values = IntStream.range(0, units.length)
                .mapToDouble(column -> own.policy()[column] / units[column])
                .toArray();
        return program == objective.program()
                ? own
                : Objective.meanOf(program)
                        .priced(
                                own.schedule(),
                                step.map(taken -> taken.there(values)).orElse(values),
                                rules);
    }

    /** A policy of this program at its true cost. It may break a bound that was dropped. */
    public Candidate back(Candidate found, Rules rules) {
        return program == objective.program()
                ? found
                : objective.priced(found.schedule(), unscaled(withoutHelpers(found)), rules);
    }

    private double[] withoutHelpers(Candidate found) {
        return step.map(taken -> taken.back(found.policy())).orElse(found.policy());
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
        return penalties.arePaid(withoutHelpers(found), cap);
    }
}
