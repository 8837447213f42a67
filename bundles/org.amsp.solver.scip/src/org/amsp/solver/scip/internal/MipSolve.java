package org.amsp.solver.scip.internal;

import static org.amsp.solver.scip.internal.ScipApi.NULL;
import static org.amsp.solver.scip.internal.ScipApi.OKAY;
import static org.amsp.solver.scip.internal.ScipApi.check;

import java.util.function.LongConsumer;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.embedded.internal.Bounds;
import org.eclipse.jdt.annotation.Nullable;

/** One native SCIP object, for one solve of a MIP. Only {@link #interrupt} may be called from another thread. */
final class MipSolve implements AutoCloseable {
    private static final long ON_BETTER_BOUND = 0x1000000;
    private static final long ON_SOLVED_LP = 0x2000000 | 0x4000000;
    private static final long ON_BETTER_POINT = 0x10000000;

    private static final int OPTIMAL = 1;
    private static final int INFEASIBLE = 2;
    private static final int UNBOUNDED = 3;
    private static final int INFEASIBLE_OR_UNBOUNDED = 4;
    private static final int INTERRUPTED = 10;
    private static final int WITHIN_GAP = 25;

    private final LinearProgram program;
    private final SolveOptions options;
    private final RunMonitor monitor;
    private final LongConsumer onPivots;
    private final long scip;
    private final MipProblem problem;
    /** A field, so that it lives as long as SCIP may call it. */
    private final ScipApi.EventHook hook = this::onEvent;

    private long pivots;
    private volatile boolean solving;
    private @Nullable Throwable failureInHook;

    /** @param onPivots is told how many have been taken since it was last told */
    MipSolve(LinearProgram program, SolveOptions options, RunMonitor monitor, LongConsumer onPivots) {
        this.onPivots = onPivots;
        this.program = program;
        this.options = options;
        this.monitor = monitor;
        long[] created = new long[1];
        check(ScipApi.SCIPcreate(created), "start");
        scip = created[0];
        problem = new MipProblem(scip, program, options.careful());
    }

    Solution solve(Bounds columns, Bounds rows) {
        MipSettings.apply(scip, options);
        long[] handler = new long[1];
        check(ScipApi.SCIPincludeEventhdlrBasic(scip, handler, "amsp", "progress", hook, NULL), "take a callback");
        if (!problem.pass(columns, rows)) {
            return Solution.infeasible();
        }
        problem.setCutoff(options.cutoff());
        options.start().ifPresent(problem::setStart);
        check(ScipApi.SCIPtransformProb(scip), "take the program");
        check(
                ScipApi.SCIPcatchEvent(scip, ON_BETTER_BOUND | ON_SOLVED_LP | ON_BETTER_POINT, handler[0], NULL, NULL),
                "report its progress");
        // A start is taken up before any event can be caught.
        reportPoint();
        setSolving(true);
        if (monitor.shouldStop()) {
            return monitor.stopped();
        }
        int code = ScipApi.SCIPsolve(scip);
        setSolving(false);
        countPivots();
        Throwable failure = failureInHook;
        if (failure != null) {
            throw new SolverException("SCIP's progress could not be read: " + failure, failure);
        }
        // After an interrupted LP, SCIP may fail or even draw a conclusion. What it reported before that stands.
        if (monitor.shouldStop()) {
            return monitor.stopped();
        }
        check(code, "solve a MIP");
        return outcome();
    }

    private synchronized void setSolving(boolean now) {
        solving = now;
    }

    private Solution outcome() {
        int status = ScipApi.SCIPgetStatus(scip);
        return switch (status) {
            case OPTIMAL, WITHIN_GAP -> optimum();
            case INFEASIBLE ->
                options.cutoff() < Double.POSITIVE_INFINITY
                        ? Solution.withoutPoint(SolveStatus.CUT_OFF, options.cutoff())
                        : Solution.infeasible();
            case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> Solution.unbounded();
            case INTERRUPTED -> monitor.stopped();
            default -> throw new SolverException("SCIP ended with status " + status + ". " + Ranges.ADVICE);
        };
    }

    private Solution optimum() {
        double[] values = problem.bestPoint()
                .orElseThrow(() -> new SolverException("SCIP found an optimum but no point. " + Ranges.ADVICE));
        double objective = program.objective(values);
        double bound = Math.min(problem.bound(), options.cutoff());
        boolean cutOff = objective > options.cutoff() && bound >= options.cutoff();
        return Solution.ofMip(cutOff ? SolveStatus.CUT_OFF : SolveStatus.OPTIMAL, objective, bound, values);
    }

    private int onEvent(long source, long handler, long event, long data) {
        if (!solving) {
            // As it frees an unfinished tree, SCIP cuts off open nodes and reports the bound of what is left.
            return OKAY;
        }
        try {
            long type = ScipApi.SCIPeventGetType(event);
            if (type == ON_BETTER_POINT) {
                reportPoint();
            } else if ((type & ON_SOLVED_LP) != 0) {
                countPivots();
                monitor.nodesCounted(ScipApi.SCIPgetNNodes(scip), ScipApi.SCIPgetNNodesLeft(scip));
                if (pivots >= options.pivotLimit()) {
                    check(ScipApi.SCIPinterruptSolve(scip), "stop at its limit of pivots");
                }
            } else if (!monitor.shouldStop()) {
                monitor.boundReported(problem.bound());
            }
            if (monitor.shouldStop()) {
                interrupt();
            }
        } catch (RuntimeException | Error e) {
            failureInHook = e;
            interrupt();
        }
        return OKAY;
    }

    /** SCIP leaves out those of its sub-MIPs. */
    private void countPivots() {
        long total = ScipApi.SCIPgetNLPIterations(scip) + ScipApi.SCIPgetNStrongbranchLPIterations(scip);
        onPivots.accept(total - pivots);
        pivots = total;
    }

    private void reportPoint() {
        problem.bestPoint().ifPresent(values -> monitor.solutionFound(program.objective(values), values));
    }

    /** Ends the running LP, and then the search. */
    synchronized void interrupt() {
        if (solving) {
            ScipApi.SCIPinterruptLP(scip, 1);
        }
    }

    @Override
    public void close() {
        setSolving(false);
        ScipApi.SCIPfree(new long[] {scip});
    }
}
