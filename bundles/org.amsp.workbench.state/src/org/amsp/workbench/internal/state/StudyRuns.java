package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Policy;
import org.amsp.model.AmspPackage;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.eclipse.emf.common.command.Command;

/** The runs of an open study, and which of them the views show. */
public final class StudyRuns {
    private final Studio studio;
    private final OpenStudy study;
    private final Study model;
    private final RunNumbers numbers = new RunNumbers();
    private int additions;
    private List<List<String>> listed;
    private Optional<Outcome> shown = Optional.empty();
    private Optional<WhatIf> whatIf = Optional.empty();
    private List<Run> compared = List.of();

    StudyRuns(Studio studio, OpenStudy study) {
        this.studio = studio;
        this.study = study;
        model = study.model();
        numbers.add(model.getRuns());
        listed = labels();
    }

    public List<Run> all() {
        return List.copyOf(model.getRuns());
    }

    /** How often runs were added, which the history does not know. */
    int additions() {
        return additions;
    }

    /** Results are slow to draw, and wait for the check unless runs were deleted, brought back or named. */
    void edited() {
        if (!listed.equals(labels())) {
            listed = labels();
            studio.tell(Change.RESULT);
        }
    }

    private List<List<String>> labels() {
        return all().stream()
                .map(run -> List.of(RunTables.title(run), run.getNotes()))
                .toList();
    }

    /** The last run takes the place of one that is gone. The caller tells the views. */
    void checked(boolean dataChanged) {
        Optional<Run> run = shown.map(Outcome::run)
                .filter(all()::contains)
                .or(() -> all().stream().reduce((one, later) -> later));
        if (dataChanged || !run.equals(shown.map(Outcome::run))) {
            take(run);
        }
    }

    private static Optional<Run> twinOf(Run run, List<Run> others) {
        return others.stream().filter(other -> RunNumbers.isSame(run, other)).findFirst();
    }

    boolean areAllAmong(List<Run> read) {
        return all().stream().allMatch(run -> twinOf(run, read).isPresent());
    }

    /** The commands that take over the names and notes of runs that were read again, and add the new ones. */
    List<Command> merging(List<Run> read) {
        List<Command> commands = new ArrayList<>();
        for (Run run : all()) {
            twinOf(run, read).ifPresent(twin -> commands.addAll(description(run, twin.getName(), twin.getNotes())));
        }
        List<Run> added =
                read.stream().filter(run -> twinOf(run, all()).isEmpty()).toList();
        numbers.add(added);
        if (!added.isEmpty()) {
            commands.add(study.history().add(model, AmspPackage.Literals.STUDY__RUNS, added, all().size()));
        }
        return commands;
    }

    boolean knows(Run read) {
        return numbers.knows(read);
    }

    public boolean isStale(Run run) {
        return study.check() != Check.PENDING
                && !run.getInputHash().equals(study.check().hash());
    }

    /** Runs are no step of undo: undoing after a solve takes back the last edit, and the run goes stale. */
    void add(List<Run> added, Run toShow) {
        numbers.add(added);
        model.getRuns().addAll(added);
        additions++;
        listed = labels();
        show(Optional.of(toShow));
        studio.unsavedWork().keepSafe(study);
        studio.tell(Change.STUDIES);
    }

    /** One step of undo, unless nothing changes. */
    public void describe(Run run, String name, String notes) {
        study.history()
                .execute(
                        "Name and Notes",
                        description(
                                run, name.strip(), notes.replace("\r\n", "\n").strip()));
    }

    private List<Command> description(Run run, String name, String notes) {
        return run.getName().equals(name) && run.getNotes().equals(notes)
                ? List.of()
                : List.of(
                        study.history().set(run, AmspPackage.Literals.RUN__NAME, name),
                        study.history().set(run, AmspPackage.Literals.RUN__NOTES, notes));
    }

    public void remove(List<Run> gone) {
        study.history()
                .execute("Delete Runs", List.of(study.history().remove(model, AmspPackage.Literals.STUDY__RUNS, gone)));
    }

    private void show(Optional<Run> run) {
        take(run);
        studio.tell(Change.RESULT);
    }

    /** It has the run's figures at once, and tells the views when the policy has been read. */
    private void take(Optional<Run> run) {
        whatIf.ifPresent(WhatIf::cancel);
        whatIf = Optional.empty();
        Optional<Outcome> summary = run.map(Outcome::summary);
        shown = summary;
        // A sweep's infeasible limit may contradict the rules, and has no policy to read.
        if (summary.filter(Outcome::hasCost).isPresent()
                && !isStale(run.get())
                && study.check().compiled().isPresent()) {
            CompiledStudy compiled = study.check().compiled().get();
            studio.tasks()
                    .then(studio.analyse("The run cannot be read", () -> Outcome.read(run.get(), compiled)), read -> {
                        if (shown == summary && read.isPresent()) {
                            shown = read;
                            whatIf = read.filter(Outcome::hasCost).map(best -> new WhatIf(studio, study, best));
                            studio.tell(Change.RESULT);
                        }
                    });
        }
    }

    /** Shows one of these runs, and compares them if they are several. */
    public void choose(List<Run> chosen) {
        compared = chosen;
        if (chosen.isEmpty() || shown.map(Outcome::run).filter(chosen::contains).isPresent()) {
            studio.tell(Change.RESULT);
        } else {
            show(Optional.of(chosen.get(0)));
        }
    }

    /** The runs that are compared, or else the one that is shown. */
    public List<Run> chosen() {
        List<Run> run = shown.map(Outcome::run).stream().toList();
        return all().stream()
                .filter((compared.containsAll(run) ? compared : run)::contains)
                .toList();
    }

    /** The run that is chosen. */
    public Optional<Outcome> shown() {
        return shown;
    }

    /** Empty unless the chosen run has a policy for the data as it is. */
    public Optional<WhatIf> whatIf() {
        return whatIf;
    }

    /** What is drawn and exported: the what-if where it has a policy, or else the chosen run. */
    public Optional<Outcome> current() {
        return whatIf.flatMap(WhatIf::outcome).filter(Outcome::hasCost).or(this::shown);
    }

    public Optional<Policy> policy() {
        return current().flatMap(outcome -> outcome.answer().policy());
    }
}
