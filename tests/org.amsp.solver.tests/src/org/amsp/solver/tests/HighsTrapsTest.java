package org.amsp.solver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.amsp.fixtures.CommandRun;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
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
    void whatCPrintsIsDropped() throws Exception {
        CommandRun run = CommandRun.of(ChildJvm.of(Workout.class, folder, List.of(), "highs", "print"));
        assertThat(run.out()).as(run.err()).isEqualTo("from Java\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aRunThatDoesNotHeedItsStopIsLeftBehindAndTheModelKeepsItsChanges() {
        LinearProgram program = Workout.longLp(new Random(1));
        List<SparseRow> cut = List.of(new SparseRow(new int[] {4, 7}, new double[] {1, 1}, 2, 2));
        ProgramBuilder changed = new ProgramBuilder(program.withRows(cut));
        changed.setBounds(1, 1, 1);
        try (StuckStop stop = new StuckStop();
                SolverModel model = HIGHS.load(program)) {
            model.addRows(cut);
            model.setColumnBounds(new int[] {1}, new double[] {1}, new double[] {1});
            assertThat(model.solve(SolveOptions.EXACT.withStop(stop)).status()).isEqualTo(SolveStatus.STOPPED);
            assertThat(model.solve(SolveOptions.EXACT).objective())
                    .isCloseTo(HIGHS.solve(changed.build(), SolveOptions.EXACT).objective(), within(1e-6));
        }
    }
}
