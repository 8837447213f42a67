package org.amsp.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.amsp.analysis.internal.replan.AnswerPlan;
import org.amsp.analysis.internal.replan.TablePlan;
import org.amsp.common.Location;
import org.amsp.engine.Answer;
import org.amsp.model.table.TableView;

/** The results that a replan starts from. All goes by name, since the study may have changed. */
public interface EarlierPlan {
    /** @throws org.amsp.common.BadInputException if it has no policy */
    static EarlierPlan of(Answer answer) {
        return new AnswerPlan(answer);
    }

    /** @param policy as a saved run keeps it: a row for each node, and a column for each variable */
    static EarlierPlan of(Map<String, List<Integer>> schedule, TableView policy) {
        return new TablePlan(schedule, policy);
    }

    /** For messages. */
    Location source();

    Map<String, List<Integer>> schedule();

    /** The node that had been reached, if it is a replan itself. */
    default Optional<String> reached() {
        return Optional.empty();
    }

    /** Whether it has values at a node of this name in this stage. */
    boolean has(String node, int stage);

    /** A node's variables. None if it has no such node. */
    Map<String, Double> at(String node);

    /** What was committed at a node for a later stage, if that is known apart from the policy. */
    default OptionalDouble commitment(String node, String variable, int stage) {
        return OptionalDouble.empty();
    }
}
