package org.amsp.solver.gurobi.internal.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBVar;
import java.util.Optional;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.RunMonitor;

/** Passes Gurobi's points and bounds to a monitor, and its stop to Gurobi. Gurobi's own time limit is never used. */
final class Progress extends GRBCallback {
    private final RunMonitor monitor;
    private final LinearProgram program;
    private final GRBVar[] columns;
    private final double scale;
    private Optional<GRBException> failure = Optional.empty();

    Progress(RunMonitor monitor, LinearProgram program, GRBVar[] columns, double scale) {
        this.monitor = monitor;
        this.program = program;
        this.columns = columns;
        this.scale = scale;
    }

    @Override
    protected void callback() {
        try {
            if (where == GRB.Callback.MIPSOL) {
                double[] values = getSolution(columns);
                monitor.solutionFound(program.objective(values), values);
            } else if (where == GRB.Callback.MIP) {
                reportBound(getDoubleInfo(GRB.Callback.MIP_OBJBND));
                monitor.nodesCounted(
                        (long) getDoubleInfo(GRB.Callback.MIP_NODCNT), (long) getDoubleInfo(GRB.Callback.MIP_NODLFT));
            }
        } catch (GRBException e) {
            failure = Optional.of(e);
        }
        if (failure.isPresent() || monitor.shouldStop()) {
            abort();
        }
    }

    private void reportBound(double scaled) {
        if (Math.abs(scaled) < GRB.INFINITY) {
            monitor.boundReported(scaled / scale);
        }
    }

    void rethrowFailure() throws GRBException {
        monitor.rethrowFailure();
        if (failure.isPresent()) {
            throw failure.get();
        }
    }
}
