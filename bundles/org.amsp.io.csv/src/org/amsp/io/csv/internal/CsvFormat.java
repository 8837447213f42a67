package org.amsp.io.csv.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ReadFiles;
import org.amsp.common.Spelling;
import org.amsp.io.Format;
import org.amsp.io.FormatContext;
import org.amsp.io.ListedResults;
import org.amsp.io.StudyFiles;
import org.amsp.io.csv.CsvReader;
import org.amsp.io.csv.CsvWriter;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.table.StudyTables;

/** A folder with a CSV file for each table. */
public final class CsvFormat implements Format {
    private static final String CSV = ".csv";
    /** What batch --out writes, which may be into the study's own folder. */
    private static final List<String> BATCH_TABLES = List.of("results.csv", "robustness.csv", "stages.csv");

    private static final String BATCH = "batch.json";

    @Override
    public String description() {
        return "a folder of CSV tables";
    }

    @Override
    public String ending() {
        return "";
    }

    @Override
    public boolean reads(Path path) throws IOException {
        return Files.isDirectory(path)
                && tableFiles(path).stream()
                        .map(StudyFiles::nameOf)
                        .anyMatch(name -> Sheets.isSameName(name, StudyTables.STUDY)
                                || Sheets.isSameName(name, StudyTables.NODES));
    }

    /** Without results, hidden files and the lock files of spreadsheets. */
    private static List<Path> tableFiles(Path folder) throws IOException {
        Set<String> results = ListedResults.in(folder);
        boolean holdsBatch = Files.exists(folder.resolve(BATCH));
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> StudyFiles.endingOf(file).equals(CSV) && Files.isRegularFile(file))
                    .filter(file -> !file.getFileName().toString().matches("[.~].*")
                            && !results.contains(file.getFileName().toString())
                            && !(holdsBatch && BATCH_TABLES.stream().anyMatch(file::endsWith)))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public Study read(Path folder, FormatContext context) throws IOException {
        List<Path> files = tableFiles(folder);
        // Also those that are passed over with a warning: they are the user's all the same.
        files.forEach(ReadFiles::note);
        return Sheets.toStudy(
                folder,
                files.stream()
                        .map(file -> new Sheets.Source(
                                StudyFiles.nameOf(file),
                                Location.of(file.toString()),
                                known -> CsvReader.read(file, known, context.problems())))
                        .toList(),
                context);
    }

    @Override
    public void write(Study study, Path folder, FormatContext context) throws IOException {
        List<Path> present = Files.isDirectory(folder) ? tableFiles(folder) : List.of();
        Map<Path, Table> tables = new LinkedHashMap<>();
        ModelFileWriter model = new ModelFileWriter(study, folder, context.domains());
        for (Table table : StudyTables.withRules(study)) {
            if (CarriedFiles.isFile(table) || model.holds(table)) {
                continue;
            }
            Path file = existing(present, table.getName()).orElseGet(() -> newFile(folder, table.getName()));
            AtomicFiles.requireWritable(file);
            if (tables.containsKey(file)) {
                throw new BadInputException(
                        Location.of(file.toString()), "two tables have this name.", "Rename one of them.");
            }
            tables.put(file, table);
        }
        existing(present, DecisionRows.TABLE)
                .filter(file -> !tables.containsKey(file) && !model.writes(file))
                .ifPresent(file -> {
                    throw new BadInputException(
                            Location.of(file.toString()),
                            "these rules would become part of the study that is written here.",
                            "Remove the file, or choose another folder.");
                });
        try (AtomicFiles files = new AtomicFiles()) {
            for (Map.Entry<Path, Table> table : tables.entrySet()) {
                files.add(table.getKey(), out -> CsvWriter.write(table.getValue(), out));
            }
            model.addTo(files);
            files.commit();
        }
        context.warnOfRunsLeftOut(study, folder);
    }

    private static Optional<Path> existing(List<Path> present, String table) {
        return present.stream()
                .filter(file -> Sheets.isSameName(StudyFiles.nameOf(file), table))
                .min(Comparator.comparing(file -> !StudyFiles.nameOf(file).equals(table)));
    }

    /** A table's name comes from the user's file, and must not lead out of the folder. */
    private static Path newFile(Path folder, String table) {
        if (!table.matches("[^./\\\\:~\\p{Cc}][^/\\\\:\\p{Cc}]{0,200}")) {
            throw new BadInputException(
                    Location.of(folder.toString()),
                    "the table " + Spelling.quote(table) + " has a name that no file can have.",
                    "Rename the table.");
        }
        return folder.resolve(table + CSV);
    }
}
