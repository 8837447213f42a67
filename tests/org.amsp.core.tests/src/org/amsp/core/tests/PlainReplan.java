package org.amsp.core.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Risk;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;

/**
 * A replan as one MIP in the columns of the whole tree, with plain equality rows. It shares no code with the product's.
 *
 * @param earlier the policy so far, in the same columns
 */
record PlainReplan(StochasticProgram program, int reached, double[] earlier) {
    private boolean isBelow(int node) {
        Tree tree = program.tree();
        return node == reached || node > 0 && isBelow(tree.parent(node));
    }

    private double chance(int node) {
        return node == reached
                ? 1
                : program.tree().probability(node) * chance(program.tree().parent(node));
    }

    /** @param schedule for each decision, with its past revisions */
    Solution solve(List<List<Integer>> schedule, Risk risk) {
        LinearProgram whole = program.multistage();
        ProgramBuilder mip = new ProgramBuilder();
        for (int column = 0; column < whole.columnCount(); column++) {
            int node = program.variables().node(column);
            if (isBelow(node)) {
                double cost = (1 - risk.weight()) * chance(node) * program.unitCost(column);
                mip.addColumn(cost, whole.lower(column), whole.upper(column), whole.isInteger(column));
            } else {
                mip.addColumn(0, earlier[column], earlier[column], false);
            }
        }
        IntStream.range(0, program.tree().nodeCount())
                .filter(this::isBelow)
                .forEach(node -> mip.addOffset((1 - risk.weight()) * chance(node) * program.fixedCost(node)));
        IntStream.range(0, whole.rowCount())
                .filter(row -> isBelow(program.rows().node(row)))
                .forEach(row -> mip.copyRow(whole, row, column -> column));
        for (int decision = 0; decision < schedule.size(); decision++) {
            for (StateVariable variable : program.decisions().get(decision).variables()) {
                tie(mip, variable, schedule.get(decision));
            }
        }
        if (risk.weight() > 0) {
            addTail(mip, risk);
        }
        return RandomStudies.HIGHS.solve(mip.build(), SolveOptions.EXACT);
    }

    private void tie(ProgramBuilder mip, StateVariable variable, List<Integer> revisions) {
        Tree tree = program.tree();
        Map<Integer, Integer> columnByChooser = new HashMap<>();
        for (int node = 0; node < tree.nodeCount(); node++) {
            if (tree.stage(node) == variable.stage() && isBelow(node)) {
                int chooser = node;
                while (chooser != 0 && !revisions.contains(tree.stage(chooser))) {
                    chooser = tree.parent(chooser);
                }
                int column = variable.column(node);
                int first = columnByChooser.computeIfAbsent(chooser, key -> column);
                if (!isBelow(chooser)) {
                    mip.term(column, 1).endRow(earlier[column], earlier[column]);
                } else if (first != column) {
                    mip.term(first, 1).term(column, -1).endRow(0, 0);
                }
            }
        }
    }

    private void addTail(ProgramBuilder mip, Risk risk) {
        Tree tree = program.tree();
        double free = Double.POSITIVE_INFINITY;
        int threshold = mip.addColumn(risk.weight(), -free, free, false);
        for (int leaf = tree.stageStart(tree.stageCount()); leaf < tree.nodeCount(); leaf++) {
            if (isBelow(leaf)) {
                int excess = mip.addColumn(risk.weight() * chance(leaf) / (1 - risk.level()), 0, free, false);
                double fixed = 0;
                for (int node = leaf; node >= 0 && isBelow(node); node = tree.parent(node)) {
                    fixed += program.fixedCost(node);
                    IntStream.range(
                                    program.variables().start(node),
                                    program.variables().start(node + 1))
                            .forEach(column -> mip.term(column, -program.unitCost(column)));
                }
                mip.term(threshold, 1).term(excess, 1).endRow(fixed, free);
            }
        }
    }
}
