package org.amsp.search.internal.core;

import static org.amsp.search.internal.core.Constants.FIRST_GAP;
import static org.amsp.search.internal.core.Constants.FIRST_GAP_CLOSED;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;

/** One job, as all parts see it: the incumbent, the bound, and what each has proven for the others. Thread-safe. */
public final class Context {
    private final Environment environment;
    private final Job job;
    private final double startingWork;
    private final List<ToDoubleFunction<Rules>> knownBounds = new CopyOnWriteArrayList<>();
    private volatile double shortfall = Double.POSITIVE_INFINITY;
    private volatile boolean failed;
    private volatile boolean ended;

    public Context(Environment environment, Job job) {
        this.environment = environment;
        this.job = job;
        startingWork = environment.clock().now();
        environment.ledger().switchTo(job);
    }

    public Environment environment() {
        return environment;
    }

    public Setup setup() {
        return environment.setup();
    }

    public StochasticProgram program() {
        return environment.program();
    }

    public Crew crew() {
        return environment.crew();
    }

    public Job job() {
        return job;
    }

    public Rules rules() {
        return job.rules();
    }

    /** Of the incumbent; infinite without one. */
    public double cost() {
        return job.bracket().cost();
    }

    public Optional<Candidate> incumbent() {
        return job.bracket().best();
    }

    /** The work done on this job. */
    public double work() {
        return environment.clock().now() - startingWork;
    }

    public Budget budget(double work) {
        return new Budget(environment.clock(), work);
    }

    /** Whether there is nothing left to prove, or no time to. */
    public boolean isOver() {
        return ended || failed || job.isOver();
    }

    /** Whether there are schedules to choose among, and the job goes on. */
    public boolean isOpen() {
        return !rules().isSettled() && !isOver();
    }

    /** Whether even polishing a proven answer must end. */
    public boolean isStopped() {
        return failed || job.stop().isDue();
    }

    public void end() {
        ended = true;
    }

    public void fail() {
        failed = true;
    }

    /** The gap to work towards now: the job's, but a tight one only after a usual one is closed. */
    public double aim() {
        return job.bracket().gap() > FIRST_GAP_CLOSED ? Math.max(job.solverGap(), FIRST_GAP) : job.solverGap();
    }

    /** With every further revision that is free. */
    public Schedule filled(Schedule schedule) {
        return Schedule.of(
                rules().decisionCount(), decision -> rules().get(decision).filled(schedule.get(decision)));
    }

    /** Keeps a clean policy if it fits the rules and beats the incumbent. */
    public void offer(String part, double[] policy) {
        if (Candidate.of(program(), rules(), policy)
                .filter(job.bracket()::offer)
                .isPresent()) {
            job.bracket().statistics().progress(part);
        }
    }

    public void raiseBound(String part, double bound) {
        environment.audit().bound(part, rules(), bound);
        job.bracket().raiseBound(bound);
        job.bracket().statistics().progress(part);
    }

    /** Runs a part and books it, as a success if the gap has narrowed. */
    public void credit(String part, Runnable work) {
        double cost = cost();
        double bound = job.bracket().bound();
        Supplier<Boolean> narrows = () -> {
            work.run();
            return cost() < cost || job.bracket().bound() > bound;
        };
        environment.ledger().timed(part, narrows, Boolean::booleanValue);
        job.bracket().statistics().progress(part);
    }

    /** Shares bounds that cost no solve to ask for. Each holds for the policies that keep some narrowed rules. */
    public void share(ToDoubleFunction<Rules> bounds) {
        knownBounds.add(bounds);
    }

    /** The best of the shared bounds, revision costs included. */
    public double knownBound(Rules narrowed) {
        double best = Double.NEGATIVE_INFINITY;
        for (ToDoubleFunction<Rules> bounds : knownBounds) {
            best = Math.max(best, bounds.applyAsDouble(narrowed));
        }
        return best;
    }

    public double knownBound(Schedule schedule) {
        return knownBound(rules().fixedTo(schedule));
    }

    /** The least that a policy has cost more than its schedule's LP: what integrality seems to cost. */
    public double shortfall() {
        return shortfall;
    }

    public synchronized void noteShortfall(double amount) {
        shortfall = Math.min(shortfall, amount);
    }

    /** The shortfall as a share of the cost. One while there is no policy. */
    public double shareOfShortfall() {
        return incumbent().isEmpty() ? 1 : shortfall / Math.abs(cost());
    }

    /** Whether rounding has so far cost more than a share of the incumbent's cost. */
    public boolean costsMoreThanLp(double share) {
        return Double.isFinite(shortfall) && shareOfShortfall() > share;
    }

    /** Whether a policy has come near enough to its LP for LP bounds to close the gap that is aimed at. */
    public boolean lpIsTight() {
        return Double.isFinite(shortfall) && shortfall <= aim() * Math.abs(cost());
    }
}
