package org.amsp.search.internal.split;

import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Setup;
import org.amsp.model.tree.Tree;

/** Chooses how many stages the trunk has. */
final class TrunkStages {
    private static final String TUNING = "trunk-stages";
    /** Below this, a pivot in the whole LP is cheap enough. */
    private static final int LEAST_COLUMNS = 15_000;
    /** Smaller subtrees make the trunk and its rounds grow by more than they save. */
    private static final int SUBTREE_COLUMNS = 5_000;

    private static final int MOST_SUBTREES = 256;

    private TrunkStages() {}

    /** Zero for no split. */
    static int of(Setup setup) {
        int stages = setup.tuning().number(TUNING, setup.solver().allowsManyModels() ? suited(setup.program()) : 0);
        return Math.max(0, Math.min(stages, setup.program().tree().stageCount() - 1));
    }

    private static int suited(StochasticProgram program) {
        Tree tree = program.tree();
        int columns = program.multistage().columnCount();
        int stages = 0;
        // A subtree of one stage has no revisions to learn about.
        while (columns >= LEAST_COLUMNS
                && stages + 3 <= tree.stageCount()
                && tree.stageSize(stages + 2) <= MOST_SUBTREES
                && columns / tree.stageSize(stages + 1) > SUBTREE_COLUMNS) {
            stages++;
        }
        return tree.stageSize(stages + 1) > 1 ? stages : 0;
    }
}
