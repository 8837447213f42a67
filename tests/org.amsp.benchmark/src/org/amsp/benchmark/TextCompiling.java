package org.amsp.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.amsp.common.Problems;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;

/** Compiles generation expansion as the built-in domain and as MathProg text, on the same trees. */
public final class TextCompiling {
    private static final int BRANCHES = 3;
    private static final int REPEATS = 3;
    private static final int MILLIS_BETWEEN_SAMPLES = 15;

    private TextCompiling() {}

    /** @param arguments a folder to write the studies to, and that of the example */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Tables.printHeader(List.of(
                "nodes",
                "built-in (s)",
                "MathProg (s)",
                "× time",
                "µs a node",
                "built-in (MB)",
                "MathProg (MB)",
                "× memory"));
        for (int stages : new int[] {8, 9, 10}) {
            Path folder = Path.of(arguments[0], "compiling");
            Study builtIn = Studies.sample(Domain.installed(), "generation-expansion", stages, BRANCHES, 1, Map.of());
            new StudyFiles().write(builtIn, folder, new Problems());
            Study text = asText(folder, Path.of(arguments[1]), stages);
            double[] seconds = {seconds(builtIn), seconds(text)};
            double[] bytes = {peakBytes(builtIn), peakBytes(text)};
            double nodes = (Math.pow(BRANCHES, stages) - 1) / (BRANCHES - 1);
            Tables.printRow(List.of(
                    Tables.decimals(nodes, 0),
                    Tables.decimals(seconds[0], 2),
                    Tables.decimals(seconds[1], 2),
                    Tables.decimals(seconds[1] / seconds[0], 1),
                    Tables.decimals(seconds[1] * 1e6 / nodes, 0),
                    Tables.decimals(bytes[0] / 1e6, 0),
                    Tables.decimals(bytes[1] / 1e6, 0),
                    Tables.decimals(bytes[1] / bytes[0], 1)));
        }
    }

    /** The tree gives every demand and capacity factor, so the model's own need not reach the last year. */
    private static Study asText(Path folder, Path example, int stages) throws IOException {
        Files.writeString(folder.resolve("study.csv"), Files.readString(example.resolve("study.csv")));
        Files.writeString(
                folder.resolve("generation.mod"),
                Files.readString(example.resolve("generation.mod"))
                        .replaceFirst("years := \\d+", "years := " + stages));
        return new StudyFiles().read(folder);
    }

    /** The median, after a round that warms the JVM up. */
    private static double seconds(Study study) {
        double[] times = new double[1 + REPEATS];
        for (int round = 0; round < times.length; round++) {
            long start = System.nanoTime();
            new Engine().compile(study);
            times[round] = (System.nanoTime() - start) / 1e9;
        }
        return Arrays.stream(times).skip(1).sorted().toArray()[REPEATS / 2];
    }

    /** The most that is in use after a collection, over what was before. */
    private static double peakBytes(Study study) throws InterruptedException {
        long before = liveBytes();
        CompletableFuture<CompiledStudy> compiling = CompletableFuture.supplyAsync(() -> new Engine().compile(study));
        long peak = before;
        while (!compiling.isDone()) {
            Thread.sleep(MILLIS_BETWEEN_SAMPLES);
            peak = Math.max(peak, liveBytes());
        }
        compiling.join();
        return peak - before;
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(pool -> pool.getCollectionUsage())
                .filter(Objects::nonNull)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
