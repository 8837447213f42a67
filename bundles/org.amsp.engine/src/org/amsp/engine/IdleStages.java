package org.amsp.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Legend;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.model.tree.Tree;

/**
 * The stages in which the rules allow a revision, but the tree has not branched since the last stage in which they
 * do. Such a revision learns nothing that an earlier one could not, so the tree, and not the model, rules it out.
 */
final class IdleStages {
    /** A stage counts as branching if the nodes that branch into it are at least this likely, together. */
    private static final double LEAST_CHANCE = 1e-3;

    private IdleStages() {}

    static Optional<String> warning(CommittedStudy study) {
        Tree tree = study.program().tree();
        BitSet branching = new BitSet();
        IntStream.rangeClosed(2, tree.stageCount())
                .filter(stage -> chanceOfBranching(tree, stage) >= LEAST_CHANCE)
                .forEach(branching::set);
        if (!branching.isEmpty() && areAllAlike(tree, study.program().legend().data())) {
            return Optional.empty();
        }
        BitSet idle = new BitSet();
        int decisions = study.program().decisions().size();
        IntStream.range(0, decisions).forEach(decision -> addIdle(study.rules().get(decision), branching, idle));
        // Decisions may yet be formed with --commit; but with no branching either, this is a deterministic model.
        if (decisions == 0 && !branching.isEmpty()) {
            addIdle(DecisionRules.free(tree.stageCount()), branching, idle);
        }
        // In a replan, the past is one path.
        idle.clear(0, tree.stage(tree.present()) + 1);
        return idle.isEmpty() ? Optional.empty() : Optional.of(sentence(idle, tree, Wording.of(study.program())));
    }

    /** As in a starter study. Nothing is uncertain yet, so more branches would change nothing. */
    private static boolean areAllAlike(Tree tree, List<Legend.NodeColumn> data) {
        return !data.isEmpty() && data.stream().noneMatch(column -> column.varies(tree));
    }

    private static double chanceOfBranching(Tree tree, int stage) {
        return IntStream.range(tree.stageStart(stage - 1), tree.stageStart(stage))
                .filter(node -> IntStream.range(tree.firstChild(node), tree.firstChild(node + 1))
                                .filter(child -> tree.probability(child) > 0)
                                .count()
                        > 1)
                .mapToDouble(tree::pathProbability)
                .sum();
    }

    private static void addIdle(DecisionRules rules, BitSet branching, BitSet idle) {
        List<Integer> open = rules.open().toList();
        int previous = 1;
        for (int stage : rules.allowed().toList()) {
            if (open.contains(stage) && branching.previousSetBit(stage) <= previous) {
                idle.set(stage);
            }
            previous = stage;
        }
    }

    private static String sentence(BitSet idle, Tree tree, Wording wording) {
        List<String> runs = new ArrayList<>();
        for (int first = idle.nextSetBit(0); first >= 0; first = idle.nextSetBit(idle.nextClearBit(first))) {
            int last = idle.nextClearBit(first) - 1;
            runs.add(wording.stageName(first) + (last > first ? " to " + wording.stageName(last) : ""));
        }
        int stages = tree.stageCount();
        return "The tree does not branch in "
                + (!wording.stageNames().isEmpty() ? "" : idle.cardinality() == 1 ? "stage " : "stages ")
                + Spelling.list(runs)
                + ". A revision is worthless where nothing has branched since the last one, so the tree can dictate the"
                + " schedule. If something is learned then, spread the branching over all stages: amsp tree and amsp"
                + " generate do that with --nodes " + stages * (stages + 1) / 2 + " or more.";
    }
}
