package org.amsp.analysis.internal.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.domain.program.AsStated;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SparseRow;

/**
 * The step from a program to what is left of it at a node: the node's subtree, given that it is reached. The ancestors
 * stay, so that stages keep their numbers, but with their values fixed, and with no rows and no costs. Immutable.
 */
public final class Remainder {
    /** As in the check of an answer: what passed there must not be infeasible here. */
    private static final double TOLERANCE = 1e-6;

    private final StochasticProgram source;
    private final LinearProgram matrix;
    private final Tree tree;
    private final double[] earlier;
    private final int[] original;

    /** By their numbers here, the nodes and columns of the source. */
    private final int[] nodes;

    private final int[] columns;

    /** By a column of the source, its number here, or -1. */
    private final int[] columnHere;

    private final int pastColumns;

    /** @param earlier a value for each column of the source; NaN where none is known, which the past must have */
    public Remainder(StochasticProgram source, int node, double[] earlier) {
        this.source = source;
        matrix = source.multistage();
        tree = source.tree().from(node);
        nodes = source.tree().nodesFrom(node);
        original = Columns.originals(source);
        this.earlier = new double[earlier.length];
        Arrays.setAll(this.earlier, column -> earlier[original[column]]);
        columns = Arrays.stream(nodes)
                .flatMap(each -> numbers(source.variables(), each))
                .toArray();
        columnHere = new int[matrix.columnCount()];
        Arrays.fill(columnHere, -1);
        IntStream.range(0, columns.length).forEach(column -> columnHere[columns[column]] = column);
        pastColumns = Arrays.stream(nodes, 0, tree.present())
                .map(each ->
                        source.variables().start(each + 1) - source.variables().start(each))
                .sum();
    }

    private static IntStream numbers(Labels labels, int node) {
        return IntStream.range(labels.start(node), labels.start(node + 1));
    }

    public Tree tree() {
        return tree;
    }

    /** The column at a node here, of a variable of the source. */
    public int column(StateVariable variable, int node) {
        return columnHere[variable.column(nodes[node])];
    }

    /** The bounds that the model gives a column here. */
    double statedLower(int column) {
        return matrix.lower(columns[column]);
    }

    double statedUpper(int column) {
        return matrix.upper(columns[column]);
    }

    /** The earlier policy in the columns here, with NaN where it has no value. */
    public double[] earlierPolicy() {
        return Arrays.stream(columns).mapToDouble(column -> earlier[column]).toArray();
    }

    /** @param held by their columns here, the commitments that stand */
    public StochasticProgram program(Map<Integer, Double> held) {
        ProgramBuilder program = new ProgramBuilder();
        LabelList variables = new LabelList();
        LabelList rows = new LabelList();
        double[] unitCost = new double[columns.length];
        double[] fixedCost = new double[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            boolean isPast = node < tree.present();
            variables.startNode();
            rows.startNode();
            fixedCost[node] = isPast ? 0 : source.fixedCost(nodes[node]);
            program.addOffset(tree.pathProbability(node) * fixedCost[node]);
            for (int column : numbers(source.variables(), nodes[node]).toArray()) {
                variables.add(source.variables(), column);
                unitCost[columnHere[column]] = isPast ? 0 : source.unitCost(column);
                addColumn(program, column, tree.pathProbability(node) * unitCost[columnHere[column]], held);
            }
            for (int row :
                    isPast ? new int[0] : numbers(source.rows(), nodes[node]).toArray()) {
                rows.add(source.rows(), row);
                addRow(program, row);
            }
        }
        StochasticProgram left = new StochasticProgram(
                        tree,
                        program.build(),
                        unitCost,
                        fixedCost,
                        variables.build(),
                        rows.build(),
                        here(source.decisions()))
                .withSense(source.sense())
                .withNumberedNames(source.hasNumberedNames())
                .withCommittable(source.committable())
                .withLegend(legend())
                .withAsStated(new AsStated(source.asStated()::location, Map.of(), Map.of()));
        return restHolds() ? left.withCuts(this::cuts) : left;
    }

    private void addColumn(ProgramBuilder program, int column, double cost, Map<Integer, Double> held) {
        double lower = matrix.lower(column);
        double upper = matrix.upper(column);
        if (columnHere[original[column]] < pastColumns) {
            double value = earlier[column];
            program.addColumn(cost, value, value, matrix.isInteger(column) && value == Math.rint(value));
            return;
        }
        if (held.containsKey(columnHere[column])) {
            double value = held.get(columnHere[column]);
            boolean fits = isWithin(value, lower, upper, matrix.isInteger(column) ? 1 : Math.abs(value));
            // Where it does not, the bounds cross, and a conflict shows both.
            lower = fits ? value : Math.max(lower, value);
            upper = fits ? value : Math.min(upper, value);
        }
        program.addColumn(cost, lower, upper, matrix.isInteger(column));
    }

    /** A row in which all is fixed may be off by the rounding error of the earlier solve. */
    private void addRow(ProgramBuilder program, int row) {
        double sum = 0;
        double largest = 0;
        for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
            int column = columnHere[matrix.entryColumn(entry)];
            program.term(column, matrix.entryValue(entry));
            double term = program.lower(column) == program.upper(column)
                    ? matrix.entryValue(entry) * program.lower(column)
                    : Double.NaN;
            sum += term;
            largest = Math.max(largest, Math.abs(term));
        }
        double lower = matrix.rowLower(row);
        double upper = matrix.rowUpper(row);
        boolean holds = isWithin(sum, lower, upper, largest);
        program.endRow(holds ? Math.min(lower, sum) : lower, holds ? Math.max(upper, sum) : upper);
    }

    private static boolean isWithin(double value, double lower, double upper, double size) {
        double room = TOLERANCE * Math.max(1, size);
        return value >= lower - room && value <= upper + room;
    }

    /** Decisions of the source, in the columns here. */
    List<CommittedDecision> here(List<CommittedDecision> decisions) {
        return decisions.stream()
                .map(decision -> new CommittedDecision(
                        decision.name(),
                        decision.variables().stream().map(this::here).toList()))
                .toList();
    }

    private StateVariable here(StateVariable variable) {
        int first = tree.stageStart(variable.stage());
        int[] own = new int[tree.stageSize(variable.stage())];
        Arrays.setAll(own, place -> column(variable, first + place));
        return new StateVariable(variable.name(), variable.stage(), first, own);
    }

    private Legend legend() {
        Legend all = source.legend();
        List<Legend.NodeColumn> data = all.data().stream()
                .map(column -> new Legend.NodeColumn(
                        column.name(), column.unit(), node -> column.cell().apply(nodes[node])))
                .toList();
        return new Legend(all.stages(), all.currency(), all.units(), all.copied(), data);
    }

    /**
     * Whether the earlier values keep every row and bound outside the subtree. The domain's cuts may rely on those, so
     * only then do they hold here.
     */
    private boolean restHolds() {
        return IntStream.range(0, source.tree().nodeCount())
                .filter(node -> Arrays.binarySearch(nodes, node) < tree.present())
                .allMatch(node -> numbers(source.variables(), node).allMatch(this::keepsBounds)
                        && numbers(source.rows(), node).allMatch(this::keepsRow));
    }

    private boolean keepsBounds(int column) {
        double value = earlier[column];
        return value >= matrix.lower(column)
                && value <= matrix.upper(column)
                && (!matrix.isInteger(column) || value == Math.rint(value));
    }

    private boolean keepsRow(int row) {
        double sum = 0;
        for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
            sum += matrix.entryValue(entry) * earlier[matrix.entryColumn(entry)];
        }
        return isWithin(sum, matrix.rowLower(row), matrix.rowUpper(row), 1);
    }

    private List<SparseRow> cuts(double[] solution) {
        double[] whole = earlier.clone();
        IntStream.range(0, columns.length).forEach(column -> whole[columns[column]] = solution[column]);
        List<SparseRow> cuts = new ArrayList<>();
        for (SparseRow cut : source.cuts(whole)) {
            int[] kept = IntStream.range(0, cut.columns().length)
                    .filter(term -> columnHere[cut.columns()[term]] >= 0)
                    .toArray();
            double outside = IntStream.range(0, cut.columns().length)
                    .filter(term -> columnHere[cut.columns()[term]] < 0)
                    .mapToDouble(term -> cut.coefficients()[term] * earlier[cut.columns()[term]])
                    .sum();
            if (Arrays.stream(kept).anyMatch(term -> columnHere[cut.columns()[term]] >= pastColumns)) {
                cuts.add(new SparseRow(
                        Arrays.stream(kept)
                                .map(term -> columnHere[cut.columns()[term]])
                                .toArray(),
                        Arrays.stream(kept)
                                .mapToDouble(term -> cut.coefficients()[term])
                                .toArray(),
                        cut.lower() - outside,
                        cut.upper() - outside));
            }
        }
        return cuts;
    }
}
