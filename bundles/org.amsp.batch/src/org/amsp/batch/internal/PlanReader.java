package org.amsp.batch.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Glob;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.csv.CsvReader;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.TableView;

/** Reads a plan, and crosses the alternatives in each row's cells. */
final class PlanReader {
    private static final int MOST_RUNS = 100_000;
    private static final String IF_NOTES = " If it holds notes, start its name with #.";
    private static final Pattern RANGE = Pattern.compile("(\\d{1,18})\\s*(?:\\.\\.|-)\\s*(\\d{1,18})");

    private final Path folder;
    private final Problems problems;
    private final TableView table;

    PlanReader(Path plan, Problems problems) {
        if (!Files.isRegularFile(plan)) {
            throw new BadInputException(
                    Location.of(plan.toString()),
                    Files.exists(plan) ? "this is no file." : "there is no such file.",
                    "A plan is a CSV table with a row for each set of runs, such as examples/plan.csv.");
        }
        this.problems = problems;
        folder = plan.resolveSibling("");
        table = new TableView(Sheets.toTable(
                CsvReader.read(plan, problems),
                Column.BASES,
                header -> Column.of(header).takesDecimals(),
                problems));
    }

    /** @param defaults for the cells that a row leaves empty */
    List<Choice> choices(Map<String, String> defaults) {
        List<String> headers = optionHeaders();
        problems.throwIfErrors();
        List<Choice> choices = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Map<String, List<String>> alternatives = new LinkedHashMap<>();
            for (String header : headers) {
                if (!table.cell(row, header).isEmpty()) {
                    alternatives.put(Column.of(header).toString(), alternatives(row, header));
                }
            }
            if (alternatives.isEmpty()) {
                continue;
            }
            defaults.forEach((column, value) -> alternatives.putIfAbsent(column, List.of(value)));
            addParts(alternatives, row);
            double count =
                    alternatives.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
            requireFew(count + choices.size(), table.location(row));
            cross(alternatives, table.location(row), choices);
        }
        if (choices.isEmpty() && problems.errorCount() == 0) {
            throw new BadInputException(table.header(), "the plan has no rows.", "Add a row for each set of runs.");
        }
        return choices;
    }

    /** A row that splits its paths stands for a run on each part, unless it names some. */
    private void addParts(Map<String, List<String>> alternatives, int row) {
        List<String> counts = alternatives.getOrDefault(Column.PARTS, List.of());
        Location where = table.location(row, Column.PARTS);
        if (counts.size() > 1) {
            problems.error(where, "the paths can be split in one way only.", "Write one number, such as 8.");
        }
        double parts = counts.isEmpty() ? 0 : Numbers.parse(counts.get(0));
        if (parts >= 1) {
            requireFew(parts, where);
            alternatives.putIfAbsent(
                    Column.PART,
                    LongStream.rangeClosed(1, (long) parts)
                            .mapToObj(Long::toString)
                            .toList());
        }
    }

    /** Checks the header, and leaves out the columns of notes. */
    private List<String> optionHeaders() {
        table.checkHeader(problems);
        LaterColumns later = new LaterColumns(table, folder);
        List<String> options = new ArrayList<>();
        Set<Column> seen = new HashSet<>();
        for (String header : table.columnNames()) {
            Column column = Column.of(header);
            String named = header.isEmpty() ? "a column without a name" : "the column " + Spelling.quote(header);
            Optional<String> whyNotes = later.whyNotes(header);
            if (!column.isKnown()) {
                checkNotes(column, named);
            } else if (whyNotes.isPresent()) {
                problems.warning(
                        table.header(),
                        named + " is ignored, because " + whyNotes.get() + ".",
                        "If the option is meant, correct that." + IF_NOTES);
            } else if (column.needsSubject() && column.subject().isEmpty()) {
                problems.error(table.header(), named + " lacks a name.", "Write " + column.base() + "[NAME].");
            } else if (!column.subject().isEmpty()
                    && !column.needsSubject()
                    && column.rule().isEmpty()) {
                problems.error(table.header(), named + " takes no brackets.", "Write " + column.base() + ".");
            } else if (!seen.add(column)) {
                problems.error(table.header(), named + " is there twice.", "Remove one of the two.");
            } else {
                options.add(header);
            }
        }
        return options;
    }

    /** An option that is taken for a note would change every run, so only a plain name for notes passes in silence. */
    private void checkNotes(Column column, String named) {
        if (column.isNamedAsNotes()) {
            return;
        }
        // A name that is only near a later column passed before that column came.
        Optional<String> meant = column.misspelt(
                Column.BASES.stream().filter(base -> !LaterColumns.has(base)).toList());
        if (meant.isPresent()) {
            problems.error(
                    table.header(),
                    named + " is unknown.",
                    "Did you mean " + Spelling.quote(meant.get()) + "?" + IF_NOTES);
        } else {
            problems.warning(
                    table.header(),
                    named + " is unknown, and is ignored.",
                    column.misspelt(Column.BASES)
                                    .map(near -> "Did you mean " + Spelling.quote(near) + "?")
                                    .orElse("The options are: " + String.join(", ", Column.BASES) + ".")
                            + IF_NOTES);
        }
    }

    private List<String> alternatives(int row, String header) {
        Column column = Column.of(header);
        String cell = table.cell(row, header);
        if (column.base().equals(Column.NAME)) {
            return List.of(cell);
        }
        Set<String> values = new LinkedHashSet<>();
        for (String part : cell.split("\\|", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (column.takesRanges() && range.matches()) {
                long first = Long.parseLong(range.group(1));
                long last = Long.parseLong(range.group(2));
                if (last < first) {
                    problems.error(
                            table.location(row, header),
                            "the range " + Spelling.quote(part) + " is empty.",
                            "Write " + last + ".." + first + ".");
                }
                requireFew(last - first + 1.0 + values.size(), table.location(row, header));
                LongStream.rangeClosed(first, last).forEach(value -> values.add(Long.toString(value)));
            } else {
                values.add(part.strip());
            }
        }
        return List.copyOf(values);
    }

    private static void requireFew(double count, Location where) {
        if (count > MOST_RUNS) {
            throw new BadInputException(
                    where,
                    String.format(Locale.ROOT, "%,.0f runs are too many: the limit is %,d.", count, MOST_RUNS),
                    "Split the plan, and give each part a folder of its own.");
        }
    }

    private void cross(Map<String, List<String>> alternatives, Location where, List<Choice> choices) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<String>> column : alternatives.entrySet()) {
            combinations = combinations.stream()
                    .flatMap(cells -> column.getValue().stream().map(value -> with(cells, column.getKey(), value)))
                    .toList();
        }
        for (Map<String, String> cells : combinations) {
            String study = cells.getOrDefault(Column.STUDY, "");
            if (study.matches(".*[*?][^/]*/?")) {
                matches(study, where.inColumn(Column.STUDY))
                        .forEach(match -> choices.add(new Choice(with(cells, Column.STUDY, match), study, where)));
                requireFew(choices.size(), where);
            } else {
                choices.add(new Choice(cells, "", where));
            }
        }
    }

    private static Map<String, String> with(Map<String, String> cells, String column, String value) {
        Map<String, String> more = new LinkedHashMap<>(cells);
        if (!value.isEmpty()) {
            more.put(column, value);
        }
        return more;
    }

    private List<String> matches(String pattern, Location where) {
        String whole = pattern.replaceFirst("/$", "");
        String parent = whole.substring(0, whole.lastIndexOf('/') + 1);
        String[] names =
                Inputs.resolve(folder, parent, where).toAbsolutePath().toFile().list();
        List<String> found = Stream.of(names == null ? new String[0] : names)
                .filter(name -> !name.startsWith(".") && Glob.matches(whole.substring(parent.length()), name))
                .sorted()
                .map(name -> parent + name)
                .toList();
        if (found.isEmpty()) {
            problems.error(where, "nothing matches " + Spelling.quote(pattern) + ".", Inputs.RELATIVE);
        }
        return found;
    }
}
