package org.amsp.view;

import java.util.Optional;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.model.tree.Tree;

/** What a policy costs in each scenario. */
public final class CostSpread {
    private CostSpread() {}

    /** Each scenario also pays for the revisions, so the mean is the answer's objective. Empty without a policy. */
    public static Optional<Distribution> of(Answer answer) {
        return of(answer, Sense.MINIMISE);
    }

    /** The same in the model's own sign: for a maximum, each scenario's profit. */
    public static Optional<Distribution> inModelSign(Answer answer) {
        return of(answer, answer.sense());
    }

    private static Optional<Distribution> of(Answer answer, Sense sense) {
        return answer.policy().flatMap(policy -> {
            NodeSeries cost = NodeSeries.ofCost(policy);
            Tree tree = cost.tree();
            double[] sinceRoot = new double[tree.nodeCount()];
            double expected = 0;
            for (int node = 0; node < sinceRoot.length; node++) {
                sinceRoot[node] = cost.at(node) + (node == 0 ? 0 : sinceRoot[tree.parent(node)]);
                expected += tree.pathProbability(node) * cost.at(node);
            }
            double revisions = answer.objective() - expected;
            return Distribution.of(
                    new NodeSeries(sense.noun(), tree, node -> sense.signed(sinceRoot[node] + revisions)),
                    tree.stageCount());
        });
    }
}
