package org.amsp.engine.internal.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.amsp.formulation.method.Bracket;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.RunMonitor;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveListener;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Plain branch and bound, for which an integer is whole only if rounding it breaks no row and saves no cost. A
 * solver's tolerance would take 1e-9 for 0, however much a big-M lets through. Not thread-safe.
 */
final class IntegerBranching {
    private static final double ROW_TOLERANCE = 1e-7;

    /** One more bound on the integer at a place in {@link #integers}, on top of those of its parent. */
    private record Branch(@Nullable Branch parent, int place, double lower, double upper, double bound) {}

    private final LinearProgram program;
    private final SolveOptions options;
    private final SolverModel lps;
    private final Function<SolveOptions, Solution> solveLp;
    private final int[] integers;
    private final double[] weights;
    private final RunMonitor monitor;
    private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    private double closedBound = Double.POSITIVE_INFINITY;
    private boolean relaxationUnbounded;

    /**
     * @param lps a model of the relaxation, whose bounds on the integers are changed
     * @param solveLp solves that model, to complete a rounded point
     */
    IntegerBranching(
            LinearProgram program, SolveOptions options, SolverModel lps, Function<SolveOptions, Solution> solveLp) {
        this.program = program;
        this.options = options;
        this.lps = lps;
        this.solveLp = solveLp;
        integers = program.integerColumns();
        weights = new double[program.columnCount()];
        Arrays.fill(weights, 1);
        for (int entry = 0; entry < program.entryCount(); entry++) {
            int column = program.entryColumn(entry);
            weights[column] = Math.max(weights[column], Math.abs(program.entryValue(entry)));
        }
        monitor = new RunMonitor(options);
        open.add(new Branch(null, -1, 0, 0, Double.NEGATIVE_INFINITY));
        options.start().ifPresent(this::consider);
    }

    /** Drops the branches, and keeps the point and the bound. */
    void restart() {
        double proven = bound();
        open.clear();
        open.add(new Branch(null, -1, 0, 0, proven));
        closedBound = Double.POSITIVE_INFINITY;
    }

    /** Options under which a solver's points come here, and its bounds go nowhere. */
    SolveOptions listening(SolveOptions own) {
        return own.withGap(options.gap()).withThreads(options.threads()).withListener(new SolveListener() {
            @Override
            public void solutionFound(double[] values) {
                offerRounded(values);
            }
        });
    }

    /** Takes the best branch and dives from it, until the gap is closed or so many are solved. */
    void run(SolverModel model, Function<SolveOptions, Solution> solve, long mostSolves) {
        Optional<Branch> next = Optional.empty();
        for (long solves = 0; solves < mostSolves && (next.isPresent() || !isOver()); solves++) {
            Branch branch = next.orElseGet(open::remove);
            restrict(model, branch);
            next = process(branch, solved(solve, SolveOptions.EXACT.withCutoff(cutoff())));
            monitor.boundReported(Math.min(bound(), next.map(Branch::bound).orElse(Double.POSITIVE_INFINITY)));
            monitor.rethrowFailure();
        }
        next.ifPresent(open::add);
    }

    /** A failure proves nothing, so its branch ends with the bound that it had. */
    private Solution solved(Function<SolveOptions, Solution> solve, SolveOptions own) {
        try {
            return solve.apply(own.withStop(options.stop()));
        } catch (SolverException failure) {
            return Solution.withoutPoint(SolveStatus.CUT_OFF, Double.NEGATIVE_INFINITY);
        }
    }

    /** Returns the child to dive into. */
    private Optional<Branch> process(Branch branch, Solution solution) {
        double bound = Math.max(branch.bound(), solution.bound());
        relaxationUnbounded |= solution.status() == SolveStatus.UNBOUNDED && branch.parent() == null;
        offerRounded(solution.values());
        if (solution.status() == SolveStatus.STOPPED) {
            open.add(new Branch(branch.parent(), branch.place(), branch.lower(), branch.upper(), bound));
            return Optional.empty();
        }
        if (solution.hasPoint() && branch.parent() == null) {
            consider(solution.values());
        }
        double[][] bounds = boundsAt(branch);
        int place = solution.hasPoint() && bound < cutoff() ? leastWhole(solution.values(), bounds) : -1;
        if (place < 0) {
            if (bound < cutoff()) {
                consider(solution.values());
            }
            closedBound = Math.min(closedBound, bound);
            return Optional.empty();
        }
        double lower = bounds[0][place];
        double upper = bounds[1][place];
        double below = Math.max(lower, Math.min(upper - 1, Math.floor(solution.values()[integers[place]])));
        open.add(new Branch(branch, place, lower, below, bound));
        // Upwards, because more of a setup or a capacity stays feasible.
        return Optional.of(new Branch(branch, place, below + 1, upper, bound));
    }

    private double[][] boundsAt(Branch branch) {
        double[] lower = Arrays.stream(integers)
                .mapToDouble(column -> Math.ceil(program.lower(column) - 1e-9))
                .toArray();
        double[] upper = Arrays.stream(integers)
                .mapToDouble(column -> Math.floor(program.upper(column) + 1e-9))
                .toArray();
        for (Branch step = branch; step != null && step.place() >= 0; step = step.parent()) {
            lower[step.place()] = Math.max(lower[step.place()], step.lower());
            upper[step.place()] = Math.min(upper[step.place()], step.upper());
        }
        return new double[][] {lower, upper};
    }

    private void restrict(SolverModel model, Branch branch) {
        double[][] bounds = boundsAt(branch);
        model.setColumnBounds(integers, bounds[0], bounds[1]);
    }

    /** The place of the open integer whose rounding moves a row most, or else of one in a broken row. Or minus one. */
    private int leastWhole(double[] values, double[][] bounds) {
        int found = -1;
        double most = 0;
        for (int place = 0; place < integers.length; place++) {
            double value = values[integers[place]];
            double effect = Math.abs(value - Math.rint(value)) * weights[integers[place]];
            if (effect > most && bounds[0][place] < bounds[1][place]) {
                most = effect;
                found = place;
            }
        }
        return found >= 0 ? found : inBrokenRow(values, bounds);
    }

    private int inBrokenRow(double[] values, double[][] bounds) {
        for (int row = 0; row < program.rowCount(); row++) {
            double activity = 0;
            int open = -1;
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                activity += program.entryValue(entry) * values[program.entryColumn(entry)];
                int place = Arrays.binarySearch(integers, program.entryColumn(entry));
                open = place >= 0 && bounds[0][place] < bounds[1][place] ? place : open;
            }
            if (open >= 0
                    && Math.max(program.rowLower(row) - activity, activity - program.rowUpper(row)) > ROW_TOLERANCE) {
                return open;
            }
        }
        return -1;
    }

    private double[] rounded(double[] values, DoubleUnaryOperator rounding) {
        double[] rounded = values.clone();
        for (int column : integers) {
            rounded[column] = Math.max(
                    Math.ceil(program.lower(column) - 1e-9),
                    Math.min(Math.floor(program.upper(column) + 1e-9), rounding.applyAsDouble(values[column])));
        }
        return rounded;
    }

    /** Says whether the rounded point keeps the rows. */
    private boolean offerRounded(double[] values) {
        if (values.length == 0) {
            return false;
        }
        double[] point = rounded(values, Math::rint);
        boolean holds = program.rowViolation(point) <= ROW_TOLERANCE;
        if (holds) {
            monitor.solutionFound(program.objective(point), point);
        }
        return holds;
    }

    /** Takes a point, or else what the LP makes of its integers, rounded to the nearest and upwards. */
    void consider(double[] values) {
        if (values.length == 0 || offerRounded(values)) {
            return;
        }
        for (DoubleUnaryOperator rounding : List.<DoubleUnaryOperator>of(Math::rint, Math::ceil)) {
            double[] point = rounded(values, rounding);
            double[] whole =
                    Arrays.stream(integers).mapToDouble(column -> point[column]).toArray();
            lps.setColumnBounds(integers, whole, whole);
            offerRounded(solved(solveLp, SolveOptions.EXACT).values());
        }
    }

    private double cutoff() {
        double cost = monitor.stopped().objective();
        return Double.isFinite(cost)
                ? Math.min(
                        options.cutoff(),
                        cost - Math.max(options.gap() * Math.abs(cost), Bracket.noDifference(cost) / 2))
                : options.cutoff();
    }

    private double bound() {
        return open.isEmpty()
                ? closedBound
                : Math.min(closedBound, open.element().bound());
    }

    boolean isRelaxationUnbounded() {
        return relaxationUnbounded;
    }

    /** Whether no branch is left that is worth solving, or the stop is due. */
    private boolean isOver() {
        return open.isEmpty()
                || open.element().bound() >= cutoff()
                || options.stop().isDue();
    }

    /** Whether the gap is closed, or the stop is due. */
    boolean isSettled() {
        return bound() >= cutoff() || options.stop().isDue();
    }

    Solution outcome() {
        Solution best = monitor.stopped();
        double bound = bound();
        if (bound == Double.POSITIVE_INFINITY && !best.hasPoint()) {
            return Solution.infeasible();
        }
        SolveStatus ended =
                best.objective() <= options.cutoff() && best.hasPoint() ? SolveStatus.OPTIMAL : SolveStatus.CUT_OFF;
        boolean stopped = bound < cutoff() && options.stop().isDue();
        return Solution.ofMip(stopped ? SolveStatus.STOPPED : ended, best.objective(), bound, best.values());
    }
}
