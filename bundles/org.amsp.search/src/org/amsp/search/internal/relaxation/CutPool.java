package org.amsp.search.internal.relaxation;

import static org.amsp.search.internal.core.Constants.TIGHT_CUT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.solver.SparseRow;

/** The cuts found so far. They hold for every schedule's optimal policies. Thread-safe. */
public final class CutPool {

    private final CutSources sources;
    private final Set<List<Double>> known = new HashSet<>();
    private volatile List<SparseRow> cuts = List.of();

    private boolean young = true;

    public CutPool(CutSources sources) {
        this.sources = sources;
    }

    /** Whether cuts may still be dropped: only until a basis is kept that counts on their places. */
    synchronized boolean isYoung() {
        return young;
    }

    /** From now on, it keeps every cut. */
    public synchronized void mature() {
        young = false;
    }

    /** In the order found. Unless cuts were dropped since, a later list starts with every earlier one. */
    public List<SparseRow> all() {
        return cuts;
    }

    /** Says whether there are cuts that the solution breaks. Another thread may have added them already. */
    boolean separate(double[] solution) {
        List<SparseRow> found = sources.separate(solution);
        add(found);
        return !found.isEmpty();
    }

    boolean wouldCut(double[] solution) {
        return !sources.separate(solution).isEmpty();
    }

    public synchronized void add(List<SparseRow> found) {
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
    public List<SparseRow> tightAt(double[] solution) {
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
        return Math.min(value - cut.lower(), cut.upper() - value) <= TIGHT_CUT;
    }
}
