package org.amsp.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.scenarios.SamplePaths.Sample;

/** Spends a budget of nodes: each stage gets its planned {@link Widths width}, by the splits that keep most. */
final class BudgetBranching implements Branching {
    /** @param part its place among the parent's children */
    private record Candidate(int parent, int part, Splitter.Halves halves) {}

    private static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparingDouble(candidate -> -candidate.halves().gain());
    /** The nodes that branch into a stage are at least this likely, together, however much a rare one would gain. */
    private static final double LEAST_CHANCE = 0.002;

    private static final int MOST_ATTEMPTS = 6;
    /** A tree that uses this share of its budget is not planned again. */
    private static final double ENOUGH = 0.98;

    private final Moments paths;
    private final Splitter splitter;
    private final LeastSplits least;
    private final int nodes;
    private final int[] widths;
    private final double[] mostFactors;
    private final int lastVarying;
    private long spare;

    private BudgetBranching(Moments paths, Persistence persistence, int nodes, double[] mostFactors) {
        this.paths = paths;
        this.nodes = nodes;
        this.mostFactors = mostFactors;
        splitter = new Splitter(paths, persistence);
        least = LeastSplits.of(paths, persistence, nodes);
        widths = new Widths(paths, persistence, least, nodes, mostFactors).plan();
        lastVarying =
                IntStream.range(0, widths.length).filter(paths::varies).max().orElse(0);
        spare = nodes - widths.length;
    }

    /** Paths with few different values may not fill the planned widths. Each attempt learns where, for the next. */
    static FittedTree best(Moments paths, int nodes, Function<Branching, FittedTree> fit) {
        requireSensible(nodes, paths.stageCount());
        Persistence persistence = new Persistence(paths);
        double[] mostFactors = IntStream.range(0, paths.stageCount())
                .mapToDouble(stage -> paths.varies(stage) ? Double.POSITIVE_INFINITY : 1)
                .toArray();
        FittedTree best = fit.apply(new BudgetBranching(paths, persistence, nodes, mostFactors));
        for (int attempt = 1; attempt < MOST_ATTEMPTS && best.nodeCount() < ENOUGH * nodes; attempt++) {
            FittedTree tree = fit.apply(new BudgetBranching(paths, persistence, nodes, mostFactors));
            if (tree.nodeCount() == best.nodeCount()) {
                break;
            }
            best = tree.nodeCount() > best.nodeCount() ? tree : best;
        }
        return best;
    }

    private static void requireSensible(int nodes, int stages) {
        if (nodes < stages || nodes > Limits.NODES) {
            throw new BadInputException(
                    Location.of("--nodes"),
                    nodes + " is out of range for paths of " + Spelling.count(stages, "stage") + ".",
                    String.format(Locale.ROOT, "Choose from %,d, one for each stage, to %,d.", stages, Limits.NODES));
        }
    }

    @Override
    public List<List<List<Sample>>> children(List<List<Sample>> parents, int stage) {
        int cost = widths.length - stage;
        // What is left by the last stage that can branch has no other use.
        int wanted = stage == lastVarying ? nodes : Math.max(least.at(stage), widths[stage] - parents.size());
        long splits = Math.min(wanted, (spare - least.nodesAfter(stage)) / cost);
        List<List<List<Sample>>> families = new ArrayList<>();
        parents.forEach(parent -> families.add(new ArrayList<>(List.of(parent))));
        PriorityQueue<Candidate> candidates = new PriorityQueue<>(BEST_FIRST);
        for (int parent = 0; parent < parents.size() && splits > 0; parent++) {
            offer(candidates, families, parent, 0, stage);
        }
        int made = 0;
        double[] chances = parents.stream()
                .mapToDouble(parent -> Moments.weightOf(parent) / paths.total())
                .toArray();
        double rare = Math.min(LEAST_CHANCE, 0.5 / chances.length);
        double branched = 0;
        for (; made < splits && !candidates.isEmpty(); made++) {
            Optional<Candidate> likely = branched >= LEAST_CHANCE
                    ? Optional.empty()
                    : candidates.stream()
                            .filter(each -> families.get(each.parent()).size() == 1 && chances[each.parent()] >= rare)
                            .min(BEST_FIRST);
            Candidate best = likely.orElse(candidates.element());
            candidates.remove(best);
            branched += likely.isPresent() ? chances[best.parent()] : LEAST_CHANCE;
            List<List<Sample>> family = families.get(best.parent());
            family.set(best.part(), best.halves().one());
            family.add(best.halves().other());
            offer(candidates, families, best.parent(), best.part(), stage);
            offer(candidates, families, best.parent(), family.size() - 1, stage);
        }
        spare -= (long) made * cost;
        if (made < splits && parents.size() + made < paths.all().size()) {
            mostFactors[stage] = 1 + (double) made / parents.size();
        }
        return families.stream()
                .map(family -> family.size() > 2 ? splitter.settle(family, stage) : family)
                .map(family -> paths.byMean(family, stage))
                .toList();
    }

    private void offer(
            PriorityQueue<Candidate> candidates, List<List<List<Sample>>> families, int parent, int part, int stage) {
        splitter.halve(families.get(parent).get(part), stage)
                .ifPresent(halves -> candidates.add(new Candidate(parent, part, halves)));
    }

    @Override
    public int asked(int stage) {
        return 1;
    }
}
