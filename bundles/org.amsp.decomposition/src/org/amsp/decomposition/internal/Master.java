package org.amsp.decomposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.formulation.Elimination;
import org.amsp.formulation.RevisionCounts;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;

/** Chooses the schedule that the cuts so far hold to be cheapest. Its cost column counts from the multistage bound. */
final class Master implements AutoCloseable {
    /** @param schedule empty where none is left, or the job's stop is due */
    record Proposal(Optional<Schedule> schedule, double bound) {}

    /** How the subproblem's cost changes with a revision count. */
    interface Slopes {
        double of(int decision, int stage);
    }

    /** What switching one stage of a schedule, to a revision or from one, takes off a cut. */
    private interface Reliefs {
        double of(int decision, int stage);
    }

    /** Keeps the master's absolute tolerances far below any gap. */
    private static final double UNITS_IN_FLOOR = 1e4;

    private final Setup setup;
    private final Job job;
    private final double floor;
    private final double unit;
    private final int stageCount;
    private final List<RevisionCounts> counts = new ArrayList<>();
    private final int costColumn;
    private final LinearProgram program;
    private final SolverModel model;
    private double excludedBound = Double.POSITIVE_INFINITY;

    /** @param floor the multistage bound */
    Master(Setup setup, Job job, double floor) {
        this.setup = setup;
        this.job = job;
        this.floor = floor;
        unit = Math.max(1, Math.abs(floor)) / UNITS_IN_FLOOR;
        stageCount = setup.program().tree().stageCount();
        ProgramBuilder builder = new ProgramBuilder();
        job.rules()
                .decisions()
                .forEach(rules -> counts.add(
                        new RevisionCounts(builder, rules, Elimination.REDUCED.usesAllRevisions(rules), true, 0)));
        costColumn = builder.addColumn(1, 0, Double.POSITIVE_INFINITY, false);
        program = builder.build();
        model = setup.solver().load(program);
    }

    Proposal propose() {
        Solution solution = job.bracket()
                .statistics()
                .measure(
                        "master problem",
                        () -> model.solve(job.solveOptions(setup).withGap(0)),
                        solved -> solved.status() == SolveStatus.OPTIMAL);
        Optional<Schedule> schedule = solution.status() == SolveStatus.OPTIMAL
                ? Optional.of(Schedule.of(
                        counts.size(), decision -> counts.get(decision).revisions(solution.values())))
                : Optional.empty();
        return new Proposal(schedule, Math.min(excludedBound, floor + unit * solution.bound()));
    }

    void addBendersCut(Schedule at, double cost, Slopes slopes) {
        // A revision raises the counts of its own stage and of all later ones.
        Reliefs reliefs = (decision, stage) -> (at.get(decision).contains(stage) ? 1 : -1)
                * IntStream.rangeClosed(stage, stageCount)
                        .mapToDouble(t -> slopes.of(decision, t))
                        .sum()
                / unit;
        double height = (cost - floor) / unit;
        double highest = height
                + IntStream.range(0, counts.size())
                        .mapToDouble(decision -> IntStream.rangeClosed(2, stageCount)
                                .mapToDouble(stage -> Math.max(0, -reliefs.of(decision, stage)))
                                .sum())
                        .sum();
        if (highest > 0) {
            // Big-M makes some slopes huge, and no switch need take off more than brings the cut to the floor.
            addCut(at, 1, height, (decision, stage) -> Math.min(highest, reliefs.of(decision, stage)));
        }
    }

    /** @param bound proven for the schedule, not just the cost of a policy */
    void addLShapedCut(Schedule at, double bound) {
        if (bound == Double.POSITIVE_INFINITY) {
            // Every schedule within an infeasible one is infeasible too.
            addCut(at, 0, 1, (decision, stage) -> at.get(decision).contains(stage) ? 0 : 1);
        } else if (bound > floor) {
            double height = (bound - floor) / unit;
            addCut(at, 1, height, (decision, stage) -> height);
        }
    }

    void exclude(Schedule schedule, double bound) {
        excludedBound = Math.min(excludedBound, bound);
        addCut(schedule, 0, 1, (decision, stage) -> 1);
    }

    /** costWeight * cost + the reliefs of the stages that differ from the schedule >= height. */
    private void addCut(Schedule at, double costWeight, double height, Reliefs reliefs) {
        double[] row = new double[program.columnCount()];
        row[costColumn] = costWeight;
        double least = height;
        for (int decision = 0; decision < counts.size(); decision++) {
            for (int stage = 2; stage <= stageCount; stage++) {
                double relief = reliefs.of(decision, stage);
                boolean revised = at.get(decision).contains(stage);
                row[counts.get(decision).column(stage)] += revised ? -relief : relief;
                row[counts.get(decision).column(stage - 1)] -= revised ? -relief : relief;
                least -= revised ? relief : 0;
            }
        }
        int[] columns = IntStream.range(0, row.length)
                .filter(column -> row[column] != 0)
                .toArray();
        model.addRows(List.of(new SparseRow(
                columns,
                Arrays.stream(columns).mapToDouble(column -> row[column]).toArray(),
                least,
                Double.POSITIVE_INFINITY)));
    }

    /** The heuristic cut: on a longer horizon, revisions only move later. */
    void allowNoEarlierThan(Schedule earliest) {
        double[] upper = program.uppers();
        IntStream.range(0, counts.size())
                .forEach(decision -> counts.get(decision).set(earliest.get(decision), upper));
        setUpperBounds(upper);
    }

    void allowAll() {
        setUpperBounds(program.uppers());
    }

    private void setUpperBounds(double[] upper) {
        model.setColumnBounds(IntStream.range(0, upper.length).toArray(), program.lowers(), upper);
    }

    @Override
    public void close() {
        model.close();
    }
}
