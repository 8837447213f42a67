package org.amsp.solver.tests;

import static org.amsp.solver.SolveOptions.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.amsp.testkit.GuardedSolver;
import org.junit.jupiter.api.Test;

class GuardedSolverTest {
    private static final Solver HIGHS = Solver.installed().get("highs");
    private static final double[] ZEROS = {0, 0};
    private static final double[] FIVES = {5, 5};

    /** Min x + 2y, where x + y >= 1 and x - y <= 3. */
    private static LinearProgram program() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.term(builder.addColumn(1, 0, 5, false), 1)
                .term(builder.addColumn(2, 0, 5, false), 1)
                .endRow(1, 9);
        builder.term(0, 1).term(1, -1).endRow(-9, 3);
        return builder.build();
    }

    private static void assertBreach(String words, Consumer<SolverModel> misuse) {
        GuardedSolver guard = new GuardedSolver(HIGHS);
        try (SolverModel model = guard.load(program())) {
            assertThatThrownBy(() -> misuse.accept(model))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining(words);
        }
        assertThatThrownBy(guard::assertContractKept).hasMessageContaining(words);
    }

    @Test
    void aCallerThatKeepsTheContractGetsTheSolversAnswers() {
        GuardedSolver guard = new GuardedSolver(HIGHS);
        try (SolverModel model = guard.load(program())) {
            assertThat(model.solve(EXACT).objective()).isCloseTo(1, within(1e-9));
            Basis first = model.basis().orElseThrow();
            model.addRows(List.of(new SparseRow(new int[] {1, 0}, new double[] {1, 1}, 2, 9)));
            model.setRowBounds(new int[] {0, 2}, new double[] {1, 4}, FIVES);
            model.setColumnBounds(new int[] {0, 1}, ZEROS, new double[] {1, 5});
            model.setBasis(first);
            assertThat(model.solve(EXACT).objective()).isCloseTo(7, within(1e-9));
            assertThatThrownBy(guard::assertContractKept).hasMessageContaining("left open: 1");
        }
        guard.assertContractKept();
        assertThat(guard.allowsManyModels()).isTrue();
    }

    @Test
    void indicesMustAscendAndExist() {
        assertBreach("column 0 follows 1", model -> model.setColumnBounds(new int[] {1, 0}, ZEROS, FIVES));
        assertBreach("row 0 follows 1", model -> model.setRowBounds(new int[] {1, 0}, ZEROS, FIVES));
        assertBreach("column 1 is given twice", model -> model.setColumnBounds(new int[] {1, 1}, ZEROS, FIVES));
        assertBreach("no row 2", model -> model.setRowBounds(new int[] {0, 2}, ZEROS, FIVES));
        assertBreach("no column -1", model -> model.setColumnBounds(new int[] {-1, 0}, ZEROS, FIVES));
    }

    @Test
    void boundsAndRowsMustBeWellFormed() {
        int[] both = {0, 1};
        double[] broken = {1, Double.NaN};
        assertBreach("1 lower and 2 upper", model -> model.setRowBounds(both, new double[1], FIVES));
        assertBreach("not both numbers", model -> model.setColumnBounds(both, ZEROS, broken));
        assertBreach("given twice", model -> model.addRows(List.of(new SparseRow(new int[2], FIVES, 0, 1))));
        assertBreach("not finite", model -> model.addRows(List.of(new SparseRow(both, broken, 0, 1))));
        assertBreach("1 coefficients", model -> model.addRows(List.of(new SparseRow(both, new double[1], 0, 1))));
    }

    @Test
    void basesAndOptionsMustFit() {
        assertBreach("another shape", model -> model.setBasis(new Basis(new int[2], new int[3])));
        assertBreach("3 values for 2 columns", model -> model.solve(EXACT.withStart(new double[3])));
        assertBreach("cut-off", model -> model.solve(EXACT.withCutoff(Double.NaN)));
        assertBreach("gap is -1", model -> model.solve(EXACT.withGap(-1)));
    }

    @Test
    void aModelServesOneCallAtATimeAndNoneOnceClosed() {
        assertBreach(
                "in use",
                model -> model.solve(EXACT.withStop(() -> model.basis().isPresent())));
        assertBreach("closed model", model -> {
            model.close();
            model.setRowBounds(new int[] {0, 1}, ZEROS, FIVES);
        });
    }
}
