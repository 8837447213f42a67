package org.amsp.domain.program;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.domain.Domain;
import org.amsp.domain.Placement;
import org.amsp.domain.Sense;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SparseRow;

/** A compiled study. It refers to no EMF object, so editing the study cannot change it. Immutable and thread-safe. */
public final class StochasticProgram {
    private final Tree tree;
    private final LinearProgram multistage;
    private final double[] unitCost;
    private final double[] fixedCost;
    private final Labels variables;
    private final Labels rows;
    private final List<CommittedDecision> decisions;
    private Function<double[], List<SparseRow>> separator = solution -> List.of();
    private Sense sense = Sense.MINIMISE;
    private boolean numberedNames;
    private Map<String, String> offered = Map.of();
    private List<Placement> placements = List.of();
    private Legend legend = Legend.NONE;
    private AsStated asStated = AsStated.NOTHING;

    /**
     * @param unitCost of each column, and {@code fixedCost} of each node, before weighting by probability
     */
    public StochasticProgram(
            Tree tree,
            LinearProgram multistage,
            double[] unitCost,
            double[] fixedCost,
            Labels variables,
            Labels rows,
            List<CommittedDecision> decisions) {
        this.tree = tree;
        this.multistage = multistage;
        this.unitCost = unitCost.clone();
        this.fixedCost = fixedCost.clone();
        this.variables = variables;
        this.rows = rows;
        this.decisions = List.copyOf(decisions);
    }

    public Tree tree() {
        return tree;
    }

    /** The program with every variable free to adapt at every node. A policy is a value for each of its columns. */
    public LinearProgram multistage() {
        return multistage;
    }

    /** How the domain stated the objective. All costs here are costs, also where that is a profit. */
    public Sense sense() {
        return sense;
    }

    /** The same costs, to be shown in this sense. */
    public StochasticProgram withSense(Sense stated) {
        return withDecisions(decisions).stating(stated, numberedNames);
    }

    /** As {@link Domain#hasNumberedNames}. */
    public boolean hasNumberedNames() {
        return numberedNames;
    }

    public StochasticProgram withNumberedNames(boolean numbered) {
        return withDecisions(decisions).stating(sense, numbered);
    }

    private StochasticProgram stating(Sense stated, boolean numbered) {
        numberedNames = numbered;
        sense = stated;
        return this;
    }

    /** The cost of one unit, not weighted by probability. */
    public double unitCost(int column) {
        return unitCost[column];
    }

    public double fixedCost(int node) {
        return fixedCost[node];
    }

    /** What a policy spends at a node, not weighted by probability. */
    public double costAt(int node, double[] policy) {
        double cost = fixedCost[node];
        for (int column = variables.start(node); column < variables.start(node + 1); column++) {
            cost += unitCost[column] * policy[column];
        }
        return cost;
    }

    public Labels variables() {
        return variables;
    }

    public Labels rows() {
        return rows;
    }

    /** In the order in which the domain first committed them. Rules and schedules use this order. */
    public List<CommittedDecision> decisions() {
        return decisions;
    }

    public List<String> decisionNames() {
        return decisions.stream().map(CommittedDecision::name).toList();
    }

    /** The same program with other decisions. */
    public StochasticProgram withDecisions(List<CommittedDecision> others) {
        return copiedTo(new StochasticProgram(tree, multistage, unitCost, fixedCost, variables, rows, others));
    }

    /** The same program at no cost, which asks only whether there is a policy. */
    public StochasticProgram withoutCosts() {
        return copiedTo(new StochasticProgram(
                tree,
                multistage.withoutCosts(),
                new double[unitCost.length],
                new double[fixedCost.length],
                variables,
                rows,
                decisions));
    }

    /** The same program with other bounds on its columns. */
    public StochasticProgram withBounds(double[] lower, double[] upper) {
        return copiedTo(new StochasticProgram(
                tree, multistage.withBounds(lower, upper), unitCost, fixedCost, variables, rows, decisions));
    }

    private StochasticProgram copiedTo(StochasticProgram other) {
        other.asStated = asStated;
        other.offered = offered;
        other.placements = placements;
        other.legend = legend;
        return other.cutBy(separator).stating(sense, numberedNames);
    }

    /**
     * The variables that a pattern may commit, each with the name that it matches. These are the ones that the domain
     * commits or offers, since its rows may rely on the others being free to adapt; or all, if there are none such.
     */
    public Map<String, String> committable() {
        Set<String> stated = decisions.stream()
                .flatMap(decision -> decision.variables().stream())
                .map(StateVariable::name)
                .collect(Collectors.toSet());
        Map<String, String> names = new LinkedHashMap<>();
        for (String name : variables.shownNames()) {
            if (offered.containsKey(name) || stated.contains(name) || offered.isEmpty() && stated.isEmpty()) {
                names.put(name, offered.getOrDefault(name, name));
            }
        }
        return names;
    }

    /** The same program, in which the domain offers these variables to patterns, each under a name. */
    public StochasticProgram withCommittable(Map<String, String> patternNames) {
        StochasticProgram other = withDecisions(decisions);
        other.offered = new HashMap<>(patternNames);
        return other;
    }

    /** Empty unless the domain has worked out the stages by itself. */
    public List<Placement> placements() {
        return placements;
    }

    public StochasticProgram withPlacements(List<Placement> found) {
        StochasticProgram other = withDecisions(decisions);
        other.placements = List.copyOf(found);
        return other;
    }

    public Legend legend() {
        return legend;
    }

    public StochasticProgram withLegend(Legend read) {
        StochasticProgram other = withDecisions(decisions);
        other.legend = read;
        return other;
    }

    public AsStated asStated() {
        return asStated;
    }

    public StochasticProgram withAsStated(AsStated stated) {
        StochasticProgram other = withDecisions(decisions);
        other.asStated = stated;
        return other;
    }

    /** The program without the stages after one. Columns and rows keep their numbers. */
    public StochasticProgram upTo(int lastStage) {
        int nodes = tree.stageStart(lastStage + 1);
        ProgramBuilder early = new ProgramBuilder();
        IntStream.range(0, nodes).forEach(node -> early.addOffset(tree.pathProbability(node) * fixedCost[node]));
        for (int column = 0; column < variables.start(nodes); column++) {
            early.addColumn(
                    multistage.cost(column),
                    multistage.lower(column),
                    multistage.upper(column),
                    multistage.isInteger(column));
        }
        for (int row = 0; row < rows.start(nodes); row++) {
            early.copyRow(multistage, row, column -> column);
        }
        List<CommittedDecision> earlyDecisions = decisions.stream()
                .map(decision -> new CommittedDecision(
                        decision.name(),
                        decision.variables().stream()
                                .filter(variable -> variable.stage() <= lastStage)
                                .toList()))
                .toList();
        return new StochasticProgram(
                        tree.upTo(lastStage), early.build(), unitCost, fixedCost, variables, rows, earlyDecisions)
                .stating(sense, numberedNames);
    }

    /** The same program with a source of valid inequalities. */
    public StochasticProgram withCuts(Function<double[], List<SparseRow>> source) {
        return withDecisions(decisions).cutBy(source);
    }

    private StochasticProgram cutBy(Function<double[], List<SparseRow>> source) {
        separator = source;
        return this;
    }

    /** Rows that every policy keeps and that a fractional solution of {@link #multistage} breaks. */
    public List<SparseRow> cuts(double[] solution) {
        return separator.apply(solution);
    }

    /** Whether all of a decision's variables are 0 or 1. */
    public boolean isBinary(int decision) {
        return decisions.get(decision).variables().stream()
                .flatMapToInt(variable -> IntStream.range(
                                tree.stageStart(variable.stage()), tree.stageStart(variable.stage() + 1))
                        .map(variable::column))
                .allMatch(column ->
                        multistage.isInteger(column) && multistage.lower(column) >= 0 && multistage.upper(column) <= 1);
    }
}
