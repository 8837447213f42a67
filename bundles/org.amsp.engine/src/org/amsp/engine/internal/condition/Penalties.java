package org.amsp.engine.internal.condition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.solver.LinearProgram;

/** Costs far above the rest. Capping them is a relaxation, and an exact one for a policy that pays none of them. */
final class Penalties {
    /** A cap stands this far above the costs that are paid, and rises by as much where it was too low. */
    static final double HEADROOM = 0x1p10;

    /** Costs this many binary digits apart hide the small ones. So do costs with such a step between two of them. */
    private static final int WIDE = 27;

    private static final int STEP = 14;

    /** A value that is rounding error, though its penalty would show. */
    private static final double NOISE = 1e-9;

    private final LinearProgram program;
    private final double[] unitCosts;
    private final boolean standOut;

    /** @param unitCosts not weighted by probability */
    Penalties(LinearProgram program, double[] unitCosts) {
        this.program = program;
        this.unitCosts = unitCosts;
        BitSet exponents = new BitSet();
        for (int column = 0; column < unitCosts.length; column++) {
            if (program.cost(column) != 0) {
                exponents.set(Math.getExponent(unitCosts[column]) - Double.MIN_EXPONENT + 1);
            }
        }
        standOut = exponents.length() - exponents.nextSetBit(0) > WIDE
                || exponents.stream().anyMatch(at -> exponents.nextSetBit(at + 1) - at >= STEP);
    }

    /** Zero for a cost that does not count. */
    private double size(int column) {
        return program.cost(column) == 0 ? 0 : Math.abs(unitCosts[column]);
    }

    private DoubleStream sizes() {
        return IntStream.range(0, unitCosts.length).mapToDouble(this::size).filter(size -> size > 0);
    }

    /** Whether costs lie so far apart that a cap is worth looking for. */
    boolean standOut() {
        return standOut;
    }

    /** The ratio of the largest cost under a cap to the least. */
    double spread(double cap) {
        return IntStream.range(0, unitCosts.length)
                        .mapToDouble(column -> size(column) * share(column, cap))
                        .max()
                        .orElse(0)
                / sizes().min().orElse(1);
    }

    /** A cap that stands clear of all that a point pays. Infinite if it would lower no cost. */
    double capAbove(double[] point) {
        double paid = IntStream.range(0, point.length)
                .filter(column -> Math.abs(point[column]) > NOISE)
                .mapToDouble(this::size)
                .max()
                .orElse(0);
        return effective(HEADROOM * Math.max(paid, sizes().min().orElse(1)));
    }

    /** Infinite if the cap lowers no cost. */
    double effective(double cap) {
        return IntStream.range(0, unitCosts.length).anyMatch(column -> share(column, cap) < 1)
                ? cap
                : Double.POSITIVE_INFINITY;
    }

    /** What is left of a column's cost. Only a column that is cheapest at 0 is capped. */
    double share(int column, double cap) {
        double cheapest = unitCosts[column] > 0 ? program.lower(column) : program.upper(column);
        return size(column) > cap && cheapest == 0 ? cap / size(column) : 1;
    }

    LinearProgram capped(LinearProgram like, double cap) {
        double[] costs = program.costs();
        Arrays.setAll(costs, column -> costs[column] * share(column, cap));
        return like.withCosts(costs, program.offset());
    }

    boolean arePaid(double[] point, double cap) {
        return IntStream.range(0, point.length)
                .anyMatch(column -> share(column, cap) < 1 && Math.abs(point[column]) > NOISE);
    }

    /** Whether a value is only the rounding error of a capped column. */
    boolean isNoise(int column, double value, double cap) {
        return Math.abs(value) <= NOISE && share(column, cap) < 1;
    }
}
