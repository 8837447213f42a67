package org.amsp.workbench.internal.grid;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.amsp.workbench.internal.edit.DataTable;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.edit.Patch;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Studio;

/** Changes a study's table through a view of it. Each change reaches the rows that are shown, in one step of undo. */
public final class GridEdits {
    private final Studio studio;
    private final OpenStudy study;
    private final EditableTable table;
    private final GridState view;
    private StudyRows rows;
    /** The order that the change being made leads to. */
    private Optional<RowOrder> expected = Optional.empty();

    public GridEdits(Studio studio, OpenStudy study, EditableTable table) {
        this.studio = studio;
        this.study = study;
        this.table = table;
        view = new GridState(studio, true);
        rows = new StudyRows(table.cells(), study.check().declarations());
        view.show(rows);
    }

    public GridState view() {
        return view;
    }

    /** Reads the table again. Where rows or columns came or went by other means, such as undo, it is arranged anew. */
    public void refresh() {
        Set<String> before = new HashSet<>(rows.columns());
        rows = new StudyRows(table.cells(), study.check().declarations());
        rows.columns().forEach(before::remove);
        RowOrder order = expected.orElse(view.order());
        if (order.total() == rows.rowCount() && before.isEmpty()) {
            view.replace(rows, order);
        } else {
            view.show(rows);
        }
    }

    /** The text of the current cell. */
    public String current() {
        Selection at = view.selection();
        return rows.columns().isEmpty() ? "" : view.text(at.line(), at.column());
    }

    /** Into the current cell. */
    public void type(String text) {
        view.finish();
        if (!text.equals(current())) {
            Patch patch = new Patch(
                    view.order().rows(view.selection().line(), 1),
                    view.selection().column(),
                    List.of(List.of(text)));
            // Files and models have decimal points, so a point that is typed is not taken for grouping unasked.
            boolean isSure = DecimalMark.preferredIn(studio.memory()).equals(Optional.of(DecimalMark.POINT));
            enter("The cell cannot be changed", 1, () -> patch, isSure, patched -> {});
            if (patch.end() > rows.rowCount()) {
                // The line below a new row must be there to move on to.
                view.finish();
            }
        }
    }

    /**
     * From the selection's corner on, or repeated over the selection where it fits a whole number of times. A first
     * line that repeats the headers above it is left out. It must fit lines that were picked with gaps.
     */
    public void paste(String text) {
        view.finish();
        Selection range = view.selection();
        RowOrder order = view.order();
        List<String> columns = rows.columns();
        String name = table.name();
        if (!text.isEmpty()) {
            enter(
                    "The cells cannot be pasted",
                    Math.max(text.length() / 2, range.cellCount()),
                    () -> {
                        List<List<String>> block =
                                repeated(withoutHeader(ClipboardText.parse(text), columns, range), range);
                        return new Patch(targets(name, order, range, block.size()), range.left(), block);
                    },
                    DecimalMark.preferredIn(studio.memory()).isPresent(),
                    patch -> view.select(
                            range.hasGaps()
                                    ? range
                                    : Selection.at(range.top(), range.left())
                                            .extendedTo(
                                                    range.top() + patch.rows().length - 1,
                                                    range.left() + patch.width() - 1),
                            false));
        }
    }

    private static int[] targets(String name, RowOrder order, Selection range, int count) {
        if (!range.hasGaps()) {
            return order.rows(range.top(), count);
        }
        if (count != range.height()) {
            throw new BadInputException(
                    Location.of("table " + name),
                    Spelling.count(count, "row") + " cannot be pasted into " + range.height() + " separate ones.",
                    "Select as many rows as you copied, or only the cell where the paste starts.");
        }
        return range.lines().map(order::row).toArray();
    }

    private static List<List<String>> withoutHeader(List<List<String>> block, List<String> columns, Selection range) {
        int end = range.left() + block.get(0).size();
        boolean isHeaded = block.size() > 1
                && end <= columns.size()
                && columns.subList(range.left(), end).equals(block.get(0));
        return isHeaded ? block.subList(1, block.size()) : block;
    }

    private static List<List<String>> repeated(List<List<String>> block, Selection range) {
        int width = block.get(0).size();
        if (range.height() % block.size() != 0
                || range.width() % width != 0
                || block.stream().anyMatch(line -> line.size() != width)) {
            return block;
        }
        return IntStream.range(0, range.height())
                .mapToObj(line -> IntStream.range(0, range.width())
                        .mapToObj(column -> block.get(line % block.size()).get(column % width))
                        .toList())
                .toList();
    }

    /** Writes text that comes from the user, whose numbers may be in any format. */
    private void enter(String title, long size, Supplier<Patch> source, boolean isSure, Consumer<Patch> after) {
        StudyRows before = rows;
        DecimalMark users = DecimalMark.of(studio.memory());
        start(title, size, () -> {
            Patch patch = source.get();
            before.cells().requireRoom(patch);
            PastedNumbers numbers = new PastedNumbers(patch, before);
            Function<DecimalMark, Runnable> prepare = mark -> {
                Runnable write = writing(before, numbers.readWith(mark));
                return () -> {
                    write.run();
                    after.accept(patch);
                };
            };
            return numbers.mark(users, isSure)
                    .map(prepare)
                    .orElse(() -> askMark(numbers.doubtful())
                            .ifPresent(mark -> start(title, size, () -> prepare.apply(mark))));
        });
    }

    /** A column is made anew for even one cell, so every edit of a long table is large. */
    private void start(String title, long cells, Callable<Runnable> work) {
        view.errands().start(title, Math.max(cells, rows.rowCount()), work);
    }

    private Optional<DecimalMark> askMark(String number) {
        String byPoint = Numbers.brief(Numbers.parse(DecimalMark.POINT.plain(number)));
        String byComma = Numbers.brief(Numbers.parse(DecimalMark.COMMA.plain(number)));
        int choice = studio.prompts()
                .choose(
                        "Which number is it?",
                        Spelling.quote(number) + " could be " + byPoint + " or " + byComma
                                + ". Your choice holds for all such numbers that are pasted with it.\n"
                                + "Edit > Preferences sets the decimal mark for every paste.",
                        byPoint,
                        byComma,
                        "Cancel");
        return choice == 0 || choice == 1 ? Optional.of(DecimalMark.values()[choice]) : Optional.empty();
    }

    /** For any thread. */
    private Runnable writing(StudyRows before, Patch patch) {
        Runnable write = table.prepare(before.cells(), patch);
        int count = Math.max(before.rowCount(), patch.end());
        return () -> commit(before, write, view.order().resized(count));
    }

    private void commit(StudyRows before, Runnable change, RowOrder order) {
        if (!table.cells().equals(before.cells()) || !study.tables().contains(table)) {
            throw before.cells().overtaken();
        }
        expected = Optional.of(order);
        try {
            change.run();
            refresh();
        } finally {
            expected = Optional.empty();
        }
    }

    public void cut(Consumer<CopiedCells> clipboard) {
        view.copy(clipboard);
        clear();
    }

    public void clear() {
        view.finish();
        fill("The cells cannot be emptied", view.selectedRows(), column -> "");
    }

    /** Copies the selection's first line into its others; into a single line, the line above. */
    public void fillDown() {
        view.finish();
        int[] chosen = view.selectedRows();
        int source = view.selection().top() - (view.selection().height() == 1 ? 1 : 0);
        if (source >= 0 && chosen.length > 0) {
            fill("The cells cannot be filled", chosen, column -> rows.cell(view.rowAt(source), column));
        }
    }

    private void fill(String title, int[] chosen, IntFunction<String> text) {
        StudyRows before = rows;
        Selection range = view.selection();
        if (chosen.length > 0) {
            List<String> line = IntStream.range(range.left(), range.left() + range.width())
                    .mapToObj(text)
                    .toList();
            Patch patch = new Patch(chosen, range.left(), Collections.nCopies(chosen.length, line));
            start(title, range.cellCount(), () -> writing(before, patch));
        }
    }

    /** Below the current line, where it is shown whatever the filter. */
    public void insertRow() {
        view.finish();
        Selection at = view.selection();
        int line = Math.min(at.line() + 1, view.shownCount());
        int row = Math.min(view.rowAt(at.line()) + 1, rows.rowCount());
        commit(rows, () -> table.insertRow(row), view.order().withInserted(row, line));
        view.moveTo(line, at.column());
    }

    public void deleteRows() {
        view.finish();
        StudyRows before = rows;
        RowOrder order = view.order();
        Selection range = view.selection();
        int[] gone = view.selectedRows();
        start("The rows cannot be deleted", (long) gone.length * rows.columns().size(), () -> {
            Arrays.sort(gone);
            Runnable deletion = table.prepareDeletion(before.cells(), gone);
            RowOrder left = order.without(gone);
            return () -> {
                commit(before, deletion, left);
                view.moveTo(range.top(), range.column());
            };
        });
    }

    /** The rules have fixed columns. */
    public boolean hasOwnColumns() {
        return table instanceof DataTable;
    }

    /** Right of the current one. */
    public void insertColumn(String name) {
        requireFree(name);
        int right = Math.min(view.selection().column() + 1, rows.columns().size());
        reshape(data -> data.insertColumn(right, name));
        view.moveTo(view.selection().line(), right);
    }

    /** The current one. */
    public void renameColumn(String name) {
        int column = view.selection().column();
        if (!rows.columns().get(column).equals(name)) {
            requireFree(name);
            Optional<RowSort> sort = view.sort();
            reshape(data -> data.renameColumn(column, name));
            if (!view.sort().equals(sort)) {
                view.sort(sort);
            }
        }
    }

    /** The selected ones. */
    public void deleteColumns() {
        Selection range = view.selection();
        if (!rows.columns().isEmpty()) {
            reshape(data -> data.deleteColumns(range.left(), range.width()));
            view.moveTo(range.line(), range.left());
        }
    }

    private void reshape(Consumer<DataTable> change) {
        view.finish();
        commit(rows, () -> change.accept((DataTable) table), view.order());
    }

    private void requireFree(String name) {
        if (rows.columns().contains(name)) {
            throw new BadInputException(
                    Location.of("table " + table.name()),
                    "there is a column " + Spelling.quote(name) + " already.",
                    "Choose another name.");
        }
    }
}
