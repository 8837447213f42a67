package org.amsp.io.result;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.XmlText;
import org.amsp.io.workbook.Workbooks;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One sheet of results, written row by row under a frozen header. Numbers are numbers, and text is never a formula. */
final class ResultSheet implements AutoCloseable {
    /** How a column is shown. */
    enum Format {
        TEXT("@"),
        /** As a spreadsheet shows a number by itself. */
        PLAIN("General"),
        WHOLE("#,##0"),
        DECIMAL("#,##0.00"),
        FINE("#,##0.0000"),
        PERCENT("0.0#%");

        private final String code;

        Format(String code) {
            this.code = code;
        }

        /** For amounts of money that are parts of this one. */
        static Format like(double cost) {
            return Math.abs(cost) >= 1e5
                    ? WHOLE
                    : Math.abs(cost) >= 10 ? DECIMAL : Math.abs(cost) >= 0.01 ? FINE : PLAIN;
        }
    }

    /** @param width in characters */
    record Column(String title, Format format, int width) {
        static Column text(String title, Stream<String> cells) {
            return new Column(
                    title,
                    Format.TEXT,
                    cells.limit(1000).mapToInt(String::length).max().orElse(0));
        }

        static Column of(String title, Format format) {
            return new Column(title, format, format == Format.PLAIN || format == Format.PERCENT ? 11 : 16);
        }
    }

    /** A number with a format of its own. */
    record Figure(double value, Format format) {}

    private static final int ROWS_IN_MEMORY = 1_000;
    private static final int WIDEST = 70;
    /** Keeps a number off the text in the next column. */
    private static final String PADDING = "_)";

    private final Worksheet sheet;
    private final Workbooks sizes;
    private final List<Column> columns;
    private int row;

    ResultSheet(Workbook workbook, Workbooks sizes, String name, List<Column> columns) throws IOException {
        sheet = workbook.newWorksheet(name);
        this.sizes = sizes;
        this.columns = columns;
        sheet.freezePane(1, 1);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            sheet.width(
                    i, Math.min(WIDEST, Math.max(column.width(), column.title().length()) + 3));
        }
        heading(columns.stream().map(Column::title).toList());
    }

    void heading(List<String> titles) throws IOException {
        for (int i = 0; i < titles.size(); i++) {
            sheet.style(row, i)
                    .bold()
                    .fillColor(Workbooks.HEADER_FILL)
                    .horizontalAlignment(columns.get(i).format() == Format.TEXT ? "left" : "right")
                    .set();
        }
        row(titles);
    }

    void boldRow(List<?> cells) throws IOException {
        IntStream.range(0, cells.size()).forEach(i -> sheet.style(row, i).bold().set());
        row(cells);
    }

    /** @param cells texts, numbers and figures; an empty text and a number that is not finite leave the cell empty */
    void row(List<?> cells) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            Object cell = Objects.requireNonNull(cells.get(i));
            if (cell instanceof Figure figure) {
                put(i, figure.value(), figure.format());
            } else if (cell instanceof Number number) {
                put(i, number.doubleValue(), columns.get(i).format());
            } else if (!cell.toString().isEmpty()) {
                String text = cell.toString();
                sheet.value(row, i, XmlText.escape(text.substring(0, Math.min(text.length(), Workbooks.LONGEST_CELL))));
            }
        }
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    private void put(int column, double value, Format format) {
        if (!Double.isFinite(value)) {
            return;
        }
        // Not one call with a conditional, which would turn both into doubles.
        if (value == (long) value) {
            sheet.value(row, column, (long) value);
        } else {
            sheet.value(row, column, value);
        }
        if (format != Format.PLAIN && format != Format.TEXT) {
            sheet.style(row, column).format(format.code + PADDING).set();
        }
    }

    /** After an empty row. */
    void note(String text) throws IOException {
        row++;
        row(List.of(text));
    }

    @Override
    public void close() throws IOException {
        sizes.add(sheet, row, columns.size());
        sheet.close();
    }
}
