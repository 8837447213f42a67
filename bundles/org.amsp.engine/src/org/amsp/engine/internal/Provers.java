package org.amsp.engine.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Location;
import org.amsp.domain.Sense;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.Effort;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Ranges;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.engine.Wording;
import org.amsp.engine.internal.condition.Conditioning;
import org.amsp.engine.internal.condition.Objective;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Method;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/** Runs the jobs of one program, on a second solver too where asked, and keeps what an answer must say of each. */
final class Provers implements AutoCloseable {
    /** The solvers that are tried first for a confirmation. */
    private static final List<String> BUILT_IN = List.of("scip", "highs");

    private final Settings settings;
    private final Sense sense;
    private final Prover first;
    private final Thrift thrift;
    private final String secondId;
    private final Optional<Prover> second;
    private final Map<Job, String> whyUnproven = new IdentityHashMap<>();
    private final Map<Job, Boolean> confirmed = new IdentityHashMap<>();
    private final Map<Job, Candidate> checked = new IdentityHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    Provers(StochasticProgram program, Method method, Catalog<Solver> solvers, Settings settings) {
        this.settings = settings;
        sense = program.sense();
        Solver solver = solvers.get(settings.solver(), Location.of("--solver"));
        Conditioning conditioning = new Conditioning(new Objective(program, settings.risk()));
        warnings.addAll(new Ranges(program).warnings());
        first = new Prover(program, conditioning, method, solver, settings);
        thrift = new Thrift(first.objective(), method, solver, settings);
        secondId = settings.confirm() ? other(solvers, settings.solver()) : "";
        second = settings.confirm()
                ? Optional.of(new Prover(program, conditioning, method, solvers.get(secondId), settings))
                : Optional.empty();
    }

    private static String other(Catalog<Solver> solvers, String chosen) {
        return BUILT_IN.stream()
                .filter(id -> !id.equals(chosen) && solvers.ids().contains(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Location.of("--confirm"),
                        "there is no second solver.",
                        "Install SCIP's bundle, or leave the option out."));
    }

    /** Narrows the job's bracket. */
    void run(String task, Job job, Stop oncePolicy, SolveLog log) {
        double before = first.work();
        Proof.Outcome outcome = new Proof(first, job, oncePolicy, log::watch).run();
        whyUnproven.put(job, outcome.whyUnproven());
        Bracket result = second.map(prover -> confirm(prover, task, job, outcome.bracket(), oncePolicy, log))
                .orElse(outcome.bracket());
        Bracket bracket = job.bracket();
        result.best()
                .filter(best -> best.cost() < bracket.cost())
                .map(best -> result.isUnbounded()
                        ? best
                        : thrift.applied(best, result.bound(), job, job.stop().or(oncePolicy), first.work() - before))
                .filter(bracket::offer)
                .ifPresent(best -> checked.put(job, best));
        bracket.raiseBound(result.bound());
        result.delegate().ifPresent(bracket::delegateTo);
        if (result.isUnbounded()) {
            bracket.markUnbounded();
        }
    }

    /** The same on the first solver alone, with nothing kept for an answer. */
    void runAside(Job job, SolveLog log) {
        Bracket result = new Proof(first, job, Stop.NEVER, log::watch).run().bracket();
        result.best().ifPresent(job.bracket()::offer);
        job.bracket().raiseBound(result.bound());

        first.takeEffort();
    }

    /** The second solver starts from the policy, which is checked, and from no bound. */
    private Bracket confirm(Prover prover, String task, Job job, Bracket claimed, Stop oncePolicy, SolveLog log) {
        Bracket start = new Bracket(job.bracket().statistics());
        claimed.best().ifPresent(start::offer);
        log.end(claimed);
        log.begin(task.isEmpty() ? "confirming" : "confirming " + task, start);
        Proof.Outcome again;
        try {
            again = new Proof(prover, withBracket(job, start), oncePolicy, log::watch).run();
        } catch (SolverException | FailedCheckException failure) {
            again = new Proof.Outcome(start, failure.getMessage());
        }
        Confirmation confirmation = Confirmation.of(
                withBracket(job, claimed),
                withBracket(job, again.bracket()),
                settings.solver(),
                secondId,
                sense,
                Wording.of(first.program()));
        confirmed.put(job, confirmation.holds());
        String subject = task.isEmpty() ? "" : "in the solve \"" + task + "\", ";
        if (confirmation.refutation().isPresent()) {
            warnings.add(subject + confirmation.refutation().get());
            whyUnproven.put(
                    job,
                    job.stop().isDue()
                            ? ""
                            : "The solvers disagree, and more time would not change that. Try --method search.");
        } else if (!confirmation.holds()) {
            warnings.add(secondId + " has not confirmed " + (task.isEmpty() ? "the answer. " : "every solve. ")
                    + (again.whyUnproven().isEmpty() ? "It was stopped first." : again.whyUnproven()));
        }
        return confirmation.bracket();
    }

    private static Job withBracket(Job job, Bracket bracket) {
        return new Job(job.rules(), job.gap(), job.stop(), bracket);
    }

    /** So far: before any job, those on the program's numbers. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether this very policy has passed the check under the job's rules. */
    boolean hasChecked(Job job, Candidate policy) {
        return checked.get(job) == policy;
    }

    /** A job that was not run itself has its bound from the others. */
    Answer annotated(Answer answer, Job job) {
        boolean open = answer.status() == Status.FEASIBLE || answer.status() == Status.UNKNOWN;
        Answer annotated = answer.withWarnings(warnings).unprovenBecause(open ? whyUnproven.getOrDefault(job, "") : "");
        boolean holds = confirmed.getOrDefault(job, !open && !confirmed.isEmpty() && !confirmed.containsValue(false));
        return holds ? annotated.withConfirmation(secondId) : annotated;
    }

    /** The method that does the work, where the chosen one only picks among others. */
    Optional<String> delegate() {
        return first.delegate();
    }

    /** Since the last call. */
    Effort takeEffort() {
        return first.takeEffort().plus(second.map(Prover::takeEffort).orElse(Effort.NONE));
    }

    @Override
    public void close() {
        first.close();
        second.ifPresent(Prover::close);
    }
}
