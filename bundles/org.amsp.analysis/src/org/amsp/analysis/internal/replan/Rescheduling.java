package org.amsp.analysis.internal.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Policy;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.SparseRow;

/**
 * A remainder whose schedule is open, as an ordinary study that any method can solve.
 *
 * <p>Which commitments stand depends on the schedule. So the tree gains a branch of probability 0, which leaves it just
 * before the present, and whose variables are fixed at the commitments. The real nodes share a group with that branch,
 * and so its values, exactly until a decision's first new revision. In the stage of the next old revision a marker is 1
 * at the real nodes and 0 on the branch, which rules out any later first revision.
 */
public final class Rescheduling {
    private final StochasticProgram left;
    private final LinearProgram matrix;
    private final Tree tree;
    private final RulesLeft rules;
    private final Map<Integer, Double> standing;
    private final double[] earlier;
    private final int branchStage;

    /** Longer than any node's, since siblings are ordered by their names, shortest first, and the branch comes last. */
    private final String branchName;

    private final ProgramBuilder program = new ProgramBuilder();
    private final LabelList variables = new LabelList();
    private final LabelList rows = new LabelList();
    private final TableBuilder nodes =
            new TableBuilder(StudyTables.NODES, List.of(Tree.NODE, Tree.PARENT, Tree.PROBABILITY));
    private final int[] columnHere;
    private final List<Double> start = new ArrayList<>();
    private final List<Double> fixedCosts = new ArrayList<>();

    /** By the column at the first node of a stage, the one on the branch. */
    private final Map<Integer, Integer> onBranch = new HashMap<>();

    private final Map<Integer, List<Integer>> markers = new HashMap<>();
    private final CommittedStudy study;

    /** @param standing the commitments that stand under the earlier schedule */
    public Rescheduling(Remainder remainder, Standing standing, RulesLeft rules) {
        this.rules = rules;
        this.standing = standing.values();
        left = remainder.program(Map.of());
        matrix = left.multistage();
        tree = left.tree();
        earlier = remainder.earlierPolicy();
        branchStage = Math.max(2, tree.stage(tree.present()));
        branchName = IntStream.range(0, tree.nodeCount())
                        .mapToObj(tree::name)
                        .max(Comparator.comparingInt(String::length))
                        .orElseThrow()
                + " as committed ";
        columnHere = new int[matrix.columnCount()];
        List<CommittedDecision> decisions =
                remainder.here(rules.study().program().decisions());
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1)).forEach(this::addNode);
            if (stage >= branchStage) {
                addBranchNode(stage, decisions);
            }
        }
        CompiledStudy compiled = rules.study().compiled();
        study = new CompiledStudy(
                        compiled.name(), compiled.domain(), compiled.domainBundle(), build(decisions), List.of())
                .under(rules.open());
    }

    private void startNode(String name, String parent, double probability, double fixedCost) {
        nodes.addRow(List.of(name, parent, Double.toString(probability)));
        variables.startNode();
        rows.startNode();
        fixedCosts.add(fixedCost);
    }

    private void addNode(int node) {
        startNode(
                tree.name(node),
                node == 0 ? "" : tree.name(tree.parent(node)),
                tree.probability(node),
                left.fixedCost(node));
        Labels labels = left.variables();
        for (int column = labels.start(node); column < labels.start(node + 1); column++) {
            variables.add(labels, column);
            columnHere[column] = program.addColumn(
                    matrix.cost(column), matrix.lower(column), matrix.upper(column), matrix.isInteger(column));
            start.add(earlier[column]);
        }
        addMarkers(tree.stage(node), 1);
        for (int row = left.rows().start(node); row < left.rows().start(node + 1); row++) {
            rows.add(left.rows(), row);
            program.copyRow(matrix, row, column -> columnHere[column]);
        }
    }

    private void addBranchNode(int stage, List<CommittedDecision> decisions) {

        boolean isFirst = stage == branchStage;
        startNode(
                branchName + stage,
                isFirst ? tree.name(tree.stageStart(stage - 1)) : branchName + (stage - 1),
                isFirst ? 0 : 1,
                0);
        for (int decision = 0; decision < decisions.size(); decision++) {
            for (StateVariable variable : decisions.get(decision).variables()) {
                if (variable.stage() == stage) {
                    addBranchColumn(variable.column(tree.stageStart(stage)), stage < rules.next(decision));
                }
            }
        }
        addMarkers(stage, 0);
    }

    /** At the root nothing stands, so there a column that may be tied has to follow the real ones. */
    private void addBranchColumn(int real, boolean mayBeTied) {
        boolean follows = mayBeTied && !standing.containsKey(real);
        double value = follows ? earlier[real] : standing.getOrDefault(real, Columns.anyValue(matrix, real));
        variables.add(left.variables(), real);
        onBranch.put(
                real,
                program.addColumn(
                        0,
                        follows ? matrix.lower(real) : value,
                        follows ? matrix.upper(real) : value,
                        matrix.isInteger(real) && (follows || value == Math.rint(value))));
        start.add(value);
    }

    private void addMarkers(int stage, double value) {
        for (int decision = 0; decision < rules.study().rules().decisionCount(); decision++) {
            if (rules.next(decision) == stage) {
                variables.add(marker(decision), false);
                markers.computeIfAbsent(decision, first -> new ArrayList<>())
                        .add(program.addColumn(0, value, value, matrix.hasIntegers()));
                start.add(value);
            }
        }
    }

    private static String marker(int decision) {
        return "revised in time " + decision;
    }

    private StochasticProgram build(List<CommittedDecision> decisions) {
        Tree branched = Tree.read(new TableView(nodes.build()), new Problems()).orElseThrow();
        double[] unitCost = new double[program.columnCount()];
        IntStream.range(0, columnHere.length).forEach(column -> unitCost[columnHere[column]] = left.unitCost(column));
        program.addOffset(matrix.offset());
        Legend legend = left.legend();
        return new StochasticProgram(
                        branched,
                        program.build(),
                        unitCost,
                        fixedCosts.stream().mapToDouble(Double::doubleValue).toArray(),
                        variables.build(),
                        rows.build(),
                        IntStream.range(0, decisions.size())
                                .mapToObj(index -> withBranch(index, decisions.get(index), branched))
                                .toList())
                .withSense(left.sense())
                .withNumberedNames(left.hasNumberedNames())
                .withLegend(new Legend(legend.stages(), legend.currency(), legend.units(), legend.copied(), List.of()))
                .withAsStated(left.asStated())
                .withCuts(this::cuts);
    }

    private CommittedDecision withBranch(int index, CommittedDecision decision, Tree branched) {
        List<StateVariable> own = new ArrayList<>();
        for (StateVariable variable : decision.variables()) {
            int stage = variable.stage();
            int first = tree.stageStart(stage);
            IntStream real =
                    IntStream.range(first, tree.stageStart(stage + 1)).map(node -> columnHere[variable.column(node)]);
            IntStream added =
                    stage < branchStage ? IntStream.empty() : IntStream.of(onBranch.get(variable.column(first)));
            own.add(new StateVariable(
                    variable.name(),
                    stage,
                    branched.stageStart(stage),
                    IntStream.concat(real, added).toArray()));
        }
        if (markers.containsKey(index)) {
            int stage = rules.next(index);
            own.add(new StateVariable(
                    marker(index),
                    stage,
                    branched.stageStart(stage),
                    markers.get(index).stream().mapToInt(Integer::intValue).toArray()));
        }
        return new CommittedDecision(decision.name(), own);
    }

    private List<SparseRow> cuts(double[] solution) {
        return left
                .cuts(Arrays.stream(columnHere)
                        .mapToDouble(column -> solution[column])
                        .toArray())
                .stream()
                .map(cut -> new SparseRow(
                        Arrays.stream(cut.columns())
                                .map(column -> columnHere[column])
                                .toArray(),
                        cut.coefficients(),
                        cut.lower(),
                        cut.upper()))
                .toList();
    }

    /** Its decisions are those of the study's program. */
    public CommittedStudy study() {
        return study;
    }

    /** The earlier policy in its columns. */
    public double[] start() {
        return start.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** One of its policies in the columns of the remainder. */
    public double[] back(Policy policy) {
        return Arrays.stream(columnHere).mapToDouble(policy::value).toArray();
    }
}
