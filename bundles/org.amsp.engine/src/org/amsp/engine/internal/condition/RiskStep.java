package org.amsp.engine.internal.condition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Policy;
import org.amsp.engine.Risk;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SparseRow;

/**
 * A program whose expected cost is the mean-CVaR of another's, and the ways there and back. Immutable.
 *
 * <p>With a free threshold h, CVaR - mean is the least E[(h - Z)+ + level / (1 - level) * (Z - h)+]. So every column
 * keeps its cost, by which methods steer, and each leaf pays for how far its total Z lies under or over h. Each node
 * hands Z - h so far to its children, so a subtree depends on one more column than before.
 */
public final class RiskStep {
    private static final String THRESHOLD = "risk_threshold";
    private static final String SO_FAR = "risk_so_far";
    private static final String OVER = "risk_over";
    private static final String UNDER = "risk_under";
    private static final String TOTAL = "risk_total";

    /** No cost is more than this many of the unit in which totals are counted. */
    private static final int WIDEST_EXPONENT = 20;

    private final StochasticProgram source;
    private final Risk risk;
    private final Tree tree;
    private final double unit;
    /** For each of the source's columns, its number here. */
    private final int[] columnHere;

    private final int[] rowHere;
    /** For each node, its first column after the source's. */
    private final int[] firstHelper;

    private final int threshold;
    private final Labels variables;
    private final Labels rows;
    private final StochasticProgram program;

    public RiskStep(StochasticProgram source, Risk risk) {
        this.source = source;
        this.risk = risk;
        tree = source.tree();
        unit = usualCost(source);
        columnHere = new int[source.multistage().columnCount()];
        rowHere = new int[source.multistage().rowCount()];
        firstHelper = new int[tree.nodeCount()];
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(source.multistage().offset());
        double[] unitCosts = new double[columnHere.length + 2 * tree.nodeCount() + 1];
        Relabelling ofColumns = new Relabelling(source.variables(), tree, List.of(THRESHOLD, SO_FAR, OVER, UNDER));
        Relabelling ofRows = new Relabelling(source.rows(), tree, List.of(TOTAL));
        threshold = source.variables().start(1);
        for (int node = 0; node < tree.nodeCount(); node++) {
            addColumns(node, builder, unitCosts, ofColumns);
        }
        for (int node = 0; node < tree.nodeCount(); node++) {
            addRows(node, builder, ofRows);
        }
        variables = ofColumns.labels();
        rows = ofRows.labels();
        program = assembled(builder.build(), Arrays.copyOf(unitCosts, builder.columnCount()));
    }

    private StochasticProgram assembled(LinearProgram matrix, double[] unitCosts) {
        return new StochasticProgram(
                        tree,
                        matrix,
                        unitCosts,
                        IntStream.range(0, tree.nodeCount())
                                .mapToDouble(source::fixedCost)
                                .toArray(),
                        variables,
                        rows,
                        source.decisions().stream().map(this::moved).toList())
                .withSense(source.sense())
                .withCuts(solution ->
                        source.cuts(back(solution)).stream().map(this::moved).toList());
    }

    /** A power of two near the median cost. */
    private static double usualCost(StochasticProgram source) {
        int[] exponents = IntStream.range(0, source.multistage().columnCount())
                .filter(column -> source.multistage().cost(column) != 0)
                .map(column -> Math.getExponent(source.unitCost(column)))
                .sorted()
                .toArray();
        return exponents.length == 0
                ? 1
                : Math.scalb(
                        1.0,
                        Math.max(exponents[exponents.length / 2], exponents[exponents.length - 1] - WIDEST_EXPONENT));
    }

    /** What cannot happen has no cost. */
    private boolean counts(int node) {
        return tree.pathProbability(node) > 0;
    }

    private boolean isLeaf(int node) {
        return tree.childCount(node) == 0;
    }

    private void addColumns(int node, ProgramBuilder builder, double[] unitCosts, Relabelling labels) {
        LinearProgram matrix = source.multistage();
        for (int column = source.variables().start(node);
                column < source.variables().start(node + 1);
                column++) {
            columnHere[column] = builder.addColumn(
                    matrix.cost(column), matrix.lower(column), matrix.upper(column), matrix.isInteger(column));
            unitCosts[columnHere[column]] = source.unitCost(column);
        }
        labels.copy(node);
        if (node == 0) {
            builder.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
            labels.add(THRESHOLD);
        }
        firstHelper[node] = builder.columnCount();
        if (counts(node) && isLeaf(node)) {
            double under = unit * risk.weight();
            for (double cost : new double[] {under * risk.level() / (1 - risk.level()), under}) {
                unitCosts[builder.addColumn(tree.pathProbability(node) * cost, 0, Double.POSITIVE_INFINITY, false)] =
                        cost;
            }
            labels.add(OVER);
            labels.add(UNDER);
        } else if (counts(node)) {
            builder.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
            labels.add(SO_FAR);
        }
    }

    private void addRows(int node, ProgramBuilder builder, Relabelling labels) {
        for (int row = source.rows().start(node); row < source.rows().start(node + 1); row++) {
            rowHere[row] = builder.rowCount();
            builder.copyRow(source.multistage(), row, column -> columnHere[column]);
        }
        labels.copy(node);
        if (!counts(node)) {
            return;
        }
        builder.term(firstHelper[node], 1)
                .term(node == 0 ? threshold : firstHelper[tree.parent(node)], node == 0 ? 1 : -1);
        if (isLeaf(node)) {
            builder.term(firstHelper[node] + 1, -1);
        }
        for (int column = source.variables().start(node);
                column < source.variables().start(node + 1);
                column++) {
            builder.term(columnHere[column], -source.unitCost(column) / unit);
        }
        builder.endRow(source.fixedCost(node) / unit, source.fixedCost(node) / unit);
        labels.add(TOTAL);
    }

    private CommittedDecision moved(CommittedDecision decision) {
        return new CommittedDecision(
                decision.name(),
                decision.variables().stream()
                        .map(variable -> {
                            int first = tree.stageStart(variable.stage());
                            return new StateVariable(
                                    variable.name(),
                                    variable.stage(),
                                    first,
                                    IntStream.range(first, first + tree.stageSize(variable.stage()))
                                            .map(node -> columnHere[variable.column(node)])
                                            .toArray());
                        })
                        .toList());
    }

    private SparseRow moved(SparseRow cut) {
        return new SparseRow(
                Arrays.stream(cut.columns()).map(column -> columnHere[column]).toArray(),
                cut.coefficients(),
                cut.lower(),
                cut.upper());
    }

    public StochasticProgram program() {
        return program;
    }

    /**
     * A program with the same columns, of the policies that are nowhere deeper in the tail than this one, and so have
     * no higher CVaR. Its cost is the mean alone.
     */
    public StochasticProgram noRiskierThan(double[] policy) {
        double[] values = there(policy);
        LinearProgram matrix = program.multistage();
        double[] lower = matrix.lowers();
        double[] upper = matrix.uppers();
        lower[threshold] = values[threshold];
        upper[threshold] = values[threshold];
        IntStream.range(0, tree.nodeCount())
                .filter(node -> counts(node) && isLeaf(node))
                .forEach(leaf -> upper[firstHelper[leaf]] = values[firstHelper[leaf]]);
        double[] costs = new double[values.length];
        double[] unitCosts = new double[values.length];
        for (int column = 0; column < columnHere.length; column++) {
            costs[columnHere[column]] = source.multistage().cost(column);
            unitCosts[columnHere[column]] = source.unitCost(column);
        }
        return assembled(matrix.withBounds(lower, upper).withCosts(costs, matrix.offset()), unitCosts);
    }

    /** The number here of one of the source's rows. */
    public int row(int ofSource) {
        return rowHere[ofSource];
    }

    /** A policy of the source, with the threshold at which its cost here is its measure. */
    public double[] there(double[] policy) {
        double[] values = new double[program.multistage().columnCount()];
        for (int column = 0; column < columnHere.length; column++) {
            values[columnHere[column]] = policy[column];
        }
        double[] soFar = new double[tree.nodeCount()];
        values[threshold] = risk.exposure(new Policy(source, policy)).threshold() / unit;
        for (int node = 0; node < soFar.length; node++) {
            soFar[node] =
                    source.costAt(node, policy) / unit + (node == 0 ? -values[threshold] : soFar[tree.parent(node)]);
            if (counts(node) && isLeaf(node)) {
                values[firstHelper[node] + (soFar[node] > 0 ? 0 : 1)] = Math.abs(soFar[node]);
            } else if (counts(node)) {
                values[firstHelper[node]] = soFar[node];
            }
        }
        return values;
    }

    /** Without the helpers. */
    public double[] back(double[] values) {
        double[] policy = new double[columnHere.length];
        Arrays.setAll(policy, column -> values[columnHere[column]]);
        return policy;
    }
}
