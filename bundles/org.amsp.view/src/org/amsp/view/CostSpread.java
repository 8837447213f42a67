package org.amsp.view;

import java.util.Optional;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.model.tree.Tree;

/** What a policy costs in each scenario. */
public final class CostSpread {
    private CostSpread() {}

    /** Each scenario also pays for the revisions, so the measure is the answer's objective. Empty without a policy. */
    public static Optional<Distribution> of(Answer answer) {
        return of(answer, Sense.MINIMISE);
    }

    /** The same in the model's own sign: for a maximum, each scenario's profit. */
    public static Optional<Distribution> inModelSign(Answer answer) {
        return of(answer, answer.sense());
    }

    private static Optional<Distribution> of(Answer answer, Sense sense) {
        return answer.policy().flatMap(policy -> {
            Tree tree = policy.program().tree();
            int firstLeaf = tree.stageStart(tree.stageCount());
            double[] totals = policy.scenarioCosts();
            double revisions =
                    answer.objective() - answer.risk().measure(answer.risk().exposure(tree, totals));
            return Distribution.of(
                    new NodeSeries(
                            sense.noun(),
                            tree,
                            node -> node < firstLeaf ? Double.NaN : sense.signed(totals[node - firstLeaf] + revisions)),
                    tree.stageCount());
        });
    }
}
