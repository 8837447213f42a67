package org.amsp.analysis.internal.why;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Conflict;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.internal.Kinds;
import org.amsp.analysis.internal.why.Deletion.Outcome;
import org.amsp.analysis.internal.why.Deletion.Verdict;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solver;
import org.amsp.solver.Stop;

/** Narrows an infeasible program down to an irreducible set of its rows and bounds. Not thread-safe. */
public final class ConflictFinder implements AutoCloseable {
    /** A set that is not minimal and larger than this explains nothing. */
    private static final int MOST_UNFINISHED = 10_000;

    private final StochasticProgram program;
    private final Demands demands;
    private final Trials trials;
    private final Stop stop;
    private final BitSet all;
    private BitSet failing;
    private boolean isLone;

    public ConflictFinder(StochasticProgram program, Solver solver, Stop stop) {
        this.program = program;
        this.stop = stop;
        LinearProgram stated =
                program.asStated().unrounded(program.multistage()).withoutCosts();
        demands = new Demands(stated);
        trials = new Trials(demands, Kinds.of(program), solver, stop);
        all = demands.around(
                own(program.rows(), stated.rowCount()).filter(row -> stated.rowStart(row) < stated.rowStart(row + 1)));
        failing = all;
    }

    /** A helper only copies a column of the user's, and so adds nothing to a conflict. */
    private static IntStream own(Labels labels, int count) {
        return IntStream.range(0, count).filter(number -> !labels.isHelper(number));
    }

    /** Whether one row, one column or the LP proves the program infeasible. Ask this first. */
    public boolean showsWithoutSearch() {
        LoneConflicts lone = new LoneConflicts(demands);
        Optional<BitSet> found = Stream.concat(
                        own(program.variables(), demands.program().columnCount())
                                .mapToObj(lone::inColumn),
                        own(program.rows(), demands.program().rowCount()).mapToObj(lone::inRow))
                .flatMap(Optional::stream)
                .findFirst();
        isLone = found.isPresent();
        return take(found.map(set -> new Outcome(Verdict.FAILS, set)).orElseGet(() -> trials.ofRelaxation(all)));
    }

    /** Whether the program is proven infeasible once its integers must be whole. */
    public boolean showsBySearch() {
        return take(trials.of(all));
    }

    private boolean take(Outcome outcome) {
        boolean fails = outcome.verdict() == Verdict.FAILS;
        failing = fails ? outcome.core() : failing;
        return fails;
    }

    /** For a program that is known to be infeasible. Empty if it was stopped with too many rows left. */
    public Optional<Conflict> narrowed() {
        if (isLone) {
            return Optional.of(new Conflict(new Members(program, demands).of(failing), true));
        }
        Deletion deletion = new Deletion(failing, trials::of, stop);
        if (demands.rows(failing).count() == demands.rows(all).count()) {
            for (int stage = 2; stage <= program.tree().stageCount() && !stop.isDue(); stage++) {
                deletion.leaveOut(subtrees(stage, deletion.kept()));
            }
        }
        // Bounds go last, since they keep a search over integers finite.
        for (Kind kind : List.of(Kind.ROW, Kind.INTEGER, Kind.UPPER, Kind.LOWER)) {
            deletion.leaveOutEach(demands.of(kind, deletion.kept()));
        }
        BitSet kept = deletion.kept();
        return deletion.isMinimal() || kept != all && kept.cardinality() <= MOST_UNFINISHED
                ? Optional.of(new Conflict(new Members(program, demands).of(kept), deletion.isMinimal()))
                : Optional.empty();
    }

    /** The rows of a set in the subtree of each node of a stage. A conflict tends to lie on one path. */
    private List<int[]> subtrees(int stage, BitSet set) {
        Tree tree = program.tree();
        Labels rows = program.rows();
        Map<Integer, List<Integer>> byAncestor = demands.rows(set)
                .filter(row -> row >= rows.start(tree.stageStart(stage)))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> tree.ancestor(rows.node(row), stage), TreeMap::new, Collectors.toList()));
        return byAncestor.values().stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    @Override
    public void close() {
        trials.close();
    }
}
