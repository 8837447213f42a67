package org.amsp.engine.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.amsp.solver.ForwardingModel;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;

/** A solver's model, with our own copy of the program as its caller has changed it. Not thread-safe. */
abstract class MirroredModel extends ForwardingModel {
    final VerifiedSolver owner;
    final LinearProgram program;
    final List<SparseRow> addedRows = new ArrayList<>();
    final double[] lower;
    final double[] upper;
    double[] rowLower;
    double[] rowUpper;
    private long pivotsAside;

    MirroredModel(VerifiedSolver owner, LinearProgram program) {
        super(owner.unverified().load(program));
        this.owner = owner;
        this.program = program;
        lower = program.lowers();
        upper = program.uppers();
        rowLower = program.rowLowers();
        rowUpper = program.rowUppers();
    }

    @Override
    public void setColumnBounds(int[] columns, double[] newLower, double[] newUpper) {
        super.setColumnBounds(columns, newLower, newUpper);
        for (int i = 0; i < columns.length; i++) {
            lower[columns[i]] = newLower[i];
            upper[columns[i]] = newUpper[i];
        }
    }

    @Override
    public void setRowBounds(int[] rows, double[] newLower, double[] newUpper) {
        super.setRowBounds(rows, newLower, newUpper);
        for (int i = 0; i < rows.length; i++) {
            rowLower[rows[i]] = newLower[i];
            rowUpper[rows[i]] = newUpper[i];
        }
    }

    @Override
    public void addRows(List<SparseRow> rows) {
        super.addRows(rows);
        int first = rowLower.length;
        rowLower = Arrays.copyOf(rowLower, first + rows.size());
        rowUpper = Arrays.copyOf(rowUpper, first + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            rowLower[first + i] = rows.get(i).lower();
            rowUpper[first + i] = rows.get(i).upper();
        }
        addedRows.addAll(rows);
    }

    /** The program as it stands now. */
    LinearProgram current() {
        return program.withRows(addedRows).withBounds(lower, upper).withSides(rowLower, rowUpper);
    }

    @Override
    public abstract Solution solve(SolveOptions options);

    /** What the solver says, unchecked. */
    final Solution claim(SolveOptions options) {
        return super.solve(options);
    }

    /** Solves another program once, on this model's account. */
    Solution solveAside(Solver solver, LinearProgram other, SolveOptions options) {
        try (SolverModel aside = solver.load(other)) {
            return solveAside(aside, options);
        }
    }

    /** Solves another model, on this model's account. */
    Solution solveAside(SolverModel aside, SolveOptions options) {
        long before = aside.pivots();
        try {
            return aside.solve(options);
        } finally {
            pivotsAside += aside.pivots() - before;
        }
    }

    @Override
    public long pivots() {
        return super.pivots() + pivotsAside;
    }
}
