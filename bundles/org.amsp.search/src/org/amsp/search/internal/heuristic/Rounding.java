package org.amsp.search.internal.heuristic;

import static org.amsp.search.internal.core.Constants.EXPECTED_SHORTFALL;
import static org.amsp.search.internal.core.Constants.WHOLE;
import static org.amsp.search.internal.core.Constants.WORTH_ROUNDING;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Stop;

/** Makes policies from LP solutions: by rounding up, and where that costs too much, by a dive. Thread-safe. */
public final class Rounding {
    private static final String ROUNDING = "rounding";
    private static final String DIVING = "diving";
    /** Up, because capacities and setups cover a need, so that more of them stays feasible. */
    private static final DoubleUnaryOperator UP = value -> Math.ceil(value - WHOLE);

    private final Context context;
    private final Setup setup;
    private final ScheduleLps lps;
    private final Set<Schedule> tried = ConcurrentHashMap.newKeySet();
    private final Set<Schedule> rounded = ConcurrentHashMap.newKeySet();
    private final Shortlist shortlist = new Shortlist();
    private volatile Optional<Basis> nearBest = Optional.empty();

    public Rounding(Context context, ScheduleLps lps) {
        this.context = context;
        this.lps = lps;
        setup = context.setup();
    }

    /** Of the latest LP that undercut the incumbent. */
    Optional<Basis> nearBest() {
        return nearBest;
    }

    Shortlist shortlist() {
        return shortlist;
    }

    /** Solves a schedule's LP, unless it was tried before, and rounds it if it may beat the incumbent. */
    public void trySchedule(Schedule schedule, Stop stop) {
        Schedule filled = context.filled(schedule);
        if (tried.add(filled)) {
            // Not the job's cut-off: at a loose gap, a better policy is the quickest way to close it.
            double cost = context.cost();
            double margin = Math.min(context.job().solverGap(), WORTH_ROUNDING);
            double wanted = (Double.isFinite(cost) ? cost - margin * Math.abs(cost) : cost)
                    - context.rules().cost(filled);
            Lp lp = lps.solve(filled, Accuracy.FINE, Optional.empty(), wanted, stop);
            if (lp.solution().objective() < wanted) {
                round(filled, lp, stop);
            }
        }
    }

    /** Covers an LP solution under its least-loss schedule, if there is no policy yet. */
    public void ensurePolicy(Solution lp) {
        if (lp.hasPoint() && context.incumbent().isEmpty()) {
            cover(Loss.at(setup.program(), lp).least(context.rules()), lp, context::isOver);
        }
    }

    /** A first policy from an LP solution that fits no schedule: each group takes its largest value. */
    void cover(Schedule schedule, Solution lp, Stop stop) {
        Policies policies = new Policies(setup, schedule);
        attempt(
                ROUNDING,
                () -> coveredInParts(schedule, policies.fixed(), lp.values(), stop)
                        .flatMap(policies::cleaned)
                        .or(() -> policies.covering(lp.values(), UP, stop)));
    }

    /** Keeps the integers of values that fit a schedule, and chooses the rest. */
    public void complete(String part, Schedule schedule, double[] values) {
        new Policies(setup, schedule)
                .rounded(values, Math::rint, context::isOver)
                .ifPresent(policy -> context.offer(part, policy));
    }

    /** Rounds an LP solution that fits a schedule, once, with every revision that is free. */
    public void round(Schedule fitted, Lp outcome, Stop stop) {
        Schedule schedule = context.filled(fitted);
        if (!rounded.add(schedule)) {
            return;
        }
        Solution lp = outcome.solution();
        double rating = lp.objective() + context.rules().cost(schedule);
        shortlist.add(schedule, rating);
        if (Double.isFinite(context.shortfall())
                && rating + EXPECTED_SHORTFALL * context.shortfall() >= context.cost()) {
            return;
        }
        if (lp.objective() < context.cost()) {
            nearBest = outcome.basis();
        }
        double[] values = lp.values();
        Policies policies = new Policies(setup, schedule);
        double enough = lp.objective() + context.aim() / 2 * Math.abs(lp.objective());
        double cost;
        if (Arrays.stream(setup.program().multistage().integerColumns())
                .allMatch(column -> Math.abs(values[column] - Math.rint(values[column])) <= WHOLE)) {
            cost = attempt(ROUNDING, () -> policies.cleaned(values));
        } else {
            cost = lps.isSplit()
                    ? attempt(
                            ROUNDING,
                            () -> roundedInParts(schedule, values, stop).flatMap(policies::cleaned))
                    : Double.POSITIVE_INFINITY;
            if (cost > enough) {
                cost = Math.min(cost, attempt(ROUNDING, () -> policies.rounded(values, UP, stop)));
            }
            if (cost > enough) {
                cost = Math.min(
                        cost,
                        attempt(DIVING, () -> dived(schedule, outcome, stop).flatMap(policies::cleaned)));
            }
        }
        context.noteShortfall(cost - lp.objective());
    }

    private Optional<double[]> dived(Schedule schedule, Lp lp, Stop stop) {
        return new Dive(setup, schedule, SolveOptions.EXACT.withStop(stop)).values(lps, lp.basis());
    }

    private Optional<double[]> coveredInParts(Schedule schedule, FixedSchedule fixed, double[] values, Stop stop) {
        if (!lps.isSplit()) {
            return Optional.empty();
        }
        return roundedInParts(schedule, fixed.policy(fixed.largest(values)), stop);
    }

    private Optional<double[]> roundedInParts(Schedule schedule, double[] values, Stop stop) {
        double[] whole = values.clone();
        Arrays.stream(setup.program().multistage().integerColumns())
                .forEach(column -> whole[column] = UP.applyAsDouble(values[column]));
        return lps.completedInParts(schedule, whole, stop);
    }

    /** Offers what a heuristic finds, and returns its cost without the revisions': infinite if it finds nothing. */
    private double attempt(String part, Supplier<Optional<double[]>> heuristic) {
        double before = context.cost();
        Supplier<Double> offered = () -> {
            Optional<double[]> policy = heuristic.get();
            policy.ifPresent(values -> context.offer(part, values));
            return policy.map(setup.program().multistage()::objective).orElse(Double.POSITIVE_INFINITY);
        };
        return context.environment().ledger().timed(part, offered, cost -> context.cost() < before);
    }
}
