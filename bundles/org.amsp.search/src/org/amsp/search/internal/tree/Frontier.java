package org.amsp.search.internal.tree;

import static org.amsp.search.internal.core.Constants.HEAP_PARTS_FOR_BASES;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.amsp.search.internal.branching.ScheduleSet;
import org.amsp.search.internal.core.Context;
import org.amsp.solver.LinearProgram;

/** The open search nodes, best bound first. It keeps the job's bound up to date. Thread-safe. */
final class Frontier {
    private record Entry(SearchNode node, long order) {}

    private static final Comparator<Entry> BY_BOUND =
            Comparator.<Entry>comparingDouble(entry -> entry.node().bound()).thenComparingLong(Entry::order);
    /** Beyond this many open nodes, new ones start from the root's basis, so that memory stays bounded. */
    private final long mostBases;

    private final Context context;
    private final PriorityQueue<Entry> open = new PriorityQueue<>(BY_BOUND);
    private final Map<SearchNode, Double> inWork = new IdentityHashMap<>();
    private double closedBound = Double.POSITIVE_INFINITY;
    private long added;
    private long done;

    Frontier(Context context) {
        this.context = context;
        LinearProgram program = context.program().multistage();
        mostBases = Runtime.getRuntime().maxMemory()
                / HEAP_PARTS_FOR_BASES
                / (program.columnCount() + program.rowCount() + 1000);
        open.add(new Entry(
                SearchNode.root(
                        ScheduleSet.of(context.rules(), context.program().tree()),
                        context.job().bracket().bound()),
                added++));
    }

    synchronized Optional<SearchNode> take() {
        Optional<SearchNode> node = Optional.ofNullable(open.poll()).map(Entry::node);
        node.ifPresent(taken -> inWork.put(taken, taken.bound()));
        return node;
    }

    synchronized boolean hasOpenNodes() {
        return !open.isEmpty();
    }

    /** Whether no node is open, and none is being worked on. */
    synchronized boolean isEmpty() {
        return open.isEmpty() && inWork.isEmpty();
    }

    synchronized boolean hasRoomForBases() {
        return open.size() < mostBases;
    }

    /** A better bound for a node that is being worked on. */
    synchronized void raise(SearchNode node, double bound) {
        inWork.merge(node, bound, Math::max);
        publish();
    }

    synchronized void close(SearchNode node, double bound) {
        closedBound = Math.min(closedBound, Math.max(bound, inWork.get(node)));
        replace(node, List.of());
    }

    synchronized void replace(SearchNode node, List<SearchNode> successors) {
        inWork.remove(node);
        successors.forEach(successor -> open.add(new Entry(successor, added++)));
        done += node.step() == SearchNode.Step.LP ? 1 : 0;
        publish();
        context.crew().wake();
    }

    private void publish() {
        context.job().bracket().statistics().nodes(done, open.size() + inWork.size());
        context.raiseBound(TreeSearch.NAME, bound());
    }

    synchronized double bound() {
        double bound = open.isEmpty()
                ? closedBound
                : Math.min(closedBound, open.element().node().bound());
        return inWork.values().stream().reduce(bound, Math::min);
    }
}
