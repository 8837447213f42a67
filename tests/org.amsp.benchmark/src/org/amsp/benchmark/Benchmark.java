package org.amsp.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.amsp.common.Problems;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Engine;
import org.amsp.engine.Figures;
import org.amsp.io.StudyFiles;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs methods side by side, each solve in a fresh process of the product. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Runs methods side by side. Ratios are against the first method at the first thread count.")
public final class Benchmark implements Callable<Integer> {
    private static final List<String> HEADER = List.of(
            "study",
            "limit",
            "method",
            "threads",
            "seconds",
            "peak MB",
            "status",
            "objective",
            "bound",
            "LPs",
            "× first",
            "× floor");

    @Parameters(
            paramLabel = "STUDY",
            description = "By default, studies are generated from --seed. An options.txt in a study adds its options.")
    List<Path> studies = new ArrayList<>();

    @Option(
            names = "--methods",
            split = ",",
            defaultValue = "auto,reduced,decomposition",
            description = "Each may have options of its own, as in 'reduced --continuous-revisions'.")
    List<String> methods = new ArrayList<>();

    @Option(names = "--revisions", split = ",", defaultValue = "1,2")
    List<Integer> limits = new ArrayList<>();

    @Option(names = "--threads", split = ",", defaultValue = "1")
    List<Integer> threads = new ArrayList<>();

    @Option(names = "--solver")
    String solver = "highs";

    @Option(names = "--gap")
    String gap = "0.001";

    @Option(names = "--time-limit")
    double timeLimit = 120;

    @Option(names = "--enough", description = "Stop the other methods at this many times the first one's time.")
    double enough = Double.POSITIVE_INFINITY;

    @Option(names = "--vams", description = "Solve for VAMS too.")
    boolean vams;

    @Option(names = "--seed")
    long seed = 1;

    @Option(names = "--out")
    Path out = Path.of("benchmark.csv");

    private final List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    private final List<String> contradictions = new ArrayList<>();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Tables.printHeader(HEADER);
        for (Path study : studies.isEmpty() ? generated() : studies) {
            double floor = floor(study);
            for (Problem problem : Problem.of(study, limits)) {
                compare(problem, floor);
            }
        }
        contradictions.forEach(System.err::println);
        return contradictions.isEmpty() ? 0 : 1;
    }

    private List<Path> generated() throws IOException {
        return List.of(
                generate("gep-t5", "generation-expansion", 5, 3, Map.of()),
                generate("gep-t7", "generation-expansion", 7, 3, Map.of()),
                generate("gep-large-units-t5", "generation-expansion", 5, 3, Map.of("units", "MW")),
                generate("lot-t8-i3", "lot-sizing", 8, 2, Map.of("sources", "3")),
                generate("lot-t9-i1", "lot-sizing", 9, 2, Map.of()));
    }

    private Path generate(String name, String domain, int stages, int branches, Map<String, String> options)
            throws IOException {
        Path folder = out.toAbsolutePath().resolveSibling("benchmark-studies").resolve(name + "-seed" + seed);
        new StudyFiles()
                .write(
                        Studies.sample(Domain.installed(), domain, stages, branches, seed, options),
                        folder,
                        new Problems());
        return folder;
    }

    /** One cold solve of the multistage LP, with the solver loaded already. */
    private double floor(Path study) {
        Engine engine = new Engine();
        LinearProgram lp = engine.compile(new StudyFiles().read(study))
                .program()
                .multistage()
                .relaxed();
        Solver chosen = engine.solvers().get(solver);
        chosen.version();
        List<Double> times = new ArrayList<>();
        while (times.isEmpty() || times.size() < Measurement.REPEATS && times.get(0) < Measurement.SHORT_SECONDS) {
            long start = System.nanoTime();
            chosen.solve(lp, SolveOptions.EXACT);
            times.add((System.nanoTime() - start) / 1e9);
        }
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    private void compare(Problem problem, double floor) throws IOException {
        List<Measurement> answers = new ArrayList<>();
        for (String method : methods) {
            for (int count : threads) {
                double seconds = answers.isEmpty()
                        ? timeLimit
                        : Math.min(timeLimit, enough * answers.get(0).seconds());
                answers.add(Measurement.median(problem, contender(method, count), seconds, 0));
                record(problem.name(), problem.limit(), answers.get(answers.size() - 1), answers.get(0), floor);
            }
        }
        Contradictions.among(answers, problem.lower(), problem.upper())
                .forEach(finding -> contradictions.add(problem.label() + ": " + finding));
    }

    private Contender contender(String method, int threadCount) {
        List<String> options = new ArrayList<>(List.of("--solver", solver, "--gap", gap, "--method"));
        options.addAll(List.of(method.split(" ")));
        options.addAll(vams ? List.of() : List.of("--no-vams"));
        return new Contender(method, Path.of(System.getProperty("amsp.launcher")), threadCount, options);
    }

    private void record(String study, int limit, Measurement run, Measurement first, double floor) throws IOException {
        String more = run.hitItsLimit() ? "more than " : "";
        List<String> row = List.of(
                study,
                "" + limit,
                run.method(),
                "" + run.threads(),
                more + Tables.decimals(run.seconds(), 2),
                Tables.decimals(run.peakBytes() / 1e6, 0),
                run.status(),
                Figures.cost(run.objective()),
                Figures.cost(run.bound()),
                "" + run.lps(),
                first.isProven() && run != first ? more + Tables.decimals(run.seconds() / first.seconds(), 2) : "",
                more + Tables.decimals(run.seconds() / floor, 1));
        Tables.printRow(row);
        rows.add(row);
        Tables.write(out, rows);
    }
}
