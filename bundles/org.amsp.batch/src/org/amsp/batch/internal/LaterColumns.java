package org.amsp.batch.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.model.table.TableView;

/**
 * The columns that the first plans did not have. Such a plan may keep notes under one of their names, and must still
 * run, so their cells decide whether they are options.
 *
 * @param folder the plan's
 */
record LaterColumns(TableView table, Path folder) {
    private static final Set<String> FIRST_OPTIONS =
            Set.of(Column.METHOD, Column.SOLVER, Column.GAP, Column.TIME_LIMIT, Column.THREADS, Column.VAMS);
    private static final Set<String> OF_PATHS = Set.of(Column.PATHS, Column.PATHS_VALUE, Column.PARTS, Column.PART);

    static boolean has(String base) {
        return OF_PATHS.contains(base) || new Column(base, "").option().isPresent() && !FIRST_OPTIONS.contains(base);
    }

    /** Empty unless this is a later column that holds notes. */
    Optional<String> whyNotes(String header) {
        Column column = Column.of(header);
        List<String> values = values(header);
        if (!has(column.base()) || values.isEmpty() && column.subject().isEmpty()) {
            return Optional.empty();
        }
        if (!column.subject().isEmpty()) {
            return Optional.of("the option takes no brackets");
        }
        return switch (column.base()) {
            case Column.PATHS -> unless(values.stream().anyMatch(this::isFile), "it names no file");
            case Column.PATHS_VALUE, Column.PARTS, Column.PART ->
                unless(isOption(Column.PATHS), "the plan names no file of paths");
            case Column.RISK_LEVEL ->
                unless(
                        isOption(Column.RISK_WEIGHT) || values.stream().anyMatch(value -> Numbers.parse(value) < 1),
                        "it holds no share under 1");
            // To ignore a weight would change the answers, so one number makes it an option.
            case Column.RISK_WEIGHT ->
                unless(values.stream().anyMatch(value -> value.matches("(?s)[-+.,]*\\d.*")), "it holds no number");
            default ->
                values.stream()
                        .filter(value -> !value.matches("(?i)yes|no|true|false"))
                        .findFirst()
                        .map(value -> Spelling.quote(value) + " is not yes or no");
        };
    }

    private static Optional<String> unless(boolean isOption, String reason) {
        return isOption ? Optional.empty() : Optional.of(reason);
    }

    private boolean isOption(String base) {
        return table.columnNames().stream()
                .anyMatch(header -> Column.of(header).base().equals(base)
                        && !values(header).isEmpty()
                        && whyNotes(header).isEmpty());
    }

    private List<String> values(String header) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, header))
                .flatMap(cell -> Stream.of(cell.split("\\|")))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** A misspelt file must be an error, so its ending is enough. */
    private boolean isFile(String name) {
        try {
            return name.matches("(?is).*\\.(csv|tsv|txt|xlsx)") || Files.isRegularFile(folder.resolve(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
