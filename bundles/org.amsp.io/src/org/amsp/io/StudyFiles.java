package org.amsp.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.FileErrors;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.ReadFiles;
import org.amsp.common.Spelling;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.io.internal.GuardedFormats;
import org.amsp.io.internal.ModelStudies;
import org.amsp.model.Study;

/** Chooses the format for a path. Immutable and thread-safe. */
public final class StudyFiles {
    private final Catalog<Format> formats;
    private final Catalog<Domain> domains;

    /** With the installed extensions. */
    public StudyFiles() {
        this(Format.installed(), Domain.installed());
    }

    public StudyFiles(Catalog<Format> formats, Catalog<Domain> domains) {
        this.formats = formats;
        this.domains = domains;
    }

    /** In lower case, with the dot; empty if there is none. */
    public static String endingOf(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot).toLowerCase(Locale.ROOT) : "";
    }

    /** Reads a study, and drops the warnings. */
    public Study read(Path path) {
        return read(path, new Problems());
    }

    /**
     * Reads a study without validating its tables.
     *
     * @throws BadInputException if it cannot be read whole
     */
    public Study read(Path path, Problems problems) {
        return read(path, List.of(), problems);
    }

    /**
     * The same, with data files in place of those that the study's model has.
     *
     * @throws BadInputException if it cannot be read whole, or if there are data files and its model is no text
     */
    public Study read(Path path, List<Path> data, Problems problems) {
        Location where = Location.of(path.toString());
        if (!Files.exists(path)) {
            throw new BadInputException(
                    where, "there is no such file or folder.", nearbyName(path) + "A study is " + descriptions() + ".");
        }
        ReadFiles.note(path);
        try {
            for (Format format : GuardedFormats.usable(formats, problems)) {
                if (GuardedFormats.reads(format, path, problems)) {
                    Study study = format.read(path, new FormatContext(domains, problems));
                    problems.throwIfErrors();
                    if (!data.isEmpty()) {
                        new ModelStudies(domains).gather(study, path, data);
                    }
                    return named(study, path);
                }
            }
            Optional<Study> model = new ModelStudies(domains).alone(path, data);
            if (model.isPresent()) {
                return named(model.get(), path);
            }
        } catch (BadInputException e) {
            // What was found before the reader gave up is shown too.
            Set<Problem> all = new LinkedHashSet<>(problems.all());
            all.addAll(e.problems());
            throw new BadInputException(List.copyOf(all));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    where,
                    "cannot be read: " + FileErrors.describe(e) + ".",
                    "See that it is there and that you may read it.");
        }
        problems.error(
                where,
                Files.isDirectory(path)
                        ? "this folder is no study: study.csv and nodes.csv are missing."
                        : "this is no study.",
                mendByEnding(path) + "A study is " + descriptions()
                        + modelEndings().stream()
                                .map(ending -> ", or a model in a " + ending + " file")
                                .collect(Collectors.joining())
                        + ".");
        throw new BadInputException(problems.all());
    }

    private static Study named(Study study, Path path) {
        study.setName(nameOf(path));
        study.setSource(path.toString());
        return study;
    }

    /** After a change of its settings, has a study that was read from a path hold the model's files that they name. */
    public void readModelFiles(Study study, Path path) {
        new ModelStudies(domains).gather(study, path, List.of());
    }

    /** The endings of the models that are a study by themselves, such as ".mod". */
    public List<String> modelEndings() {
        return List.copyOf(new ModelStudies(domains).domainByEnding().keySet());
    }

    private static String mendByEnding(Path path) {
        String[] packed = path.toFile().list((folder, name) -> name.endsWith(".gz"));
        if (packed != null && packed.length > 0) {
            return "Unpack its .gz files. ";
        }
        return switch (endingOf(path)) {
            case ".csv" -> "Name the folder that holds the tables. ";
            case ".xls", ".xlsb", ".ods", ".numbers" -> "Save it as .xlsx. ";
            case ".gz", ".zip" -> "Unpack it. ";
            default -> "";
        };
    }

    /** Writes in the format of the path's ending; with none that is known, as a folder. */
    public void write(Study study, Path path, Problems problems) throws IOException {
        ReadFiles.requireUnread(path);
        formatFor(path).write(Studies.toSave(study, domains), path, new FormatContext(domains, problems));
    }

    public Format formatFor(Path path) {
        // Names such as "run.2" or "gap0.01" are folders; "plan.xls" is a mistake.
        String ending = Files.isDirectory(path) || !endingOf(path).matches("\\.[a-z]{2,5}") ? "" : endingOf(path);
        return all().stream()
                .filter(format -> format.ending().equals(ending))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Location.of(path.toString()),
                        "no format has the ending " + Spelling.quote(ending) + ".",
                        "A study is " + descriptions() + "."));
    }

    /** A study is named after its folder, or its file without the ending. */
    public static String nameOf(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        String name = Objects.toString(whole.getFileName(), "study");
        return Files.isDirectory(path)
                ? name
                : name.substring(0, name.length() - endingOf(whole).length());
    }

    private List<Format> all() {
        return GuardedFormats.usable(formats, new Problems());
    }

    private String descriptions() {
        return all().stream().map(Format::description).collect(Collectors.joining(", or "));
    }

    private static String nearbyName(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        String[] siblings = folder == null ? null : folder.toFile().list();
        return siblings == null
                ? ""
                : Spelling.nearest(String.valueOf(path.getFileName()), List.of(siblings))
                        .map(near -> "Did you mean " + path.resolveSibling(near) + "? ")
                        .orElse("");
    }
}
