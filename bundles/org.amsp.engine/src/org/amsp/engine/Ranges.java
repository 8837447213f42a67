package org.amsp.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.LinearProgram;

/** How large and how small a program's numbers get, over those that are finite and not zero. Immutable. */
public final class Ranges {
    /** A solver's tolerances are coarser than one part in this, so numbers further apart hide each other. */
    private static final double LARGEST = 1e9;

    /** Costs that stand this many binary digits above all others are penalties. */
    private static final int PENALTY_STEP = 16;

    /** The numbers that a program is made of. */
    public enum Kind {
        /** As stated, not weighted by probability. */
        COST("Lower a penalty to what it really costs, or choose units in which costs lie nearer each other."),
        COEFFICIENT("Use the least big-M that holds, and units in which amounts lie nearer each other."),
        BOUND("Leave out a bound that stands for \"no limit\", or state the real one."),
        /** Of a row: its right-hand side. */
        SIDE("Leave out a row that limits nothing, and write 0 for an amount that is as good as none.");

        private final String fix;

        Kind(String fix) {
            this.fix = fix;
        }

        /** As results write it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One end of a range.
     *
     * @param name such as {@code made[A] in row balance at node n3}
     */
    public record Extreme(double size, String name) {}

    /**
     * The least and the most of one kind.
     *
     * @param isDangerous whether a solver may go wrong on such numbers
     */
    public record Range(Kind kind, Extreme least, Extreme most, boolean isDangerous) {

        /** Names both ends, and the fix. */
        public String advice() {
            String ends = least.size() == most.size()
                    ? " are " + described(most)
                    : " run from " + described(least) + " to " + described(most);
            return kind.word() + "s" + ends + ". " + kind.fix;
        }

        private static String described(Extreme extreme) {
            return Figures.size(extreme.size()) + " (" + extreme.name() + ")";
        }
    }

    private final List<Range> ranges = new ArrayList<>();

    public Ranges(StochasticProgram program) {
        LinearProgram matrix = program.multistage();
        IntFunction<String> variable = column -> atNode(program, program.variables(), column);
        double[] costs = new double[matrix.columnCount()];
        Arrays.setAll(costs, program::unitCost);
        add(Kind.COST, variable, costs);
        add(
                Kind.COEFFICIENT,
                entry -> program.variables().name(matrix.entryColumn(entry)) + " in row "
                        + atNode(program, program.rows(), rowOf(matrix, entry)),
                matrix.entryValues());
        add(Kind.BOUND, variable, matrix.lowers(), matrix.uppers());
        add(Kind.SIDE, row -> "row " + atNode(program, program.rows(), row), matrix.rowLowers(), matrix.rowUppers());
    }

    private void add(Kind kind, IntFunction<String> name, double[]... arrays) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        int leastAt = 0;
        int mostAt = 0;
        for (double[] values : arrays) {
            for (int i = 0; i < values.length; i++) {
                double size = values[i] < 0 ? -values[i] : values[i];
                if (size < least && size > 0) {
                    least = size;
                    leastAt = i;
                }
                if (size > most && size < Double.POSITIVE_INFINITY) {
                    most = size;
                    mostAt = i;
                }
            }
        }
        if (most > 0) {
            ranges.add(new Range(
                    kind,
                    new Extreme(least, name.apply(leastAt)),
                    new Extreme(most, name.apply(mostAt)),
                    isDangerous(kind, least, most, arrays)));
        }
    }

    /** Costs and sides may be large, if all are. */
    private static boolean isDangerous(Kind kind, double least, double most, double[][] arrays) {
        boolean wide = most / least >= LARGEST;
        return switch (kind) {
            case COST, SIDE -> wide || most >= LARGEST && hasStep(arrays);
            case COEFFICIENT -> wide || most >= LARGEST || least <= 1 / LARGEST;
            case BOUND -> most >= LARGEST;
        };
    }

    private static boolean hasStep(double[][] arrays) {
        BitSet exponents = new BitSet();
        Stream.of(arrays)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value != 0 && Double.isFinite(value))
                .forEach(value -> exponents.set(Math.getExponent(value) - Double.MIN_EXPONENT + 1));
        return exponents.stream().anyMatch(at -> exponents.nextSetBit(at + 1) - at >= PENALTY_STEP);
    }

    private static String atNode(StochasticProgram program, Labels labels, int number) {
        return labels.name(number) + " at node " + program.tree().name(labels.node(number));
    }

    private static int rowOf(LinearProgram matrix, int entry) {
        int row = 0;
        while (matrix.rowStart(row + 1) <= entry) {
            row++;
        }
        return row;
    }

    /** Empty where the program has no such number. */
    public Optional<Range> of(Kind kind) {
        return ranges.stream().filter(range -> range.kind() == kind).findFirst();
    }

    /** A sentence on each dangerous range. */
    public List<String> warnings() {
        return ranges.stream().filter(Range::isDangerous).map(Range::advice).toList();
    }

    /** The advice on the range whose ends lie furthest apart, 1 counted among them. Empty without any number. */
    public Optional<String> worst() {
        return ranges.stream()
                .max(Comparator.comparing(Range::isDangerous)
                        .thenComparingDouble(range -> Math.max(1, range.most().size())
                                / Math.min(1, range.least().size())))
                .map(Range::advice);
    }
}
