package org.amsp.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.amsp.common.Numbers;

/**
 * One solve by a product, in a process of its own. Missing figures are NaN.
 *
 * @param early how it stood at an earlier moment, if it kept a log
 */
record Measurement(
        String method,
        int threads,
        String status,
        double objective,
        double bound,
        double seconds,
        long lps,
        long peakBytes,
        double timeLimit,
        Standing early) {
    private static final long POLL_MILLISECONDS = 25;
    static final int REPEATS = 3;
    static final double SHORT_SECONDS = 2;

    /** A short solve runs several times. */
    static Measurement median(Problem problem, Contender contender, double timeLimit, double earlySeconds) {
        List<Measurement> runs = new ArrayList<>();
        try {
            while (runs.isEmpty()
                    || runs.size() < REPEATS
                            && runs.get(0).isProven()
                            && runs.get(0).seconds() < SHORT_SECONDS) {
                runs.add(of(problem, contender, timeLimit, earlySeconds));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return middle(runs);
    }

    /** By their seconds. */
    static Measurement middle(List<Measurement> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Measurement::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static Measurement of(Problem problem, Contender contender, double timeLimit, double earlySeconds)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(contender.launcher().toString(), "solve", "--json"));
        command.addAll(List.of("--threads", "" + contender.threads(), "--time-limit", "" + timeLimit));
        command.addAll(contender.options());
        command.addAll(problem.arguments());
        Path output = Files.createTempFile("amsp-benchmark", ".json");
        Path log = Files.createTempFile("amsp-benchmark", ".log");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(log.toFile())
                    .start();
            long peak = awaitPeakBytes(process);
            Map<String, String> fields = topFields(output);
            if (fields.isEmpty()) {
                System.err.print(Files.readString(log));
            }
            ToDoubleFunction<String> number = name -> Numbers.parse(fields.getOrDefault(name, ""));
            return new Measurement(
                    contender.name(),
                    contender.threads(),
                    fields.getOrDefault("status", process.exitValue() == 2 ? "refused" : "failed"),
                    number.applyAsDouble("objective"),
                    number.applyAsDouble("bound"),
                    number.applyAsDouble("seconds"),
                    (long) number.applyAsDouble("lps"),
                    peak,
                    timeLimit,
                    Standing.in(Files.readAllLines(log), earlySeconds, "maximise".equals(fields.get("sense"))));
        } finally {
            Files.delete(output);
            Files.delete(log);
        }
    }

    /** The process does not outlive the benchmark. */
    private static long awaitPeakBytes(Process process) throws InterruptedException {
        Thread ending = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(ending);
        long peak = 0;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakBytes(process.toHandle()));
        }
        // This throws while the benchmark is being ended, so that a solve that was killed is not recorded.
        Runtime.getRuntime().removeShutdownHook(ending);
        return peak;
    }

    /** Linux's high-water mark of resident memory; 0 elsewhere. */
    static long peakBytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", "" + process.pid(), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private static Map<String, String> topFields(Path file) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            json.nextToken();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                fields.put(name, json.getText());
                json.skipChildren();
            }
        }
        return fields;
    }

    Standing last() {
        return new Standing(objective, bound);
    }

    /** That a proof takes. */
    double leastSeconds() {
        return isProven() ? seconds : hitItsLimit() ? timeLimit : 0;
    }

    boolean isProven() {
        return status.equals("optimal");
    }

    boolean hitItsLimit() {
        return status.equals("feasible") || status.equals("unknown");
    }
}
