package org.amsp.workbench.internal.state;

import java.util.List;
import java.util.Optional;
import org.amsp.analysis.Results;
import org.amsp.common.BadInputException;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.SavedRuns;
import org.amsp.engine.Settings;
import org.amsp.model.Study;
import org.amsp.model.file.RunData;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;
import org.amsp.model.table.TableView;

/** A run together with the data that it was solved on. It is made on the UI thread, and read once on any other. */
final class RunSource {
    private final Engine engine;
    private final Outcome outcome;
    private final String name;
    private final RunOptions options;
    private final boolean wasStale;
    private final Optional<CompiledStudy> compiled;
    private final Optional<RunData> kept;
    private Optional<Study> tables;
    private Optional<Results> results = Optional.empty();

    RunSource(Engine engine, OpenStudy study, Outcome outcome) {
        this.engine = engine;
        this.outcome = outcome;
        name = study.name();
        options = RunOptions.of(outcome.run());
        wasStale = study.runs().isStale(outcome.run());
        compiled = study.check().compiled().filter(each -> !wasStale);
        kept = Optional.ofNullable(outcome.run().getData());
        // An edit that is not yet checked may have made the run stale already.
        tables = wasStale || kept.isPresent() && !study.isChecked() ? Optional.empty() : Optional.of(study.snapshot());
    }

    boolean wasStale() {
        return wasStale;
    }

    synchronized boolean hasData() {
        tables = tables.or(() -> kept.flatMap(RunData::study));
        tables.ifPresent(found -> found.setName(name));
        return tables.isPresent();
    }

    /** @throws Work.Unavailable if they are not known */
    synchronized Study tables() {
        if (!hasData()) {
            throw new Work.Unavailable(
                    "This needs the data that the run was solved on, which it has not kept. Solve again.");
        }
        return tables.orElseThrow();
    }

    List<Rule> rules() {
        return options.rules();
    }

    /** @throws Work.Unavailable if the run's data is not known, or no longer compiles under its rules */
    synchronized Results results() {
        if (results.isEmpty()) {
            results = Optional.of(outcome.study()
                    .map(solved -> Results.of(solved, outcome.answer()))
                    .orElseGet(this::read));
        }
        return results.get();
    }

    private Results read() {
        try {
            CommittedStudy solved =
                    compiled.orElseGet(() -> engine.compile(tables())).under(rules());
            return Results.of(solved, SavedRuns.answer(outcome.run(), solved));
        } catch (BadInputException refused) {
            throw new Work.Unavailable(
                    "The run cannot be read: " + refused.problems().get(0).message());
        }
    }

    /** @throws Work.Unavailable if the run has no policy */
    Results withPolicy() {
        requirePolicy();
        return results();
    }

    /** @throws Work.Unavailable if the run has no policy */
    TableView savedPolicy() {
        requirePolicy();
        return new TableView(outcome.run().getResult().getPolicy());
    }

    private void requirePolicy() {
        if (!outcome.hasCost()) {
            throw new Work.Unavailable(
                    outcome.hasCause() ? "This run has no policy. The Conflict view says why." : outcome.verdict());
        }
    }

    /** The run's own, but for a method or a solver that is not installed here. They ask for nothing beside a solve. */
    Settings settings() {
        Settings own =
                Settings.of(options).withPrices(false).withInformation(false).withConfirm(false);
        Settings solvable =
                engine.solvers().ids().contains(own.solver()) ? own : own.withSolver(Settings.DEFAULT.solver());
        return engine.methods().ids().contains(own.method())
                ? solvable
                : solvable.withMethod(Settings.DEFAULT.method());
    }
}
