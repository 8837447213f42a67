package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.amsp.analysis.Results;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.RunArguments;
import org.amsp.engine.Runs;
import org.amsp.engine.Settings;
import org.amsp.engine.Sweep;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;

/** Solves one study in the background, one solve at a time, each on a snapshot that edits do not reach. */
public final class Solves {
    private static final long POLL_MILLIS = 100;

    private final Studio studio;
    private final OpenStudy study;
    private final JobQueue queue = new JobQueue("Solves");
    private Optional<SolveForm> form = Optional.empty();
    private Check followed = Check.PENDING;
    private Optional<Monitor> running = Optional.empty();
    private Optional<Trace> trace = Optional.empty();

    Solves(Studio studio, OpenStudy study) {
        this.studio = studio;
        this.study = study;
    }

    /** Until the user changes it, it follows the study and the preferences. */
    public SolveForm form() {
        // The errors of half-typed text must not change the options.
        followed = study.check().study().isPresent() || followed.study().isEmpty() ? study.check() : followed;
        return form.orElseGet(() -> SolveForm.initial(followed, studio.memory()));
    }

    public void setForm(SolveForm typed) {
        form = Optional.of(typed);
    }

    /** Fills the form with the options of the run that is shown. */
    public void reuseOptions() {
        setForm(SolveForm.of(RunOptions.of(study.runs().shown().orElseThrow().run())));
        studio.tell(Change.PREFERENCES);
    }

    /** @throws BadInputException if the form has an error */
    RunArguments arguments() {
        return form().parse(studio.engine(), false);
    }

    public boolean isRunning() {
        return running.isPresent();
    }

    /** Of the running solve, or else the last. */
    public Optional<Trace> trace() {
        return trace;
    }

    public void solve() {
        start(false);
    }

    public void sweep() {
        start(true);
    }

    /** The solve ends soon, and its best policy becomes a run. */
    public void stop() {
        running.ifPresent(Monitor::cancel);
        study.findings().stop();
        study.runs().whatIf().ifPresent(WhatIf::stop);
    }

    private void start(boolean isSweep) {
        if (isRunning()) {
            return;
        }
        RunArguments arguments = arguments();
        Study snapshot = study.snapshot();
        study.runs().whatIf().ifPresent(WhatIf::stop);
        Monitor monitor = new Monitor();
        Trace course = new Trace(isSweep);
        course.note(0, (isSweep ? "Sweeping " : "Solving ") + study.name());
        FormNotes.of(study).forEach(note -> course.note(0, note));
        running = Optional.of(monitor);
        trace = Optional.of(course);
        studio.say("");
        poll(monitor, course);
        Callable<List<Outcome>> work = () -> {
            try {
                return outcomes(snapshot, arguments, monitor, isSweep);
            } catch (RuntimeException | Error e) {
                // Ahead of the dialog, behind which the solve would seem to go on.
                studio.tasks().onUi(() -> end(() -> course.note(monitor.seconds(), "Failed: " + Failures.describe(e))));
                throw e;
            }
        };
        studio.tasks()
                .then(
                        submit("The solve failed", work),
                        done -> done.ifPresent(outcomes -> end(() -> finish(outcomes, course, monitor))));
        studio.tell(Change.RESULT);
    }

    private void end(Runnable conclusion) {
        running = Optional.empty();
        if (studio.studies().contains(study)) {
            conclusion.run();
        }
        studio.tell(Change.PROGRESS, Change.RESULT);
    }

    <T> CompletableFuture<Optional<T>> submit(String failureTitle, Callable<T> work) {
        return studio.tasks().on(queue, failureTitle, work);
    }

    private void poll(Monitor monitor, Trace course) {
        if (running.equals(Optional.of(monitor))) {
            course.showIn(monitor.sense(), monitor.wording());
            course.sample(monitor.progress());
            studio.tell(Change.PROGRESS);
            CompletableFuture.delayedExecutor(POLL_MILLIS, TimeUnit.MILLISECONDS, studio.tasks()::onUi)
                    .execute(() -> poll(monitor, course));
        }
    }

    private List<Outcome> outcomes(Study snapshot, RunArguments arguments, Monitor monitor, boolean isSweep) {
        CompiledStudy compiled = studio.engine().compile(snapshot);
        if (!isSweep) {
            CommittedStudy committed = requireLimits(compiled.under(arguments.rules()));
            return List.of(solved(committed, arguments.settings(), snapshot, monitor));
        }
        CommittedStudy open = compiled.under(arguments.rules().stream()
                .filter(rule -> !RunTables.isPlainLimit(rule))
                .toList());
        if (!open.ownLimits().isEmpty()
                && open.ownLimits().size() == open.decisionNames().size()) {
            throw new BadInputException(
                    Location.NOWHERE,
                    "A sweep would change nothing, because every decision has a rule of its own: "
                            + Spelling.list(open.ownLimits()) + ".",
                    "Remove one of these rules from the rules table or from More.");
        }
        Settings settings = arguments.settings().withInformation(false);
        List<Answer> answers = studio.engine().sweep(open, settings, monitor).answers();
        List<Outcome> outcomes = new ArrayList<>();
        for (int limit = 0; limit < answers.size(); limit++) {
            RunOptions options =
                    RunOptions.NONE.withRules(List.of(Rule.limit(limit))).and(Runs.options(open, settings));
            Answer answer = answers.get(limit);
            outcomes.add(new Outcome(Runs.record(answer, options, snapshot), answer, Optional.empty()));
        }
        return outcomes;
    }

    private Outcome solved(CommittedStudy committed, Settings settings, Study snapshot, Monitor monitor) {
        Answer answer = studio.engine().solve(committed, settings, monitor);
        Run run = Runs.record(answer, Runs.options(committed, settings), snapshot);
        if (settings.information()) {
            Results.of(committed, answer)
                    .withInformation(studio.engine(), settings, monitor)
                    .information()
                    .ifPresent(found -> found.storeIn(run));
        }
        return new Outcome(run, answer, Optional.of(committed));
    }

    /** As the command line does, so that every run can be repeated there. */
    static CommittedStudy requireLimits(CommittedStudy committed) {
        if (!committed.unlimitedDecisions().isEmpty()) {
            throw new BadInputException(
                    Location.NOWHERE,
                    "No limit is given for " + Spelling.list(committed.unlimitedDecisions()) + ".",
                    "Choose a number of revisions, or set a limit in the rules table.");
        }
        return committed;
    }

    private void finish(List<Outcome> outcomes, Trace course, Monitor monitor) {
        course.showIn(monitor.sense(), monitor.wording());
        for (Outcome outcome : outcomes) {
            course.note(
                    monitor.seconds(),
                    (outcomes.size() > 1 ? "limit " + outcomes.indexOf(outcome) + ": " : "")
                            + (outcome.hasCost() ? outcome.figure() + ". " : "")
                            + outcome.verdict());
        }
        outcomes.stream()
                .flatMap(outcome -> outcome.warnings().stream())
                .distinct()
                .filter(warning -> course.log().stream().noneMatch(line -> line.endsWith(warning)))
                .forEach(warning -> course.note(monitor.seconds(), "Warning: " + warning));
        Outcome last = outcomes.get(outcomes.size() - 1);
        if (!last.answer().whyNoVams().isEmpty()) {
            course.note(monitor.seconds(), "VAMS is undefined: " + last.answer().whyNoVams() + ".");
        }
        course.end(last.answer());
        int enough = new Sweep(outcomes.stream().map(Outcome::answer).toList())
                .enough()
                .orElse(outcomes.size() - 1);
        study.findings().on(outcomes.get(enough));
        study.runs()
                .add(
                        outcomes.stream().map(Outcome::run).toList(),
                        outcomes.get(enough).run());
        studio.say(study.name() + ": " + outcomes.get(enough).verdict());
    }

    void close() {
        stop();
        running = Optional.empty();
    }
}
