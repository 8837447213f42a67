package org.amsp.io.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.StudyFiles;
import org.amsp.io.TextFiles;
import org.amsp.io.sheet.Sheet;
import org.amsp.io.sheet.Sheets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV file in any common encoding, with commas, semicolons, tabs or bars between its cells. */
public final class CsvReader {
    /** Of those that fit equally well, the first is taken. */
    private static final String SEPARATORS = ",;\t|";

    private static final int SAMPLE_ROWS = 2 * Limits.HEADER_ROWS;
    private static final int SAMPLE_CHARACTERS = 200_000;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[\r\n]");

    private CsvReader() {}

    /** @throws BadInputException if it cannot be read, or is no CSV */
    public static Sheet read(Path file, Problems problems) {
        return read(file, List.of(), problems);
    }

    /**
     * @param known names that the header is expected to hold, which help to find the separator
     * @throws BadInputException if it cannot be read, or is no CSV
     */
    public static Sheet read(Path file, List<String> known, Problems problems) {
        return read(file, known, Limits.ROWS, problems);
    }

    /** For a table that may be longer than those of a study. */
    public static Sheet read(Path file, List<String> known, int mostRows, Problems problems) {
        Location source = Location.of(file.toString());
        String text = TextFiles.read(file, problems);
        requireWithinLimits(text, mostRows, source);
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt() && SEPARATORS.contains(hint.group(1));
        char separator = hinted ? hint.group(1).charAt(0) : separatorOf(text, known);
        Sheet sheet = new Sheet(
                StudyFiles.nameOf(file),
                source,
                separator == ',' ? Sheet.Kind.COMMA_SEPARATED : Sheet.Kind.OTHERWISE_SEPARATED,
                mostRows);
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format(separator))) {
            for (CSVRecord record : parser) {
                if (!hinted || line > 1) {
                    sheet.startRow(line, record.size());
                    for (int position = 0; position < record.size(); position++) {
                        sheet.putText(position, FormulaGuard.unguard(record.get(position)));
                    }
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            String shown = text.lines().skip(line - 1L).findFirst().orElse("");
            throw new BadInputException(
                    source.atLine(line),
                    "the quotes do not pair up in " + Spelling.quote(shown) + ".",
                    "End each quoted value with a quote before the next separator, and double any quote within it.");
        }
        return sheet;
    }

    /** One quick pass, so that too large a table is refused before it is parsed. */
    private static void requireWithinLimits(String text, int mostRows, Location source) {
        int filledLines = 0;
        int lineStart = 0;
        int longest = 0;
        boolean filled = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (c == '\n' || c == '\r') {
                filledLines += filled ? 1 : 0;
                longest = Math.max(longest, i - lineStart);
                lineStart = i + 1;
                filled = false;
            } else {
                filled = filled || Character.isLetterOrDigit(c);
            }
        }
        Limits.require(filledLines, mostRows, "lines", source);
        Limits.require(longest, Limits.LINE_LENGTH, "characters in a line", source);
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** The one that shows most of the known names; then the one that splits most rows, and most of them alike. */
    private static char separatorOf(String text, List<String> known) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            List<List<String>> rows = splitRows(sample, separator);
            long names = rows.stream()
                    .mapToLong(row -> Sheets.countNames(row, known))
                    .max()
                    .orElse(0);
            long alike =
                    rows.stream().collect(Collectors.groupingBy(List::size, Collectors.counting())).values().stream()
                            .mapToLong(count -> count)
                            .max()
                            .orElse(0);
            long score = names * (2 * SAMPLE_ROWS + 1) + rows.size() + alike;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static List<List<String>> splitRows(String sample, char separator) {
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(sample, format(separator))) {
            parser.stream()
                    .filter(record -> record.size() > 1)
                    .limit(SAMPLE_ROWS)
                    .forEach(record -> rows.add(record.toList()));
            return rows;
        } catch (IOException | UncheckedIOException wrongSeparatorOrEndOfSample) {
            return rows;
        }
    }
}
