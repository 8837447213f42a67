package org.amsp.workbench.internal.edit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.amsp.model.table.Cells;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;

/** An edit of the column that names a table's rows, and the renames that it amounts to. For any thread. */
final class KeyEdit {
    private final TableCells before;
    private final TableCells after;
    private final int key;
    private final List<Integer> rows;
    private final List<String> former;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final TableCells outcome;

    /** @param rows those in which only the key changes */
    KeyEdit(TableCells before, TableCells after, int key, List<Integer> rows) {
        this(
                before,
                after,
                key,
                rows,
                rows.stream().map(row -> before.cell(row, key)).toList());
    }

    private KeyEdit(TableCells before, TableCells after, int key, List<Integer> rows, List<String> former) {
        this.before = before;
        this.after = after;
        this.key = key;
        this.rows = rows;
        this.former = former;
        if (!rows.isEmpty()) {
            findRenames();
        }
        outcome = names.isEmpty() || !after.name().equals(StudyTables.NODES)
                ? after
                : after.withRenamed(Tree.PARENT, names);
    }

    private void findRenames() {
        Map<String, Integer> countsBefore = counts(before.cells().get(key));
        Map<String, Integer> counts = counts(after.cells().get(key));
        for (int i = 0; i < rows.size(); i++) {
            String name = after.cell(rows.get(i), key);
            boolean isFree = countsBefore.getOrDefault(name, 0) == 0 && counts.getOrDefault(name, 0) == 1;
            boolean isGone = !former.get(i).isEmpty() && counts.getOrDefault(former.get(i), 0) == 0;
            if (isFree && isGone && !name.isEmpty() && !name.contains("][")) {
                names.put(former.get(i), name);
            }
        }
    }

    /** Of the old and new names alone: one key must not make a map of a whole large table. */
    private Map<String, Integer> counts(Cells keys) {
        Map<String, Integer> counts = new HashMap<>();
        former.forEach(name -> counts.put(name, 0));
        rows.forEach(row -> counts.put(after.cell(row, key), 0));
        for (int row = 0; row < keys.size(); row++) {
            counts.computeIfPresent(keys.get(row), (name, count) -> count + 1);
        }
        return counts;
    }

    /** The same edit of one row, which had this name before an earlier edit spoilt it. */
    KeyEdit from(String name) {
        return new KeyEdit(before, after, key, rows, List.of(name));
    }

    List<Integer> rows() {
        return rows;
    }

    /** The old name of each of those rows. */
    List<String> former() {
        return former;
    }

    /** The new names, by the old. */
    Map<String, String> names() {
        return names;
    }

    /** The table afterwards. Renamed nodes have their new names as parents too. */
    TableCells outcome() {
        return outcome;
    }
}
