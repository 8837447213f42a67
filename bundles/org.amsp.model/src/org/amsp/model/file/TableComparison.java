package org.amsp.model.file;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.Spelling;
import org.amsp.model.file.RunData.CellChange;
import org.amsp.model.file.RunData.Place;
import org.amsp.model.file.RunData.TableChange;
import org.amsp.model.table.Cells;
import org.amsp.model.tree.Tree;

/** Finds what differs between two states of a table. Rows are matched by their names, where they have some. */
final class TableComparison {
    private static final int MOST_CELLS = 100;

    private final String table;
    private final Map<Place, KeptCells> before;
    private final Map<Place, KeptCells> after;
    private final boolean isFile;
    /** Those that both have, and whose cells are known in both. */
    private final List<Pair> pairs = new ArrayList<>();

    private final List<String> findings = new ArrayList<>();
    private final List<CellChange> cells = new ArrayList<>();
    private final Set<String> changedColumns = new LinkedHashSet<>();
    private int changed;
    private int added;
    private int removed;

    private record Pair(String column, Cells before, Cells after) {}

    TableComparison(String table, Map<Place, KeptCells> before, Map<Place, KeptCells> after) {
        this.table = table;
        this.before = before;
        this.after = after;
        isFile = (before.isEmpty() ? after : before)
                .keySet().stream().allMatch(place -> CarriedFiles.isFile(table, place.column()));
    }

    Optional<TableChange> change() {
        if (before.isEmpty() || after.isEmpty()) {
            findings.add((isFile ? "file " : "table ") + (before.isEmpty() ? "added" : "removed"));
        } else {
            compareColumns();
            if (pairs.stream().anyMatch(pair -> !pair.before().equals(pair.after()))) {
                compareRows();
            }
        }
        return findings.isEmpty()
                ? Optional.empty()
                : Optional.of(new TableChange(
                        isFile ? CarriedFiles.fileName(table) : table,
                        String.join("; ", findings),
                        List.copyOf(cells)));
    }

    private void compareColumns() {
        List<String> unknown = new ArrayList<>();
        before.forEach((place, old) -> {
            KeptCells now = after.get(place);
            if (now != null) {
                Optional<Pair> pair = old.cells().flatMap(one -> now.cells().map(other -> pair(place, one, other)));
                pair.ifPresent(pairs::add);
                if (pair.isEmpty() && !old.isSameAs(now)) {
                    unknown.add(place.column());
                }
            }
        });
        noteColumns("added", after, before);
        noteColumns("removed", before, after);
        if (findings.isEmpty() && !List.copyOf(before.keySet()).equals(List.copyOf(after.keySet()))) {
            findings.add("columns in another order");
        }
        if (!unknown.isEmpty()) {
            findings.add("too many changes to keep" + (isFile ? "" : ", in " + Spelling.list(unknown)));
        }
    }

    private Pair pair(Place place, Cells old, Cells now) {
        return isFile ? new Pair("", lines(old), lines(now)) : new Pair(place.column(), old, now);
    }

    private static Cells lines(Cells file) {
        return Cells.of(new String(FileCells.decode(file), StandardCharsets.UTF_8)
                .lines()
                .toList());
    }

    private void noteColumns(String how, Map<Place, KeptCells> with, Map<Place, KeptCells> without) {
        List<String> names = with.keySet().stream()
                .filter(place -> !without.containsKey(place))
                .map(Place::column)
                .toList();
        if (!names.isEmpty()) {
            findings.add((names.size() == 1 ? "column " : "columns ") + Spelling.list(names) + " " + how);
        }
    }

    private void compareRows() {
        Pair names = pairs.stream()
                .filter(pair -> pair.column().equals(Tree.NODE))
                .findFirst()
                .orElse(pairs.get(0));
        if (pairs.size() > 1 && namesRows(names.before(), Pair::before) && namesRows(names.after(), Pair::after)) {
            matchByName(names);
        } else {
            matchByPosition();
        }
        String row = isFile ? "line" : "row";
        List<String> counts = new ArrayList<>();
        if (changed > 0) {
            counts.add(Spelling.count(changed, isFile ? "line" : "cell") + " changed"
                    + (isFile ? "" : ", in " + Spelling.list(changedColumns)));
        }
        if (added > 0) {
            counts.add(Spelling.count(added, row) + " added");
        }
        if (removed > 0) {
            counts.add(Spelling.count(removed, row) + " removed");
        }
        findings.addAll(0, counts.isEmpty() ? List.of("rows in another order") : counts);
    }

    private boolean namesRows(Cells names, Function<Pair, Cells> side) {
        Set<String> distinct = new HashSet<>(names.toList());
        distinct.remove("");
        return distinct.size() == rowCount(side);
    }

    private int rowCount(Function<Pair, Cells> side) {
        return pairs.stream().map(side).mapToInt(Cells::size).max().orElse(0);
    }

    private void matchByName(Pair names) {
        Map<String, Integer> unmatched = new HashMap<>();
        IntStream.range(0, names.after().size())
                .forEach(row -> unmatched.put(names.after().get(row), row));
        for (int row = 0; row < names.before().size(); row++) {
            String name = names.before().get(row);
            if (unmatched.containsKey(name)) {
                compare(name, row, unmatched.remove(name));
            } else {
                rowRemoved(name, row);
            }
        }
        unmatched.values().stream()
                .sorted()
                .forEach(row -> rowAdded(names.after().get(row), row));
    }

    private void matchByPosition() {
        // As the editors number them: a table's header is its first line.
        IntFunction<String> line = row -> "line " + (row + (isFile ? 1 : 2));
        for (Edit edit : Edit.between(rows(Pair::before), rows(Pair::after))) {
            for (int i = 0; i < Math.max(edit.removed(), edit.added()); i++) {
                if (i >= edit.added()) {
                    rowRemoved(line.apply(edit.at() + i), edit.at() + i);
                } else if (i >= edit.removed()) {
                    rowAdded("new " + line.apply(edit.from() + i), edit.from() + i);
                } else {
                    compare(line.apply(edit.at() + i), edit.at() + i, edit.from() + i);
                }
            }
        }
    }

    private List<String> rows(Function<Pair, Cells> side) {
        return IntStream.range(0, rowCount(side))
                .mapToObj(row -> row(side, row, "\0"))
                .toList();
    }

    private String row(Function<Pair, Cells> side, int row, String separator) {
        return pairs.stream().map(side).map(column -> cell(column, row)).collect(Collectors.joining(separator));
    }

    private static String cell(Cells column, int row) {
        return row < column.size() ? column.get(row) : "";
    }

    private void compare(String name, int oldRow, int newRow) {
        for (Pair pair : pairs) {
            String old = cell(pair.before(), oldRow);
            String now = cell(pair.after(), newRow);
            if (!old.equals(now)) {
                changed++;
                changedColumns.add(pair.column());
                note(() -> new CellChange(isFile ? name : pair.column() + " at " + name, old, now));
            }
        }
    }

    private void rowAdded(String name, int row) {
        added++;
        note(() -> new CellChange(name, "", row(Pair::after, row, ", ")));
    }

    private void rowRemoved(String name, int row) {
        removed++;
        note(() -> new CellChange(name, row(Pair::before, row, ", "), ""));
    }

    private void note(Supplier<CellChange> change) {
        if (cells.size() < MOST_CELLS) {
            cells.add(change.get());
        }
    }
}
