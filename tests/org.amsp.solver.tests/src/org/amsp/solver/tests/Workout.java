package org.amsp.solver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveListener;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;

/** What the tests of the built-in solvers run in a JVM of its own. The arguments are a solver and a task. */
final class Workout {
    private static final int SIGINT = 2;
    private static final int THREADS = 3;

    private final Solver solver;

    private Workout(Solver solver) {
        this.solver = solver;
    }

    public static void main(String[] arguments) throws Exception {
        Workout workout = new Workout(Solver.installed().get(arguments[0]));
        switch (arguments[1]) {
            case "print" -> workout.print();
            case "signal" -> workout.watchInterruptHandler();
            case "trouble" -> workout.solveTroublesomePrograms();
            default -> workout.measureGrowth(Integer.parseInt(arguments[2]));
        }
    }

    private void print() {
        double cost =
                solver.solve(lotSizing(new Random(1), 5), SolveOptions.EXACT).objective();
        NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {"from C"});
        NativeLibrary.getProcess().getFunction("fflush").invokeInt(new Object[] {null});
        System.out.println(cost > 0 ? "from Java" : "no cost");
    }

    private void watchInterruptHandler() {
        long javas = interruptHandler();
        Set<Boolean> unchanged = new ConcurrentSkipListSet<>();
        solver.solve(lotSizing(new Random(1), 12), SolveOptions.EXACT.withListener(new SolveListener() {
            @Override
            public void solutionFound(double[] values) {
                unchanged.add(interruptHandler() == javas);
            }
        }));
        System.out.println("unchanged: " + unchanged);
    }

    /** The first field of a struct sigaction. */
    private static long interruptHandler() {
        long[] action = new long[32];
        NativeLibrary.getProcess().getFunction("sigaction").invokeInt(new Object[] {SIGINT, null, action});
        return action[0];
    }

    /** Rows and columns in wild units, on which a solver tightens its tolerances, and would say so. */
    private void solveTroublesomePrograms() {
        int ended = 0;
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            LinearProgram program = inWildUnits(lotSizing(random, 6), random);
            for (LinearProgram variant : List.of(program, program.relaxed())) {
                try {
                    solver.solve(variant, SolveOptions.EXACT.withCare());
                    ended++;
                } catch (SolverException honest) {
                    ended++;
                }
            }
        }
        System.out.println("ended: " + ended);
    }

    static LinearProgram inWildUnits(LinearProgram program, Random random) {
        ProgramBuilder builder = new ProgramBuilder();
        double[] unit = new double[program.columnCount()];
        for (int column = 0; column < unit.length; column++) {
            unit[column] = program.isInteger(column) ? 1 : Math.pow(10, random.nextInt(11) - 5);
            builder.addColumn(
                    program.cost(column) * unit[column],
                    program.lower(column) / unit[column],
                    program.upper(column) / unit[column],
                    program.isInteger(column));
        }
        for (int row = 0; row < program.rowCount(); row++) {
            double factor = Math.pow(10, random.nextInt(11) - 5);
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                int column = program.entryColumn(entry);
                builder.term(column, program.entryValue(entry) * unit[column] * factor);
            }
            builder.endRow(program.rowLower(row) * factor, program.rowUpper(row) * factor);
        }
        return builder.build();
    }

    private void measureGrowth(int rounds) throws Exception {
        stress(rounds / 3);
        long warm = residentKilobytes();
        int stopped = stress(rounds);
        long after = residentKilobytes();
        List<SolverModel> kept = new ArrayList<>();
        for (int i = 0; i < rounds; i++) {
            kept.add(solver.load(lotSizing(new Random(i), 200).relaxed()));
            kept.get(i).solve(SolveOptions.EXACT);
        }
        System.out.printf(
                "{\"stopped\": %d, \"growth\": %d, \"growthIfLeaked\": %d}%n",
                stopped, after - warm, residentKilobytes() - after);
        kept.forEach(SolverModel::close);
    }

    /** Returns how many solves were stopped, once every thread of the solver has ended. */
    private int stress(int rounds) throws Exception {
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
            if (solver.version().startsWith(thread.getName() + " ")) {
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

    private int cancelAndResume(LinearProgram program, Random random) {
        AtomicInteger patience = new AtomicInteger(random.nextInt(program.hasIntegers() ? 4 : 60));
        try (SolverModel model = solver.load(program)) {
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
