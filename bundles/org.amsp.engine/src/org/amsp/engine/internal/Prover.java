package org.amsp.engine.internal;

import java.util.Optional;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Effort;
import org.amsp.engine.Settings;
import org.amsp.engine.internal.condition.Conditioned;
import org.amsp.engine.internal.condition.Conditioning;
import org.amsp.engine.internal.condition.Objective;
import org.amsp.engine.internal.condition.Treatment;
import org.amsp.engine.internal.verify.VerifiedSolver;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.method.Statistics;
import org.amsp.solver.Solver;
import org.amsp.solver.Stop;

/** A method on a solver, with the conditioned program and the session that its jobs share. Not thread-safe. */
final class Prover implements AutoCloseable {
    /** A method's session on one conditioned program. */
    record Bench(Conditioned conditioned, VerifiedSolver solver, Method.Session session) {}

    private static final String CONDITIONING = "conditioning";

    private final StochasticProgram program;
    private final Conditioning conditioning;
    private final Method method;
    private final CountingSolver solver;
    private final Settings settings;
    private Optional<Treatment> first = Optional.empty();
    private Optional<Bench> shared = Optional.empty();
    private Statistics statistics = new Statistics();

    Prover(StochasticProgram program, Conditioning conditioning, Method method, Solver solver, Settings settings) {
        this.program = program;
        this.conditioning = conditioning;
        this.method = method;
        this.solver = new CountingSolver(solver);
        this.settings = settings;
        // Fails now if the solver cannot run, whatever the method would do first.
        solver.version();
    }

    StochasticProgram program() {
        return program;
    }

    Objective objective() {
        return new Objective(program, settings.risk());
    }

    Conditioning conditioning() {
        return conditioning;
    }

    /** For a job that was never run, so a session may have to be opened just to ask. */
    Optional<String> delegate() {
        if (shared.isPresent()) {
            return shared.get().session().delegate();
        }
        try (Method.Session session = method.open(new Setup(program, solver, 1, settings.tuning()))) {
            return session.delegate();
        }
    }

    /** Counts the work from now on towards one job. */
    void reportTo(Statistics ofJob) {
        statistics = ofJob;
        solver.reportTo(ofJob);
    }

    Effort takeEffort() {
        return solver.takeEffort();
    }

    /** As {@link CountingSolver#work}. */
    double work() {
        return solver.work();
    }

    /** As {@link CountingSolver#limitedTo}. */
    Stop limitedTo(double work) {
        return solver.limitedTo(work);
    }

    VerifiedSolver verified(boolean wary) {
        return new VerifiedSolver(solver, settings.gap(), wary);
    }

    Treatment firstTreatment(Stop stop) {
        if (first.isEmpty()) {
            first = Optional.of(
                    statistics.measure(CONDITIONING, () -> conditioning.first(verified(false), stop), chosen -> false));
        }
        return first.get();
    }

    /** The caller hands it to {@link #release}. One that is tightened against a cost serves only its own job. */
    Bench open(Treatment treatment, boolean wary, double mostCost, Stop stop) {
        boolean common = !wary && !treatment.tightens() && first.isPresent() && first.get() == treatment;
        if (common && shared.isPresent()) {
            return shared.get();
        }
        Bench bench = open(
                method,
                statistics.measure(
                        CONDITIONING,
                        () -> conditioning.apply(treatment, mostCost, verified(false), stop),
                        conditioned -> conditioned.program() != program),
                wary || conditioning.hidesCosts(treatment));
        if (common) {
            shared = Optional.of(bench);
        }
        return bench;
    }

    Bench open(Method chosen, Conditioned conditioned, boolean wary) {
        VerifiedSolver verified = verified(wary);
        return new Bench(
                conditioned,
                verified,
                chosen.open(new Setup(conditioned.program(), verified, settings.threads(), settings.tuning())));
    }

    void release(Bench bench) {
        if (shared.isEmpty() || shared.get() != bench) {
            bench.session().close();
        }
    }

    @Override
    public void close() {
        shared.ifPresent(bench -> bench.session().close());
    }
}
