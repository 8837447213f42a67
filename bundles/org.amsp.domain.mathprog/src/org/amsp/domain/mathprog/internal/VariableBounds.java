package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;

/** Works out the bounds of the columns. One that reads a later value holds for all its outcomes. */
final class VariableBounds {
    private final Evaluator evaluator;
    private final RandomValues values;
    private boolean looksAhead;

    VariableBounds(Evaluator evaluator, RandomValues values) {
        this.evaluator = evaluator;
        this.values = values;
    }

    /** No solver takes a lower side of plus infinity, or an upper one of minus infinity. */
    static void requireMeetable(Statement statement, List<Value> subscripts, double lower, double upper) {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw statement
                    .at()
                    .error(
                            Value.member(statement.name(), subscripts) + " must be "
                                    + (upper > Double.NEGATIVE_INFINITY ? "at least " + lower : "at most " + upper)
                                    + ", which no number is.",
                            "Give that side a finite value.");
        }
    }

    /** @param nodes stage by stage */
    void set(List<Column> columns, List<Branch> nodes) {
        Map<Integer, List<Column>> random = new HashMap<>();
        Knowledge atRoot = new Knowledge(values, nodes.get(0));
        for (Column column : columns) {
            try {
                Evaluator.Bounds bounds = evaluate(column, atRoot);
                column.setBounds(bounds.lower(), bounds.upper());
            } catch (Knowledge.NotYetKnown later) {
                random.computeIfAbsent(column.stage(), stage -> new ArrayList<>())
                        .add(column);
            }
        }
        for (Branch branch : nodes) {
            if (random.containsKey(branch.stage())) {
                Map<Integer, StagePart.Bounds> found = new HashMap<>();
                narrow(random.get(branch.stage()), branch, found);
                branch.partFor(branch.stage()).bounds().addAll(found.values());
            }
        }
    }

    /** Whether a bound that was set reads a value of a later stage than its variable's. */
    boolean looksAhead() {
        return looksAhead;
    }

    private void narrow(List<Column> columns, Branch branch, Map<Integer, StagePart.Bounds> found) {
        Knowledge known = new Knowledge(values, branch);
        List<Column> open = new ArrayList<>();
        for (Column column : columns) {
            try {
                Evaluator.Bounds bounds = evaluate(column, known);
                found.merge(
                        column.number(),
                        new StagePart.Bounds(column.number(), bounds.lower(), bounds.upper()),
                        (one, other) -> new StagePart.Bounds(
                                one.column(),
                                Math.max(one.lower(), other.lower()),
                                Math.min(one.upper(), other.upper())));
            } catch (Knowledge.NotYetKnown later) {
                open.add(column);
            }
        }
        if (!open.isEmpty()) {
            looksAhead = true;
            branch.children().forEach(child -> narrow(open, child, found));
        }
    }

    private Evaluator.Bounds evaluate(Column column, Knowledge known) {
        try {
            Evaluator.Bounds bounds = evaluator.bounds(column.number(), known);
            requireMeetable(column.variable(), column.member().subscripts(), bounds.lower(), bounds.upper());
            return bounds;
        } catch (BadInputException fault) {
            throw known.explained(fault);
        }
    }
}
