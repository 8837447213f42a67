package org.amsp.formulation.method;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.schedule.Fit;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveListener;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverModel;

/** Solves one formulated MIP for a job, and offers the job each policy found that keeps its rules. */
public final class MipRun {
    private final Setup setup;
    private final Job job;
    private final Formulated formulated;
    private final String part;

    public MipRun(Setup setup, Job job, Formulated formulated) {
        this(setup, job, formulated, "MIP");
    }

    /** @param part what the log says has found each policy */
    public MipRun(Setup setup, Job job, Formulated formulated, String part) {
        this.part = part;
        this.setup = setup;
        this.job = job;
        this.formulated = formulated;
    }

    /**
     * @param options the gap, cut-off and start; the job gives the stop
     * @param bounds is told each bound proven on this MIP, while it runs
     */
    public Solution solve(SolveOptions options, DoubleConsumer bounds) {
        try (SolverModel model = setup.solver().load(formulated.program())) {
            return solve(model, options, bounds);
        }
    }

    /** For a MIP that holds all of the job's schedules: it starts from the incumbent, and its verdict is the job's. */
    public Solution solveWhole(SolverModel model, SolveOptions options, DoubleConsumer bounds) {
        SolveOptions started = job.bracket()
                .best()
                .map(best -> options.withStart(formulated.solution(best.schedule(), best.policy())))
                .orElse(options);
        Solution solution = solve(model, started, bounds);
        bounds.accept(solution.bound());
        if (solution.status() == SolveStatus.UNBOUNDED) {
            job.bracket().markUnbounded();
        }
        return solution;
    }

    /** As {@link #solve(SolveOptions, DoubleConsumer)}, on a model of this program that the caller keeps. */
    public Solution solve(SolverModel model, SolveOptions options, DoubleConsumer bounds) {
        SolveOptions followed = options.withStop(options.stop().or(job.stop())).withListener(new SolveListener() {
            @Override
            public void solutionFound(double[] values) {
                offer(values);
            }

            @Override
            public void boundRaised(double bound) {
                bounds.accept(bound);
            }

            @Override
            public void nodesCounted(long done, long open) {
                options.listener().nodesCounted(done, open);
            }
        });
        Solution solution = model.solve(followed);
        // A large coefficient can turn the integrality tolerance into a saving that no policy has.
        boolean falseSaving = solution.hasPoint() && !offer(solution.values());
        if (solution.status() != SolveStatus.STOPPED && (falseSaving || endedShort(solution, options))) {
            Solution strict = model.solve(followed.withStrictIntegers());
            if (strict.hasPoint()) {
                offer(strict.values());
            }
            return strict.withBound(Math.max(strict.bound(), solution.bound()));
        }
        return solution;
    }

    /** A solver prunes within its tolerance, which can be wider than a very small gap. */
    private boolean endedShort(Solution solution, SolveOptions options) {
        return solution.status() == SolveStatus.OPTIMAL
                && solution.bound() < job.cutoff()
                && Bracket.gap(solution.objective(), solution.bound()) > Math.max(options.gap(), job.gap());
    }

    /** Says whether a clean policy costs what the solver claimed. */
    private boolean offer(double[] solution) {
        StochasticProgram program = setup.program();
        double[] values = formulated.policy(solution);
        Optional<double[]> policy = formulated
                .schedule(solution)
                .or(() -> new Fit(program, values, Policies.SAME_VALUE).fewest(job.rules()))
                .flatMap(schedule -> new Policies(setup, schedule).cleaned(values));
        policy.flatMap(clean -> Candidate.of(program, job.rules(), clean)).ifPresent(job.bracket()::offer);
        job.bracket().statistics().progress(part);
        double claimed = program.multistage().objective(values);
        double room = Math.max(Bracket.noDifference(claimed), (job.gap() - job.solverGap()) * Math.abs(claimed));
        return policy.isPresent() && (program.multistage().objective(policy.get()) <= claimed + room || job.isProven());
    }
}
