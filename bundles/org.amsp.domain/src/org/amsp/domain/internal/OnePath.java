package org.amsp.domain.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.ExtensionException;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;

/** Has a domain state a study anew, on one path. Empty where it refuses, as it may a mean that is not whole. */
final class OnePath {
    private OnePath() {}

    /** Empty too where a column has no mean. */
    static Optional<StochasticProgram> ofStageMeans(StudyData study) {
        Tree tree = study.tree();
        Map<Parameter, ParameterValues> means = new HashMap<>();
        study.values()
                .forEach((parameter, values) ->
                        values.averagedOver(tree).ifPresent(averaged -> means.put(parameter, averaged)));
        return means.size() < study.values().size() ? Optional.empty() : compile(study, tree.nodeCount() - 1, means);
    }

    static Optional<StochasticProgram> to(StudyData study, int leaf) {
        return compile(study, leaf, study.values());
    }

    private static Optional<StochasticProgram> compile(
            StudyData study, int leaf, Map<Parameter, ParameterValues> values) {
        // A study's domain may keep notes while it states the nodes.
        synchronized (study.domain()) {
            try {
                return Optional.of(ProgramCompiler.compile(new StudyData(
                        study.domainId(),
                        study.domain(),
                        study.tree().from(leaf),
                        study.members(),
                        values,
                        study.files(),
                        study.legend(),
                        new HashMap<>())));
            } catch (BadInputException | ExtensionException refusal) {
                return Optional.empty();
            }
        }
    }
}
