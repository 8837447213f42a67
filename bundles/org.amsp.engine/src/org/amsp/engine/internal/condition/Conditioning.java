package org.amsp.engine.internal.condition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Risk;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ObjectiveScale;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;

/** Scales a program and tightens its bounds, before any method sees it. One that needs neither stays as it is. */
public final class Conditioning {
    /** An LP here does without the rows of this leverage, on which a solver would stumble. */
    private static final double UNWIELDY = 0x1p30;

    /** Costs further apart than this are not all seen by a solver. */
    private static final double WIDEST_COSTS = 0x1p30;

    private static final int MOST_CAPS = 3;

    /**
     * At a risk weight of 1, an LP leaves the good scenarios to chance, and its values guide no search. The measure
     * rises with the weight, so a bound at this one holds too.
     */
    private static final double EASED_WEIGHT = 0.9999;

    private final Objective objective;
    private final boolean plain;
    private final double[] units;
    private final LooseBounds loose;
    private final LinearProgram matrix;
    private final Penalties penalties;

    public Conditioning(Objective objective) {
        this.objective = objective;
        StochasticProgram source = objective.program();
        Optional<Units> found = Units.neededBy(source);
        plain = found.isEmpty();
        units = new double[source.multistage().columnCount()];
        double[] unitCosts = new double[units.length];
        for (int column = 0; column < units.length; column++) {
            units[column] = plain ? 1 : found.get().of(column);
            unitCosts[column] = source.unitCost(column) * units[column];
        }
        LinearProgram scaled = plain ? source.multistage() : found.get().scaled();
        loose = new LooseBounds(source, scaled);
        matrix = plain ? scaled : loose.tightened(scaled, new Box(scaled));

        penalties = new Penalties(scaled, unitCosts);
    }

    /** Whether the program has ordinary sizes, and so nothing to scale or tighten. */
    public boolean isPlain() {
        return plain;
    }

    /** Relaxes as much as the multistage LP's solution bears out. */
    public Treatment first(Solver solver, Stop stop) {
        Treatment treatment = new Treatment(
                Double.POSITIVE_INFINITY,
                !plain && loose.areIn(matrix),
                !plain && loose.rowsWithLooseBigM(matrix).findAny().isPresent(),
                !objective.risk().isNeutral() && objective.risk().weight() > EASED_WEIGHT);
        if (!treatment.dropsLoose() && !penalties.standOut()) {
            return treatment;
        }
        Solution lp = multistageLp(treatment, solver, stop);
        if (treatment.dropsLoose()
                && !(lp.hasPoint() && LooseBounds.areKept(BigMs.without(matrix, UNWIELDY), lp.values()))) {
            treatment = treatment.keepingLoose();
            lp = penalties.standOut() ? multistageLp(treatment, solver, stop) : lp;
        }
        if (!lp.hasPoint() || !penalties.standOut()) {
            return treatment;
        }
        Treatment capped = treatment.withCap(penalties.capAbove(lp.values()));
        for (int tried = 0; tried < MOST_CAPS && Double.isFinite(capped.cap()); tried++) {
            lp = multistageLp(capped, solver, stop);
            if (lp.hasPoint() && !penalties.arePaid(lp.values(), capped.cap())) {
                return capped;
            }
            capped = withHigherCap(capped);
        }
        return capped;
    }

    public Treatment withHigherCap(Treatment treatment) {
        return treatment.withCap(penalties.effective(treatment.cap() * Penalties.HEADROOM));
    }

    /** Whether a solver may overlook some of the costs. */
    public boolean hidesCosts(Treatment treatment) {
        return penalties.standOut() && penalties.spread(treatment.cap()) > WIDEST_COSTS;
    }

    /** A relaxation of every schedule. Where the solver fails, it has no point and no bound. */
    public Solution multistageLp(Treatment treatment, Solver solver, Stop stop) {
        try {
            return solver.solve(
                    BigMs.without(relaxed(matrix, treatment), UNWIELDY).relaxed(), SolveOptions.EXACT.withStop(stop));
        } catch (SolverException failure) {
            return Solution.withoutPoint(SolveStatus.STOPPED, Double.NEGATIVE_INFINITY);
        }
    }

    private LinearProgram relaxed(LinearProgram program, Treatment treatment) {
        LinearProgram capped = Double.isFinite(treatment.cap()) ? penalties.capped(program, treatment.cap()) : program;
        return treatment.dropsLoose() ? loose.dropped(capped) : capped;
    }

    /**
     * @param mostCost no policy that costs more need be kept, where the treatment tightens. No measure lies
     *     below the mean, so it limits that too
     * @param solver its LP bounds must hold
     */
    public Conditioned apply(Treatment treatment, double mostCost, Solver solver, Stop stop) {
        LinearProgram program = matrix;
        if (treatment.tightens()) {
            LinearProgram capped = penalties.capped(matrix, treatment.cap());
            Box box = new Box(costingAtMost(matrix, mostCost));
            LinearProgram lp = BigMs.without(loose.dropped(loose.tightened(capped, box)), UNWIELDY);
            new LpBounds(costingAtMost(lp, mostCost).relaxed(), box, loose.threshold())
                    .tighten(loose.behindBigMs(matrix), solver, stop);
            program = loose.tightened(matrix, box);
        }
        return conditioned(program, treatment);
    }

    /** A part of the program in which a solver can find a policy, though its bounds prove nothing. */
    public Conditioned restricted(Treatment treatment) {
        return conditioned(loose.restricted(matrix), treatment);
    }

    private Conditioned conditioned(LinearProgram program, Treatment treatment) {
        Risk risk = treatment.eases() ? new Risk(EASED_WEIGHT, objective.risk().level()) : objective.risk();
        return new Conditioned(objective, risk, relaxed(program, treatment), units, penalties, treatment.cap());
    }

    private static LinearProgram costingAtMost(LinearProgram program, double cost) {
        if (!Double.isFinite(cost)) {
            return program;
        }
        int[] columns = IntStream.range(0, program.columnCount())
                .filter(column -> program.cost(column) != 0)
                .toArray();
        double scale = ObjectiveScale.of(program);
        double room = cost - program.offset() + 1e-6 * (Math.abs(cost) + Math.abs(program.offset()));
        return program.withRows(List.of(new SparseRow(
                columns,
                Arrays.stream(columns)
                        .mapToDouble(column -> program.cost(column) * scale)
                        .toArray(),
                Double.NEGATIVE_INFINITY,
                room * scale)));
    }
}
