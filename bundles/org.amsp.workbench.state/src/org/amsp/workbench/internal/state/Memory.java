package org.amsp.workbench.internal.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.engine.Settings;

/** What the workbench remembers from one start to the next: preferences, recent studies and the layout. */
public final class Memory {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Tasks tasks;
    private final Properties values = new Properties();
    private boolean hasFailed;

    Memory(Path file, Tasks tasks) {
        this.file = file;
        this.tasks = tasks;
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            values.clear();
        }
    }

    public String get(String key) {
        return values.getProperty(key, "");
    }

    public void put(String key, String value) {
        if (value.equals(values.setProperty(key, value)) || hasFailed) {
            return;
        }
        Properties copy = (Properties) values.clone();
        tasks.then(
                tasks.onFiles("The preferences cannot be kept", () -> {
                    AtomicFiles.write(file, out -> copy.store(out, null));
                    return file;
                }),
                written -> hasFailed |= written.isEmpty());
    }

    public String solver() {
        return values.getProperty("solver", Settings.DEFAULT.solver());
    }

    public int threads() {
        return get("threads").matches("[1-9]\\d{0,2}") ? Integer.parseInt(get("threads")) : Settings.DEFAULT.threads();
    }

    /** The latest first. */
    public List<Path> recent() {
        return Stream.of(get("recent").split("\0"))
                .filter(path -> !path.isEmpty())
                .map(Path::of)
                .toList();
    }

    void remember(Path study) {
        put(
                "recent",
                Stream.concat(Stream.of(study), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\0")));
    }
}
