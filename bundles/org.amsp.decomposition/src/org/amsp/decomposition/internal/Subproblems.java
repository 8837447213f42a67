package org.amsp.decomposition.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.amsp.formulation.BigMProgram;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.MipRun;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolverModel;

/** The reduced formulation with its revision counts fixed by bounds: one solver model for LPs, and one for MIPs. */
final class Subproblems implements AutoCloseable {
    private static final String WHOLE = "subproblem MIP";

    private final Setup setup;
    private final Job job;
    private final BigMProgram reduced;
    private final int[] countColumns;
    private final SolverModel relaxed;
    private final SolverModel whole;

    Subproblems(Setup setup, Job job, BigMProgram reduced) {
        this.setup = setup;
        this.job = job;
        this.reduced = reduced;
        LinearProgram program = reduced.formulated().program();
        countColumns = IntStream.range(setup.program().multistage().columnCount(), program.columnCount())
                .toArray();
        relaxed = setup.solver().load(program.relaxed());
        whole = setup.solver().load(program);
    }

    /** The reduced costs of the fixed counts are the slopes of the Benders cut, with all duals of bounds in them. */
    Solution solveRelaxed(Schedule schedule) {
        fix(relaxed, schedule);
        return job.bracket()
                .statistics()
                .measure("subproblem LP", () -> relaxed.solve(job.solveOptions(setup)), Solution::hasPoint);
    }

    Solution solve(Schedule schedule) {
        fix(whole, schedule);
        MipRun run = new MipRun(setup, job, reduced.formulated(), WHOLE);
        double before = job.bracket().cost();
        return job.bracket()
                .statistics()
                .measure(
                        WHOLE,
                        () -> run.solve(whole, job.solveOptions(setup).withCutoff(job.cutoff()), bound -> {}),
                        solved -> job.bracket().cost() < before);
    }

    private void fix(SolverModel model, Schedule schedule) {
        double[] solution = new double[reduced.formulated().program().columnCount()];
        for (int decision = 0; decision < schedule.decisionCount(); decision++) {
            reduced.counts(decision).set(schedule.get(decision), solution);
        }
        double[] values = Arrays.stream(countColumns)
                .mapToDouble(column -> solution[column])
                .toArray();
        model.setColumnBounds(countColumns, values, values);
    }

    @Override
    public void close() {
        relaxed.close();
        whole.close();
    }
}
