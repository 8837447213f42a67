package org.amsp.search.internal.separation;

import java.util.Arrays;
import java.util.BitSet;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;

/** The most that an amount can be in an optimal policy of any schedule, as single rows tell. Not thread-safe. */
final class Limits {
    /** A saving this small, relative to the costs that it is the sum of, may be none. */
    private static final double CLEAR_SAVING = 1e-9;

    private final Sides sides;
    private final Amounts amounts;
    private final BitSet committed = new BitSet();
    /** For each side, the most that its helping amounts can add. */
    private final double[] mostHelp;
    /** For each side, an entry that takes up any surplus of its equation and occurs nowhere else; -1 for none. */
    private final int[] surplus;
    /** For each side, the most that its hindering amounts can take away, but for the surplus. */
    private final double[] mostHindrance;

    private final double[] known;

    Limits(StochasticProgram program, Sides sides) {
        this.sides = sides;
        amounts = sides.amounts();
        Tree tree = program.tree();
        for (CommittedDecision decision : program.decisions()) {
            for (StateVariable variable : decision.variables()) {
                for (int node = tree.stageStart(variable.stage());
                        node < tree.stageStart(variable.stage() + 1);
                        node++) {
                    committed.set(variable.column(node));
                }
            }
        }
        known = new double[amounts.count()];
        Arrays.fill(known, Double.NaN);
        mostHelp = new double[sides.count()];
        mostHindrance = new double[sides.count()];
        surplus = new int[sides.count()];
        for (int side = 0; side < sides.count(); side++) {
            if (sides.exists(side)) {
                measure(side);
            }
        }
    }

    private void measure(int side) {
        surplus[side] = -1;
        for (int entry = sides.start(side); entry < sides.end(side); entry++) {
            int column = sides.column(entry);
            double coefficient = sides.coefficient(side, entry);
            boolean helps = coefficient > 0 || coefficient < 0 && amounts.isFree(column);
            boolean hinders = coefficient < 0 || helps && amounts.isFree(column);
            mostHelp[side] += helps ? Math.abs(coefficient) * amounts.most(column) : 0;
            if (hinders && surplus[side] < 0 && sides.isEquation(side) && isSlack(column)) {
                surplus[side] = entry;
            } else if (hinders) {
                mostHindrance[side] += Math.abs(coefficient) * amounts.most(column);
            }
        }
    }

    /** A loose bound makes a column free to {@link Amounts}, but still holds it. */
    private boolean isSlack(int column) {
        return isAdjustable(column)
                && sides.firstUse(column + 1) == sides.firstUse(column) + 1
                && (!amounts.isFree(column) || amounts.isUnbounded(column));
    }

    private boolean isAdjustable(int column) {
        return !committed.get(column) && !amounts.isWhole(column) && !amounts.isInteger(column);
    }

    /** Of a column that is not free. */
    double of(int column) {
        if (Double.isNaN(known[column])) {
            known[column] = workOut(column);
        }
        return known[column];
    }

    private double workOut(int column) {
        double limit = Math.min(amounts.most(column), mostUseful(column));
        for (int use = sides.firstUse(column); use < sides.firstUse(column + 1); use++) {
            int side = Sides.opposite(sides.helpedBy(use));
            double coefficient = sides.coefficient(side, sides.entryOf(use));
            if (sides.exists(side) && coefficient < 0) {
                limit = Math.min(limit, (sides.need(side) - mostHelp[side]) / coefficient);
            }
        }
        return Math.max(0, limit);
    }

    /** Beyond what any of its rows can need, lowering an amount breaks nothing. If that saves, no optimum is there. */
    private double mostUseful(int column) {
        double useful = 0;
        double saving = sides.cost(column);
        double costs = Math.abs(saving);
        for (int use = sides.firstUse(column); use < sides.firstUse(column + 1); use++) {
            int side = sides.helpedBy(use);
            double coefficient = sides.coefficient(side, sides.entryOf(use));
            if (!sides.exists(side) || coefficient == 0) {
                continue;
            }
            int slack = surplus[side];
            if (slack >= 0) {
                double saved = -sides.cost(sides.column(slack)) * coefficient / sides.coefficient(side, slack);
                saving += saved;
                costs += Math.abs(saved);
            }
            if (slack < 0 || !amounts.isFree(sides.column(slack))) {
                useful = Math.max(useful, (sides.need(side) + mostHindrance[side]) / coefficient);
            }
        }
        return isAdjustable(column) && saving > CLEAR_SAVING * costs ? useful : Double.POSITIVE_INFINITY;
    }
}
