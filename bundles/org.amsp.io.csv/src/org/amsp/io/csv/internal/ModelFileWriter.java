package org.amsp.io.csv.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Domain;
import org.amsp.domain.ModelFiles;
import org.amsp.io.StudyFiles;
import org.amsp.io.csv.CsvReader;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.table.StudyTables;

/** Puts a model's files beside a study's tables, as they were. */
final class ModelFileWriter {
    private final Path folder;
    private final Map<Path, ModelFile> files = new LinkedHashMap<>();

    /** @throws BadInputException if a file has no place in the folder, or the folder would change the study */
    ModelFileWriter(Study study, Path folder, Catalog<Domain> domains) throws IOException {
        this.folder = folder;
        for (ModelFile file : new CarriedFiles(study).all()) {
            files.put(placeOf(file), file);
        }
        List<String> foundByEnding = new ArrayList<>();
        if (StudyTables.setting(study, ModelFiles.MODEL).orElse("").isEmpty()) {
            StudyTables.domain(study)
                    .filter(domains.ids()::contains)
                    .ifPresent(id -> foundByEnding.add(domains.get(id).modelEnding()));
        }
        if (StudyTables.setting(study, ModelFiles.DATA).orElse("").isEmpty()) {
            foundByEnding.add(".dat");
        }
        files.keySet().stream()
                .filter(file -> foundByEnding.contains(StudyFiles.endingOf(file)))
                .forEach(this::refuseOthersLike);
    }

    /** The name comes from the user's file, and must lead neither out of the folder nor to its hidden files. */
    private Path placeOf(ModelFile file) throws IOException {
        String name = CarriedFiles.nameWithin(file.name(), file.location());
        if (name.matches("(.*/)?\\..*|.*:.*")) {
            throw new BadInputException(
                    file.location(),
                    "no file is written under the name " + Spelling.quote(name) + ".",
                    "Rename it, with no colon and no dot at its start.");
        }
        Path place = folder.resolve(name);
        Path present = place.toAbsolutePath();
        while (!Files.exists(present, LinkOption.NOFOLLOW_LINKS)) {
            present = present.getParent();
        }
        if (Files.exists(folder)
                && !(Files.exists(present) && present.toRealPath().startsWith(folder.toRealPath()))) {
            throw new BadInputException(
                    Location.of(place.toString()),
                    "a link leads from here out of the study's folder.",
                    "Remove the link, or choose another folder.");
        }
        return place;
    }

    /** A file that no setting names was found by its ending, and so would others be. */
    private void refuseOthersLike(Path file) {
        String[] names = file.resolveSibling(".").toFile().list();
        for (String name : names == null ? new String[0] : names) {
            Path other = file.resolveSibling(name);
            if (!name.matches("[.~].*")
                    && !files.containsKey(other)
                    && StudyFiles.endingOf(other).equals(StudyFiles.endingOf(file))) {
                throw new BadInputException(
                        Location.of(other.toString()),
                        "this file would become part of the study that is written here.",
                        "Remove the file, or choose another folder.");
            }
        }
    }

    boolean writes(Path file) {
        return files.containsKey(file);
    }

    /**
     * Whether the model reads a table's own file, which then is written as it was.
     *
     * @throws BadInputException if the model reads something else under the table's name
     */
    boolean holds(Table table) throws IOException {
        for (Map.Entry<Path, ModelFile> file : files.entrySet()) {
            if (Sheets.isSameName(file.getValue().name(), table.getName() + ".csv")) {
                if (!saysTheSame(file.getValue(), table)) {
                    throw new BadInputException(
                            Location.of(file.getKey().toString()),
                            "the model reads a file of this name, which differs from the study's table "
                                    + Spelling.quote(table.getName()) + ".",
                            "Rename the model's file, or write the study as an .amsp file or a workbook.");
                }
                return true;
            }
        }
        return false;
    }

    private static boolean saysTheSame(ModelFile file, Table table) throws IOException {
        List<List<String>> rows = StudyTables.rowsWithHeader(table);
        Path copy = Files.createTempFile("amsp", ".csv");
        try {
            Files.write(copy, file.bytes());
            Problems ignored = new Problems();
            return rows.equals(StudyTables.rowsWithHeader(
                    Sheets.toTable(CsvReader.read(copy, rows.get(0), ignored), rows.get(0), column -> false, ignored)));
        } catch (BadInputException noTable) {
            return false;
        } finally {
            Files.delete(copy);
        }
    }

    /** A file that is there already is left alone, so that tables can be written beside the model that was read. */
    void addTo(AtomicFiles drafts) throws IOException {
        for (Map.Entry<Path, ModelFile> file : files.entrySet()) {
            byte[] bytes = file.getValue().bytes();
            Path place = file.getKey();
            if (!Files.isRegularFile(place)
                    || Files.size(place) != bytes.length
                    || !Arrays.equals(Files.readAllBytes(place), bytes)) {
                AtomicFiles.requireWritable(place);
                drafts.add(place, out -> out.write(bytes));
            }
        }
    }
}
