package org.amsp.domain.lotsizing.internal;

import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Index;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.domain.Sum;
import org.amsp.domain.Variable;

/** Stochastic lot-sizing of one item from several sources. The setups are committed. */
public final class LotSizing implements Domain {
    private static final Index SOURCE = new Index("source");

    private static final Parameter INITIAL_INVENTORY = Parameter.number("initial_inventory")
            .unit("items")
            .atLeast(0)
            .orElse(0)
            .help("The stock before stage 1.");
    private static final Parameter DEMAND =
            Parameter.number("demand").unit("items").atLeast(0).help("What must be delivered at the node.");
    private static final Parameter HOLDING_COST =
            Parameter.number("holding_cost").unit("$/item").atLeast(0).help("Paid on the stock left at the node.");
    private static final Parameter SETUP_COST = Parameter.number("setup_cost")
            .per(SOURCE)
            .unit("$")
            .atLeast(0)
            .help("Paid if the source is set up at the node.");
    private static final Parameter UNIT_COST =
            Parameter.number("unit_cost").per(SOURCE).unit("$/item").atLeast(0).help("Paid on what the source makes.");
    private static final Parameter CAPACITY = Parameter.number("capacity")
            .per(SOURCE)
            .unit("items")
            .atLeast(0)
            .optional()
            .help("The most that the source can make at the node.");
    private static final Parameter SOURCES =
            Parameter.wholeNumber("sources").between(1, 26).orElse(1).help("How many sources there are.");

    @Override
    public Declarations declarations() {
        return Declarations.of("Lot-sizing", "When to set up which source, to meet an uncertain demand for one item.")
                .withSettings(INITIAL_INVENTORY)
                .withNodeColumns(DEMAND, HOLDING_COST, SETUP_COST, UNIT_COST, CAPACITY)
                .withSampleOptions(SOURCES);
    }

    @Override
    public void formulate(Node node, NodeModel model) {
        Variable stock = model.continuous("stock").unit("items").cost(node.value(HOLDING_COST));
        Sum supply = model.sum().plus(model.parent("stock")).minus(stock);
        if (node.isRoot()) {
            supply.plus(node.value(INITIAL_INVENTORY));
        }
        double useful = remainingDemand(node);
        for (String source : node.members(SOURCE)) {
            Variable setup = model.binary("setup", source)
                    .cost(node.value(SETUP_COST, source))
                    .committed();
            Variable made = model.continuous("made", source).unit("items").cost(node.value(UNIT_COST, source));
            double most = Math.min(useful, node.find(CAPACITY, source).orElse(useful));
            model.require("needs_setup", source).that(made).atMost(setup.times(most));
            supply.plus(made);
        }
        model.require("balance").that(supply).equalTo(node.value(DEMAND));
    }

    /** The most that any scenario still needs from here on. No cost is negative, so making more never pays. */
    private static double remainingDemand(Node node) {
        double later = 0;
        for (Node child : node.children()) {
            later = Math.max(later, remainingDemand(child));
        }
        return node.value(DEMAND) + later;
    }

    @Override
    public void sample(Sample sample) {
        int sources = (int) sample.option(SOURCES);
        for (Sample.NodeValues node : sample.nodes()) {
            node.set(DEMAND, draw(sample, 0, 100 * sources)).set(HOLDING_COST, draw(sample, 0, 5));
            for (int i = 0; i < sources; i++) {
                String source = Character.toString('A' + i);
                node.set(SETUP_COST, draw(sample, 100, 250), source).set(UNIT_COST, draw(sample, 0, 5), source);
            }
        }
    }

    private static double draw(Sample sample, double low, double high) {
        return Sample.round(sample.uniform(low, high), 2);
    }
}
