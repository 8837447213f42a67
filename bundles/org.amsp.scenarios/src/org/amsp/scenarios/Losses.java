package org.amsp.scenarios;

import java.util.List;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;

/** The warnings about a tree that was made from paths. */
record Losses(FittedTree tree, Location where, Problems problems) {
    /** The share of its budget that a tree should use. */
    private static final double NEAR = 0.9;

    private static final int PATHS_PER_SCENARIO = 3;

    void warn() {
        List<FittedTree.StageFit> stages = tree.stages();
        if (stages.get(0).spreadKept() < 1) {
            problems.warning(
                    where,
                    "the paths differ in their first stage, and the root holds their mean.",
                    "If that stage is uncertain too, give every path a stage before it, with today's values.");
        }
        for (int stage = 1; stage < stages.size(); stage++) {
            int parents = stages.get(stage).shortParents();
            if (parents > 0) {
                problems.warning(
                        where,
                        "too few paths differ in stage " + (stage + 1) + ": it has fewer branches than asked for below "
                                + Spelling.count(parents, "node") + ".",
                        "Add paths, or ask for fewer branches.");
            }
        }
        warnOfIdleStages(stages);
    }

    void warnOfFewPaths(int paths, int budget) {
        int scenarios = tree.stages().get(tree.stages().size() - 1).nodeCount();
        if (tree.nodeCount() < NEAR * budget) {
            problems.warning(
                    where,
                    "the paths differ too little for " + Spelling.count(budget, "node") + ": the tree has "
                            + tree.nodeCount() + ".",
                    "Add paths, or ask for fewer nodes.");
        }
        if (scenarios > 1 && paths < PATHS_PER_SCENARIO * scenarios) {
            problems.warning(
                    where,
                    Spelling.count(paths, "path") + " are few for " + Spelling.count(scenarios, "scenario")
                            + ": a node that rests on one path knows its future, which flatters the plan.",
                    "Use many times more paths than scenarios.");
        }
    }

    /** A stage in which the nodes leave no spread out has nothing to branch on. */
    private void warnOfIdleStages(List<FittedTree.StageFit> stages) {
        long idle = IntStream.range(1, stages.size())
                .filter(stage ->
                        stages.get(stage).nodeCount() == stages.get(stage - 1).nodeCount())
                .filter(stage -> stages.get(stage).shortParents() == 0
                        && stages.get(stage).spreadKept() < 1)
                .count();
        if (idle > 0) {
            problems.warning(
                    where,
                    "the tree does not branch in " + idle + " of its " + (stages.size() - 1)
                            + " later stages, so it can dictate when to revise.",
                    "To branch in each, give --nodes " + stages.size() * (stages.size() + 1) / 2
                            + " or more, and at least " + stages.size() + " different paths.");
        }
    }
}
