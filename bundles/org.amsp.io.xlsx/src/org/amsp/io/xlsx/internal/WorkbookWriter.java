package org.amsp.io.xlsx.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.XmlText;
import org.amsp.domain.Declarations;
import org.amsp.domain.program.Studies;
import org.amsp.io.FormatContext;
import org.amsp.io.sheet.Sheets;
import org.amsp.io.workbook.Workbooks;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes each table as a sheet with its header in row 1. Numbers become numbers; all else is text, never a formula. */
final class WorkbookWriter {

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(\\.\\d{1,80})?([eE][-+]?\\d{1,2})?");
    private static final String TEXT_FORMAT = "@";

    private static final int LONGEST_SHEET_NAME = 31;
    private static final int SHOWN_DIGITS = 15;
    private static final int ROWS_IN_MEMORY = 1_000;

    private final Path file;
    private final Guide guide;

    private WorkbookWriter(Path file, Guide guide) {
        this.file = file;
        this.guide = guide;
    }

    static void write(Study study, Path file, FormatContext context) throws IOException {
        AtomicFiles.requireWritable(file);
        List<Table> tables = StudyTables.all(study);
        if (!study.getDecisions().isEmpty()
                || StudyTables.find(study, DecisionRows.TABLE).isEmpty()) {
            tables.add(rulesWithEveryColumn(study));
        }
        WorkbookWriter writer = new WorkbookWriter(file, new Guide(declarations(study, context)));
        tables.forEach(writer::requireFit);
        AtomicFiles.write(
                file,
                out -> Workbooks.write(
                        file.toAbsolutePath().getParent(),
                        (workbook, sizes) -> writer.write(tables, workbook, sizes),
                        out));
    }

    /** None where the domain is not installed. */
    private static Declarations declarations(Study study, FormatContext context) {
        return StudyTables.find(study, StudyTables.STUDY).map(TableView::new).stream()
                .flatMap(settings -> IntStream.range(0, settings.rowCount())
                        .filter(row -> settings.cell(row, StudyTables.SETTING).equals(StudyTables.DOMAIN))
                        .mapToObj(row -> settings.cell(row, StudyTables.VALUE)))
                .filter(context.domains().ids()::contains)
                .findFirst()
                .map(domain -> Studies.declarations(context.domains(), domain))
                .orElse(Declarations.of("", ""));
    }

    /** The empty columns are there to be filled in. */
    private static Table rulesWithEveryColumn(Study study) {
        TableView used = new TableView(DecisionRows.toTable(study.getDecisions()));
        List<String> header = new ArrayList<>(DecisionRows.COLUMNS);
        used.columnNames().stream()
                .filter(name -> !DecisionRows.COLUMNS.contains(name))
                .forEach(header::add);
        TableBuilder rules = new TableBuilder(DecisionRows.TABLE, header);
        IntStream.range(0, used.rowCount())
                .forEach(row -> rules.addRow(
                        header.stream().map(name -> used.cell(row, name)).toList()));
        return rules.build();
    }

    private void requireFit(Table table) {
        int rows = StudyTables.rowsWithHeader(table).size();
        if (rows > Worksheet.MAX_ROWS || table.getColumns().size() > Limits.COLUMNS) {
            throw doesNotFit(
                    placeOf(table),
                    String.format(
                            Locale.ROOT,
                            "%,d rows and %,d columns do not fit on a sheet, which holds %,d and %,d.",
                            rows,
                            table.getColumns().size(),
                            Worksheet.MAX_ROWS,
                            Limits.COLUMNS));
        }
    }

    private Location placeOf(Table table) {
        return Location.of(file + ", sheet " + table.getName());
    }

    private static BadInputException doesNotFit(Location where, String message) {
        return new BadInputException(where, message, "Write the study as a folder of CSV tables, or as an .amsp file.");
    }

    private void write(List<Table> tables, Workbook workbook, Workbooks sizes) throws IOException {
        Map<String, String> tableBySheet = new LinkedHashMap<>();
        for (Table table : tables) {
            String name = sheetName(table.getName(), tableBySheet);
            tableBySheet.put(name, table.getName());
            try (Worksheet sheet = workbook.newWorksheet(name)) {
                fill(sheet, table, sizes);
            }
        }
        try (Worksheet sheet = workbook.newWorksheet(HelpSheet.NAME)) {
            sizes.add(sheet, HelpSheet.write(sheet, guide, tableBySheet), HelpSheet.COLUMNS.size());
        }
    }

    /** Spreadsheets allow few characters, ignore letter case, and keep History for themselves. */
    private static String sheetName(String table, Map<String, String> taken) {
        String stem = table.strip()
                .replaceAll("[/\\\\?*:\\[\\]\\p{C}\\x{10000}-\\x{10FFFF}]|^'|'$|_(?=x\\p{XDigit}{4})", "-");
        String name = stem;
        for (int number = 1; !isFree(name, taken); number++) {
            String suffix = "~" + number;
            name = stem.substring(0, Math.min(stem.length(), LONGEST_SHEET_NAME - suffix.length())) + suffix;
        }
        return name;
    }

    private static boolean isFree(String name, Map<String, String> taken) {
        return !name.isEmpty()
                && name.length() <= LONGEST_SHEET_NAME
                && !name.equalsIgnoreCase(HelpSheet.NAME)
                && !name.equalsIgnoreCase("History")
                && taken.keySet().stream().noneMatch(name::equalsIgnoreCase);
    }

    private void fill(Worksheet sheet, Table table, Workbooks sizes) throws IOException {
        List<List<String>> rows = StudyTables.rowsWithHeader(table);
        List<String> header = rows.get(0);
        boolean isSettings = table.getName().equals(StudyTables.STUDY) && header.indexOf(StudyTables.SETTING) >= 0;
        List<Optional<Guide.Entry>> entries = header.stream()
                .map(name -> isSettings ? Optional.<Guide.Entry>empty() : guide.find(table.getName(), name))
                .toList();
        sizes.add(sheet, rows.size(), header.size());
        layOut(sheet, rows, entries);
        Location where = placeOf(table);
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row);
            for (int column = 0; column < cells.size(); column++) {
                Optional<Guide.Entry> entry = entries.get(column);
                if (isSettings && header.get(column).equals(StudyTables.VALUE)) {
                    entry = guide.find(StudyTables.STUDY, cells.get(header.indexOf(StudyTables.SETTING)));
                }
                if (entry.isPresent() && (row == 0 || isSettings)) {
                    sheet.comment(row, column, entry.get().note());
                }
                String text = cells.get(column);
                if (text.length() > Workbooks.LONGEST_CELL) {
                    throw doesNotFit(
                            where.atLine(row + 1).inColumn(header.get(column)),
                            "a text of " + text.length() + " characters does not fit in a cell, which holds "
                                    + Workbooks.LONGEST_CELL + ".");
                }
                put(sheet, row, column, text, entry);
            }
            if (row % ROWS_IN_MEMORY == ROWS_IN_MEMORY - 1) {
                sheet.flush();
            }
        }
    }

    private static void layOut(Worksheet sheet, List<List<String>> rows, List<Optional<Guide.Entry>> entries) {
        sheet.freezePane(1, 1);
        List<List<String>> first = List.copyOf(rows.subList(0, Math.min(rows.size(), Limits.HEADER_ROWS)));
        for (int column = 0; column < entries.size(); column++) {
            int shown = column;
            int longest = first.stream()
                    .mapToInt(row -> row.get(shown).length())
                    .max()
                    .orElse(0);
            sheet.width(column, Math.min(60, Math.max(10, longest + 3)));
            sheet.style(0, column)
                    .bold()
                    .fillColor(Workbooks.HEADER_FILL)
                    .format(TEXT_FORMAT)
                    .set();
            // What is typed here later then stays as it is: 2-4 becomes no date, and 007 no 7.
            if (isText(entries.get(column))) {
                sheet.style(column).format(TEXT_FORMAT).set();
            }
        }
    }

    private static boolean isText(Optional<Guide.Entry> entry) {
        return entry.isPresent() && !entry.get().parameter().isNumeric();
    }

    private static void put(Worksheet sheet, int row, int column, String text, Optional<Guide.Entry> entry) {
        boolean isNumber = row > 0
                && !isText(entry)
                && NUMBER.matcher(text).matches()
                && (entry.isPresent() || survivesAsNumber(text));
        if (isNumber) {
            sheet.value(row, column, new Digits(text));
        } else if (!text.isEmpty()) {
            sheet.value(row, column, XmlText.escape(text));
        }
    }

    /** In a column of notes, 007 and a long serial number are texts. */
    private static boolean survivesAsNumber(String text) {
        return Sheets.asSeen(text).equals(text) && (text.contains(".") || text.length() <= SHOWN_DIGITS);
    }

    /** A number that is saved as it was written, so that 2.50 and 1e-3 come back as they were. */
    private static final class Digits extends BigDecimal {
        private static final long serialVersionUID = 1;

        private final String text;

        Digits(String text) {
            super(text);
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
