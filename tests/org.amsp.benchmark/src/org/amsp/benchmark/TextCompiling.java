package org.amsp.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.amsp.common.Problems;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Engine;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;

/** Compiles generation expansion as the built-in domain and as MathProg text, each time in a fresh process. */
public final class TextCompiling {
    private static final int BRANCHES = 3;
    private static final int REPEATS = 3;

    private record Taken(double seconds, double peakBytes) {}

    private TextCompiling() {}

    /** @param arguments a folder to write the studies to, and that of the example; or only a study to compile */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 1) {
            compile(Path.of(arguments[0]));
            return;
        }
        Tables.printHeader(List.of(
                "nodes",
                "built-in (s)",
                "MathProg (s)",
                "× time",
                "µs a node",
                "built-in (MB)",
                "MathProg (MB)",
                "× memory"));
        for (int stages = 9; stages <= 11; stages++) {
            Path folder = Path.of(arguments[0], "compiling");
            Study sampled = Studies.sample(Domain.installed(), "generation-expansion", stages, BRANCHES, 1, Map.of());
            new StudyFiles().write(sampled, folder, new Problems());
            Taken builtIn = median(folder);
            TextForms.turnGenerationToText(folder, Path.of(arguments[1]), stages, Map.of());
            Taken text = median(folder);
            double nodes = (Math.pow(BRANCHES, stages) - 1) / (BRANCHES - 1);
            Tables.printRow(List.of(
                    Tables.decimals(nodes, 0),
                    Tables.decimals(builtIn.seconds(), 2),
                    Tables.decimals(text.seconds(), 2),
                    Tables.decimals(text.seconds() / builtIn.seconds(), 1),
                    Tables.decimals(text.seconds() * 1e6 / nodes, 0),
                    Tables.decimals(builtIn.peakBytes() / 1e6, 0),
                    Tables.decimals(text.peakBytes() / 1e6, 0),
                    Tables.decimals(text.peakBytes() / builtIn.peakBytes(), 1)));
        }
    }

    private static void compile(Path folder) {
        Study study = new StudyFiles().read(folder);
        Engine engine = new Engine();
        long start = System.nanoTime();
        engine.compile(study);
        System.out.println((System.nanoTime() - start) / 1e9 + " " + Measurement.peakBytes(ProcessHandle.current()));
    }

    private static Taken median(Path study) throws IOException, InterruptedException {
        List<Taken> runs = new ArrayList<>();
        while (runs.size() < REPEATS) {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            TextCompiling.class.getName(),
                            study.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String[] figures = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\\s");
            if (process.waitFor() != 0) {
                throw new IOException(study + " did not compile.");
            }
            runs.add(new Taken(Double.parseDouble(figures[0]), Double.parseDouble(figures[1])));
        }
        runs.sort(Comparator.comparingDouble(Taken::seconds));
        return runs.get(REPEATS / 2);
    }
}
