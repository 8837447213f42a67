package org.amsp.mathprog.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement.Field;
import org.amsp.mathprog.syntax.Statement.Table;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the CSV file of a {@code table} statement. A cell in quotes is a symbol, unless a number is needed. */
public final class TableReader {
    /** A column that every table has: the number of the record, from 1. */
    private static final String RECORD_NUMBER = "RECNO";

    private record Cell(String text, boolean quoted, Position at) {}

    private final Table table;
    private final Source file;
    private final char separator;
    private final Atoms atoms;
    private final Optional<SetData> set;
    private final List<ParameterData> parameters = new ArrayList<>();
    private List<String> header = List.of();
    private int records;

    private TableReader(Table table, Source file, Data data) {
        this.table = table;
        this.file = file;
        this.separator = separatorOf(file.text());
        this.atoms = data.atoms();
        Position top = new Position(file, 0, 0);
        set = table.set().map(name -> data.startSet(name, new long[0], top));
        table.fields().forEach(field -> parameters.add(data.startParameter(field.parameter(), top)));
    }

    public static void read(Table table, Source file, Data data) {
        new TableReader(table, file, data).read();
    }

    /** A comma, unless the header has none, and has what spreadsheets write in its place. */
    private static char separatorOf(String text) {
        String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return (char) ",;\t"
                .chars()
                .filter(each -> header.indexOf(each) >= 0)
                .findFirst()
                .orElse(',');
    }

    /** The name matches exactly, or else in any letter case if only one does; -1 if it does neither. */
    private int columnOf(Field field) {
        if (header.contains(field.column())) {
            return header.indexOf(field.column());
        }
        List<String> alike =
                header.stream().filter(field.column()::equalsIgnoreCase).toList();
        return alike.size() == 1 && !field.column().equals(RECORD_NUMBER) ? header.indexOf(alike.get(0)) : -1;
    }

    private void read() {
        int reached = 0;
        try (CSVParser parser = CSVParser.parse(
                file.text(), CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
            for (CSVRecord record : parser) {
                List<Cell> cells = cells(record);
                reached = Math.min(
                        file.text().length(), cells.get(cells.size() - 1).at().end() + 1);
                if (cells.stream().allMatch(cell -> cell.text().isBlank())) {
                    continue;
                }
                if (header.isEmpty()) {
                    header = cells.stream().map(cell -> cell.text().strip()).toList();
                    requireColumns();
                } else {
                    row(cells);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            int start = reached + (file.text().startsWith("\n", reached) ? 1 : 0);
            throw new Position(file, start, start)
                    .error(
                            "the quotes do not pair up in this record.",
                            "End each quoted value with a quote before the separator, and double any quote in it.");
        }
        requireColumns();
    }

    /** The parser tells neither where a cell stands nor whether it had quotes, but the text does. */
    private List<Cell> cells(CSVRecord record) {
        String text = file.text();
        List<Cell> cells = new ArrayList<>();
        int start = (int) record.getCharacterPosition();
        for (String value : record) {
            boolean quoted = text.startsWith("\"", start);
            int length = quoted ? value.replace("\"", "\"\"").length() + 2 : value.length();
            int end = Math.min(text.length(), start + length);
            cells.add(new Cell(value, quoted, new Position(file, start, end)));
            start = Math.max(end, text.indexOf(separator, end) + 1);
        }
        return cells;
    }

    private void requireColumns() {
        for (List<Field> fields : List.of(table.keys(), table.fields())) {
            for (Field field : fields) {
                if (columnOf(field) < 0 && !field.column().equals(RECORD_NUMBER)) {
                    throw field.at()
                            .error(
                                    file.name() + " has no column " + Spelling.quote(field.column()) + ".",
                                    Spelling.printable(Spelling.suggest(field.column(), header)));
                }
            }
        }
    }

    private void row(List<Cell> cells) {
        Position start = cells.get(0).at();
        if (cells.size() != header.size()) {
            throw start.error(
                    "this record has " + Spelling.count(cells.size(), "cell") + ", and the header has " + header.size()
                            + ".",
                    "Give each column a cell, and put a value that holds the separator in quotes.");
        }
        records++;
        long[] key = new long[table.keys().size()];
        for (int i = 0; i < key.length; i++) {
            Cell cell = cell(table.keys().get(i), cells);
            if (cell.text().isEmpty() && !cell.quoted()) {
                throw cell.at().error("the key " + table.keys().get(i).column() + " is empty.", "Fill it in.");
            }
            key[i] = symbolOrNumber(cell);
        }
        set.ifPresent(given -> given.add(key, start));
        for (int i = 0; i < parameters.size(); i++) {
            Cell cell = cell(table.fields().get(i), cells);
            ParameterData parameter = parameters.get(i);
            if (parameter.isSymbolic() && (cell.quoted() || !cell.text().isEmpty())) {
                parameter.put(key, symbolOrNumber(cell), cell.at());
            } else if (!cell.text().isBlank()) {
                parameter.put(key, DataScanner.unquoted(cell.text().strip(), cell.at(), atoms), cell.at());
            }
        }
    }

    private Cell cell(Field field, List<Cell> cells) {
        int column = columnOf(field);
        return column < 0
                ? new Cell(Integer.toString(records), false, cells.get(0).at())
                : cells.get(column);
    }

    private long symbolOrNumber(Cell cell) {
        Limit.SYMBOL_LENGTH.require(cell.text().length(), cell.at());
        return cell.quoted() ? atoms.of(cell.text()) : DataScanner.unquoted(cell.text(), cell.at(), atoms);
    }
}
