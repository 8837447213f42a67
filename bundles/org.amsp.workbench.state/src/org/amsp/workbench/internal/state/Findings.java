package org.amsp.workbench.internal.state;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.amsp.analysis.Results;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Session;
import org.amsp.workbench.internal.results.Cause;
import org.amsp.workbench.internal.results.Commitments;
import org.amsp.workbench.internal.results.ContingentPlan;
import org.amsp.workbench.internal.results.CostSheets;
import org.amsp.workbench.internal.results.PolicySheets;
import org.amsp.workbench.internal.results.Sheet;

/** What is worked out about one run, or one what-if. Each part starts when a view first asks for it. */
public final class Findings {
    private final Engine engine;
    private final OpenStudy study;
    private final Work<Sheet> policy;
    private final Work<Commitments> commitments;
    private final Work<ContingentPlan> contingentPlan;
    private final Work<CostSheets> costs;
    private final Work<CostSheets> costsWithEnds;
    private final Work<Sheet> prices;
    private final Work<Cause> cause;
    private final Trials trials;
    private Outcome outcome;
    private Optional<RunSource> source = Optional.empty();

    Findings(Studio studio, OpenStudy study, Outcome outcome) {
        engine = studio.engine();
        this.study = study;
        this.outcome = outcome;
        policy = Work.reading(studio, "Reading the policy");
        commitments = Work.reading(studio, "Reading the commitments");
        contingentPlan = Work.reading(studio, "Describing the situations");
        costs = Work.reading(studio, "Adding up the costs");
        costsWithEnds = Work.solving(studio, "Solving for never and always revising");
        prices = Work.solving(studio, "Working out the prices");
        cause = Work.solving(studio, "Finding the cause");
        trials = new Trials(studio, study, this);
    }

    public Trials trials() {
        return trials;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** An answer that is at hand saves reading the run, and one straight from a solve has more than a run keeps. */
    void offer(Outcome read) {
        if (source.filter(RunSource::wasStale).isPresent() && !study.runs().isStale(read.run())) {
            // The edit was taken back, so what lacked the run's data can now be had.
            putAside();
            solving()
                    .filter(work -> !work.isRunning() && work.value().isEmpty())
                    .forEach(Work::drop);
        }
        if (outcome.study().isEmpty() && source.isEmpty()) {
            outcome = read;
        }
    }

    RunSource source() {
        source = source.or(() -> Optional.of(new RunSource(engine, study, outcome)));
        return source.get();
    }

    /** Starts a job on the run, unless it was started before. */
    <T> Work<T> ask(Work<T> work, BiFunction<RunSource, Monitor, T> job) {
        return work.once(() -> {
            RunSource run = source();
            return monitor -> job.apply(run, monitor);
        });
    }

    public Work<Sheet> policy() {
        return ask(
                policy,
                (run, monitor) ->
                        run.hasData() ? PolicySheets.policy(run.withPolicy()) : PolicySheets.saved(run.savedPolicy()));
    }

    public Work<Commitments> commitments() {
        return ask(commitments, (run, monitor) -> new Commitments(run.withPolicy()));
    }

    public Work<ContingentPlan> contingentPlan() {
        return ask(contingentPlan, (run, monitor) -> new ContingentPlan(run.withPolicy()));
    }

    public Work<CostSheets> costs() {
        return ask(costs, (run, monitor) -> CostSheets.of(run.withPolicy()));
    }

    /** It has a value only after {@link #solveEnds}. */
    public Work<CostSheets> costsWithEnds() {
        return costsWithEnds;
    }

    /** A run keeps the totals of never and of always revising, but not their policies. */
    public void solveEnds() {
        costsWithEnds.drop();
        ask(costsWithEnds, (run, monitor) -> {
            Results results = run.withPolicy();
            try (Session session = engine.session(results.study(), run.settings(), monitor)) {
                return CostSheets.of(results.withEnds(session));
            }
        });
    }

    public Work<Sheet> prices() {
        return ask(
                prices,
                (run, monitor) -> PolicySheets.prices(
                        run.withPolicy().explained(engine, run.settings().withPrices(true), monitor)));
    }

    /** For a run that is infeasible or unbounded. */
    public Work<Cause> cause() {
        return ask(
                cause,
                (run, monitor) -> Cause.of(run.results().explained(engine, run.settings(), monitor), run.tables()));
    }

    /** Those that solve, and so can be stopped. */
    Stream<Work<?>> solving() {
        return Stream.concat(Stream.of(costsWithEnds, prices, cause), trials.all());
    }

    /** Lets go of what is as large as the policy, when another run is shown. */
    void putAside() {
        Stream.of(policy, commitments, contingentPlan, costs, prices).forEach(Work::drop);
        source = Optional.empty();
        outcome = Outcome.summary(outcome.run());
    }

    void close() {
        putAside();
        solving().forEach(Work::drop);
    }
}
