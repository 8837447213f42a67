package org.amsp.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.Scenario;
import org.amsp.mathprog.syntax.Source;

/** Sets the processor time of translating a MathProg model, from its files to its rows, against glpsol's. */
public final class Translating implements Evaluator.Listener {
    private static final int MOST_ROUNDS = 10;
    /** No further round starts after this long. */
    private static final double ENOUGH_SECONDS = 10;

    private static final Pattern SHELL_TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

    private final Path model;
    private final List<Path> data;
    private final List<Evaluator.Row> rows = new ArrayList<>();

    private Translating(List<Path> files) {
        model = files.get(0);
        data = files.subList(1, files.size());
    }

    /** @param arguments the model, then its data files */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            System.err.println("Usage: tests/benchmark translating MODEL [DATA...]");
            System.exit(2);
        }
        Translating run = new Translating(
                Stream.of(arguments).map(name -> Path.of(name).toAbsolutePath()).toList());
        List<Double> ours = rounds(run::translate);
        double best = ours.stream().min(Double::compare).orElseThrow();
        double theirs = rounds(run::glpsol).stream().min(Double::compare).orElseThrow();
        Tables.printHeader(List.of("rows", "non-zeros", "first (s)", "best (s)", "glpsol (s)", "best / glpsol"));
        Tables.printRow(List.of(
                Tables.decimals(run.rows.size(), 0),
                Tables.decimals(
                        run.rows.stream().mapToLong(row -> row.columns().length).sum(), 0),
                Tables.decimals(ours.get(0), 2),
                Tables.decimals(best, 2),
                Tables.decimals(theirs, 2),
                Tables.decimals(best / theirs, 2)));
    }

    private static List<Double> rounds(DoubleSupplier round) {
        List<Double> seconds = new ArrayList<>();
        for (double total = 0; total < ENOUGH_SECONDS && seconds.size() < MOST_ROUNDS; ) {
            seconds.add(round.getAsDouble());
            total += seconds.get(seconds.size() - 1);
        }
        return seconds;
    }

    /** The time is that of all threads, so it counts compiling and garbage collection. */
    private double translate() {
        rows.clear();
        double start = processorSeconds();
        Evaluator evaluator = MathProg.load(
                        MathProg.parse(read(model)),
                        data.stream().map(Translating::read).toList(),
                        name -> Optional.of(read(model.resolveSibling(name))))
                .evaluator(Inputs.NONE);
        evaluator.translate(this);
        for (int column = 0; column < evaluator.columnCount(); column++) {
            evaluator.bounds(column, Scenario.MODEL);
        }
        return processorSeconds() - start;
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private static Source read(Path file) {
        try {
            return Source.decode(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private double glpsol() {
        List<String> command = new ArrayList<>(
                List.of("sh", "-c", "glpsol --check \"$@\" >/dev/null && times", "sh", "--model", model.toString()));
        data.forEach(file -> command.addAll(List.of("--data", file.toString())));
        try {
            Process shell = new ProcessBuilder(command)
                    .directory(model.getParent().toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String times = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (times.isEmpty()) {
                throw new IllegalStateException("glpsol is not installed, or does not read this model.");
            }
            return SHELL_TIME
                    .matcher(times.replace(',', '.'))
                    .results()
                    .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void row(Evaluator.Row row) {
        rows.add(row);
    }

    @Override
    public void cost(int column, double coefficient) {
        // Working it out is what takes the time.
    }
}
