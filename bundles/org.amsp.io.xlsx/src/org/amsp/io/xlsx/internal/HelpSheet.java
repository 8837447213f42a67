package org.amsp.io.xlsx.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.amsp.common.XmlText;
import org.amsp.domain.Parameter;
import org.amsp.io.workbook.Workbooks;
import org.amsp.model.table.TableView;
import org.dhatim.fastexcel.Worksheet;

/** The sheet that explains the others. It also keeps the names of tables that no sheet can have. */
final class HelpSheet {
    static final String NAME = "AMSP help";
    static final List<String> COLUMNS = List.of("sheet", "name", "unit", "value", "needed", "meaning");

    private static final String FULL_NAME = "The full name of the table on this sheet.";
    private static final int[] WIDTHS = {14, 38, 11, 36, 16, 80};

    private HelpSheet() {}

    /** Returns the number of rows. */
    static int write(Worksheet sheet, Guide guide, Map<String, String> tableBySheet) {
        for (int column = 0; column < WIDTHS.length; column++) {
            sheet.width(column, WIDTHS[column]);
        }
        put(sheet, 0, List.of(guide.title()));
        sheet.style(0, 0).bold().set();
        put(
                sheet,
                1,
                List.of("Change values, add rows, and keep notes in columns or sheets of your own."
                        + " Formulas count by their saved values. Then save, and run amsp check on this file."));
        int row = 3;
        put(sheet, row, COLUMNS);
        sheet.range(row, 0, row, COLUMNS.size() - 1)
                .style()
                .bold()
                .fillColor(Workbooks.HEADER_FILL)
                .set();
        for (Guide.Entry entry : guide.entries()) {
            Parameter parameter = entry.parameter();
            String needed = parameter.isRequired()
                    ? "yes"
                    : parameter
                            .defaultValue()
                            .map(value -> "no; default " + value)
                            .orElse("no");
            put(
                    sheet,
                    ++row,
                    List.of(
                            entry.table(),
                            parameter.toString(),
                            parameter.unit(),
                            entry.form(),
                            needed,
                            parameter.help()));
        }
        for (Map.Entry<String, String> table : tableBySheet.entrySet()) {
            if (!table.getKey().equals(table.getValue())) {
                put(sheet, ++row, List.of(table.getKey(), table.getValue(), "", "", "", FULL_NAME));
            }
        }
        return row + 1;
    }

    private static void put(Worksheet sheet, int row, List<String> cells) {
        for (int column = 0; column < cells.size(); column++) {
            sheet.value(row, column, XmlText.escape(cells.get(column)));
        }
    }

    static Map<String, String> tableBySheet(TableView help) {
        Map<String, String> tables = new HashMap<>();
        for (int row = 0; row < help.rowCount(); row++) {
            if (help.cell(row, "meaning").equals(FULL_NAME)) {
                tables.put(help.cell(row, "sheet"), help.cell(row, "name"));
            }
        }
        return tables;
    }
}
