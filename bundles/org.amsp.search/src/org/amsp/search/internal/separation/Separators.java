package org.amsp.search.internal.separation;

import java.util.List;
import java.util.stream.Stream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SparseRow;

/** Picks the separators for a program. */
public final class Separators {
    /**
     * Where the integers in use count more than this on average, weighted by their costs, rounding them costs next to
     * nothing. Cuts would then only slow the LPs.
     */
    private static final double LARGEST_COUNT = 25;
    /** One call may add half as many rows as the program has, and this many in any case. */
    private static final int LEAST_ALLOWANCE = 100;

    /** A solver takes a count this small for zero. */
    private static final double IN_USE = 1e-6;

    private record FromRows(String name, CutFamily family, Sides sides) implements Separator {
        @Override
        public List<SparseRow> separate(double[] point) {
            double[] at = sides.amounts().at(point);
            FoundCuts found = new FoundCuts(sides.amounts(), at);
            family.find(at, found);
            return found.best(Math.max(LEAST_ALLOWANCE, Sides.row(sides.count()) / 2));
        }
    }

    private Separators() {}

    /** Whether a point's integers are small enough for cuts to matter. Asking costs far less than looking. */
    public static boolean mayPay(LinearProgram program, double[] point) {
        double costOfOne = 0;
        double costOfAll = 0;
        double used = 0;
        double sum = 0;
        for (int column : program.integerColumns()) {
            double count =
                    Math.abs(point[column] - Math.min(program.upper(column), Math.max(program.lower(column), 0)));
            if (count > IN_USE) {
                costOfOne += Math.abs(program.cost(column));
                costOfAll += Math.abs(program.cost(column)) * count;
                used++;
                sum += count;
            }
        }
        return costOfOne > 0 ? costOfAll <= LARGEST_COUNT * costOfOne : sum <= LARGEST_COUNT * used;
    }

    /** Those whose pattern occurs in the program's rows, the cheapest first. */
    public static List<Separator> fromRows(StochasticProgram program) {
        if (!program.multistage().hasIntegers()) {
            return List.of();
        }
        Sides sides = new Sides(program.multistage());
        Amounts amounts = sides.amounts();
        VariableBounds bounds = new VariableBounds(sides);
        Limits limits = new Limits(program, sides);
        Balances balances = new Balances(program, sides, bounds, limits);

        return Stream.of(
                        new FromRows("implied bounds", new ImpliedBounds(amounts, bounds, limits), sides),
                        new FromRows("path cuts", new PathCuts(sides, balances), sides),
                        new FromRows("tree cuts", new TreeCuts(amounts, balances), sides),
                        new FromRows("rounding cuts", new RoundingCuts(sides, bounds), sides))
                .filter(separator -> separator.family().occurs())
                .map(Separator.class::cast)
                .toList();
    }
}
