package org.amsp.common;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.amsp.common.internal.WatchedStream;

/**
 * Writes files so that a reader sees the old content or the new, and never a part. No file of a set replaces its
 * predecessor until all of the set are written.
 */
public final class AtomicFiles implements AutoCloseable {
    /** Produces the bytes of one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Map<Path, Path> draftByTarget = new LinkedHashMap<>();

    public static void write(Path target, Content content) throws IOException {
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(target, content);
            files.commit();
        }
    }

    /**
     * Refuses a file that could not be written, or is among the {@link ReadFiles}, so that no long run is spent on it.
     * Touches nothing.
     */
    public static void requireWritable(Path target) {
        Location where = Location.of(target.toString());
        if (Files.isDirectory(target)) {
            throw new BadInputException(where, "a folder stands where this file should go.", "Choose another name.");
        }
        requireReplaceable(target);
        Path folder = target.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(
                    where,
                    "cannot be written: " + folder + " is no folder that you may write to.",
                    "Choose another place.");
        }
    }

    /** A move would replace such a file without complaint, and the superuser may write to any. */
    private static void refuseReadOnly(Path target) {
        if (Files.exists(target) && (!Files.isWritable(target) || hasNoWriter(target))) {
            throw new BadInputException(
                    Location.of(target.toString()),
                    "the file is read-only.",
                    "Choose another name, or make the file writable.");
        }
    }

    private static boolean hasNoWriter(Path file) {
        try {
            return !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                    .contains("w");
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    /** A rename would put a file in the place of a device or a pipe. */
    private static void requireReplaceable(Path target) {
        ReadFiles.requireUnread(target);
        Path file = resolved(target);
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInputException(
                    Location.of(target.toString()), "this is no ordinary file.", "Choose another name.");
        }
        refuseReadOnly(target);
    }

    /** Where a path leads, also through folders that are yet to be made, as in {@code new/../file}. */
    static Path resolved(Path target) {
        Path whole = target.toAbsolutePath();
        Path reached = whole.getRoot();
        for (Path name : whole) {
            reached = reached.resolve(name).normalize();
            try {
                reached = reached.toRealPath();
            } catch (IOException notThereYet) {
                // No link can stand here, so the name is final.
            }
        }
        return reached;
    }

    /**
     * Writes a draft beside the target.
     *
     * @throws BadInputException if the target is read-only, or among the {@link ReadFiles}
     */
    public void add(Path target, Content content) throws IOException {
        requireReplaceable(target);
        Path file = resolved(target);
        Files.createDirectories(target.toAbsolutePath().getParent());
        // Not Files.createTempFile, whose files only their owner can read.
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        draftByTarget.put(file, draft);
        try {
            writeDraft(draft, content);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
        } catch (IOException e) {
            throw FileErrors.naming(target, draft, e);
        }
    }

    private static void writeDraft(Path draft, Content content) throws IOException {
        try (WatchedStream watched = new WatchedStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
            try (OutputStream out = new BufferedOutputStream(watched)) {
                content.writeTo(out);
            } catch (IOException | RuntimeException e) {
                watched.throwFailure();
                throw e;
            }
            watched.throwFailure();
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** Puts every draft in its place. */
    public void commit() throws IOException {
        for (Map.Entry<Path, Path> file : draftByTarget.entrySet()) {
            try {
                Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw FileErrors.naming(file.getKey(), file.getValue(), e);
            }
        }
        draftByTarget.clear();
    }

    /** Deletes the drafts that were not committed. */
    @Override
    public void close() throws IOException {
        for (Path draft : draftByTarget.values()) {
            Files.deleteIfExists(draft);
        }
    }
}
