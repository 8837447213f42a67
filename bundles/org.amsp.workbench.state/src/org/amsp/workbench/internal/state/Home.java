package org.amsp.workbench.internal.state;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.io.ListedResults;
import org.amsp.io.StudyFiles;
import org.amsp.io.result.ResultFiles;

/**
 * Where a study was last read or written.
 *
 * @param parts the files that were read for it
 * @param hash of the tables that were there
 * @param stamp what {@link #stampNow} was then
 * @param savesInPlace false for an example, and for a file that may hold more than we would write
 */
public record Home(Path path, List<Path> parts, String hash, long stamp, boolean savesInPlace) {
    /** For any thread. */
    static Home of(Path path, List<Path> parts, String hash, boolean savesInPlace) {
        return new Home(path, parts, hash, new Home(path, parts, hash, 0, savesInPlace).stampNow(), savesInPlace);
    }

    boolean holdsRuns() {
        return holdsRuns(path);
    }

    static boolean holdsRuns(Path path) {
        return StudyFiles.endingOf(path).equals(".amsp");
    }

    boolean wasChangedByOthers() {
        return stampNow() != stamp;
    }

    /** Differs once a file is changed, added or removed, also where an older copy takes its place. */
    long stampNow() {
        return files().stream()
                .map(Path::toFile)
                .mapToLong(file -> file.getName().hashCode() + 31 * (file.length() + 1_000_003 * file.lastModified()))
                .reduce(0, (stamp, file) -> 1_000_003 * stamp + file);
    }

    /** Those that were read, and the tables that a folder has now. */
    List<Path> files() {
        Set<String> results = ListedResults.in(path);
        File[] tables = path.toFile()
                .listFiles((folder, name) -> name.matches("(?i)[^.~].*\\.csv")
                        && !name.equals(ResultFiles.POLICY)
                        && !results.contains(name));
        return Stream.concat(
                        parts.stream(),
                        tables == null ? Stream.of(path) : Stream.of(tables).map(File::toPath))
                .filter(file -> !Files.isDirectory(file))
                .distinct()
                .sorted()
                .toList();
    }
}
