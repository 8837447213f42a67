package org.amsp.decomposition.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.amsp.formulation.BigMProgram;
import org.amsp.formulation.Elimination;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.MipRun;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;

/** The loop of Algorithm 1. */
final class Decomposition {
    private static final String MULTISTAGE = "multistage MIP";

    private final Setup setup;
    private final Job job;
    private final BigMProgram reduced;
    private final Map<Schedule, Double> relaxedCosts = new HashMap<>();
    private final Map<Schedule, Double> provenBounds = new HashMap<>();
    private double bestRelaxedCost = Double.POSITIVE_INFINITY;

    Decomposition(Setup setup, Job job) {
        this.setup = setup;
        this.job = job;
        reduced = new BigMProgram(setup.program(), job.rules(), Elimination.REDUCED, Tuning.DEFAULT);
    }

    void run() {
        Rules rules = job.rules();
        FixedSchedule multistage = new FixedSchedule(setup.program(), rules.allowed(), rules.cost(rules.required()));
        Solution freest = job.bracket()
                .statistics()
                .measure(
                        MULTISTAGE,
                        () -> new MipRun(setup, job, multistage, MULTISTAGE)
                                .solve(job.solveOptions(setup), job.bracket()::raiseBound),
                        Solution::hasPoint);
        job.bracket().raiseBound(freest.bound());
        if (freest.status() == SolveStatus.UNBOUNDED) {
            settleUnbounded();
        } else if (!job.isOver() && Double.isFinite(job.bracket().bound())) {
            try (Master master = new Master(setup, job, job.bracket().bound());
                    Subproblems subproblems = new Subproblems(setup, job, reduced)) {
                iterate(master, subproblems);
            }
        }
    }

    /** State variables are bounded here, so a ray lies in the others, and every feasible schedule has it. */
    private void settleUnbounded() {
        Solution point = setup.solver().solve(reduced.formulated().program().withoutCosts(), job.solveOptions(setup));
        if (point.hasPoint()) {
            job.bracket().markUnbounded();
        } else if (point.status() == SolveStatus.INFEASIBLE) {
            job.bracket().raiseBound(Double.POSITIVE_INFINITY);
        }
    }

    private void iterate(Master master, Subproblems subproblems) {
        Optional<Schedule> earliest =
                ShortHorizon.schedule(setup, job, setup.tuning().number(Tuning.StageCount.SHORT_HORIZON, 0));
        Optional<Schedule> next = earliest;
        earliest.ifPresent(master::allowNoEarlierThan);
        while (!job.isOver()) {
            next.ifPresent(schedule -> cutAt(schedule, master, subproblems));
            Master.Proposal proposal = master.propose();
            next = proposal.schedule();
            if (earliest.isEmpty()) {
                job.bracket().raiseBound(proposal.bound());
            } else if (next.isEmpty() || proposal.bound() >= job.cutoff()) {
                // The heuristic cut proves nothing: only the master without it gives a bound.
                master.allowAll();
                job.bracket().raiseBound(master.propose().bound());
                if (job.bracket().best().isPresent()) {
                    return;
                }
                earliest = Optional.empty();
                next = Optional.empty();
                continue;
            }
            if (next.isEmpty()) {
                return;
            }
        }
    }

    private void cutAt(Schedule schedule, Master master, Subproblems subproblems) {
        if (provenBounds.containsKey(schedule)) {
            // Its cut holds only within the master's tolerances.
            master.exclude(schedule, provenBounds.get(schedule));
            return;
        }
        if (!relaxedCosts.containsKey(schedule)) {
            Solution lp = subproblems.solveRelaxed(schedule);
            relaxedCosts.put(schedule, lp.bound());
            if (lp.hasPoint() && Double.isFinite(lp.bound())) {
                master.addBendersCut(
                        schedule,
                        lp.bound(),
                        (decision, stage) ->
                                lp.reducedCosts()[reduced.counts(decision).column(stage)]);
            }
            boolean waits = setup.tuning().isOn(Tuning.Switch.RELAXED_BOUND_TEST)
                    && lp.hasPoint()
                    && lp.objective() > bestRelaxedCost;
            bestRelaxedCost = Math.min(bestRelaxedCost, lp.objective());
            if (waits) {
                return;
            }
        }
        double relaxed = relaxedCosts.get(schedule);
        double bound = relaxed >= job.cutoff()
                ? relaxed
                : Math.max(relaxed, subproblems.solve(schedule).bound());
        provenBounds.put(schedule, bound);
        master.addLShapedCut(schedule, bound);
    }
}
