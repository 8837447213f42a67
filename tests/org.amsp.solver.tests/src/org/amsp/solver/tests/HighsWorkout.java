package org.amsp.solver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;

/** What {@link HighsTrapsTest} runs in a JVM of its own. */
final class HighsWorkout {
    private static final Solver HIGHS = Solver.installed().get("highs");
    private static final int THREADS = 3;

    private HighsWorkout() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("print")) {
            double cost =
                    HIGHS.solve(lotSizing(new Random(1), 5), SolveOptions.EXACT).objective();
            NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {"from C"});
            NativeLibrary.getProcess().getFunction("fflush").invokeInt(new Object[] {null});
            System.out.println(cost > 0 ? "from Java" : "no cost");
            return;
        }
        int rounds = Integer.parseInt(arguments[1]);
        stress(rounds / 3);
        long warm = residentKilobytes();
        int stopped = stress(rounds);
        long after = residentKilobytes();
        List<SolverModel> kept = new ArrayList<>();
        for (int i = 0; i < rounds; i++) {
            kept.add(HIGHS.load(lotSizing(new Random(i), 200).relaxed()));
            kept.get(i).solve(SolveOptions.EXACT);
        }
        System.out.printf(
                "{\"stopped\": %d, \"growth\": %d, \"growthIfLeaked\": %d}%n",
                stopped, after - warm, residentKilobytes() - after);
        kept.forEach(SolverModel::close);
    }

    /** Returns how many solves were stopped, once every thread of HiGHS has ended. */
    private static int stress(int rounds) throws Exception {
        AtomicInteger stopped = new AtomicInteger();
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        for (int seed = 0; seed < THREADS; seed++) {
            Random random = new Random(seed);
            workers.add(CompletableFuture.runAsync(
                    () -> {
                        for (int i = 0; i < rounds; i++) {
                            stopped.addAndGet(cancelAndResume(anyProgram(i, random), random));
                        }
                    },
                    task -> new Thread(task).start()));
        }
        workers.forEach(CompletableFuture::join);
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("HiGHS")) {
                thread.join();
            }
        }
        return stopped.get();
    }

    private static LinearProgram anyProgram(int round, Random random) {
        if (round % 8 == 0) {
            return lotSizing(random, 8);
        }
        return round % 3 == 0 ? longLp(random) : lotSizing(random, 200).relaxed();
    }

    /** Too large to be solved on the caller's thread, where no stop is heeded. */
    static LinearProgram longLp(Random random) {
        ProgramBuilder builder = new ProgramBuilder(lotSizing(random, 200).relaxed());
        for (int i = 0; i < 20_000; i++) {
            builder.addColumn(1, 0, 1, false);
        }
        return builder.build();
    }

    private static int cancelAndResume(LinearProgram program, Random random) {
        AtomicInteger patience = new AtomicInteger(random.nextInt(program.hasIntegers() ? 4 : 60));
        try (SolverModel model = HIGHS.load(program)) {
            Solution first = model.solve(SolveOptions.EXACT.withStop(() -> patience.getAndDecrement() < 0));
            if (random.nextBoolean()) {
                Solution second = model.solve(SolveOptions.EXACT);
                assertThat(second.status()).isEqualTo(SolveStatus.OPTIMAL);
                assertThat(second.objective()).isBetween(first.bound() - 1e-4, first.objective() + 1e-4);
            }
            return first.status() == SolveStatus.STOPPED ? 1 : 0;
        }
    }

    static LinearProgram lotSizing(Random random, int periods) {
        ProgramBuilder builder = new ProgramBuilder();
        int stock = builder.addColumn(0, 0, 0, false);
        for (int period = 0; period < periods; period++) {
            int setup = builder.addColumn(50 + random.nextInt(100), 0, 1, true);
            int made = builder.addColumn(random.nextInt(5), 0, Double.POSITIVE_INFINITY, false);
            builder.term(made, 1).term(setup, -90).endRow(Double.NEGATIVE_INFINITY, 0);
            builder.term(stock, 1).term(made, 1);
            stock = builder.addColumn(1, 0, 200, false);
            int demand = 10 + random.nextInt(50);
            builder.term(stock, -1).endRow(demand, demand + 1);
            builder.term(stock, 1).term(made, 2).term(setup, 7).endRow(20, 300);
        }
        return builder.build();
    }

    private static long residentKilobytes() throws IOException {
        System.gc();
        NativeLibrary.getProcess().getFunction("malloc_trim").invokeInt(new Object[] {0L});
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
