package org.amsp.engine.internal;

import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Risk;
import org.amsp.engine.Settings;
import org.amsp.engine.internal.condition.Conditioning;
import org.amsp.engine.internal.condition.Objective;
import org.amsp.engine.internal.condition.RiskStep;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/**
 * Under a risk weight near 1, a policy may waste much in the good scenarios and still be within the gap. This lowers
 * its mean, under the same schedule, and with no scenario deeper in the tail than it was.
 */
record Thrift(Objective objective, Method method, Solver solver, Settings settings) {
    /** Up to this weight, the gap itself limits the waste to {@link #GAPS} times as much. */
    private static final double HARMLESS_WEIGHT = 0.9;

    private static final double GAPS = 10;

    /** It may take as much work as the solve did, or this much. */
    private static final double LEAST_WORK = 5;

    /**
     * A checked policy that is as well proven as this one.
     *
     * @param stop due where the job's share of the time has run out
     */
    Candidate applied(Candidate found, double bound, Job job, Stop stop, double solveWork) {
        double work = Math.max(LEAST_WORK, solveWork);
        if (objective.risk().isNeutral()
                || objective.risk().weight() <= HARMLESS_WEIGHT
                || stop.isDue()
                || !sufficesForAnLp(work)) {
            return found;
        }
        try {
            Optional<Candidate> thrifty = job.bracket()
                    .statistics()
                    .measure("lowering the mean", () -> leastMean(found, job, stop, work), Optional::isPresent)
                    .flatMap(policy -> objective.fitted(job.rules(), policy))
                    .filter(other -> Bracket.gap(other.cost(), found.cost()) == 0
                            && Bracket.gap(other.cost(), bound)
                                    <= Math.max(job.gap(), Bracket.gap(found.cost(), bound)));
            thrifty.ifPresent(other -> AnswerCheck.verify(objective, job.rules(), other, bound));
            return thrifty.orElse(found);
        } catch (SolverException | FailedCheckException | BadInputException failure) {
            // An improvement must not cost the user an answer that is already proven.
            return found;
        }
    }

    /** No limit of work ends an LP, which takes about a pivot for each row. */
    private boolean sufficesForAnLp(double work) {
        LinearProgram lp = objective.program().multistage().relaxed();
        return lp.rowCount() * CountingSolver.workOfPivot(lp) <= work;
    }

    private Optional<double[]> leastMean(Candidate found, Job job, Stop stop, double work) {
        RiskStep step = new RiskStep(objective.program(), objective.risk());
        StochasticProgram program = step.noRiskierThan(found.policy());
        Objective mean = Objective.meanOf(program);
        Rules rules = job.rules()
                .fixedTo(Schedule.of(
                        job.rules().decisionCount(),
                        decision -> job.rules()
                                .get(decision)
                                .filled(found.schedule().get(decision))));
        Bracket start = new Bracket();
        start.offer(mean.priced(rules.required(), step.there(found.policy()), rules));
        // Subtrees would often be infeasible under their limits.
        Settings whole = settings.withRisk(Risk.NEUTRAL)
                .withTuning(settings.tuning().with(Tuning.StageCount.TRUNK_STAGES.id(), 0));
        try (Prover prover = new Prover(program, new Conditioning(mean), method, solver, whole)) {
            double gap = Math.max(job.gap(), GAPS * Math.min(job.gap(), Settings.DEFAULT.gap()));
            return new Proof(
                            prover,
                            new Job(rules, gap, stop.or(prover.limitedTo(work)), start),
                            Stop.NEVER,
                            attempt -> {})
                    .run()
                    .bracket()
                    .best()
                    .map(best -> step.back(best.policy()));
        }
    }
}
