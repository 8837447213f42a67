package org.amsp.solver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.fixtures.CommandRun;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveListener;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What both built-in solvers do beyond the solver contract. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BuiltInSolversTest {
    @TempDir
    Path folder;

    static List<String> solvers() {
        return List.of("highs", "scip");
    }

    private static Solver solver(String id) {
        return Solver.installed().get(id);
    }

    /** The contract's tests of pivots skip a solver that counts none. */
    @ParameterizedTest
    @MethodSource("solvers")
    void pivotsAreCounted(String id) {
        ProgramBuilder builder = new ProgramBuilder();
        int x = builder.addColumn(1, 0, 9, false);
        int y = builder.addColumn(1, 0, 9, false);
        builder.term(x, 1).term(y, 2).endRow(3, 99);
        builder.term(x, 2).term(y, 1).endRow(3, 99);
        try (SolverModel model = solver(id).load(builder.build())) {
            model.solve(SolveOptions.EXACT);
            assertThat(model.pivots()).isGreaterThanOrEqualTo(2);
        }
    }

    /** glibc keeps freed memory for each thread, so a thread for each MIP took hundreds of megabytes. */
    @ParameterizedTest
    @MethodSource("solvers")
    void mipsThatFollowEachOtherShareAThread(String id) {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        SolveOptions watched = SolveOptions.EXACT.withStop(() -> {
            threads.add(Thread.currentThread());
            return false;
        });
        Random random = new Random(1);
        for (int mip = 0; mip < 20; mip++) {
            ProgramBuilder builder = new ProgramBuilder();
            IntStream.range(0, 12).forEach(item -> builder.addColumn(-10 - random.nextInt(40), 0, 1, true));
            for (int row = 0; row < 3; row++) {
                IntStream.range(0, 12).forEach(item -> builder.term(item, 10 + random.nextInt(40)));
                builder.endRow(0, 170);
            }
            solver(id).solve(builder.build(), watched);
        }
        threads.remove(Thread.currentThread());
        // A run that an earlier test left behind may give its thread back meanwhile.
        assertThat(threads).hasSizeBetween(1, 3);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    @EnabledOnOs(OS.LINUX)
    void noLibraryComesFromTheWorkingDirectoryAndCtrlCStaysWithJava(String id) throws Exception {
        // The loader would fail on any of these, had it looked here.
        for (String name :
                List.of("libstdc++.so.6", "libgcc_s.so.1", "libm.so.6", "libpthread.so.0", "libz.so.1", "libdl.so.2")) {
            Files.writeString(folder.resolve(name), "no library");
        }
        CommandRun run = CommandRun.of(ChildJvm.of(Workout.class, folder, List.of(), id, "signal"));
        assertThat(run.out()).as(run.err()).isEqualTo("unchanged: [true]\n");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void nothingIsPrintedInNumericalTrouble(String id) throws Exception {
        CommandRun run = CommandRun.of(ChildJvm.of(Workout.class, folder, List.of(), id, "trouble"));
        assertThat(run.out()).as(run.err()).isEqualToIgnoringNewLines("ended: 40");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("solvers")
    @EnabledOnOs(OS.LINUX)
    void manyShortSolvesWithRandomCancelsNeitherCrashNorHangNorGrow(String id) throws Exception {
        ProcessBuilder stress = ChildJvm.of(
                Workout.class, folder, List.of("-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch"), id, "stress", "120");
        // With an arena for each thread, free memory stays resident after a trim and sways the figure by 15 MB.
        stress.environment().put("MALLOC_ARENA_MAX", "1");
        CommandRun run = CommandRun.of(stress);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        JsonNode kilobytes = run.json();
        // HiGHS asks the stop at each pivot, and SCIP's adapter only now and then, so fewer of its LPs are stopped.
        assertThat(kilobytes.get("stopped").asInt()).isGreaterThan(id.equals("highs") ? 100 : 30);
        // 360 models were closed, and then 120 kept open to show that a leak would be seen.
        assertThat(kilobytes.get("growthIfLeaked").asLong()).isGreaterThan(40_000);
        assertThat(kilobytes.get("growth").asLong()).isLessThan(8_000);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aSmallLpThatTakesManyPivotsCanBeStoppedAndFinished(String id) {
        int count = 7_000;
        ProgramBuilder builder = new ProgramBuilder();
        for (int i = 0; i < count; i++) {
            builder.term(builder.addColumn(1, 0, 9, false), 1).endRow(-1, 9);
        }
        try (SolverModel model = solver(id).load(builder.build())) {
            assertThat(model.solve(SolveOptions.EXACT).objective()).isZero();
            // From that basis, each row needs a pivot of its own.
            model.setRowBounds(
                    IntStream.range(0, count).toArray(),
                    DoubleStream.generate(() -> 2).limit(count).toArray(),
                    DoubleStream.generate(() -> 9).limit(count).toArray());
            AtomicInteger polls = new AtomicInteger();
            Solution stopped = model.solve(SolveOptions.EXACT.withStop(() -> polls.incrementAndGet() > 1));

            assertThat(stopped.status()).isEqualTo(SolveStatus.STOPPED);
            assertThat(model.solve(SolveOptions.EXACT).objective()).isCloseTo(2 * count, within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aListenerMaySolveAndCloseOtherModelsWhileItsMipRuns(String id) {
        LinearProgram mip = Workout.lotSizing(new Random(1), 12);
        double alone = solver(id).solve(mip, SolveOptions.EXACT).objective();
        List<Double> relaxed = new CopyOnWriteArrayList<>();
        SolveListener solving = new SolveListener() {
            @Override
            public void solutionFound(double[] values) {
                relaxed.add(solver(id).solve(mip.relaxed(), SolveOptions.EXACT).objective());
                try (SolverModel neverRun = solver(id).load(mip.relaxed())) {
                    assertThat(neverRun.basis()).isEmpty();
                }
            }
        };

        for (int i = 0; i < 10; i++) {
            assertThat(solver(id)
                            .solve(mip, SolveOptions.EXACT.withListener(solving))
                            .objective())
                    .isCloseTo(alone, within(1e-6));
        }
        assertThat(relaxed).isNotEmpty().allMatch(bound -> bound <= alone);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aCoefficientBeyondItsRangeIsRefusedInWords(String id) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.term(builder.addColumn(1, 0, 1, false), 1e16).endRow(1, 2);
        assertThatThrownBy(() -> solver(id).solve(builder.build(), SolveOptions.EXACT))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("larger units");
    }
}
