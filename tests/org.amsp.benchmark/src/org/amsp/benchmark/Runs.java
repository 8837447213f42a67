package org.amsp.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.engine.Figures;

/** Makes measurements, and keeps them in a CSV file that is whole after each. Thread-safe. */
final class Runs {
    private static final List<String> HEADER = List.of(
            "problem",
            "contender",
            "threads",
            "status",
            "objective",
            "bound",
            "seconds",
            "LPs",
            "peak bytes",
            "time limit",
            "early objective",
            "early bound");

    private record Key(String problem, String contender) {}

    private final Path file;
    private final double earlySeconds;
    private final Map<Key, Measurement> rows = new LinkedHashMap<>();

    Runs(Path file, double earlySeconds) {
        this.file = file;
        this.earlySeconds = earlySeconds;
    }

    /** Takes up the file's measurements of some contenders. */
    synchronized void reuse(Predicate<String> contenders) throws IOException {
        for (Map<String, String> row : Tables.read(file)) {
            if (contenders.test(row.get("contender")) && !row.get("status").equals("failed")) {
                rows.put(new Key(row.get("problem"), row.get("contender")), measurement(row));
            }
        }
    }

    /** Solves, unless an earlier solve has proven the problem or had as much time. */
    Measurement measure(Problem problem, Contender contender, double timeLimit) {
        return find(problem, contender)
                .filter(earlier -> earlier.isProven() || earlier.timeLimit() >= timeLimit)
                .orElseGet(() -> keep(problem, Measurement.median(problem, contender, timeLimit, earlySeconds)));
    }

    synchronized Optional<Measurement> find(Problem problem, Contender contender) {
        return Optional.ofNullable(rows.get(new Key(problem.label(), contender.name())));
    }

    /** What cannot be true among the answers to a problem, in whatever form it was written. */
    synchronized Stream<String> contradictions(Problem problem) {
        List<Measurement> answers = new ArrayList<>();
        rows.forEach((key, answer) -> {
            if (key.problem().replaceFirst(" as \\w+,", ",").equals(problem.label())) {
                answers.add(answer);
            }
        });
        return Contradictions.among(answers, problem.lower(), problem.upper()).stream()
                .map(finding -> problem.label() + ": " + finding);
    }

    private synchronized Measurement keep(Problem problem, Measurement run) {
        rows.put(new Key(problem.label(), run.method()), run);
        List<List<String>> table = new ArrayList<>(List.of(HEADER));
        rows.forEach((key, each) -> table.add(row(key, each)));
        try {
            Tables.write(file, table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        System.err.println(
                problem.label() + ", " + run.method() + ": " + run.status() + " after " + Figures.seconds(run.seconds())
                        + ", gap " + Figures.gap(run.last().gap()));
        return run;
    }

    private static List<String> row(Key key, Measurement run) {
        return Stream.concat(
                        Stream.of(key.problem(), key.contender(), "" + run.threads(), run.status()),
                        Stream.of(
                                        run.objective(),
                                        run.bound(),
                                        run.seconds(),
                                        (double) run.lps(),
                                        (double) run.peakBytes(),
                                        run.timeLimit(),
                                        run.early().objective(),
                                        run.early().bound())
                                .map(number -> number.isNaN() ? "" : Numbers.exact(number)))
                .toList();
    }

    private static Measurement measurement(Map<String, String> row) {
        return new Measurement(
                row.get("contender"),
                Integer.parseInt(row.get("threads")),
                row.get("status"),
                Numbers.parse(row.get("objective")),
                Numbers.parse(row.get("bound")),
                Numbers.parse(row.get("seconds")),
                (long) Numbers.parse(row.get("LPs")),
                (long) Numbers.parse(row.get("peak bytes")),
                Numbers.parse(row.get("time limit")),
                new Standing(Numbers.parse(row.get("early objective")), Numbers.parse(row.get("early bound"))));
    }
}
