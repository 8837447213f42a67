package org.amsp.domain.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.ExtensionException;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;

/** Has a domain state the one path on which each column of the nodes has its stage's mean. */
final class StageMeans {
    private StageMeans() {}

    /** Empty where a column has no mean, or the domain refuses it, as it may where it expects a whole number. */
    static Optional<StochasticProgram> compile(StudyData study) {
        Tree tree = study.tree();
        Map<Parameter, ParameterValues> means = new HashMap<>();
        study.values()
                .forEach((parameter, values) ->
                        values.averagedOver(tree).ifPresent(averaged -> means.put(parameter, averaged)));
        if (means.size() < study.values().size()) {
            return Optional.empty();
        }
        // A study's domain may keep notes while it states the nodes.
        synchronized (study.domain()) {
            try {
                return Optional.of(ProgramCompiler.compile(new StudyData(
                        study.domainId(),
                        study.domain(),
                        tree.from(tree.nodeCount() - 1),
                        study.members(),
                        means,
                        study.files(),
                        study.legend(),
                        new HashMap<>())));
            } catch (BadInputException | ExtensionException refusal) {
                return Optional.empty();
            }
        }
    }
}
