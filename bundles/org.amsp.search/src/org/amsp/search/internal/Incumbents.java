package org.amsp.search.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.MipRun;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Stop;

/**
 * Finds policies for the search: by rounding a schedule's LP first, then by a dive, and by its MIP as a last resort.
 */
final class Incumbents {
    private static final double WHOLE = 1e-6;
    /** Up, because capacities and setups cover a need, so that more of them stays feasible. */
    private static final DoubleUnaryOperator UP = value -> Math.ceil(value - WHOLE);

    /** The share by which an LP must undercut the best policy. */
    private static final double WORTH_ROUNDING = 1e-3;

    private final Setup setup;
    private final Job job;
    private final ScheduleLps lps;
    private final CutPool cuts;
    private final Moves moves;
    private final Set<Schedule> tried = ConcurrentHashMap.newKeySet();
    private final Set<Schedule> rounded = ConcurrentHashMap.newKeySet();
    private final KnownBounds mipBounds = new KnownBounds();
    private volatile Optional<Candidate> polished = Optional.empty();
    private volatile double shortfall = Double.POSITIVE_INFINITY;

    private volatile Optional<Basis> nearBest = Optional.empty();

    Incumbents(Setup setup, Job job, ScheduleLps lps) {
        this.setup = setup;
        this.job = job;
        this.lps = lps;
        cuts = lps.cuts();
        moves = new Moves(setup, job.rules(), lps, job.stop());
    }

    /** The least that a policy has cost more than its schedule's LP: what integrality seems to cost. */
    double shortfall() {
        return shortfall;
    }

    /** Whether a policy has come near enough to its LP for LP bounds to close the gap. */
    boolean lpIsTight() {
        return Double.isFinite(shortfall)
                && shortfall <= job.solverGap() * Math.abs(job.bracket().cost());
    }

    /** Solves a schedule's LP, unless it was tried before, and rounds it if it may beat the best policy. */
    void trySchedule(Schedule schedule, Stop stop) {
        if (tried.add(schedule)) {
            // Not the job's cut-off: at a loose gap, a better policy is the quickest way to close it.
            double cost = job.bracket().cost();
            double wanted =
                    Double.isFinite(cost) ? cost - Math.min(job.solverGap(), WORTH_ROUNDING) * Math.abs(cost) : cost;
            Moves.Rated rated = moves.rate(schedule, Optional.empty(), wanted);
            if (rated.cost() < wanted) {
                round(rated.schedule(), rated.lp(), stop);
            }
        }
    }

    /** Moves single revisions from a schedule, and finds a good policy for where that ends. */
    void improveFrom(Schedule schedule, Optional<Basis> start) {
        Optional<Candidate> before = job.bracket().best();
        Moves.Rated best = moves.descend(moves.rate(schedule, start, Double.POSITIVE_INFINITY));
        Solution lp = best.lp().solution();
        if (lp.hasPoint() && best.cost() < job.bracket().cost()) {
            round(best.schedule(), best.lp(), job.stop());
            if (!lpIsTight() && knownBound(best.schedule()) < lp.objective()) {
                solveMip(
                        job.rules().fixedTo(best.schedule()),
                        lp,
                        job.solveOptions(setup)
                                .withStop(job.stop())
                                .withCutoff(job.bracket().cost()),
                        bound -> {});
            }
        }
        polished = job.bracket().best().filter(after -> !before.equals(Optional.of(after)));
    }

    /** Sees that no single move improves the best policy's schedule. */
    void polish() {
        Optional<Candidate> best = job.bracket().best();
        if (!job.rules().isSettled() && !best.equals(polished) && job.bracket().gap() > Moves.LEAST_GAIN) {
            best.ifPresent(candidate -> improveFrom(candidate.schedule(), nearBest));
        }
    }

    /** A first policy from an LP solution that fits no schedule: each group takes its largest value. */
    void cover(Schedule schedule, Solution lp, Stop stop) {
        Policies policies = new Policies(setup, schedule);
        coveredInParts(schedule, lp.values(), stop)
                .flatMap(policies::cleaned)
                .or(() -> policies.covering(lp.values(), UP, stop))
                .ifPresent(this::offer);
    }

    /** Covers an LP solution under its least-loss schedule, if there is no policy yet. */
    void ensurePolicy(Solution lp) {
        if (lp.hasPoint() && job.bracket().best().isEmpty()) {
            cover(new Loss(setup.program(), lp.values()).least(job.rules()), lp, job::isOver);
        }
    }

    /** Rounds an LP solution that fits a schedule, once, with every revision that is free. */
    void round(Schedule fitted, Lp outcome, Stop stop) {
        Schedule schedule = moves.filled(fitted);
        if (!rounded.add(schedule)) {
            return;
        }
        Solution lp = outcome.solution();
        if (lp.objective() < job.bracket().cost()) {
            nearBest = outcome.basis();
        }
        double[] values = lp.values();
        Policies policies = new Policies(setup, schedule);
        double enough = job.solverGap() / 2 * Math.abs(lp.objective());
        if (Arrays.stream(setup.program().multistage().integerColumns())
                .allMatch(column -> Math.abs(values[column] - Math.rint(values[column])) <= WHOLE)) {
            offer(policies.cleaned(values), lp);
        } else if (offer(roundedInParts(schedule, values, stop).flatMap(policies::cleaned), lp) > enough
                && offer(policies.rounded(values, UP, stop), lp) > enough) {
            SolveOptions options = SolveOptions.EXACT.withStop(job.stop());
            offer(
                    new Dive(setup, schedule, cuts.tightAt(values), options)
                            .values()
                            .flatMap(policies::cleaned),
                    lp);
        }
    }

    private Optional<double[]> coveredInParts(Schedule schedule, double[] values, Stop stop) {
        if (!lps.isSplit()) {
            return Optional.empty();
        }
        FixedSchedule fixed = new FixedSchedule(setup.program(), schedule, 0);
        return roundedInParts(schedule, fixed.policy(fixed.largest(values)), stop);
    }

    private Optional<double[]> roundedInParts(Schedule schedule, double[] values, Stop stop) {
        double[] whole = values.clone();
        Arrays.stream(setup.program().multistage().integerColumns())
                .forEach(column -> whole[column] = UP.applyAsDouble(values[column]));
        return lps.completedInParts(schedule, whole, stop);
    }

    /**
     * Solves the MIP with every allowed revision, which bounds all schedules of the rules. Its points are policies.
     *
     * @param lp the solution of the same LP, if there is one
     */
    Solution solveMip(Rules rules, Solution lp, SolveOptions options, DoubleConsumer bounds) {
        Schedule allowed = rules.allowed();
        double paid = rules.cost(rules.required());
        FixedSchedule mip = new FixedSchedule(
                setup.program(), allowed, paid, lp.hasPoint() ? cuts.tightAt(lp.values()) : List.of());
        Solution solution = new MipRun(setup, job, mip).solve(options.withLeanProgram(), bounds);
        mipBounds.add(allowed, solution.bound() - paid);
        if (solution.hasPoint() && lp.hasPoint()) {
            noteShortfall(solution.objective() - paid - lp.objective());
        }
        return solution.hasPoint()
                ? Solution.ofMip(
                        solution.status(), solution.objective(), solution.bound(), mip.policy(solution.values()))
                : solution;
    }

    /** The best bound known from the MIP of this schedule, or of one that has all its revisions. */
    double knownBound(Schedule schedule) {
        return mipBounds.of(schedule);
    }

    private double offer(Optional<double[]> policy, Solution lp) {
        policy.ifPresent(this::offer);
        double loss = policy.map(values -> setup.program().multistage().objective(values) - lp.objective())
                .orElse(Double.POSITIVE_INFINITY);
        noteShortfall(loss);
        return loss;
    }

    private void offer(double[] policy) {
        Candidate.of(setup.program(), job.rules(), policy).ifPresent(job.bracket()::offer);
    }

    private synchronized void noteShortfall(double amount) {
        shortfall = Math.min(shortfall, amount);
    }
}
