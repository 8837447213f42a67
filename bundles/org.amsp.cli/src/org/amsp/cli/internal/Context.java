package org.amsp.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.io.Format;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;

/** What every command works with. */
public final class Context {
    private static final int MOST_PROBLEMS_SHOWN = 100;

    private final Engine engine;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final Set<String> remarks = new HashSet<>();
    private volatile Optional<Runnable> onInterrupt = Optional.empty();

    /** @param terminal whether a person watches standard error */
    public Context(Engine engine, PrintWriter out, PrintWriter err, boolean terminal) {
        this.engine = engine;
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    Engine engine() {
        return engine;
    }

    StudyFiles files() {
        return new StudyFiles(Format.installed(), engine.domains());
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean isTerminal() {
        return terminal;
    }

    /** Reads and compiles a study, and prints its warnings. */
    LoadedStudy load(Path path, List<Path> data) {
        Problems problems = new Problems();
        Study study = files().read(path, data, problems);
        CompiledStudy compiled = engine.compile(study, problems);
        print(problems.all());
        return new LoadedStudy(study, compiled);
    }

    /** Writes a study, and prints the warnings. */
    void save(Study study, Path path) throws IOException {
        Problems problems = new Problems();
        files().write(study, path, problems);
        print(problems.all());
    }

    /** Runs a solve with a log or a progress line, and lets Ctrl-C end it early. */
    <T> T watching(boolean verbose, Function<Monitor, T> solve) {
        return watching(verbose, ProgressLine::describe, solve);
    }

    <T> T watching(boolean verbose, Function<Monitor, String> progress, Function<Monitor, T> solve) {
        Monitor monitor = new Monitor();
        onInterrupt(monitor::cancel);
        monitor.warnTo(sentence -> remark(AnswerText.warning(sentence)));
        if (verbose) {
            monitor.logTo(err::println);
            return solve.apply(monitor);
        }
        try (ProgressLine line = new ProgressLine(this, () -> progress.apply(monitor))) {
            return solve.apply(monitor);
        }
    }

    /** Prints a line on standard error, unless it has been said already. */
    void remark(String line) {
        if (remarks.add(line)) {
            err.println(line);
        }
    }

    /** From now on the command ends by itself after Ctrl-C, once this has run. */
    void onInterrupt(Runnable action) {
        onInterrupt = Optional.of(action);
    }

    /** Says whether the command will now end by itself. */
    boolean interrupt() {
        Optional<Runnable> action = onInterrupt;
        action.ifPresent(Runnable::run);
        return action.isPresent();
    }

    void print(List<Problem> problems) {
        List<Problem> errorsFirst = problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
        for (Problem problem : errorsFirst.subList(0, Math.min(problems.size(), MOST_PROBLEMS_SHOWN))) {
            String text = problem.toString()
                    .lines()
                    .map(Spelling::printable)
                    .collect(Collectors.joining(System.lineSeparator() + "  "));
            err.println((problem.severity() == Problem.Severity.ERROR ? "error: " : "warning: ") + text);
        }
        if (problems.size() > MOST_PROBLEMS_SHOWN) {
            err.println("... and " + Spelling.count(problems.size() - MOST_PROBLEMS_SHOWN, "further problem") + ".");
        }
    }

    record LoadedStudy(Study study, CompiledStudy compiled) {}
}
