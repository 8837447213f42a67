package org.amsp.mathprog;

import java.util.List;
import java.util.Optional;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.syntax.Statement.Constraint;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.amsp.mathprog.syntax.Statement.Variable;

/**
 * Works out once whatever reads no input, and the rest for each scenario. Every method throws a
 * {@link org.amsp.common.BadInputException} for a fault in the model or its data.
 */
public interface Evaluator {
    /** A member of a constraint. Each column stands once, and no coefficient is 0. A missing side is infinite. */
    record Row(
            Constraint constraint,
            List<Value> subscripts,
            int[] columns,
            double[] coefficients,
            double lower,
            double upper) {}

    /** A member of a variable. */
    record Column(Variable variable, List<Value> subscripts) {}

    /** With 0 and 1 for a binary variable; and the inputs that they read, ascending. */
    record Bounds(double lower, double upper, int[] inputs) {}

    /**
     * A part of the model that may read an input: as a rule one member of a constraint or check, or one term of the
     * objective. Where the members of a set in its indexing depend on an input, it covers all of them. A piece of a
     * set, variable or parameter gives nothing, and only checks what its declaration demands.
     */
    interface Piece {
        Statement statement();
    }

    /** Takes what an evaluation gives. It may not call {@code translate} or {@code evaluate}. */
    interface Listener {
        void row(Row row);

        /** Adds to the objective, in the model's own sign. The column is -1 for a constant. */
        void cost(int column, double coefficient);
    }

    /**
     * Runs the checks, and gives the rows and costs that read no input, in the model's order.
     *
     * @return all the rest
     */
    List<Piece> translate(Listener listener);

    /**
     * Gives a piece's rows or costs in one scenario, which may be none. What is computed from inputs is kept for as
     * long as the same scenario object is passed, so pass a new one when its values change.
     *
     * @return the inputs that it read, ascending, through computed parameters and conditions too. Every scenario that
     *     agrees on those gives the same.
     */
    int[] evaluate(Piece piece, Scenario scenario, Listener listener);

    /** Members of variables are numbered from 0 as they are first met, so the count can grow with any call. */
    int columnCount();

    Column column(int column);

    /** The number of a member, which must be in the variable's domain. */
    int column(Variable variable, List<Value> subscripts);

    Bounds bounds(int column, Scenario scenario);

    /** The subscripts of all members of a statement, in the reference scenario. */
    List<List<Value>> domain(Statement statement);

    /** The members of a set expression that uses no index from outside it, in the reference scenario. */
    List<List<Value>> members(Expr set);

    /** A number or symbol that uses no index from outside it, in the reference scenario. */
    Value value(Expr expression);

    /** In the reference scenario; empty if the member is outside the domain, or has neither data nor a default. */
    Optional<Value> value(Parameter parameter, List<Value> subscripts);
}
