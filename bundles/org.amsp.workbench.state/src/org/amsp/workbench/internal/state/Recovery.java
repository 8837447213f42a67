package org.amsp.workbench.internal.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.file.AmspFiles;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/**
 * Copies of unsaved studies. Each running workbench has a folder of its own and holds a lock in it, which the system
 * frees however the process ends: so copies beside a free lock are abandoned. For the thread that does the files.
 */
final class Recovery {
    private static final String LOCK = "lock";
    private static final String STUDY = ".amsp";
    private static final String FACTS = ".properties";

    /** An abandoned study. */
    record Copy(Path folder, String id, String name, Optional<Home> home) {
        Study read() throws IOException {
            Study study = AmspFiles.read(folder.resolve(id + STUDY));
            study.setName(name);
            return study;
        }

        boolean delete() throws IOException {
            return Recovery.delete(folder, id);
        }
    }

    private final Path root;
    private final Path own;
    private final Set<String> kept = new HashSet<>();
    private final List<FileChannel> locks = new ArrayList<>();

    Recovery(Path root) {
        this.root = root;
        own = root.resolve(UUID.randomUUID().toString());
    }

    void keep(String id, Study study, Optional<Home> home) throws IOException {
        if (!Files.exists(own)) {
            lock(Files.createDirectories(own));
        }
        Properties facts = new Properties();
        facts.setProperty("name", study.getName());
        home.ifPresent(place -> facts.putAll(Map.of(
                "path",
                place.path().toString(),
                "hash",
                place.hash(),
                "parts",
                place.parts().stream().map(Path::toString).collect(Collectors.joining("\0")),
                "changed",
                Long.toString(place.stamp()),
                "inPlace",
                Boolean.toString(place.savesInPlace()))));
        AtomicFiles.write(own.resolve(id + FACTS), out -> facts.store(out, null));
        AmspFiles.write(study, own.resolve(id + STUDY));
        kept.add(id);
    }

    boolean hasCopies() {
        return !kept.isEmpty();
    }

    void forget(String id) throws IOException {
        if (kept.remove(id)) {
            delete(own, id);
        }
    }

    private static boolean delete(Path folder, String id) throws IOException {
        return Files.deleteIfExists(folder.resolve(id + STUDY)) & Files.deleteIfExists(folder.resolve(id + FACTS));
    }

    /** Takes over their folders, so that no other workbench offers them too. */
    List<Copy> abandoned() throws IOException {
        List<Copy> copies = new ArrayList<>();
        for (Path folder : list(root)) {
            if (!folder.equals(own) && Files.isDirectory(folder) && lock(folder)) {
                List<Path> studies = list(folder).stream()
                        .filter(file -> file.getFileName().toString().matches("[\\w-]+\\" + STUDY))
                        .toList();
                for (Path study : studies) {
                    copies.add(copy(folder, StudyFiles.nameOf(study)));
                }
                if (studies.isEmpty()) {
                    FileUtils.deleteQuietly(folder.toFile());
                }
            }
        }
        return copies;
    }

    private static Copy copy(Path folder, String id) {
        Properties facts = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(id + FACTS))) {
            facts.load(in);
            return new Copy(
                    folder,
                    id,
                    facts.getProperty("name", "a study"),
                    Optional.ofNullable(facts.getProperty("path"))
                            .map(path -> new Home(
                                    Path.of(path),
                                    Stream.of(facts.getProperty("parts", path).split("\0"))
                                            .map(Path::of)
                                            .toList(),
                                    facts.getProperty("hash", ""),
                                    Long.parseLong(facts.getProperty("changed")),
                                    Boolean.parseBoolean(facts.getProperty("inPlace")))));
        } catch (IOException | IllegalArgumentException damaged) {
            return new Copy(folder, id, "a study", Optional.empty());
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private boolean lock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        locks.add(channel);
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    void release() {
        locks.forEach(IOUtils::closeQuietly);
    }
}
