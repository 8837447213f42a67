package org.amsp.workbench.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.io.csv.FormulaGuard;
import org.amsp.workbench.internal.edit.ClipboardText;

/**
 * A range of cells on its way to a spreadsheet.
 *
 * @param html present where a name such as 007 or 1-2 would become a number or a date; plain text cannot say otherwise
 */
public record CopiedCells(String text, Optional<String> html) {
    private static final Pattern LIKE_A_VALUE = Pattern.compile("\\P{L}*\\d.*");

    private record Cell(String text, boolean isNumber) {}

    static CopiedCells of(Rows rows, int[] chosen, Selection range, DecimalMark mark) {
        List<List<Cell>> block = new ArrayList<>();
        if (range.hasHeader()) {
            block.add(rows.columns().stream()
                    .map(name -> new Cell(FormulaGuard.guard(name), false))
                    .toList());
        }
        for (int row : chosen) {
            block.add(IntStream.range(range.left(), range.left() + range.width())
                    .mapToObj(column -> cell(rows, row, column))
                    .toList());
        }
        Function<Cell, String> written = cell -> cell.isNumber() ? mark.write(cell.text()) : cell.text();
        boolean needsTypes = block.stream()
                .flatMap(List::stream)
                .anyMatch(cell ->
                        !cell.isNumber() && LIKE_A_VALUE.matcher(cell.text()).matches());
        return new CopiedCells(
                ClipboardText.ofGuarded(
                        block.stream().map(line -> line.stream().map(written).toList())),
                needsTypes ? Optional.of(html(block, written)) : Optional.empty());
    }

    /** The guard comes before the decimal mark, since it would take -1,5 for a formula. */
    private static Cell cell(Rows rows, int row, int column) {
        String text = rows.cell(row, column);
        return rows.holdsNumber(row, column) ? new Cell(text, true) : new Cell(FormulaGuard.guard(text), false);
    }

    /** The attributes are LibreOffice's, and the style is Excel's. */
    private static String html(List<List<Cell>> block, Function<Cell, String> written) {
        StringBuilder html = new StringBuilder("<meta charset=\"utf-8\"><table>");
        for (List<Cell> line : block) {
            html.append("<tr>");
            for (Cell cell : line) {
                html.append(
                                cell.isNumber()
                                        ? "<td sdval=\"" + cell.text() + "\" sdnum=\"1033;\">"
                                        : "<td sdnum=\"1033;0;@\" style=\"mso-number-format:'\\@'\">")
                        .append(written.apply(cell)
                                .replace("&", "&amp;")
                                .replace("<", "&lt;")
                                .replace(">", "&gt;"))
                        .append("</td>");
            }
            html.append("</tr>");
        }
        return html.append("</table>").toString();
    }
}
