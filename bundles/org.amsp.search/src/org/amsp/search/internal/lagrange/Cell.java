package org.amsp.search.internal.lagrange;

import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.search.internal.branching.ScheduleSet;
import org.amsp.solver.Basis;

/** Some of a subproblem's schedules, with a bound on their priced cost in each round. One thread changes it. */
final class Cell {
    private final ScheduleSet schedules;
    private volatile double[] bounds;
    private Optional<Basis> basis;
    /** Proven for every whole schedule that has one of these, and no cell that was dropped earlier. */
    private volatile double floor = Double.NEGATIVE_INFINITY;

    private volatile boolean dropped;

    Cell(ScheduleSet schedules) {
        this(schedules, new double[0], Optional.empty());
    }

    private Cell(ScheduleSet schedules, double[] bounds, Optional<Basis> basis) {
        this.schedules = schedules;
        this.bounds = bounds;
        this.basis = basis;
    }

    /** It inherits all that is known. */
    Cell child(ScheduleSet part) {
        Cell child = new Cell(part, bounds, basis);
        child.floor = floor;
        return child;
    }

    ScheduleSet schedules() {
        return schedules;
    }

    Rules rules() {
        return schedules.rules();
    }

    Optional<Basis> basis() {
        return basis;
    }

    void keep(Optional<Basis> latest) {
        basis = latest.or(() -> basis);
    }

    /** Minus infinity for a round that has not solved it. */
    double bound(int round) {
        double[] known = bounds;
        return round < known.length ? known[round] : Double.NEGATIVE_INFINITY;
    }

    void raise(int round, double bound) {
        bounds = IntStream.range(0, Math.max(round + 1, bounds.length))
                .mapToDouble(each -> each == round ? Math.max(bound, bound(each)) : bound(each))
                .toArray();
    }

    double floor() {
        return floor;
    }

    boolean isDropped() {
        return dropped;
    }

    /** Drops it for good once its floor reaches the cut-off. */
    void raiseFloor(double proven, double cutoff) {
        floor = proven > floor ? proven : floor;
        dropped = floor >= cutoff;
    }

    /** False only if no schedule is in both. */
    boolean mayMeet(Rules other) {
        for (int decision = 0; decision < other.decisionCount(); decision++) {
            DecisionRules mine = rules().get(decision);
            DecisionRules theirs = other.get(decision);
            if (!mine.allowed().containsAll(theirs.required())
                    || !theirs.allowed().containsAll(mine.required())) {
                return false;
            }
        }
        return true;
    }
}
