package org.amsp.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.FileErrors;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.common.ReadFiles;
import org.amsp.io.ListedResults;
import org.amsp.model.file.FileSource;

/** The files in a study's folder and below it. No link leads out of it. */
public final class FolderFiles implements FileSource {
    private final Path root;

    public FolderFiles(Path root) {
        this.root = root;
    }

    @Override
    public List<String> names(String folder) {
        try (Stream<Path> files = Files.list(root.resolve(folder))) {
            Set<String> results = ListedResults.in(root.resolve(folder));
            return isInside(root.resolve(folder))
                    ? files.filter(Files::isRegularFile)
                            .filter(file -> !results.contains(file.getFileName().toString()))
                            .map(file -> folder + file.getFileName())
                            .sorted()
                            .toList()
                    : List.of();
        } catch (IOException | InvalidPathException noSuchFolder) {
            return List.of();
        }
    }

    @Override
    public Optional<ModelFile> find(String name) {
        try {
            Path file = root.resolve(name);
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            if (!isInside(file)) {
                throw new BadInputException(
                        Location.of(file.toString()),
                        "a link leads from here out of the study's folder, and no file outside it is read.",
                        "Put a copy of the file in the link's place.");
            }
            return Optional.of(read(file, name));
        } catch (IOException | InvalidPathException noSuchFile) {
            return Optional.empty();
        }
    }

    private boolean isInside(Path file) throws IOException {
        return file.toRealPath().startsWith(root.toAbsolutePath().toRealPath());
    }

    /** A file wherever it is, for one that the user has named. */
    public static ModelFile read(Path file, String name) {
        return new ModelFile(name, Location.of(file.toString()), bytesOf(file));
    }

    /** @throws BadInputException if the file cannot be read, or is too large */
    public static byte[] bytesOf(Path file) {
        Location where = Location.of(file.toString());
        ReadFiles.note(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new BadInputException(where, "this is no ordinary file.", "Name a file that holds text.");
            }
            Limits.require(Files.size(file), Limits.BYTES, "bytes", where);
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(
                    where,
                    "it cannot be read: " + FileErrors.describe(e) + ".",
                    "See that it is there and that you may read it.");
        }
    }
}
