package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.model.table.Cells;

/** A table's text at one moment, for any thread. Its columns may differ in length. */
public record TableCells(String name, List<String> columns, List<Cells> cells, int rowCount) {
    /** The line of the first row. The header is line 1, as in the table's file. */
    public static final int FIRST_LINE = 2;

    TableCells(String name, List<String> columns, List<Cells> cells) {
        this(name, columns, cells, cells.stream().mapToInt(Cells::size).max().orElse(0));
    }

    public String cell(int row, int column) {
        return row < cells.get(column).size() ? cells.get(column).get(row) : "";
    }

    /** Refuses a patch that reaches beyond the last column. */
    public void requireRoom(Patch patch) {
        if (patch.column() + patch.width() > columns.size()) {
            throw new BadInputException(
                    Location.of("table " + name),
                    "the pasted cells are " + Spelling.count(patch.width(), "column") + " wide, and there is room for "
                            + (columns.size() - patch.column()) + ".",
                    "Paste further left, or add columns first.");
        }
    }

    /** The refusal of an edit that was prepared from these cells, once the table has others. */
    public BadInputException overtaken() {
        return new BadInputException(
                Location.of("table " + name), "it changed while this was being prepared.", "Try again.");
    }

    TableCells with(Patch patch) {
        requireRoom(patch);
        int rows = Math.max(rowCount, patch.end());
        int end = patch.column() + patch.width();
        int[] lines = patch.linesByRow();
        return rebuilt(column -> rows > rowCount || column >= patch.column() && column < end, (column, made) -> {
            int offset = column - patch.column();
            int next = 0;
            for (int line : lines) {
                List<String> texts = patch.block().get(line);
                if (offset >= 0 && offset < texts.size()) {
                    copy(column, next, patch.rows()[line], made);
                    made.add(texts.get(offset).strip());
                    next = patch.rows()[line] + 1;
                }
            }
            copy(column, next, rows, made);
        });
    }

    /** @param names the new, by the old */
    TableCells withRenamed(String header, Map<String, String> names) {
        return rebuilt(column -> columns.get(column).equals(header), (column, made) -> {
            int next = 0;
            for (int row = 0; row < rowCount; row++) {
                String name = names.get(cell(row, column));
                if (name != null) {
                    copy(column, next, row, made);
                    made.add(name);
                    next = row + 1;
                }
            }
            copy(column, next, cells.get(column).size(), made);
        });
    }

    TableCells withEmptyRow(int row) {
        return rebuilt(column -> true, (column, made) -> {
            copy(column, 0, row, made);
            made.add("");
            copy(column, row, rowCount, made);
        });
    }

    /** @param rows in ascending order */
    TableCells without(int[] rows) {
        return rebuilt(column -> true, (column, made) -> {
            int next = 0;
            for (int row : rows) {
                copy(column, next, row, made);
                next = row + 1;
            }
            copy(column, next, rowCount, made);
        });
    }

    /** A column that comes out the same stays the same object. */
    private TableCells rebuilt(IntPredicate isTouched, BiConsumer<Integer, Cells.Builder> filler) {
        List<Cells> next = new ArrayList<>(cells);
        IntStream.range(0, cells.size()).filter(isTouched).forEach(column -> {
            Cells.Builder builder = new Cells.Builder();
            filler.accept(column, builder);
            Cells made = builder.build();
            if (!made.equals(cells.get(column))) {
                next.set(column, made);
            }
        });
        return new TableCells(name, columns, List.copyOf(next));
    }

    private void copy(int column, int from, int to, Cells.Builder made) {
        int held = Math.max(from, Math.min(to, cells.get(column).size()));
        made.add(cells.get(column), from, held);
        for (int row = held; row < to; row++) {
            made.add("");
        }
    }

    /** For each column, the rows in which the patch changes that cell and no other. */
    Map<Integer, List<Integer>> loneChanges(Patch patch) {
        Map<Integer, List<Integer>> lone = new HashMap<>();
        for (int line : patch.linesByRow()) {
            int row = patch.rows()[line];
            List<String> texts = patch.block().get(line);
            int[] changed = IntStream.range(0, row < rowCount ? texts.size() : 0)
                    .filter(offset -> !texts.get(offset).strip().equals(cell(row, patch.column() + offset)))
                    .limit(2)
                    .toArray();
            if (changed.length == 1) {
                lone.computeIfAbsent(patch.column() + changed[0], column -> new ArrayList<>())
                        .add(row);
            }
        }
        return lone;
    }
}
