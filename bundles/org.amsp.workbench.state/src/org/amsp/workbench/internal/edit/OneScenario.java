package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.amsp.common.Limits;
import org.amsp.model.Column;
import org.amsp.model.Study;
import org.amsp.model.table.Cells;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Cuts a study down to one scenario, which has the same decisions and compiles at once whatever the tree's size. */
final class OneScenario {
    private OneScenario() {}

    /** A copy. Where the nodes have no root, it has no nodes. */
    static Study of(Study study) {
        Study copy = EcoreUtil.copy(study);
        TableView nodes = new TableView(study.getTree());
        List<Integer> path = new ArrayList<>();
        OptionalInt next = firstChild(nodes, "");
        while (next.isPresent() && path.size() < Limits.STAGES) {
            path.add(next.getAsInt());
            next = firstChild(nodes, nodes.cell(next.getAsInt(), Tree.NODE));
        }
        for (Column column : copy.getTree().getColumns()) {
            boolean isProbability =
                    List.of(Tree.PROBABILITY, Tree.PATH_PROBABILITY).contains(column.getName());
            column.setCells(Cells.of(path.stream()
                    .map(row -> isProbability ? "1" : nodes.cell(row, column.getName()))
                    .toList()));
        }
        return copy;
    }

    private static OptionalInt firstChild(TableView nodes, String parent) {
        for (int row = 0, count = nodes.rowCount(); row < count; row++) {
            if (nodes.cell(row, Tree.PARENT).equals(parent)) {
                return OptionalInt.of(row);
            }
        }
        return OptionalInt.empty();
    }
}
