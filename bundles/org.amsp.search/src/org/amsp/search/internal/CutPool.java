package org.amsp.search.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.SparseRow;

/** The domain's valid inequalities found so far. They hold under every schedule. Thread-safe. */
final class CutPool {
    private static final double TIGHT = 1e-4;

    private final Function<double[], List<SparseRow>> separator;
    private final Set<List<Double>> known = new HashSet<>();
    private volatile List<SparseRow> cuts = List.of();

    private CutPool(Function<double[], List<SparseRow>> separator) {
        this.separator = separator;
    }

    static CutPool of(StochasticProgram program) {
        return new CutPool(program.multistage().hasIntegers() ? program::cuts : solution -> List.of());
    }

    CutPool startingWith(List<SparseRow> first) {
        add(first);
        return this;
    }

    /** In the order found: a later list starts with every earlier one. */
    List<SparseRow> all() {
        return cuts;
    }

    /** Says whether the domain knows rows that the solution breaks. Another thread may have added them already. */
    boolean separate(double[] solution) {
        List<SparseRow> found = separator.apply(solution);
        add(found);
        return !found.isEmpty();
    }

    boolean wouldCut(double[] solution) {
        return !separator.apply(solution).isEmpty();
    }

    private synchronized void add(List<SparseRow> found) {
        cuts = Stream.concat(cuts.stream(), found.stream().filter(cut -> known.add(content(cut))))
                .toList();
    }

    private static List<Double> content(SparseRow cut) {
        return Stream.of(
                        Arrays.stream(cut.columns()).asDoubleStream(),
                        Arrays.stream(cut.coefficients()),
                        DoubleStream.of(cut.lower(), cut.upper()))
                .flatMap(DoubleStream::boxed)
                .toList();
    }

    /** The cuts that hold a solution in place. A MIP gains from these, and is slowed by the others. */
    List<SparseRow> tightAt(double[] solution) {
        return cuts.stream().filter(cut -> isTight(cut, solution)).toList();
    }

    /** Drops the others, and returns the places that the kept ones had. No model may hold the cuts any longer. */
    synchronized BitSet keepTightAt(double[] solution) {
        BitSet kept = new BitSet();
        IntStream.range(0, cuts.size())
                .filter(i -> isTight(cuts.get(i), solution))
                .forEach(kept::set);
        cuts = kept.stream().mapToObj(cuts::get).toList();
        known.clear();
        cuts.forEach(cut -> known.add(content(cut)));
        return kept;
    }

    private static boolean isTight(SparseRow cut, double[] solution) {
        double value = 0;
        for (int i = 0; i < cut.columns().length; i++) {
            value += cut.coefficients()[i] * solution[cut.columns()[i]];
        }
        return Math.min(value - cut.lower(), cut.upper() - value) <= TIGHT;
    }
}
