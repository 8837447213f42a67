package org.amsp.scenarios;

import java.util.List;
import java.util.Map;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.model.Table;

/**
 * A tree made from sample paths. Each node holds the weighted mean of its paths, so each stage keeps its mean.
 *
 * @param nodes the table, with conditional probabilities
 * @param stages from stage 1 on
 * @param spreadKept as in a stage, over all stages
 */
public record FittedTree(Table nodes, List<StageFit> stages, double spreadKept) {
    /**
     * @param shortParents the nodes of the stage before that have too few different paths for all their branches
     * @param spreadKept the tree's variance as a share of that of the paths, averaged over the columns that vary; 1
     *     if none does
     */
    public record StageFit(int nodeCount, int shortParents, double spreadKept) {}

    public FittedTree {
        stages = List.copyOf(stages);
    }

    /**
     * Clusters the paths stage by stage. The same paths and seed give the same tree, in whatever order the rows are.
     *
     * @param branches the children of a node in each stage but the last, or one number for all
     * @param constants further columns, with the text that each has at every node
     * @throws BadInputException if the branches do not suit the paths, or a constant has the name of a column
     */
    public static FittedTree of(SamplePaths paths, List<Integer> branches, long seed, Map<String, String> constants) {
        Moments moments = Moments.of(paths);
        Branching branching = new EvenBranching(moments, branches, seed);
        return new TreeFitter(moments, paths.columns(), constants).fit(branching);
    }

    /**
     * A tree of at most so many nodes. It branches in every stage if they and the paths suffice, and beyond that where
     * it keeps most of the spread. The same paths give the same tree, in whatever order the rows are.
     *
     * @throws BadInputException if there are fewer nodes than stages, or a constant has the name of a column
     */
    public static FittedTree within(SamplePaths paths, int nodes, Map<String, String> constants) {
        Moments moments = Moments.of(paths);
        return BudgetBranching.best(
                moments, nodes, branching -> new TreeFitter(moments, paths.columns(), constants).fit(branching));
    }

    public int nodeCount() {
        return stages.stream().mapToInt(StageFit::nodeCount).sum();
    }

    /** Warns of what the tree has lost of its paths. */
    public void warnings(Location where, Problems problems) {
        new Losses(this, where, problems).warn();
    }

    /** For a tree made {@link #within} a budget from these paths: warns where they were too few for it. */
    public void warnOfFewPaths(SamplePaths paths, int budget, Location where, Problems problems) {
        new Losses(this, where, problems).warnOfFewPaths(paths.pathCount(), budget);
    }
}
