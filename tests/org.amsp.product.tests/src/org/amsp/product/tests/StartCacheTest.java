package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start script's cache, shared and damaged. */
class StartCacheTest {
    @TempDir
    Path folder;

    private ProcessBuilder check() {
        ProcessBuilder builder = new ProcessBuilder(
                Folders.launcher().toString(),
                "check",
                Folders.knownCase("lot-1-source").toString(),
                "--json");
        builder.environment().put("XDG_CACHE_HOME", folder.toString());
        return builder;
    }

    private void assertCleanStarts(int atOnce) throws Exception {
        List<Process> started = new ArrayList<>();
        while (started.size() < atOnce) {
            started.add(check().start());
        }
        for (Process process : started) {
            CommandRun run = CommandRun.of(process);
            assertThat(run.err()).isEmpty();
            assertThat(run.json().get("nodes").asInt()).isEqualTo(31);
        }
    }

    private Path published() throws IOException {
        try (Stream<Path> entries = Files.list(folder.resolve("amsp/start"))) {
            return entries.filter(Files::isSymbolicLink)
                    .findFirst()
                    .orElseThrow()
                    .toRealPath();
        }
    }

    private static Map<Path, FileTime> files(Path cache) throws IOException {
        Map<Path, FileTime> times = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(cache)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                times.put(file, Files.getLastModifiedTime(file));
            }
        }
        return times;
    }

    /** With a Java that cannot start, so that no cache is built for each file. */
    private boolean isRebuilt() throws Exception {
        ProcessBuilder builder = check();
        builder.environment().put("AMSP_JAVA_OPTS", "-no-such-option");
        builder.environment().put("TMPDIR", folder.toString());
        return CommandRun.of(builder).err().contains("could not prepare its cache");
    }

    private void assertEveryFileIsChecked(Set<Path> files) throws Exception {
        assertThat(isRebuilt()).isFalse();
        assertThat(files).hasSizeGreaterThan(10);
        for (Path file : files) {
            byte[] whole = Files.readAllBytes(file);
            byte[] damaged = whole.clone();
            damaged[damaged.length / 2] ^= 1;
            Files.delete(file);
            assertThat(isRebuilt()).as("without " + file).isTrue();
            Files.write(file, damaged);
            assertThat(isRebuilt()).as("with one bit changed in " + file).isTrue();
            Files.write(file, whole);
        }
        assertThat(isRebuilt()).isFalse();
    }

    @Test
    void overlappingStartsOnlyReadItAndRebuildItWhenItIsDamaged() throws Exception {
        assertCleanStarts(1);
        Path first = published();
        Map<Path, FileTime> before = files(first);
        assertCleanStarts(3);
        assertThat(files(published())).isEqualTo(before);
        assertEveryFileIsChecked(before.keySet());

        Path state = before.keySet().stream()
                .filter(file -> file.getFileName().toString().startsWith("framework.info"))
                .findFirst()
                .orElseThrow();
        Files.writeString(state, "damaged");
        assertCleanStarts(2);
        assertThat(published()).isNotEqualTo(first);
    }
}
