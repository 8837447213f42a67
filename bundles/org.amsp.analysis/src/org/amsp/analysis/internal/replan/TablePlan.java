package org.amsp.analysis.internal.replan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.amsp.analysis.EarlierPlan;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** A saved run as an earlier plan. Its table says nothing of stages. Immutable. */
public final class TablePlan implements EarlierPlan {
    private final Map<String, List<Integer>> schedule;
    private final TableView policy;
    private final List<String> columns;
    private final Map<String, Integer> rows = new HashMap<>();

    public TablePlan(Map<String, List<Integer>> schedule, TableView policy) {
        this.schedule = schedule;
        this.policy = policy;
        columns = policy.columnNames();
        for (int row = 0; row < policy.rowCount(); row++) {
            rows.put(policy.cell(row, Tree.NODE), row);
        }
    }

    @Override
    public Location source() {
        return AnswerPlan.SOURCE;
    }

    @Override
    public Map<String, List<Integer>> schedule() {
        return schedule;
    }

    @Override
    public boolean has(String node, int stage) {
        return rows.containsKey(node);
    }

    @Override
    public Map<String, Double> at(String node) {
        Map<String, Double> values = new HashMap<>();
        for (String column : rows.containsKey(node) ? columns : List.<String>of()) {
            values.put(column, Numbers.parse(policy.cell(rows.get(node), column)));
        }
        values.values().removeIf(value -> !Double.isFinite(value));
        return values;
    }
}
