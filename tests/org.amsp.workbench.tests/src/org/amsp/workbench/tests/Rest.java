package org.amsp.workbench.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Asks Linux whether a process is at rest. A thread that a busy machine keeps waiting counts as running. */
final class Rest {
    private Rest() {}

    static boolean holdsFor(Process process) {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .allMatch(Rest::sleeps);
    }

    private static boolean sleeps(ProcessHandle process) {
        try (Stream<Path> threads = Files.list(Path.of("/proc", Long.toString(process.pid()), "task"))) {
            for (Path thread : threads.toList()) {
                String status = Files.readString(thread.resolve("stat"));
                if ("RD".indexOf(status.charAt(status.lastIndexOf(')') + 2)) >= 0) {
                    return false;
                }
            }
            return true;
        } catch (IOException | UncheckedIOException justEnded) {
            return false;
        }
    }
}
