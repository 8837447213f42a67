package org.amsp.search.internal.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ObjectiveScale;
import org.amsp.solver.ProgramBuilder;

/**
 * The LP of the subtree below one node. Its inputs are the trunk's columns that its rows use, and then one value for
 * each state variable, which counts only where a schedule decides that variable in the master. Immutable.
 */
final class SubtreeProgram {

    /** Columns that a schedule may hold equal, and the bounds that they have in common. */
    record Group(int[] columns, double lower, double upper) {}

    /**
     * A state variable within the subtree.
     *
     * @param groups for each stage from the subtree's first to the variable's, the groups below it
     */
    record State(int decision, StateVariable variable, List<List<Group>> groups) {
        Group whole() {
            return groups.get(0).get(0);
        }

        int[] columns() {
            return whole().columns();
        }
    }

    /** A row that holds two columns equal while their state variable is decided at this depth or above. */
    record Tie(int state, int depth, int row, int column, int other) {}

    private final Tree tree;
    private final int root;
    private final int[] links;
    /** The multistage column of each of this program's: the links, and then its own. */
    private final int[] columns;

    private final List<State> states = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();
    private final LinearProgram program;
    private final int[] inputColumns;
    private final int[] integerColumns;
    private final double costUnit;
    private final boolean hasUnboundedState;

    private SubtreeProgram(StochasticProgram source, int root, int[] links, int[] own, int[] rows) {
        tree = source.tree();
        this.root = root;
        this.links = links;
        columns = IntStream.concat(Arrays.stream(links), Arrays.stream(own)).toArray();
        LinearProgram whole = source.multistage();
        ProgramBuilder builder = new ProgramBuilder();
        for (int i = 0; i < columns.length; i++) {
            int column = columns[i];
            builder.addColumn(
                    i < links.length ? 0 : whole.cost(column), whole.lower(column), whole.upper(column), false);
        }
        for (int row : rows) {
            builder.copyRow(whole, row, this::local);
        }
        for (int decision = 0; decision < source.decisions().size(); decision++) {
            for (StateVariable variable : source.decisions().get(decision).variables()) {
                if (variable.stage() >= stage()) {
                    addState(builder, decision, variable);
                }
            }
        }
        program = builder.build();
        inputColumns = IntStream.concat(
                        IntStream.range(0, links.length),
                        states.stream().flatMapToInt(state -> Arrays.stream(state.columns())))
                .sorted()
                .toArray();
        integerColumns = IntStream.range(links.length, columns.length)
                .filter(column -> whole.isInteger(columns[column]))
                .toArray();
        costUnit = 1 / ObjectiveScale.of(program);
        hasUnboundedState = states.stream()
                .flatMapToInt(state -> Arrays.stream(state.columns()))
                .anyMatch(column -> Double.isInfinite(program.upper(column) - program.lower(column)));
    }

    /** Empty if one of its rows reaches into another subtree. */
    static Optional<SubtreeProgram> below(StochasticProgram source, int root) {
        Tree tree = source.tree();
        LinearProgram whole = source.multistage();
        int[] own = numbersBelow(tree, root, source.variables());
        int[] rows = numbersBelow(tree, root, source.rows());
        BitSet used = new BitSet();
        for (int row : rows) {
            for (int entry = whole.rowStart(row); entry < whole.rowStart(row + 1); entry++) {
                used.set(whole.entryColumn(entry));
            }
        }
        Arrays.stream(own).forEach(used::clear);
        int trunkEnd = source.variables().start(tree.stageStart(tree.stage(root)));
        return used.length() <= trunkEnd
                ? Optional.of(new SubtreeProgram(source, root, used.stream().toArray(), own, rows))
                : Optional.empty();
    }

    private static int[] numbersBelow(Tree tree, int root, Labels labels) {
        return IntStream.rangeClosed(tree.stage(root), tree.stageCount())
                .flatMap(t -> IntStream.range(
                        labels.start(tree.firstDescendant(root, t)), labels.start(tree.descendantsEnd(root, t))))
                .toArray();
    }

    private int local(int column) {
        return Arrays.binarySearch(columns, column);
    }

    private void addState(ProgramBuilder builder, int decision, StateVariable variable) {
        int t = variable.stage();
        int first = tree.firstDescendant(root, t);
        int[] all = IntStream.range(first, tree.descendantsEnd(root, t))
                .map(node -> local(variable.column(node)))
                .toArray();
        List<List<Group>> groups = new ArrayList<>();
        for (int s = stage(); s <= t; s++) {
            List<Group> below = new ArrayList<>();
            for (int node = tree.firstDescendant(root, s); node < tree.descendantsEnd(root, s); node++) {
                int[] group = Arrays.copyOfRange(
                        all, tree.firstDescendant(node, t) - first, tree.descendantsEnd(node, t) - first);
                below.add(groupOf(builder, group));
                for (int child = 1; s < t && child < tree.childCount(node); child++) {
                    int other = all[tree.firstDescendant(tree.firstChild(node) + child, t) - first];
                    int row = builder.term(other, 1)
                            .term(group[0], -1)
                            .endRow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                    ties.add(new Tie(states.size(), s - stage(), row, other, group[0]));
                }
            }
            groups.add(below);
        }
        states.add(new State(decision, variable, groups));
    }

    private static Group groupOf(ProgramBuilder builder, int[] members) {
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        for (int member : members) {
            lower = Math.max(lower, builder.lower(member));
            upper = Math.min(upper, builder.upper(member));
        }
        return new Group(members, lower, upper);
    }

    LinearProgram program() {
        return program;
    }

    /** The links and the columns of the state variables, in ascending order. */
    int[] inputColumns() {
        return inputColumns;
    }

    /** Those of its own that are integers in the multistage program, in ascending order. */
    int[] integerColumns() {
        return integerColumns;
    }

    /** The cost that a solver sees as 1. */
    double costUnit() {
        return costUnit;
    }

    /** For each state column, the size of the terms that add up to its price. Zero where all are bounded. */
    double[] priceSizes(double[] duals) {
        double[] sizes = new double[program.columnCount()];
        for (int row = 0; hasUnboundedState && row < duals.length; row++) {
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                sizes[program.entryColumn(entry)] += Math.abs(duals[row] * program.entryValue(entry));
            }
        }
        return sizes;
    }

    /** The trunk's node that it hangs from. */
    int parent() {
        return tree.parent(root);
    }

    /** Its first stage. */
    int stage() {
        return tree.stage(root);
    }

    /** The number of its stages. */
    int depthCount() {
        return tree.stageCount() - stage() + 1;
    }

    int linkCount() {
        return links.length;
    }

    int inputCount() {
        return links.length + states.size();
    }

    /** @param values of this program's columns. A state variable that the master decides takes that of its first */
    double[] inputsAt(int[] depths, double[] values) {
        double[] inputs = Arrays.copyOf(values, inputCount());
        for (int state = 0; state < depths.length; state++) {
            inputs[links.length + state] =
                    depths[state] < 0 ? values[states.get(state).columns()[0]] : 0;
        }
        return inputs;
    }

    int multistageColumn(int column) {
        return columns[column];
    }

    List<State> states() {
        return states;
    }

    List<Tie> ties() {
        return ties;
    }

    /**
     * For each state variable, how many stages below the subtree's first it is decided: -1 where that is in the master.
     * It is the same for all subtrees of a stage.
     */
    int[] depths(Schedule schedule) {
        return states.stream()
                .mapToInt(state -> Math.max(
                        -1,
                        schedule.get(state.decision()).latestAt(state.variable().stage()) - stage()))
                .toArray();
    }
}
