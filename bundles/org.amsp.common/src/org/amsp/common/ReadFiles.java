package org.amsp.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The files that one piece of work has read, and that {@link AtomicFiles} therefore refuses to replace. It belongs to
 * the thread that opened it, so that it also covers formats that know nothing of it.
 */
public final class ReadFiles implements AutoCloseable {
    private static final ThreadLocal<Optional<ReadFiles>> OPEN = ThreadLocal.withInitial(Optional::empty);

    private final Optional<ReadFiles> outer = OPEN.get();
    private final Set<Path> paths = new LinkedHashSet<>();

    private ReadFiles() {}

    /** Protects what this thread reads from now on, until it is closed. */
    public static ReadFiles protect() {
        ReadFiles read = new ReadFiles();
        OPEN.set(Optional.of(read));
        return read;
    }

    /** For readers. It does nothing where nothing is being protected. */
    public static void note(Path path) {
        OPEN.get().ifPresent(read -> read.add(path));
    }

    /** Lets a file be replaced after all, by one that keeps all that it holds. */
    public static void release(Path path) {
        OPEN.get().ifPresent(read -> read.paths.removeIf(known -> isSame(known, path)));
    }

    /** @throws BadInputException if the target is a file or folder that was read, under whatever name */
    public static void requireUnread(Path target) {
        Optional<Path> input = asRead(target);
        if (input.isPresent()) {
            throw new BadInputException(
                    Location.of(target.toString()),
                    (input.get().equals(target) ? "this" : "this is " + input.get() + ", which")
                            + " was read as input, and the output would replace it.",
                    "Choose another name or folder for the output.");
        }
    }

    /** Whether {@link #requireUnread} would refuse it. */
    public static boolean wasRead(Path target) {
        return asRead(target).isPresent();
    }

    private static Optional<Path> asRead(Path target) {
        Path file = AtomicFiles.resolved(target);
        return OPEN.get()
                .filter(read -> Files.exists(file))
                .flatMap(read ->
                        read.paths.stream().filter(known -> isSame(known, file)).findFirst());
    }

    /** As the readers named them. */
    public List<Path> paths() {
        return List.copyOf(paths);
    }

    private void add(Path path) {
        paths.add(path);
        outer.ifPresent(read -> read.add(path));
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsGone) {
            return false;
        }
    }

    @Override
    public void close() {
        OPEN.set(outer);
    }
}
