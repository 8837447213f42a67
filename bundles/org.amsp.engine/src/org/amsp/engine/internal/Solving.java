package org.amsp.engine.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Catalog;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Effort;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.engine.Policy;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.engine.Wording;
import org.amsp.engine.internal.condition.Objective;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Statistics;
import org.amsp.formulation.schedule.Rules;
import org.amsp.solver.Solver;
import org.amsp.solver.Stop;

/** The solves of one program within one time limit. They share a method's session, and the two ends of VAMS. */
public final class Solving implements AutoCloseable {
    /** Under a time limit, a solve that has a policy leaves the rest of the time to VAMS. */
    private static final double SHARE_BEFORE_VAMS = 0.8;

    /** Likewise all solves here, where the value of information is to follow. */
    private static final double SHARE_BEFORE_INFORMATION = 0.75;

    private final StochasticProgram program;
    private final Objective objective;
    private final Settings settings;
    private final double timeLimit;
    private final Monitor monitor;
    private final Provers provers;
    private final SolveLog log;
    private final Statistics totals = new Statistics();
    private final Job twoStage;
    private final Job multistage;

    private final Map<Job, Double> secondsByJob = new HashMap<>();
    private final Map<Job, Effort> effortByJob = new HashMap<>();

    private final Map<Candidate, Policy> endPolicies = new IdentityHashMap<>();
    private boolean endsVerified;

    public Solving(
            StochasticProgram program, Method method, Catalog<Solver> solvers, Settings settings, Monitor monitor) {
        this.program = program;
        objective = new Objective(program, settings.risk());
        this.settings = settings;
        timeLimit = (settings.information() ? SHARE_BEFORE_INFORMATION : 1) * settings.timeLimit();
        this.monitor = monitor;
        monitor.showIn(program.sense());
        monitor.showIn(Wording.of(program));
        provers = new Provers(program, method, solvers, settings);
        provers.warnings().forEach(monitor::warn);
        log = new SolveLog(program, settings, monitor);
        twoStage = job(Rules.twoStage(program));
        multistage = job(Rules.multistage(program));
    }

    /** A job that may run until the time limit. */
    Job job(Rules rules) {
        return new Job(
                rules,
                settings.gap(),
                () -> monitor.isCancelled() || monitor.seconds() >= timeLimit,
                new Bracket(new Statistics(log::progress)));
    }

    public Answer answer(CommittedStudy study) {
        return answer(study, job(study.rules()));
    }

    public Answer answerFrom(CommittedStudy study, double[] policy, double bound) {
        Job job = job(study.rules());
        if (Arrays.stream(policy).allMatch(Double::isFinite)) {
            objective
                    .fitted(job.rules(), policy)
                    .filter(start -> passesCheck(job, start))
                    .ifPresent(job.bracket()::offer);
        }
        job.bracket().raiseBound(Math.min(bound, job.bracket().cost()));
        return answer(study, job);
    }

    private boolean passesCheck(Job job, Candidate start) {
        try {
            AnswerCheck.verify(objective, job.rules(), start, Double.NEGATIVE_INFINITY);
            return true;
        } catch (FailedCheckException unfit) {
            return false;
        }
    }

    private Answer answer(CommittedStudy study, Job job) {
        Stop leaveTime = () -> settings.vams() && monitor.seconds() >= SHARE_BEFORE_VAMS * timeLimit;
        run("", job, isLike(job.rules(), twoStage) && isLike(job.rules(), multistage) ? Stop.NEVER : leaveTime);
        if (settings.vams()
                && job.bracket().best().isPresent()
                && !job.bracket().isUnbounded()) {
            solveEnds(List.of(job));
        }
        Answer answer = conclude(study, job);
        return answer.withWork(monitor.seconds(), effortByJob.values().stream().reduce(Effort.NONE, Effort::plus))
                .withStatistics(totals.parts());
    }

    /** For a side question, whose solves count towards no answer. */
    public void narrow(Rules rules, Bracket bracket, double gap, Stop stop) {
        Stop limit = job(rules).stop();
        Job job = new Job(rules, gap, () -> stop.isDue() || limit.isDue(), bracket);
        if (!job.isOver()) {
            log.beginAside("other schedules");
            provers.runAside(job, log);
        }
    }

    Settings settings() {
        return settings;
    }

    /** Due once a solve has had its share of the time that is left. */
    Stop share(int solvesLeft) {
        double end = monitor.seconds() + (timeLimit - monitor.seconds()) / solvesLeft;
        return () -> monitor.seconds() >= end;
    }

    /** Whether rules pose the same problem as one of the ends. */
    private static boolean isLike(Rules rules, Job end) {
        return rules.isSettled() && rules.allowed().equals(end.rules().allowed()) && rules.cost(rules.allowed()) == 0;
    }

    /** @param sooner ends the solve once it has a policy */
    void run(String task, Job job, Stop sooner) {
        log.begin(task, job.bracket());
        double start = monitor.seconds();
        if (!job.stop().isDue()) {
            provers.run(task, job, sooner, log);
        }
        log.end(job.bracket());
        job.bracket().statistics().parts().forEach(totals::add);
        secondsByJob.put(job, monitor.seconds() - start);
        effortByJob.put(job, provers.takeEffort());
    }

    /** Solves the two ends, unless they are among the jobs, and lets ends and jobs learn from each other. */
    void solveEnds(List<Job> jobs) {
        solveEnd("multistage", multistage, jobs, share(2));
        solveEnd("two-stage", twoStage, jobs, Stop.NEVER);
        // An end with no policy of its own has none to report: ours would make VAMS read 0% or 100%.
        List<Job> ends = Stream.of(twoStage, multistage)
                .filter(end -> end.bracket().best().isPresent())
                .toList();
        for (Job end : ends) {
            Stream.concat(jobs.stream(), ends.stream()).forEach(from -> passPolicy(from, end));
        }
        for (Job job : jobs) {
            ends.forEach(end -> passPolicy(end, job));
            job.bracket().raiseBound(multistage.bracket().bound());
            if (job.rules().cost(job.rules().required()) == 0) {
                twoStage.bracket().raiseBound(job.bracket().bound());
            }
        }
    }

    private void solveEnd(String task, Job end, List<Job> jobs, Stop sooner) {
        Optional<Job> same =
                jobs.stream().filter(job -> isLike(job.rules(), end)).findFirst();
        if (same.isPresent()) {
            passPolicy(same.get(), end);
            end.bracket().raiseBound(same.get().bracket().bound());
        } else {
            run(task, end, sooner);
        }
    }

    /** Offers one job the policy of another, if it keeps the rules. */
    void passPolicy(Job from, Job to) {
        from.bracket()
                .best()
                .flatMap(best -> objective.fitted(to.rules(), best.policy()))
                .ifPresent(to.bracket()::offer);
    }

    /** Checks what a job has found, and makes the answer of it. */
    Answer conclude(CommittedStudy study, Job job) {
        Answer answer = provers.annotated(
                checked(study, job)
                        .withSense(program.sense())
                        .withRisk(settings.risk())
                        .withWording(Wording.of(program)),
                job);
        if (settings.vams()
                && answer.policy().isPresent()
                && program.decisions().isEmpty()) {
            answer = answer.withoutVams("nothing is committed. Form a decision with --commit, or in the rules table");
        } else if (settings.vams() && answer.policy().isPresent()) {
            if (!endsVerified) {
                List.of(twoStage, multistage).forEach(this::verify);
                endsVerified = true;
            }
            answer = VamsFormula.addTo(
                    answer.withEnds(policyOf(twoStage), policyOf(multistage)),
                    twoStage.bracket(),
                    multistage.bracket(),
                    job.rules().cost(job.rules().allowed()) > 0);
            if (settings.information()) {
                answer = answer.withWarnings(Stream.concat(unproven("never", twoStage), unproven("always", multistage))
                        .toList());
            }
        }
        return answer.withWork(secondsByJob.getOrDefault(job, 0.0), effortByJob.getOrDefault(job, Effort.NONE))
                .withStatistics(job.bracket().statistics().parts());
    }

    /** VAMS has a range that shows an end's gap, but the value of information has none. */
    private Stream<String> unproven(String revising, Job end) {
        return end.isProven() || policyOf(end).isEmpty()
                ? Stream.of()
                : Stream.of(revising + " revising has the best policy found, with a gap of "
                        + Figures.gap(end.bracket().gap()) + ".");
    }

    /** A policy with no bound says nothing of what never or always revising costs. */
    private Optional<Policy> policyOf(Job end) {
        return end.bracket()
                .best()
                .filter(best -> !end.bracket().isUnbounded()
                        && Double.isFinite(end.bracket().bound()))
                .map(best -> endPolicies.computeIfAbsent(best, found -> new Policy(program, found.policy())));
    }

    private void verify(Job job) {
        job.bracket()
                .best()
                .filter(best -> !provers.hasChecked(job, best) || job.bracket().bound() > best.cost())
                .ifPresent(best -> AnswerCheck.verify(
                        objective, job.rules(), best, job.bracket().bound()));
    }

    private Answer checked(CommittedStudy study, Job job) {
        Bracket bracket = job.bracket();
        String method = bracket.delegate().or(provers::delegate).orElse(settings.method());
        if (bracket.isUnbounded()) {
            return new Answer(
                    Status.UNBOUNDED,
                    method,
                    Double.POSITIVE_INFINITY,
                    Double.NEGATIVE_INFINITY,
                    Map.of(),
                    Optional.empty());
        }
        if (bracket.best().isEmpty()) {
            return new Answer(
                    bracket.isInfeasible() ? Status.INFEASIBLE : Status.UNKNOWN,
                    method,
                    Double.POSITIVE_INFINITY,
                    bracket.bound(),
                    Map.of(),
                    Optional.empty());
        }
        verify(job);
        // A method may have listed revisions that its policy does not need.
        Candidate best =
                objective.fitted(job.rules(), bracket.best().get().policy()).orElseThrow();
        if (!best.schedule().equals(bracket.best().get().schedule())) {
            AnswerCheck.verify(objective, job.rules(), best, bracket.bound());
        }
        // A bound that lies only its own rounding error below a cost of 0 would read as "-0.000000000".
        double bound = Bracket.gap(best.cost(), bracket.bound()) == 0 ? best.cost() : bracket.bound();
        Status status = Bracket.gap(best.cost(), bound) <= job.gap() ? Status.OPTIMAL : Status.FEASIBLE;
        return new Answer(
                status,
                method,
                best.cost(),
                bound,
                study.named(best.schedule()),
                Optional.of(new Policy(study, best.policy())));
    }

    @Override
    public void close() {
        try (provers) {
            log.close(totals.parts());
        }
    }
}
