package org.amsp.search.internal.benders;

import static org.amsp.search.internal.core.Constants.LEAST_SPLIT_COLUMNS;
import static org.amsp.search.internal.core.Constants.MOST_SUBTREES;
import static org.amsp.search.internal.core.Constants.SUBTREE_COLUMNS;

import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Setup;
import org.amsp.model.tree.Tree;

/** Chooses how many stages the trunk has. */
final class TrunkStages {

    private TrunkStages() {}

    /** Zero for no split. */
    static int of(Setup setup) {
        int stages = setup.tuning()
                .number(
                        Tuning.StageCount.TRUNK_STAGES,
                        setup.solver().allowsManyModels() ? suited(setup.program()) : 0);
        return Math.max(0, Math.min(stages, setup.program().tree().stageCount() - 1));
    }

    private static int suited(StochasticProgram program) {
        Tree tree = program.tree();
        int columns = program.multistage().columnCount();
        int stages = 0;
        // A subtree of one stage has no revisions to learn about.
        while (columns >= LEAST_SPLIT_COLUMNS
                && stages + 3 <= tree.stageCount()
                && tree.stageSize(stages + 2) <= MOST_SUBTREES
                && columns / tree.stageSize(stages + 1) > SUBTREE_COLUMNS) {
            stages++;
        }
        return tree.stageSize(stages + 1) > 1 ? stages : 0;
    }
}
