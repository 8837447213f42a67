package org.amsp.workbench.tests;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.model.Study;
import org.amsp.model.options.RunOption;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.state.Failures;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Prompts;
import org.amsp.workbench.internal.state.SolveForm;
import org.amsp.workbench.internal.state.Studio;

/** A studio without widgets. The test's thread is its UI thread, and answers its questions from a script. */
final class Bench implements Prompts, AutoCloseable {
    final List<String> failures = new ArrayList<>();
    final Deque<String> answers = new ArrayDeque<>();
    final List<String> questions = new ArrayList<>();
    final Studio studio;
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

    Bench(Path folder) {
        studio = new Studio(Extensions.engine(), folder.resolve("state"), events::add, this);
    }

    void until(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            try {
                Objects.requireNonNull(events.poll(5, TimeUnit.MINUTES), "Nothing happens.")
                        .run();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    void settle() {
        until(studio.tasks()::isIdle);
    }

    OpenStudy open(Path path) {
        studio.documents().open(path);
        settle();
        return studio.active().orElseThrow();
    }

    OpenStudy create(String domain) {
        Study sampled = Studies.sample(studio.engine().domains(), domain, 3, 2, 1, Map.of());
        OpenStudy study = studio.documents().create(sampled, domain);
        settle();
        return study;
    }

    static void choose(OpenStudy study, String revisions, String more) {
        study.solving().setForm(new SolveForm(revisions, Map.of(RunOption.GAP, "0", RunOption.THREADS, "1"), more));
    }

    Answer solve(OpenStudy study, String revisions, String more) {
        choose(study, revisions, more);
        study.solving().solve();
        settle();
        return study.runs().shown().orElseThrow().answer();
    }

    static EditableTable table(OpenStudy study, String name) {
        return study.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    void write(OpenStudy study, String table, int row, String column, String text) {
        EditableTable edited = table(study, table);
        edited.write(row, edited.columns().indexOf(column), List.of(List.of(text)));
        settle();
    }

    @Override
    public void failure(String title, Throwable cause) {
        failures.add(title + ": " + Failures.describe(cause));
    }

    @Override
    public int choose(String title, String question, String... buttons) {
        questions.add(question);
        int button = List.of(buttons).indexOf(Objects.toString(answers.poll()));
        if (button < 0) {
            // An assertion here would vanish in the future that asked.
            failures.add("Unexpected question: " + question);
        }
        return button;
    }

    @Override
    public Optional<Path> fileToWrite(String title, String name, List<String> endings) {
        return folder(title);
    }

    @Override
    public Optional<Path> fileToOpen(String title) {
        return folder(title);
    }

    @Override
    public Optional<Path> folder(String title) {
        return Optional.of(Path.of(answers.pop()));
    }

    @Override
    public void close() {
        studio.close();
    }
}
