package org.amsp.search.internal.core;

import java.util.Arrays;
import java.util.Optional;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;

/**
 * The checking mode. It holds every bound and cut against the best policy of a given schedule, which a plain MIP finds,
 * and throws at the first that this policy refutes. Tests give it the optimal schedule. Thread-safe.
 */
public final class Audit {
    /** For claims that are not about the study's own program. */
    public static final Audit OFF = new Audit(Optional.empty());

    /** A tuning: each decision's revisions, such as {@code 2,4;3}. */
    private static final String SCHEDULE = "check-against";
    /** Above the tolerances of the MIP that finds the policy. */
    private static final double TOLERANCE = 2e-6;

    private record Witness(Schedule schedule, double[] policy, double cost) {}

    private final Optional<Witness> witness;

    private Audit(Optional<Witness> witness) {
        this.witness = witness;
    }

    public static Audit of(Setup setup) {
        return new Audit(Optional.ofNullable(setup.tuning().values().get(SCHEDULE))
                .map(Audit::parsed)
                .flatMap(schedule -> witness(setup, schedule)));
    }

    private static Schedule parsed(String text) {
        return new Schedule(Arrays.stream(text.split(";", -1))
                .map(stages -> Stages.of(Arrays.stream(stages.split(","))
                        .filter(stage -> !stage.isEmpty())
                        .map(Integer::valueOf)
                        .toList()))
                .toList());
    }

    private static Optional<Witness> witness(Setup setup, Schedule schedule) {
        LinearProgram program = setup.program().multistage();
        FixedSchedule fixed = new FixedSchedule(setup.program(), schedule, 0);
        return Optional.of(setup.solver().solve(fixed.program(), SolveOptions.EXACT))
                .filter(Solution::hasPoint)
                .flatMap(best -> new Policies(setup, schedule).cleaned(fixed.policy(best.values())))
                .map(policy -> new Witness(schedule, policy, program.objective(policy)));
    }

    /** The policy, if the checking mode is on and it needs no revision beyond these. */
    public Optional<double[]> policyWithin(Schedule allowed) {
        return witness.filter(known -> allowed.containsAll(known.schedule())).map(Witness::policy);
    }

    /** A bound on all policies that need no revision beyond these, without the revisions' cost. */
    public void bound(String part, Schedule allowed, double bound) {
        witness.filter(known -> allowed.containsAll(known.schedule()))
                .ifPresent(known -> atMost(part, bound, known.cost(), Math.abs(known.cost())));
    }

    /** A bound on all policies that keep these rules, with the revisions' cost. */
    public void bound(String part, Rules rules, double bound) {
        witness.filter(known -> rules.allows(known.schedule())).ifPresent(known -> {
            double cost = known.cost() + rules.cost(known.schedule());
            atMost(part, bound, cost, Math.abs(cost));
        });
    }

    /** A row in the multistage program's columns. */
    public void cut(String part, SparseRow cut) {
        witness.ifPresent(known -> {
            double value = 0;
            double size = 0;
            for (int i = 0; i < cut.columns().length; i++) {
                value += cut.coefficients()[i] * known.policy()[cut.columns()[i]];
                size += Math.abs(cut.coefficients()[i]) * Math.max(1, Math.abs(known.policy()[cut.columns()[i]]));
            }
            atMost(part, cut.lower(), value, size);
            atMost(part, value, cut.upper(), size);
        });
    }

    /** A bound on what the policy costs in some of its columns. */
    public void partOfCost(String part, double bound, double cost) {
        witness.ifPresent(known -> atMost(part, bound, cost, Math.abs(known.cost()) + Math.abs(cost)));
    }

    private static void atMost(String part, double claimed, double actual, double size) {
        if (claimed > actual + TOLERANCE * size + Bracket.noDifference(0)) {
            throw new IllegalStateException("The checking mode refutes a claim of " + part + ": " + claimed
                    + " should be at most " + actual + " at the known policy.");
        }
    }
}
