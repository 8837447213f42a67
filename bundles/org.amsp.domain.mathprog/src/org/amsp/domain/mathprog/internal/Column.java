package org.amsp.domain.mathprog.internal;

import org.amsp.domain.NodeModel;
import org.amsp.domain.Variable;
import org.amsp.mathprog.syntax.Statement;

/** A member of a variable that a row or the objective uses, with the cost and bounds that it has at every node. */
final class Column {
    private final int number;
    private final Statement.Variable variable;
    private final Member member;
    private double cost;
    private double lower = Double.NEGATIVE_INFINITY;
    private double upper = Double.POSITIVE_INFINITY;

    /** @param number as the evaluator counts */
    Column(int number, Statement.Variable variable, Member member) {
        this.number = number;
        this.variable = variable;
        this.member = member;
    }

    int number() {
        return number;
    }

    Statement.Variable variable() {
        return variable;
    }

    Member member() {
        return member;
    }

    int stage() {
        return member.stage();
    }

    void addCost(double amount) {
        cost += amount;
    }

    void setBounds(double least, double most) {
        lower = least;
        upper = most;
    }

    Variable stateIn(NodeModel model) {
        Variable stated =
                variable.kind() == Statement.Kind.REAL ? model.continuous(member.name()) : model.integer(member.name());
        return stated.between(lower, upper).cost(cost);
    }
}
