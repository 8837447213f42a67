package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.amsp.common.Problems;
import org.amsp.scenarios.SamplePaths;
import picocli.CommandLine.Option;

/** How a file of sample paths is laid out. */
final class PathsOptions {
    @Option(
            names = "--value",
            paramLabel = "NAME",
            description = "The file has a row for each path and a column for each stage, and its cells are the"
                    + " column NAME.")
    Optional<String> value = Optional.empty();

    SamplePaths read(Path file, Problems problems) {
        return SamplePaths.read(file, value, problems);
    }
}
