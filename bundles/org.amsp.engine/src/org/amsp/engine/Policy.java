package org.amsp.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;

/** The value of every variable at every node. Immutable. */
public final class Policy {
    private final StochasticProgram program;
    private final double[] values;
    private final List<CommittedDecision> decisions;

    /** @param values one for each column of the multistage program */
    public Policy(StochasticProgram program, double[] values) {
        this(program, values, program.decisions());
    }

    /** @param values one for each column of the multistage program */
    public Policy(CommittedStudy study, double[] values) {
        this(study.program(), values, study.decisions());
    }

    private Policy(StochasticProgram program, double[] values, List<CommittedDecision> decisions) {
        this.decisions = decisions;
        this.program = program;
        this.values = values.clone();
    }

    /** Its tree and its labels tell what the columns are. */
    public StochasticProgram program() {
        return program;
    }

    /** As the user knows them: apart, also where they share a schedule. */
    public List<CommittedDecision> decisions() {
        return decisions;
    }

    public double value(int column) {
        return values[column];
    }

    /** The total cost on the way to each leaf, in the order of the leaves, without the costs of revisions. */
    public double[] scenarioCosts() {
        Tree tree = program.tree();
        double[] soFar = new double[tree.nodeCount()];
        for (int node = 0; node < soFar.length; node++) {
            soFar[node] = program.costAt(node, values) + (node == 0 ? 0 : soFar[tree.parent(node)]);
        }
        return Arrays.copyOfRange(soFar, tree.stageStart(tree.stageCount()), soFar.length);
    }

    /** A node's variables by name, in the domain's order. Node 0 is the root. */
    public Map<String, Double> at(int node) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int column = program.variables().start(node);
                column < program.variables().start(node + 1);
                column++) {
            if (!program.variables().isHelper(column)) {
                named.put(program.variables().name(column), values[column]);
            }
        }
        return named;
    }

    /** What the variables of the root, or of a replan's node, are to be: the state variables, or all if it has none. */
    public Map<String, Double> now() {
        int present = program.tree().present();
        Map<String, Double> now = at(present);
        Set<String> state = program.decisions().stream()
                .flatMap(decision -> decision.variables().stream())
                .filter(variable -> variable.stage() == program.tree().stage(present))
                .map(StateVariable::name)
                .collect(Collectors.toSet());
        if (!state.isEmpty()) {
            now.keySet().retainAll(state);
        }
        return now;
    }
}
