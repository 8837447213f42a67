package org.amsp.engine.internal.condition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/**
 * A unit for each continuous variable, the same at all nodes of a stage, in which its values lie near 1. Units are
 * powers of two, so that scaling is exact. They follow what a row demands, since a limit may be far too wide.
 */
final class Units {
    /** A usual demand comes to this many units, which leaves room below it. */
    private static final int USUAL_DEMAND = 4;

    /** Solvers do well by themselves where all sizes lie between these exponents. */
    private static final int LEAST_PLAIN = -6;

    private static final int MOST_PLAIN = 14;

    /** Over this, a demand's rounding error comes near a solver's tolerance. */
    private static final double LARGE = 0x1p27;

    private static final double WIDEST_DEMANDS = 0x1p41;

    /** The most that a row's continuous coefficients, and the most that any, are scaled up to. */
    private static final double LARGEST_CONTINUOUS = 0x1p10;

    private static final double LARGEST_INTEGER = 0x1p40;

    private final LinearProgram program;
    private final double[] units;
    private final boolean near;

    /** @param count of the kinds, which columns and rows number together */
    private Units(LinearProgram program, int[] columnKinds, int[] rowKinds, int count) {
        this.program = program;
        BitSet whole = new BitSet();
        Arrays.stream(program.integerColumns()).forEach(column -> whole.set(columnKinds[column]));
        int[] exponents = fit(columnKinds, rowKinds, whole, count).exponents();
        units = Arrays.stream(columnKinds)
                .mapToDouble(kind -> Math.scalb(1.0, exponents[kind]))
                .toArray();
        near = Arrays.stream(exponents).allMatch(each -> each >= LEAST_PLAIN && each <= MOST_PLAIN);
        double lift = liftOfSmallDemands();
        Arrays.setAll(units, column -> whole.get(columnKinds[column]) ? 1 : units[column] / lift);
    }

    /** Empty if the program is well scaled as it is, and has no bound or big-M that may be far too wide. */
    static Optional<Units> neededBy(StochasticProgram source) {
        return neededBy(
                source.multistage(),
                count -> kinds(source.tree(), source.variables(), count),
                count -> kinds(source.tree(), source.rows(), count));
    }

    /** The functions give each column, and each row, its kind. They draw new kinds from the counter. */
    static Optional<Units> neededBy(
            LinearProgram program,
            Function<AtomicInteger, int[]> columnKinds,
            Function<AtomicInteger, int[]> rowKinds) {
        PlainNumbers plain = PlainNumbers.of(program);
        if (plain == PlainNumbers.CLEARLY) {
            return Optional.empty();
        }
        AtomicInteger count = new AtomicInteger();
        Units found = new Units(program, columnKinds.apply(count), rowKinds.apply(count), count.get());
        return plain == PlainNumbers.EACH && found.near ? Optional.empty() : Optional.of(found);
    }

    /** Numbers each pair of a name and a stage. */
    private static int[] kinds(Tree tree, Labels labels, AtomicInteger count) {
        int[] kinds = new int[labels.start(tree.nodeCount())];
        int[] kindOfName = new int[labels.names().size()];
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            Arrays.fill(kindOfName, -1);
            int end = labels.start(tree.stageStart(stage + 1));
            for (int number = labels.start(tree.stageStart(stage)); number < end; number++) {
                int name = labels.nameIndex(number);
                if (kindOfName[name] < 0) {
                    kindOfName[name] = count.getAndIncrement();
                }
                kinds[number] = kindOfName[name];
            }
        }
        return kinds;
    }

    private SizeFit fit(int[] columnKinds, int[] rowKinds, BitSet whole, int count) {
        SizeFit fit = new SizeFit(count);
        for (int column = 0; column < columnKinds.length; column++) {
            if (!whole.get(columnKinds[column])) {
                addBounds(fit, columnKinds[column], program.lower(column), program.upper(column));
            }
        }
        for (int row = 0; row < rowKinds.length; row++) {
            addBounds(fit, rowKinds[row], program.rowLower(row), program.rowUpper(row));
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                int kind = columnKinds[program.entryColumn(entry)];
                if (whole.get(kind)) {
                    fit.atMost(rowKinds[row], program.entryValue(entry));
                } else {
                    fit.ratio(rowKinds[row], kind, program.entryValue(entry));
                }
            }
        }
        return fit;
    }

    private static void addBounds(SizeFit fit, int kind, double lower, double upper) {
        double demand = demand(lower, upper);
        double limit =
                Math.min(lower < 0 ? -lower : Double.POSITIVE_INFINITY, upper > 0 ? upper : Double.POSITIVE_INFINITY);
        if (demand > 0) {
            fit.about(kind, demand / USUAL_DEMAND);
        } else if (Double.isFinite(limit)) {
            fit.atMost(kind, limit);
        }
    }

    /** How far from 0 two bounds force a value. */
    static double demand(double lower, double upper) {
        return Math.max(0, Math.max(lower, -upper));
    }

    /** By how much all units must shrink, so that no demand sinks under a solver's tolerance. */
    private double liftOfSmallDemands() {
        double[] demands = IntStream.range(0, program.rowCount())
                .mapToDouble(row -> demand(program.rowLower(row), program.rowUpper(row)) * rowFactor(row))
                .filter(demand -> demand > 0)
                .toArray();
        double most = Arrays.stream(demands).max().orElse(1);
        double least = Arrays.stream(demands)
                .filter(demand -> demand * WIDEST_DEMANDS >= most)
                .min()
                .orElse(1);
        return Math.max(1, powerOfTwo(Math.min(2 * PlainNumbers.SMALL / least, LARGE / most)));
    }

    /** Brings the continuous coefficients around 1, or else the least of all to 1. */
    double rowFactor(int row) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double leastInteger = Double.POSITIVE_INFINITY;
        double mostInteger = 0;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            int column = program.entryColumn(entry);
            double size = Math.abs(program.entryValue(entry));
            if (program.isInteger(column)) {
                leastInteger = Math.min(leastInteger, size);
                mostInteger = Math.max(mostInteger, size);
            } else {
                least = Math.min(least, size * units[column]);
                most = Math.max(most, size * units[column]);
            }
        }
        double size = most > 0
                ? Math.max(Math.sqrt(least) * Math.sqrt(most), most / LARGEST_CONTINUOUS)
                : Math.max(leastInteger, mostInteger / LARGEST_INTEGER);
        return Double.isFinite(size) ? 1 / powerOfTwo(size) : 1;
    }

    private static double powerOfTwo(double size) {
        return Math.scalb(1.0, Math.getExponent(size));
    }

    /** What one unit of a scaled column is in the program's own. */
    double of(int column) {
        return units[column];
    }

    LinearProgram scaled() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(program.offset());
        for (int column = 0; column < units.length; column++) {
            builder.addColumn(
                    program.cost(column) * units[column],
                    program.lower(column) / units[column],
                    program.upper(column) / units[column],
                    program.isInteger(column));
        }
        for (int row = 0; row < program.rowCount(); row++) {
            double factor = rowFactor(row);
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                int column = program.entryColumn(entry);
                builder.term(column, program.entryValue(entry) * units[column] * factor);
            }
            builder.endRow(program.rowLower(row) * factor, program.rowUpper(row) * factor);
        }
        return builder.build();
    }
}
