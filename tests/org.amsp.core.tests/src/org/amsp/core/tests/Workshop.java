package org.amsp.core.tests;

import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.domain.Variable;

/**
 * A small domain with general integers, equalities, a big-M, a reward, a free variable, and a limit on backlog that
 * makes some schedules infeasible.
 */
final class Workshop implements Domain {
    static final String ID = "workshop";

    private static final Parameter DEMAND = Parameter.number("demand");
    private static final Parameter WAGE = Parameter.number("wage");
    private static final Parameter SETUP = Parameter.number("setup");
    private static final Parameter PRICE = Parameter.number("price");
    private static final Parameter MOST_LATE = Parameter.number("most_late");

    @Override
    public Declarations declarations() {
        return Declarations.of("Workshop", "For tests.").withNodeColumns(DEMAND, WAGE, SETUP, PRICE, MOST_LATE);
    }

    @Override
    public void sample(Sample sample) {
        throw new UnsupportedOperationException("Tests write these studies themselves.");
    }

    @Override
    public void formulate(Node node, NodeModel model) {
        Variable crews = model.integer("crews").atMost(9).cost(node.value(WAGE)).committed();
        Variable order =
                model.continuous("order").atMost(15).cost(node.value(PRICE)).committed();
        Variable open = model.binary("open").cost(node.value(SETUP));
        Variable made = model.continuous("made").cost(2);
        Variable late = model.continuous("late").atMost(node.value(MOST_LATE)).cost(6);
        Variable stock = model.continuous("stock").atMost(12).cost(1);
        Variable sold = model.continuous("sold").cost(-4);
        Variable change = model.continuous("change").between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Variable hired = model.continuous("hired").cost(9);
        model.require("staffing").that(change).equalTo(model.sum().plus(crews).minus(model.parent("crews")));
        model.require("hiring").that(hired).atLeast(change);
        model.require("capacity").that(made).atMost(crews.times(7.5));
        model.require("needs_open").that(made).atMost(open.times(70));
        model.require("market").that(sold).atMost(5);
        model.require("balance")
                .that(model.sum()
                        .plus(made)
                        .plus(order)
                        .plus(late)
                        .plus(model.parent("stock"))
                        .minus(model.parent("late"))
                        .minus(stock)
                        .minus(sold))
                .equalTo(node.value(DEMAND));
    }
}
