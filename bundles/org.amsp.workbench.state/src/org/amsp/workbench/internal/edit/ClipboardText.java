package org.amsp.workbench.internal.edit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.io.csv.FormulaGuard;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes where needed. */
public final class ClipboardText {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setDelimiter('\t')
            .setIgnoreEmptyLines(false)
            .setTrailingData(true)
            .setLenientEof(true)
            .setRecordSeparator(System.lineSeparator())
            .get();

    private ClipboardText() {}

    public static List<List<String>> parse(String text) {
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            return parser.stream()
                    .map(line -> line.stream().map(FormulaGuard::unguard).toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String of(List<List<String>> block) {
        return ofGuarded(
                block.stream().map(row -> row.stream().map(FormulaGuard::guard).toList()));
    }

    /** For cells that {@link FormulaGuard} has seen. */
    public static String ofGuarded(Stream<List<String>> rows) {
        return rows.map(row -> FORMAT.format(row.toArray())).collect(Collectors.joining(System.lineSeparator()));
    }
}
