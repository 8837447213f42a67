package org.amsp.solver.scip.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.amsp.solver.Basis;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;
import org.amsp.solver.embedded.internal.Bounds;
import org.eclipse.jdt.annotation.Nullable;

/** A MIP. SCIP would keep nothing of use from one solve to the next, so each gets a {@link MipSolve} of its own. */
final class MipInstance extends ScipInstance {
    private LinearProgram program;
    private volatile @Nullable MipSolve run;
    private final AtomicLong pivots = new AtomicLong();

    MipInstance(LinearProgram program, Bounds columns, Bounds rows) {
        super(columns, rows);
        this.program = program;
    }

    @Override
    public void addRows(List<SparseRow> added) {
        super.addRows(added);
        program = program.withRows(added);
    }

    @Override
    public Optional<Basis> basis() {
        return Optional.empty();
    }

    /** A MIP has no use for one. */
    @Override
    public void setBasis(Basis basis) {}

    @Override
    public Optional<Solution> solveIfShort(SolveOptions options) {
        if (options.start()
                .filter(start -> start.length != program.columnCount())
                .isPresent()) {
            throw new IllegalArgumentException("The start belongs to a program of another shape.");
        }
        return boundsCross() ? Optional.of(Solution.infeasible()) : Optional.empty();
    }

    @Override
    Solution solveAtLength(SolveOptions options, RunMonitor monitor) {
        try (MipSolve current = new MipSolve(program, options, monitor, pivots::addAndGet)) {
            run = current;
            return current.solve(columns(), rows());
        }
    }

    @Override
    public long pivots() {
        return pivots.get();
    }

    @Override
    public void interrupt() {
        MipSolve current = run;
        if (current != null) {
            current.interrupt();
        }
    }

    @Override
    void free() {
        run = null;
    }
}
