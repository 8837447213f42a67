package org.amsp.io.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.number.WrittenNumber;
import org.amsp.model.AmspFactory;
import org.amsp.model.Column;
import org.amsp.model.Table;
import org.amsp.model.table.Cells;
import org.amsp.model.table.Origin;
import org.amsp.model.table.TableBuilder;

/** A sheet below its header: the table in the making. */
final class Grid {
    private final Sheet sheet;
    private final List<Sheet.Filled> columns;
    private final Set<String> landmarks;
    private final int headerRow;
    private final List<String> header = new ArrayList<>();

    /** @param known names of which the header should hold some, which tells it from a title above it */
    Grid(Sheet sheet, Collection<String> known) {
        this.sheet = sheet;
        columns = sheet.takeColumns();
        landmarks = HeaderNames.keys(known);
        int best = 0;
        long mostFound = 0;
        for (int row = 0; row < Math.min(Limits.HEADER_ROWS, sheet.rowCount()); row++) {
            long found = HeaderNames.countAmong(rowCells(row), landmarks);
            if (found > mostFound) {
                best = row;
                mostFound = found;
            }
        }
        headerRow = best;
        header.addAll(rowCells(headerRow));
    }

    private List<String> rowCells(int row) {
        return columns.stream().map(column -> column.cells().get(row)).toList();
    }

    Sheet sheet() {
        return sheet;
    }

    /** The caller may respell these. */
    List<String> header() {
        return header;
    }

    int rowCount() {
        return Math.max(0, sheet.rowCount() - headerRow - 1);
    }

    /** As it is saved. */
    String cell(int row, int column) {
        return columns.get(column).cells().get(headerRow + 1 + row);
    }

    /** As it is seen: some programs save the name 1 as the number 1.0. */
    String name(int row, int column) {
        String text = cell(row, column);
        return isTypedNumber(row, column) ? Sheets.asSeen(text) : text;
    }

    /** Empty if there is no such column. */
    List<String> names(String columnName) {
        int column = header.indexOf(columnName);
        return column < 0
                ? List.of()
                : IntStream.range(0, rowCount())
                        .mapToObj(row -> name(row, column))
                        .toList();
    }

    boolean isTypedNumber(int row, int column) {
        return columns.get(column).typedNumbers().get(headerRow + 1 + row);
    }

    Location location(int row) {
        return sheet.source().atLine(sheet.line(headerRow + 1 + row));
    }

    Location headerLocation() {
        return sheet.source().atLine(sheet.rowCount() == 0 ? 1 : sheet.line(headerRow));
    }

    /** Reports what would make the table differ from what its author sees. */
    void check(IntPredicate holdsNumbers, Problems problems) {
        warnOfDataAboveHeader(problems);
        if (sheet.kind() != Sheet.Kind.WORKSHEET) {
            checkWidths(problems);
        }
        int[] needed = IntStream.range(0, header.size())
                .filter(column ->
                        holdsNumbers.test(column) || HeaderNames.countAmong(List.of(header.get(column)), landmarks) > 0)
                .toArray();
        for (Sheet.Fault fault : sheet.faults()) {
            IntStream.of(needed)
                    .filter(column -> fault.line() > headerLocation().line()
                            && fault.firstPosition() <= columns.get(column).position()
                            && columns.get(column).position() <= fault.lastPosition())
                    .findFirst()
                    .ifPresent(column -> problems.error(
                            sheet.source().atLine(fault.line()).inColumn(header.get(column)),
                            fault.message(),
                            fault.mend()));
        }
    }

    /** Sorting a table with its header leaves rows above it. */
    private void warnOfDataAboveHeader(Problems problems) {
        long named = header.stream().filter(name -> !name.isEmpty()).count();
        for (int row = 0; row < headerRow; row++) {
            List<String> filled =
                    rowCells(row).stream().filter(cell -> !cell.isEmpty()).toList();
            if (filled.size() >= Math.max(2, named / 2 + 1) && filled.stream().anyMatch(WrittenNumber::isNumber)) {
                problems.warning(
                        sheet.source().atLine(sheet.line(row)),
                        "the row that starts with " + Spelling.quote(filled.get(0))
                                + " stands above the header, and is ignored.",
                        "If it is data, move it below line " + sheet.line(headerRow) + ".");
            }
        }
    }

    /** A row longer than the header has been split at a comma within a value, so that later values have shifted. */
    private void checkWidths(Problems problems) {
        int headerWidth = sheet.width(headerRow);
        boolean allAlike = IntStream.range(headerRow + 1, sheet.rowCount())
                .allMatch(row -> sheet.width(row) == sheet.width(headerRow + 1));
        // Separators at the end of a row are harmless, unless an empty last cell may have been pushed there.
        boolean mayShiftUnseen = !allAlike && hasGaps(headerWidth - 1);
        List<Sheet.Filled> beyond = columns.stream()
                .filter(column -> column.position() >= headerWidth)
                .toList();
        for (int row = headerRow + 1; row < sheet.rowCount(); row++) {
            int longRow = row;
            if (sheet.width(row) <= headerWidth) {
                continue;
            }
            Optional<String> value = beyond.stream()
                    .map(column -> column.cells().get(longRow))
                    .filter(cell -> !cell.isEmpty())
                    .findFirst();
            if (value.isPresent() || mayShiftUnseen) {
                problems.error(
                        sheet.source().atLine(sheet.line(row)),
                        "the row has " + sheet.width(row) + " cells, and the header " + headerWidth
                                + value.map(cell -> ": " + Spelling.quote(cell) + " has no column")
                                        .orElse("") + ".",
                        "Put quotes around a value that holds the separator, as in \"1,250.5\", or name the column.");
            }
        }
    }

    private boolean hasGaps(int position) {
        return columns.stream()
                .filter(column -> column.position() == position)
                .allMatch(column -> IntStream.range(headerRow + 1, sheet.rowCount())
                        .anyMatch(row -> column.cells().get(row).isEmpty()));
    }

    /** Columns that hold nothing but a title are left out. */
    Table toTable(String name, CellText text) {
        Table table = new TableBuilder(name, List.of()).build();
        for (int i = 0; i < header.size(); i++) {
            Cells.Builder cells = new Cells.Builder();
            boolean empty = header.get(i).isEmpty();
            for (int row = 0; row < rowCount(); row++) {
                String cell = text.at(row, i);
                cells.add(cell);
                empty &= cell.isEmpty();
            }
            if (!empty) {
                Column column = AmspFactory.eINSTANCE.createColumn();
                column.setName(header.get(i));
                column.setCells(cells.build());
                table.getColumns().add(column);
            }
        }
        table.setOrigin(new Origin(
                headerLocation(),
                IntStream.range(0, rowCount())
                        .map(row -> sheet.line(headerRow + 1 + row))
                        .toArray()));
        return table;
    }

    /** The text that a cell is to have in the table. */
    interface CellText {
        String at(int row, int column);
    }
}
