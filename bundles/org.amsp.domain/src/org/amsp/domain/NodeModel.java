package org.amsp.domain;

/**
 * One node's part of the program. A name with keys reads {@code name[key]} in results. Costs are this node's own: the
 * studio weights them by its probability, and the domain discounts them if it wants to.
 */
public interface NodeModel {
    /** A new variable, at least 0 unless its bounds are changed. */
    Variable continuous(String name, String... keys);

    /** A new whole-number variable, at least 0 unless its bounds are changed. */
    Variable integer(String name, String... keys);

    Variable binary(String name, String... keys);

    /** The parent's variable of this name; 0 at the root. */
    Expression parent(String name, String... keys);

    /** The parent's variable of this name; at the root, a given amount, such as an initial stock. */
    Expression parentOr(double atRoot, String name, String... keys);

    /** The variable of this name at this node's ancestor in a stage, or at the node itself; 0 before stage 1. */
    Expression atStage(int stage, String name, String... keys);

    /** An empty sum to add terms to. */
    Sum sum();

    /** A new sum that starts with these terms. */
    default Sum sum(Expression... terms) {
        Sum sum = sum();
        for (Expression term : terms) {
            sum.plus(term);
        }
        return sum;
    }

    /** A new row, as in {@code require("balance").that(supply).equalTo(demand)}. */
    Row require(String name, String... keys);

    /** A cost that no variable changes. */
    void fixedCost(double amount);

    /**
     * A cost that is paid at this node, on variables of this node or of its ancestors: as for an order that is billed
     * at a later price.
     */
    default void pay(Expression amount) {
        throw new UnsupportedOperationException("This model takes costs only on a node's own variables.");
    }
}
