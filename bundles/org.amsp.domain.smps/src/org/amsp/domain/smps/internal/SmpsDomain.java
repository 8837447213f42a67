package org.amsp.domain.smps.internal;

import java.util.function.Function;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Sample;
import org.amsp.domain.Sense;
import org.amsp.domain.smps.SmpsTables;

/** Any linear model in stages. It commits nothing: the user forms decisions from the variables' names. */
public final class SmpsDomain implements Domain {
    private static final Function<Node, CoreModel> CORE = CoreModel::new;

    @Override
    public Declarations declarations() {
        return SmpsTables.DECLARATIONS;
    }

    @Override
    public void formulate(Node node, NodeModel model) {
        CoreModel core = node.derived(CORE);
        core.stage(node.stage()).formulate(core.valuesAt(node), model);
    }

    @Override
    public Sense sense(Node root) {
        return root.text(SmpsTables.SENSE).equals(SmpsTables.MAXIMISE) ? Sense.MAXIMISE : Sense.MINIMISE;
    }

    @Override
    public boolean hasNumberedNames() {
        return true;
    }

    @Override
    public void sample(Sample sample) {
        StockSampler.fill(sample);
    }
}
