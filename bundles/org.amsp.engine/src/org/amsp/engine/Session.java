package org.amsp.engine;

import org.amsp.engine.internal.Solving;
import org.amsp.engine.internal.Sweeping;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.Stop;

/**
 * The solves of one study, which share its models and what was learnt from them. So a further solve costs far less
 * here than by itself. Not thread-safe.
 */
public final class Session implements AutoCloseable {
    private final CommittedStudy study;
    private final Solving solving;
    private final double gap;

    Session(CommittedStudy study, Solving solving, double gap) {
        this.gap = gap;
        this.study = study;
        this.solving = solving;
    }

    /** The relative gap that was asked for. */
    public double gap() {
        return gap;
    }

    /** As {@link Engine#solve}. */
    public Answer solve() {
        return solving.answer(study);
    }

    /**
     * The same with a start.
     *
     * @param policy a value for each column. It is passed over unless it keeps all rows, bounds and rules.
     * @param bound one that is proven already; minus infinity if there is none
     */
    public Answer solveFrom(double[] policy, double bound) {
        return solving.answerFrom(study, policy.clone(), bound);
    }

    /** As {@link Engine#sweep}. */
    public Sweep sweep() {
        return new Sweep(new Sweeping(solving, study).answers());
    }

    /**
     * Narrows a bracket for a schedule that is imposed in place of the rules, and that pays for its revisions as they
     * say. The policy is checked, but no second solver confirms the bound.
     *
     * @param stop ends it, as do the time limit and the monitor
     */
    public void narrow(Schedule imposed, Bracket bracket, double gap, Stop stop) {
        solving.narrow(study.rules().fixedTo(imposed), bracket, gap, stop);
    }

    @Override
    public void close() {
        solving.close();
    }
}
