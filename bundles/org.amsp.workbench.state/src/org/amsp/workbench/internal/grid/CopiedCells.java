package org.amsp.workbench.internal.grid;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.io.csv.FormulaGuard;
import org.amsp.workbench.internal.edit.ClipboardText;

/** A range of cells on its way to a spreadsheet. */
final class CopiedCells {
    private CopiedCells() {}

    static String text(Rows rows, int[] chosen, Selection range, DecimalMark mark) {
        Stream<List<String>> header = range.hasHeader()
                ? Stream.of(rows.columns().stream().map(FormulaGuard::guard).toList())
                : Stream.empty();
        return ClipboardText.ofGuarded(Stream.concat(
                header,
                IntStream.of(chosen)
                        .mapToObj(row -> IntStream.range(range.left(), range.left() + range.width())
                                .mapToObj(column -> cell(rows, row, column, mark))
                                .toList())));
    }

    /** The guard comes first, since it would take -1,5 for a formula. */
    private static String cell(Rows rows, int row, int column, DecimalMark mark) {
        String guarded = FormulaGuard.guard(rows.cell(row, column));
        return rows.isNumeric(column, other -> rows.cell(row, other)) ? mark.write(guarded) : guarded;
    }
}
