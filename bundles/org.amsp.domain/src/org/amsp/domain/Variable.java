package org.amsp.domain;

/** A variable of the node that is being stated. Each method changes it and returns it. */
public interface Variable extends Expression {
    /** Adds to the cost of one unit. */
    Variable cost(double perUnit);

    /** Sets the lower bound, which may be minus infinity. */
    Variable atLeast(double lower);

    /** Sets the upper bound, which may be infinity. */
    Variable atMost(double upper);

    default Variable between(double lower, double upper) {
        return atLeast(lower).atMost(upper);
    }

    /** What results show after its values, such as "MW". It holds for the variable of this name at every node. */
    default Variable unit(String text) {
        return this;
    }

    /**
     * Makes it a state variable, in a decision of its own name. All nodes of a stage must commit the same variables;
     * their bounds may differ, and so may the stages.
     */
    Variable committed();

    /** Makes it a state variable of a named decision, which may hold several. */
    Variable committedAs(String decision, String... keys);

    /**
     * Lets the user's patterns commit it, also where the domain commits others, and gives the name that they match.
     * Several variables of a node may share that name.
     */
    default Variable committableAs(String name, String... keys) {
        return this;
    }
}
