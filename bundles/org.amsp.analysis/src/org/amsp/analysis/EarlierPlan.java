package org.amsp.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.amsp.analysis.internal.replan.AnswerPlan;
import org.amsp.common.Location;
import org.amsp.engine.Answer;

/** The results that a replan starts from. All goes by name, since the study may have changed. */
public interface EarlierPlan {
    /** @throws org.amsp.common.BadInputException if it has no policy */
    static EarlierPlan of(Answer answer) {
        return new AnswerPlan(answer);
    }

    /** For messages. */
    Location source();

    Map<String, List<Integer>> schedule();

    /** The node that had been reached, if it is a replan itself. */
    Optional<String> reached();

    /** 0 if it has no such node, or no value there. */
    int stage(String node);

    /** A node's variables. None if it has no such node. */
    Map<String, Double> at(String node);

    /** What was committed at a node for a later stage, if that is known apart from the policy. */
    OptionalDouble commitment(String node, String variable, int stage);
}
