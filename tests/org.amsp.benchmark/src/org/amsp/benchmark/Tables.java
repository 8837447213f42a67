package org.amsp.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.amsp.common.AtomicFiles;
import org.amsp.io.csv.CsvWriter;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes CSV tables, and prints Markdown ones. */
final class Tables {
    private Tables() {}

    static List<Map<String, String>> read(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file,
                StandardCharsets.UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        }
    }

    static void write(Path file, List<List<String>> rows) throws IOException {
        AtomicFiles.write(file, stream -> {
            CsvWriter csv = new CsvWriter(stream);
            for (List<String> row : rows) {
                csv.row(row);
            }
            csv.flush();
        });
    }

    static void printHeader(List<String> names) {
        System.out.println();
        printRow(names);
        printRow(Collections.nCopies(names.size(), "---"));
    }

    static void printRow(List<?> cells) {
        System.out.println(cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String decimals(double value, int places) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%,." + places + "f", value);
    }
}
