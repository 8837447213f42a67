package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The data files of a model that is text. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A data file for a .mod model, in place of the study's. Repeatable.")
    List<Path> files = new ArrayList<>();

    List<String> names() {
        return files.stream().map(Path::toString).toList();
    }
}
