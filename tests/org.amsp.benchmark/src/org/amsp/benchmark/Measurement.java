package org.amsp.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.amsp.common.Numbers;

/** One solve by the product, in a process of its own. Missing figures are NaN. */
record Measurement(
        String method,
        int threads,
        String status,
        double objective,
        double bound,
        double seconds,
        long lps,
        long peakBytes) {
    private static final long POLL_MILLISECONDS = 25;

    /** @param arguments of amsp solve, without the method and the threads */
    static Measurement of(Path launcher, List<String> arguments, String method, int threads)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile("amsp-benchmark", ".json");
        try {
            List<String> command = new ArrayList<>(
                    List.of(launcher.toString(), "solve", "--json", "--threads", "" + threads, "--method"));
            command.addAll(List.of(method.split(" ")));
            command.addAll(arguments);
            Process process = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            long peak = 0;
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakBytes(process.toHandle()));
            }
            Map<String, String> fields = topFields(output);
            ToDoubleFunction<String> number = name -> Numbers.parse(fields.getOrDefault(name, ""));
            String status = fields.getOrDefault("status", process.exitValue() == 2 ? "refused" : "failed");
            return new Measurement(
                    method,
                    threads,
                    status,
                    number.applyAsDouble("objective"),
                    number.applyAsDouble("bound"),
                    number.applyAsDouble("seconds"),
                    (long) number.applyAsDouble("lps"),
                    peak);
        } finally {
            Files.delete(output);
        }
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

    boolean isProven() {
        return status.equals("optimal");
    }

    boolean hitItsLimit() {
        return status.equals("feasible") || status.equals("unknown");
    }
}
