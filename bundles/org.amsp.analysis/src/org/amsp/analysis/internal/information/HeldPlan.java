package org.amsp.analysis.internal.information;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Policy;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;

/** The values that a program's decisions have on one path, to be kept at all nodes. */
final class HeldPlan {
    /** As that of the check, relative to the value or 1. */
    private static final double TOLERANCE = 1e-6;

    private record Place(int stage, String variable) {}

    private final Map<Place, Double> values = new HashMap<>();

    HeldPlan(StochasticProgram program, Policy onPath) {
        List<Map<String, Double>> byStage = IntStream.range(0, program.tree().stageCount())
                .mapToObj(onPath::at)
                .toList();
        for (CommittedDecision decision : program.decisions()) {
            for (StateVariable variable : decision.variables()) {
                values.put(
                        new Place(variable.stage(), variable.name()),
                        byStage.get(variable.stage() - 1).getOrDefault(variable.name(), idle(program, variable)));
            }
        }
    }

    /** For a variable that the path has no use for: as near to 0 as its bounds allow. */
    private static double idle(StochasticProgram program, StateVariable variable) {
        Tree tree = program.tree();
        LinearProgram matrix = program.multistage();
        double value = 0;
        for (int node = tree.stageStart(variable.stage()); node < tree.stageStart(variable.stage() + 1); node++) {
            int column = variable.column(node);
            value = Math.min(matrix.upper(column), Math.max(matrix.lower(column), value));
        }
        return value;
    }

    /**
     * A value outside a node's bounds leaves them crossed, and so makes its scenarios infeasible.
     *
     * @param program the tree's, or one scenario's
     */
    StochasticProgram heldIn(StochasticProgram program) {
        Labels variables = program.variables();
        double[] lower = program.multistage().lowers();
        double[] upper = program.multistage().uppers();
        for (int column = 0; column < lower.length; column++) {
            Place place = new Place(program.tree().stage(variables.node(column)), variables.name(column));
            double value = values.getOrDefault(place, Double.NaN);
            if (!Double.isNaN(value)) {
                double nearest = Math.min(upper[column], Math.max(lower[column], value));
                boolean fits = Math.abs(nearest - value) <= TOLERANCE * Math.max(1, Math.abs(value));
                lower[column] = fits ? nearest : Math.max(lower[column], value);
                upper[column] = fits ? nearest : Math.min(upper[column], value);
            }
        }
        return program.withBounds(lower, upper);
    }
}
