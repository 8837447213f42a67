package org.amsp.analysis.internal.why;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.analysis.Runaway;
import org.amsp.analysis.internal.Kinds;
import org.amsp.analysis.internal.Part;
import org.amsp.common.Location;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.internal.verify.VerifiedSolver;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolverException;
import org.amsp.solver.SparseRow;

/** Finds a direction in which an unbounded study's cost falls without end, and that moves no variable needlessly. */
public final class Rays {
    /** A step of less than this share of the largest is rounding error. */
    private static final double NO_STEP = 1e-9;

    private static final double NO_GAIN = 1e-11;

    private final CommittedStudy study;
    private final StochasticProgram program;
    private final Inquiry inquiry;
    private final VerifiedSolver solver;

    public Rays(CommittedStudy study, Inquiry inquiry) {
        this.study = study;
        program = study.program();
        this.inquiry = inquiry;
        solver = new VerifiedSolver(inquiry.solver(), 0, false);
    }

    /** Empty if none is found in time. */
    public List<Runaway> runaways() {
        Rules rules = study.rules();
        // A direction that needs only the required revisions is open under every schedule.
        return under(rules.isSettled() ? rules.allowed() : rules.required())
                .or(() -> rules.isSettled()
                        ? Optional.empty()
                        : RaySchedule.find(study, inquiry).flatMap(this::under))
                .map(this::named)
                .orElse(List.of());
    }

    /** The sign of the step of each column of the multistage program. */
    private Optional<double[]> under(Schedule schedule) {
        FixedSchedule fixed = new FixedSchedule(program, schedule, 0);
        LinearProgram cone = Cone.of(fixed.program(), Double.POSITIVE_INFINITY);
        Part part =
                new Part(cone, IntStream.range(0, cone.rowCount()), column -> cone.lower(column) == cone.upper(column));
        if (part.program().columnCount() == 0 || inquiry.stop().isDue()) {
            return Optional.empty();
        }
        LinearProgram box = Cone.of(
                part.scaled(part.program(), Kinds.of(program, fixed, schedule)).program(), 1);
        try {
            double[] widest =
                    cleaned(solver.solveWithAllPrices(box, inquiry.stop()).values());
            if (!gains(box, widest)) {
                return Optional.empty();
            }
            double[] steps = sparse(box, widest).orElse(widest);
            double[] merged = new double[cone.columnCount()];
            IntStream.range(0, steps.length).forEach(own -> merged[part.column(own)] = Math.signum(steps[own]));
            return Optional.of(fixed.policy(merged));
        } catch (SolverException failure) {
            return Optional.empty();
        }
    }

    private static double[] cleaned(double[] steps) {
        double noise =
                NO_STEP * Math.max(1, Arrays.stream(steps).map(Math::abs).max().orElse(0));
        return Arrays.stream(steps)
                .map(step -> Math.abs(step) <= noise ? 0 : step)
                .toArray();
    }

    private static boolean gains(LinearProgram box, double[] steps) {
        double[] terms = IntStream.range(0, steps.length)
                .mapToDouble(column -> box.cost(column) * steps[column])
                .toArray();
        return Arrays.stream(terms).sum()
                < -NO_GAIN * Arrays.stream(terms).map(Math::abs).sum();
    }

    /** The shortest direction with the same signs that gains a given amount. As a vertex, it is an extreme ray. */
    private Optional<double[]> sparse(LinearProgram box, double[] steps) {
        int[] paid = IntStream.range(0, steps.length)
                .filter(column -> steps[column] * box.cost(column) != 0)
                .toArray();
        double largest = Arrays.stream(paid)
                .mapToDouble(column -> Math.abs(box.cost(column)))
                .max()
                .orElseThrow();
        SparseRow gain = new SparseRow(
                paid,
                Arrays.stream(paid)
                        .mapToDouble(column -> box.cost(column) / largest)
                        .toArray(),
                Double.NEGATIVE_INFINITY,
                -1);
        LinearProgram shortest = box.withBounds(
                        Arrays.stream(steps)
                                .map(step -> step < 0 ? Double.NEGATIVE_INFINITY : 0)
                                .toArray(),
                        Arrays.stream(steps)
                                .map(step -> step > 0 ? Double.POSITIVE_INFINITY : 0)
                                .toArray())
                .withCosts(Arrays.stream(steps).map(Math::signum).toArray(), 0)
                .withRows(List.of(gain));
        try {
            return Optional.of(cleaned(solver.solve(shortest, SolveOptions.EXACT.withStop(inquiry.stop()))
                            .values()))
                    .filter(found -> gains(box, found));
        } catch (SolverException failure) {
            return Optional.empty();
        }
    }

    private List<Runaway> named(double[] steps) {
        Labels labels = program.variables();
        Map<String, Location> locations = new HashMap<>();
        return IntStream.range(0, steps.length)
                .filter(column -> steps[column] != 0 && !labels.isHelper(column))
                .mapToObj(column -> new Runaway(
                        labels.name(column),
                        program.tree().name(labels.node(column)),
                        program.tree().stage(labels.node(column)),
                        locations.computeIfAbsent(labels.name(column), program.asStated()::location),
                        steps[column] > 0))
                .toList();
    }
}
