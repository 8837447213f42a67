package org.amsp.solver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.amsp.solver.embedded.internal.LibraryFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The copy of a library that all runs share on Windows, where one that is loaded cannot be deleted. */
class LibraryFilesTest {
    @TempDir
    Path sources;

    @TempDir
    Path place;

    private static byte[] content(int seed) {
        byte[] bytes = new byte[300_000];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    private LibraryFiles library(int release) throws IOException {
        Path main = Files.write(sources.resolve("main" + release), content(release));
        Path helper = Files.write(sources.resolve("helper"), content(0));
        return new LibraryFiles(Map.of(
                "solver.dll", main.toUri().toURL(), "zlib1.dll", helper.toUri().toURL()));
    }

    private List<String> unpacked() throws IOException {
        try (Stream<Path> files = Files.walk(place)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void laterRunsUseTheFirstRunsCopyAndLeaveNothingMore() throws IOException {
        Path folder = library(1).keptUnder(place);
        FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(folder.resolve("solver.dll"), longAgo);

        assertThat(library(1).keptUnder(place)).isEqualTo(folder);
        assertThat(Files.getLastModifiedTime(folder.resolve("solver.dll"))).isEqualTo(longAgo);
        assertThat(unpacked()).containsExactly("solver.dll", "zlib1.dll");
    }

    @Test
    void aCopyThatIsChangedShortenedOrMissingIsReplaced() throws IOException {
        LibraryFiles library = library(1);
        Path main = library.keptUnder(place).resolve("solver.dll");
        byte[] oneBitOff = content(1);
        oneBitOff[299_999] ^= 1;
        for (byte[] damaged : List.of(oneBitOff, new byte[0])) {
            Files.write(main, damaged);
            Files.delete(main.resolveSibling("zlib1.dll"));
            library.keptUnder(place);
            assertThat(main).hasBinaryContent(content(1));
            assertThat(main.resolveSibling("zlib1.dll")).hasBinaryContent(content(0));
        }
    }

    @Test
    void anotherReleaseLeavesTheCopyOfOneThatMayBeRunning() throws IOException {
        Path first = library(1).keptUnder(place);
        Path second = library(2).keptUnder(place);

        assertThat(first.resolve("solver.dll")).hasBinaryContent(content(1));
        assertThat(second.resolve("solver.dll")).hasBinaryContent(content(2));
    }

    @Test
    void simultaneousRunsEachFindAWholeCopy() throws Exception {
        LibraryFiles library = library(1);
        Callable<byte[]> run = () -> Files.readAllBytes(library.keptUnder(place).resolve("solver.dll"));
        ExecutorService runs = Executors.newFixedThreadPool(8);
        try {
            for (Future<byte[]> found : runs.invokeAll(Collections.nCopies(8, run))) {
                assertThat(found.get()).isEqualTo(content(1));
            }
        } finally {
            runs.shutdown();
        }
        assertThat(unpacked()).containsExactly("solver.dll", "zlib1.dll");
    }
}
