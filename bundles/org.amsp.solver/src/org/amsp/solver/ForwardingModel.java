package org.amsp.solver;

import java.util.List;
import java.util.Optional;

/** Hands every call on to another model. Extend it to watch or change some of them. */
public abstract class ForwardingModel implements SolverModel {
    private final SolverModel model;

    protected ForwardingModel(SolverModel model) {
        this.model = model;
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        model.setColumnBounds(columns, lower, upper);
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        model.setRowBounds(rows, lower, upper);
    }

    @Override
    public void addRows(List<SparseRow> rows) {
        model.addRows(rows);
    }

    @Override
    public Optional<Basis> basis() {
        return model.basis();
    }

    @Override
    public void setBasis(Basis basis) {
        model.setBasis(basis);
    }

    @Override
    public Solution solve(SolveOptions options) {
        return model.solve(options);
    }

    @Override
    public long pivots() {
        return model.pivots();
    }

    @Override
    public void close() {
        model.close();
    }
}
