package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Value;

/**
 * Evaluates a model over a tree. What reads no random value is worked out once. Each other piece is worked out at the
 * first nodes that know all it reads, and holds for their descendants.
 */
final class Translation implements Evaluator.Listener {
    private record RowKey(String constraint, List<Value> subscripts, int stage) {}

    private final Evaluator evaluator;
    private final RandomValues values;
    private final Columns columns;
    private final Roster rowRoster;
    private final ProgramSize size;
    private final Map<RowKey, StagePart.Row> latestRows = new HashMap<>();

    /** By stage, the pieces that wait for it on the path being walked. */
    private final List<List<Evaluator.Piece>> waiting = new ArrayList<>();

    /** What the piece in hand has given. It counts only once the piece is through. */
    private final List<Evaluator.Row> rows = new ArrayList<>();

    private final List<StagePart.Cost> costs = new ArrayList<>();

    Translation(Evaluator evaluator, RandomValues values, Columns columns, Roster rowRoster, ProgramSize size) {
        this.size = size;
        this.evaluator = evaluator;
        this.values = values;
        this.columns = columns;
        this.rowRoster = rowRoster;
    }

    /** Fills the branches with their parts. */
    void run(Branch root, Knowledge reference) {
        IntStream.rangeClosed(0, root.node().stageCount()).forEach(stage -> waiting.add(new ArrayList<>()));
        try {
            waiting.get(1).addAll(evaluator.translate(this));
        } catch (BadInputException fault) {
            throw reference.explainedIfNamed(fault);
        }
        keep(root);
        walk(root);
        columns.used().forEach(column -> size.add(1, root.partFor(column.stage())));
    }

    @Override
    public void row(Evaluator.Row row) {
        rows.add(row);
    }

    @Override
    public void cost(int column, double coefficient) {
        if (coefficient != 0) {
            costs.add(new StagePart.Cost(column, coefficient));
        }
    }

    private void walk(Branch branch) {
        Knowledge known = new Knowledge(values, branch);
        List<List<Evaluator.Piece>> addedTo = new ArrayList<>();
        for (Evaluator.Piece piece : waiting.get(branch.stage())) {
            try {
                evaluator.evaluate(piece, known, this);
                keep(branch);
            } catch (Knowledge.NotYetKnown later) {
                rows.clear();
                costs.clear();
                waiting.get(later.stage()).add(piece);
                addedTo.add(waiting.get(later.stage()));
            } catch (BadInputException fault) {
                throw known.explained(fault);
            }
        }
        branch.children().forEach(this::walk);
        addedTo.forEach(pieces -> pieces.remove(pieces.size() - 1));
    }

    private void keep(Branch branch) {
        for (Evaluator.Row row : rows) {
            int stage = branch.stage();
            for (int column : row.columns()) {
                stage = Math.max(stage, columns.use(column).stage());
            }
            StagePart part = branch.partFor(stage);
            size.add(1 + row.columns().length, part);
            part.rows().add(branch.stage() == 1 ? first(row, stage) : recurring(row, stage));
        }
        for (StagePart.Cost cost : costs) {
            if (cost.column() < 0) {
                branch.partFor(branch.stage()).costs().add(cost);
            } else if (branch.stage() == 1) {
                columns.use(cost.column()).addCost(cost.amount());
            } else {
                int stage = Math.max(branch.stage(), columns.use(cost.column()).stage());
                StagePart part = branch.partFor(stage);
                size.add(1, part);
                part.costs().add(cost);
            }
        }
        rows.clear();
        costs.clear();
    }

    private StagePart.Row first(Evaluator.Row row, int stage) {
        return kept(row, rowRoster.add(row.constraint(), row.subscripts(), stage), row.columns(), row.coefficients());
    }

    /** It has one name at all nodes of its stage, and shares with the last of them what has not changed. */
    private StagePart.Row recurring(Evaluator.Row row, int stage) {
        return latestRows.compute(
                new RowKey(row.constraint().name(), row.subscripts(), stage),
                (key, before) -> before == null ? first(row, stage) : sharing(row, before));
    }

    private static StagePart.Row sharing(Evaluator.Row row, StagePart.Row before) {
        return kept(
                row,
                before.member(),
                Arrays.equals(before.columns(), row.columns()) ? before.columns() : row.columns(),
                Arrays.equals(before.coefficients(), row.coefficients()) ? before.coefficients() : row.coefficients());
    }

    private static StagePart.Row kept(Evaluator.Row row, Member member, int[] numbers, double[] coefficients) {
        VariableBounds.requireMeetable(row.constraint(), row.subscripts(), row.lower(), row.upper());
        return new StagePart.Row(member, numbers, coefficients, row.lower(), row.upper());
    }
}
