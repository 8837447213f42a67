package org.amsp.model.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.common.Spelling;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.Cells;
import org.amsp.model.table.Origin;
import org.amsp.model.table.TableBuilder;

/**
 * The model's files that a study holds. Each is a table of one column, named {@code file:} and its path, so that all
 * that copies, saves or hashes tables does the same for them.
 */
public final class CarriedFiles implements FileSource {
    private static final String PREFIX = "file:";
    private static final String COLUMN = "lines of the file";

    private final Study study;

    public CarriedFiles(Study study) {
        this.study = study;
    }

    /** Whether a table holds a file, and no data to show or edit. */
    public static boolean isFile(Table table) {
        return !table.getColumns().isEmpty()
                && isFile(table.getName(), table.getColumns().get(0).getName());
    }

    static boolean isFile(String table, String firstColumn) {
        return table.startsWith(PREFIX) && firstColumn.equals(COLUMN);
    }

    /**
     * A path in the form of {@link ModelFile#name}.
     *
     * @throws BadInputException if it leads out of the study's folder
     */
    public static String nameWithin(String written, Location namedAt) {
        boolean isOutside = written.matches("(?s)([/\\\\]|[A-Za-z]:).*");
        Deque<String> parts = new ArrayDeque<>();
        for (String part : written.split("[/\\\\]")) {
            if (part.equals("..")) {
                isOutside |= parts.pollLast() == null;
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        if (isOutside) {
            throw new BadInputException(
                    namedAt,
                    Spelling.quote(written) + " is no path within the study's folder, and no other file is read.",
                    "Put the file into the folder, and give its path from there.");
        }
        if (parts.isEmpty() || written.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(
                    namedAt, Spelling.quote(written) + " is no file's name.", "Name a file in the study's folder.");
        }
        return String.join("/", parts);
    }

    /** In the order in which the study holds them. */
    public List<ModelFile> all() {
        return tables().stream().map(this::fileOf).toList();
    }

    @Override
    public List<String> names(String folder) {
        return tables().stream()
                .map(CarriedFiles::nameOf)
                .filter(name -> name.startsWith(folder) && name.indexOf('/', folder.length()) < 0)
                .sorted()
                .toList();
    }

    @Override
    public Optional<ModelFile> find(String name) {
        return tables().stream()
                .filter(table -> nameOf(table).equals(name))
                .findFirst()
                .map(this::fileOf);
    }

    /** Has the study hold these files and no others. */
    public void replaceAll(List<ModelFile> files) {
        study.getTables().removeAll(tables());
        for (ModelFile file : files) {
            Table table = new TableBuilder(PREFIX + file.name(), List.of(COLUMN)).build();
            table.getColumns().get(0).setCells(FileCells.encode(file.bytes()));
            table.setOrigin(new Origin(file.location(), new int[0]));
            study.getTables().add(table);
        }
    }

    /** The tables that hold the files, in the order of {@link #all}. */
    public List<Table> tables() {
        return study.getTables().stream().filter(CarriedFiles::isFile).toList();
    }

    /** What the one column of a file's table holds for these bytes. */
    public static Cells cellsOf(byte[] bytes) {
        return FileCells.encode(bytes);
    }

    /** The {@link ModelFile#name} of the file that a table holds. */
    public static String nameOf(Table table) {
        return fileName(table.getName());
    }

    static String fileName(String table) {
        return table.substring(PREFIX.length());
    }

    /** @param table one of the {@link #tables} */
    public ModelFile fileOf(Table table) {
        return new ModelFile(
                nameOf(table),
                placeOf(table),
                FileCells.decode(table.getColumns().get(0).getCells()));
    }

    /** How messages name the file that a table holds. */
    public Location placeOf(Table table) {
        Origin origin = table.getOrigin();
        // A sheet's lines are counted with its header, and so are not the file's.
        return origin != null && origin.header().line() == 0
                ? origin.header()
                : Location.of((study.getSource().isEmpty() ? "" : study.getSource() + ", ") + "file " + nameOf(table));
    }
}
