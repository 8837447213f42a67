package org.amsp.mathprog;

import java.util.List;
import java.util.Set;
import org.amsp.mathprog.syntax.Statement.Parameter;

/**
 * The members of parameters whose values a {@link Scenario} gives. The caller numbers them.
 *
 * @param parameters the names of those that have such members; none is computed
 * @param reference gives the values with which declared sets and the domains of variables are worked out
 */
public record Inputs(Set<String> parameters, Numbering numbering, Scenario reference) {
    public static final Inputs NONE = new Inputs(Set.of(), (parameter, subscripts) -> -1, Scenario.MODEL);

    /** It is asked once for each member that is read, and may not use the evaluator that asks. */
    @FunctionalInterface
    public interface Numbering {
        /** From 0, or -1 if the member keeps the model's value. Members may share a number. */
        int input(Parameter parameter, List<Value> subscripts);
    }
}
