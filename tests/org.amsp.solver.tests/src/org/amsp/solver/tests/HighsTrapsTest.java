package org.amsp.solver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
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
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The known traps of HiGHS that the solver contract does not already cover. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HighsTrapsTest {
    private static final Solver HIGHS = Solver.installed().get("highs");

    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatCPrintsIsDroppedAndNoLibraryComesFromTheWorkingDirectory() throws Exception {
        // The loader would fail on any of these, had it looked here.
        for (String name :
                List.of("libstdc++.so.6", "libgcc_s.so.1", "libm.so.6", "libpthread.so.0", "libz.so.1", "libdl.so.2")) {
            Files.writeString(folder.resolve(name), "no library");
        }
        CommandRun run = CommandRun.of(ChildJvm.of(HighsWorkout.class, folder, List.of(), "print"));
        assertThat(run.out()).as(run.err()).isEqualTo("from Java\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void manyShortSolvesWithRandomCancelsNeitherCrashNorHangNorGrow() throws Exception {
        ProcessBuilder stress = ChildJvm.of(
                HighsWorkout.class, folder, List.of("-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch"), "stress", "120");
        // With an arena for each thread, free memory stays resident after a trim and sways the figure by 15 MB.
        stress.environment().put("MALLOC_ARENA_MAX", "1");
        CommandRun run = CommandRun.of(stress);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        JsonNode kilobytes = run.json();
        assertThat(kilobytes.get("stopped").asInt()).isGreaterThan(100);
        // 360 models were closed, and then 120 kept open to show that a leak would be seen.
        assertThat(kilobytes.get("growthIfLeaked").asLong()).isGreaterThan(40_000);
        assertThat(kilobytes.get("growth").asLong()).isLessThan(8_000);
    }

    @Test
    void aRunThatDoesNotHeedItsStopIsLeftBehindAndTheModelKeepsItsChanges() {
        LinearProgram program = HighsWorkout.longLp(new Random(1));
        Thread caller = Thread.currentThread();
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        CountDownLatch stuck = new CountDownLatch(1);
        // Holds HiGHS inside its run, as a long presolve does.
        Stop stop = () -> {
            if (Thread.currentThread() == caller) {
                return stuck.getCount() == 0;
            }
            stuck.countDown();
            return release.join();
        };
        List<SparseRow> cut = List.of(new SparseRow(new int[] {4, 7}, new double[] {1, 1}, 2, 2));
        ProgramBuilder changed = new ProgramBuilder(program.withRows(cut));
        changed.setBounds(1, 1, 1);
        try (SolverModel model = HIGHS.load(program)) {
            model.addRows(cut);
            model.setColumnBounds(new int[] {1}, new double[] {1}, new double[] {1});
            assertThat(model.solve(SolveOptions.EXACT.withStop(stop)).status()).isEqualTo(SolveStatus.STOPPED);
            assertThat(model.solve(SolveOptions.EXACT).objective())
                    .isCloseTo(HIGHS.solve(changed.build(), SolveOptions.EXACT).objective(), within(1e-6));
        } finally {
            release.complete(true);
        }
    }

    @Test
    void aSmallLpThatTakesManyPivotsCanBeStoppedAndFinished() {
        int count = 7_000;
        ProgramBuilder builder = new ProgramBuilder();
        for (int i = 0; i < count; i++) {
            builder.term(builder.addColumn(1, 0, 9, false), 1).endRow(-1, 9);
        }
        try (SolverModel model = HIGHS.load(builder.build())) {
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

    @Test
    void aListenerMaySolveAndCloseOtherModelsWhileItsMipRuns() {
        LinearProgram mip = HighsWorkout.lotSizing(new Random(1), 12);
        double alone = HIGHS.solve(mip, SolveOptions.EXACT).objective();
        List<Double> relaxed = new CopyOnWriteArrayList<>();
        SolveListener solving = new SolveListener() {
            @Override
            public void solutionFound(double[] values) {
                relaxed.add(HIGHS.solve(mip.relaxed(), SolveOptions.EXACT).objective());
                try (SolverModel neverRun = HIGHS.load(mip.relaxed())) {
                    assertThat(neverRun.basis()).isEmpty();
                }
            }
        };

        for (int i = 0; i < 10; i++) {
            assertThat(HIGHS.solve(mip, SolveOptions.EXACT.withListener(solving))
                            .objective())
                    .isCloseTo(alone, within(1e-6));
        }
        assertThat(relaxed).isNotEmpty().allMatch(bound -> bound <= alone);
    }

    @Test
    void aCoefficientBeyondItsRangeIsRefusedInWords() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.term(builder.addColumn(1, 0, 1, false), 1e16).endRow(1, 2);
        assertThatThrownBy(() -> HIGHS.solve(builder.build(), SolveOptions.EXACT))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("larger units");
    }
}
