package org.amsp.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.common.BadInputException;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Ranges;
import org.amsp.engine.internal.Approach.Ending;
import org.amsp.engine.internal.condition.Conditioned;
import org.amsp.engine.internal.condition.Objective;
import org.amsp.engine.internal.condition.Treatment;
import org.amsp.formulation.Elimination;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.MipMethod;
import org.amsp.formulation.method.Statistics;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverUnavailableException;
import org.amsp.solver.Stop;

/**
 * One job's attempts. The first is the quickest that may work. Where its relaxations bind, or a solver's tolerances
 * show, the next takes them back or takes more care. Policies count only once they pass the check, and a bound only
 * while no policy undercuts it. Not thread-safe.
 */
final class Proof {
    private static final int MOST_ATTEMPTS = 10;

    /** After this many MIPs that could not be settled, searching on would prove nothing more. */
    private static final int MOST_UNSETTLED_MIPS = 8;

    /** Any policy within this gap is good enough to tighten bounds against. */
    private static final double ROUGH_GAP = 0.5;

    /** The rest of the gap is left for what a lower risk weight takes off the bound. */
    private static final double EASED_SHARE = 0.9;

    /**
     * @param bracket its policy has passed the check
     * @param whyUnproven empty where the gap is proven, or the stop came first
     */
    record Outcome(Bracket bracket, String whyUnproven) {}

    private final Prover prover;
    private final Job job;
    private final Statistics statistics;
    private final Stop oncePolicy;
    private final Consumer<Bracket> watcher;
    private final List<Double> bounds = new ArrayList<>();
    private Optional<Candidate> best = Optional.empty();
    private double highestBound = Double.POSITIVE_INFINITY;
    private Optional<String> delegate = Optional.empty();
    private Optional<FailedCheckException> failedCheck = Optional.empty();
    private Optional<SolverException> failure = Optional.empty();
    private Approach approach;
    private boolean doubtful;
    private boolean unbounded;

    /**
     * @param job its bracket is only read, but its statistics count the work
     * @param oncePolicy ends the work early, but not before there is a policy
     * @param watcher is shown the bracket of each attempt
     */
    Proof(Prover prover, Job job, Stop oncePolicy, Consumer<Bracket> watcher) {
        this.prover = prover;
        this.job = job;
        this.oncePolicy = oncePolicy;
        this.watcher = watcher;
        job.bracket().best().ifPresent(this::keep);
        statistics = job.bracket().statistics();
        prover.reportTo(statistics);
        approach = new Approach(prover.firstTreatment(job.stop()), false);
    }

    Outcome run() {
        boolean again = true;
        for (int attempts = 0; again && attempts < MOST_ATTEMPTS; attempts++) {
            Ending ending = attempt();
            again = approach.leavesMoreToTry(ending) && !isProven() && !isStopped();
            approach = approach.after(ending, prover.conditioning());
        }
        if (isProven() || isStopped() && (best.isPresent() || failedCheck.isEmpty())) {
            return new Outcome(bracket(), "");
        }
        return doubtful
                ? unsettled()
                : new Outcome(
                        bracket(),
                        "The method has ended without a proof, and more time would not change that."
                                + " Use --method search for one.");
    }

    private Outcome unsettled() {
        Ranges ranges = new Ranges(prover.program());
        // Where the numbers do not explain it, the fault is the method's or the solver's.
        if (ranges.warnings().isEmpty() && failedCheck.isPresent()) {
            throw failedCheck.get();
        }
        if (ranges.warnings().isEmpty() && failure.isPresent() && best.isEmpty()) {
            throw failure.get();
        }
        bounds.add(prover.conditioning()
                .multistageLp(approach.treatment(), prover.verified(true), job.stop())
                .bound());
        String cause = failure.map(failed -> "The solver failed: " + failed.getMessage())
                .orElse("Double precision cannot settle this study, and more time would not help.");
        return new Outcome(
                bracket(),
                isProven()
                        ? ""
                        : cause + ranges.worst().map(advice -> " Its " + advice).orElse(""));
    }

    private Ending attempt() {
        Treatment treatment = approach.treatment();
        if (treatment.tightens() && best.isEmpty() && !prover.conditioning().isPlain()) {
            findRoughPolicy();
        }
        double mostCost = treatment.tightens() ? cost() : Double.POSITIVE_INFINITY;
        Prover.Bench bench = prover.open(treatment, approach.wary(), mostCost, job.stop());
        Bracket found = new Bracket(statistics);
        best.ifPresent(policy -> found.offer(bench.conditioned().there(policy, job.rules())));
        found.raiseBound(job.bracket().bound());
        watcher.accept(found);
        failure = Optional.empty();
        try {
            solve(bench, found);
        } catch (BadInputException refusal) {
            if (!treatment.dropsLoose()) {
                throw refusal;
            }
            return Ending.REFUSED;
        }
        return judge(bench, found, mostCost);
    }

    /** Keeps what holds of an attempt's findings. */
    private Ending judge(Prover.Bench bench, Bracket found, double mostCost) {
        Treatment treatment = approach.treatment();
        Optional<FailedCheckException> rejection = take(bench.conditioned(), found);
        doubtful |= bench.solver().doubts() > 0 || failure.isPresent();
        if (found.isUnbounded()) {
            unbounded = treatment.equals(treatment.exact());
            return Ending.UNBOUNDED;
        }
        takeBound(found.bound());
        if (rejection.isPresent() && treatment.dropsLoose()) {
            return Ending.REJECTED_WITHOUT_LOOSE_BOUNDS;
        }
        failedCheck = failedCheck.or(() -> rejection);
        if (found.best().filter(bench.conditioned()::paysCapped).isPresent()) {
            return Ending.PAID_CAPPED_PENALTY;
        }
        if (treatment.eases() && failedCheck.isEmpty() && found.gap() <= job.gap()) {
            return Ending.EASED;
        }
        doubtful |= failedCheck.isPresent() || found.gap() <= job.gap() || best.isPresent() && highestBound < cost();
        if (!doubtful) {
            return Ending.SOUND;
        }
        return Math.abs(mostCost - cost()) > Math.abs(cost()) ? Ending.DOUBTFUL_BUT_FAR_BETTER : Ending.DOUBTFUL;
    }

    private void solve(Prover.Bench bench, Bracket found) {
        int unsettled = bench.solver().unsettledMips();
        Stop stop = () -> job.stop().isDue()
                || oncePolicy.isDue() && found.best().isPresent()
                || bench.solver().unsettledMips() >= unsettled + MOST_UNSETTLED_MIPS;
        try {
            bench.session()
                    .solve(new Job(
                            job.rules(),
                            approach.treatment().eases() ? EASED_SHARE * job.gap() : job.gap(),
                            stop,
                            found));
            delegate = found.delegate().or(bench.session()::delegate);
        } catch (SolverUnavailableException e) {
            throw e;
        } catch (SolverException e) {
            failure = Optional.of(e);
        } finally {
            prover.release(bench);
        }
    }

    private void findRoughPolicy() {
        Rules rules = job.rules();
        Schedule any = Schedule.of(
                rules.decisionCount(),
                decision -> rules.get(decision).filled(rules.get(decision).required()));
        Prover.Bench bench = prover.open(
                new MipMethod(Elimination.REDUCED.id()), prover.conditioning().restricted(approach.treatment()), false);
        Bracket found = new Bracket(statistics);
        try (Method.Session session = bench.session()) {
            session.solve(new Job(rules.fixedTo(any), ROUGH_GAP, job.stop(), found));
        } catch (SolverException trouble) {
            doubtful = true;
        }
        take(bench.conditioned(), found);
    }

    /** Keeps the attempt's policy if it passes the check, in its own units and the study's. Else says why not. */
    private Optional<FailedCheckException> take(Conditioned conditioned, Bracket found) {
        return found.best()
                .flatMap(own -> statistics.measure("checking", () -> take(conditioned, own), Optional::isEmpty));
    }

    private Optional<FailedCheckException> take(Conditioned conditioned, Candidate own) {
        try {
            if (conditioned.program() != prover.program()) {
                AnswerCheck.verify(Objective.meanOf(conditioned.program()), job.rules(), own, Double.NEGATIVE_INFINITY);
            }
            Candidate policy = conditioned.back(own, job.rules());
            AnswerCheck.verify(prover.objective(), job.rules(), policy, Double.NEGATIVE_INFINITY);
            if (policy.cost() < cost()) {
                keep(policy);
            }
            return Optional.empty();
        } catch (FailedCheckException e) {
            return Optional.of(e);
        }
    }

    private void takeBound(double bound) {
        bounds.add(bound);
        double highest = Collections.max(bounds);
        try {
            best.filter(policy -> highest > policy.cost())
                    .ifPresent(policy -> AnswerCheck.verify(prover.objective(), job.rules(), policy, highest));
        } catch (FailedCheckException refuted) {
            bounds.removeIf(each -> each > cost());
            failedCheck = failedCheck.or(() -> Optional.of(refuted));
        }
    }

    private double cost() {
        return best.map(Candidate::cost).orElse(Double.POSITIVE_INFINITY);
    }

    private Bracket bracket() {
        Bracket bracket = new Bracket();
        best.ifPresent(bracket::offer);
        bracket.raiseBound(job.bracket().bound());
        bounds.forEach(bound -> bracket.raiseBound(Math.min(bound, highestBound)));
        delegate.ifPresent(bracket::delegateTo);
        if (unbounded) {
            bracket.markUnbounded();
        }
        return bracket;
    }

    /** Where huge costs cancel, a policy's own cost is uncertain, and no bound may come nearer to it than that. */
    private void keep(Candidate policy) {
        best = Optional.of(policy);
        LinearProgram program = prover.program().multistage();
        double size = Math.abs(program.offset());
        for (int column = 0; column < program.columnCount(); column++) {
            size += Math.abs(program.cost(column) * policy.policy()[column]);
        }
        highestBound = policy.cost() - (Math.ulp(size) > Bracket.noDifference(policy.cost()) ? 4 * Math.ulp(size) : 0);
    }

    private boolean isProven() {
        return new Job(job.rules(), job.gap(), job.stop(), bracket()).isProven();
    }

    private boolean isStopped() {
        return job.stop().isDue() || oncePolicy.isDue() && best.isPresent();
    }
}
