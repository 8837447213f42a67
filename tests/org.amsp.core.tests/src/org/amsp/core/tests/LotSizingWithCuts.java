package org.amsp.core.tests;

import org.amsp.domain.Cuts;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Index;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.engine.Engine;

/** Lot-sizing with cuts written for it, as a measure for those that are found in its rows. */
final class LotSizingWithCuts implements Domain {
    private static final String ID = "lot-sizing";

    static final Engine ENGINE = new Engine(
            Domain.installed().with(ID, new LotSizingWithCuts()),
            RandomStudies.ENGINE.solvers(),
            RandomStudies.ENGINE.methods());

    private final Domain plain = Domain.installed().get(ID);
    private final Parameter demand = plain.declarations().nodeColumns().get(0);

    @Override
    public Declarations declarations() {
        return plain.declarations();
    }

    @Override
    public void sample(Sample sample) {
        plain.sample(sample);
    }

    @Override
    public void formulate(Node node, NodeModel model) {
        plain.formulate(node, model);
    }

    @Override
    public void tighten(Node node, Cuts cuts) {
        LotSizingCuts lot =
                new LotSizingCuts(node, cuts, node.members(new Index("source")), each -> each.value(demand));
        lot.alongThePath();
        lot.acrossScenarios();
    }
}
