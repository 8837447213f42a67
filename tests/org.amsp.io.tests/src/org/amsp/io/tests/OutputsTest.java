package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No output replaces a file that was read, and one that fails is named. */
class OutputsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeInputs() throws IOException {
        assumeTrue(!System.getProperty("os.name").startsWith("Windows"), "links need a POSIX system");
        Folders.copy(Folders.knownCase("lot-2-sources-smps"), folder.resolve("model"));
        Samples.folder(folder.resolve("lot"), Samples.NODES);
        Samples.folder(folder.resolve("own"), Samples.NODES, "policy.csv", "a\n1\n", "stages.csv", "a\n1\n");
        Samples.folder(folder.resolve("old/revisions-2"), Samples.NODES, "policy.csv", "a\n1\n");
        Files.createDirectories(folder.resolve("old/revisions-1"));
        Files.copy(Folders.example("demand-paths.csv"), folder.resolve("paths.csv"));
        Files.writeString(folder.resolve("list.smps"), "model/lot.cor\nmodel/lot.tim\nmodel/lot.sto\n");
        Files.writeString(folder.resolve("plan.csv"), "study,revisions\nown,1\n");
        Samples.convert(folder.resolve("lot"), folder.resolve("lot.xlsx"));
        Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("model"));
        link("soft.lp", "model/lot.sto");
        link("soft.amsp", "lot/nodes.csv");
        link("soft.csv", "paths.csv");
        link("linked/report.html", "lot.xlsx");
        link("linked/nodes.csv", "lot/nodes.csv");
        link("linked/batch.json", "plan.csv");
        link("swept/revisions-1/result.json", "lot/study.csv");
        Files.createLink(folder.resolve("hard.xlsx"), folder.resolve("lot.xlsx"));
        Files.createLink(folder.resolve("hard.tim"), folder.resolve("model/lot.tim"));
    }

    private void link(String name, String target) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.createSymbolicLink(folder.resolve(name), folder.resolve(target));
    }

    /** A word that starts with @ is a path in the folder. */
    private CommandRun run(String line) {
        return amsp(Stream.of(line.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    private Map<Path, String> everything() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(
                        path, Files.isRegularFile(path) ? Files.readString(path, StandardCharsets.ISO_8859_1) : "");
            }
        }
        return contents;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            convert @model --out @model/lot.smps                 # model/lot.cor
            convert @model/lot.sto --out @model/lot.smps         # model/lot.cor
            convert @list.smps --out @alias/lot.smps             # model/lot.cor
            convert @model --out @model/new/../lot.smps          # model/lot.cor
            convert @model --out @hard.smps                      # model/lot.tim
            convert @model --out @alias                          # model
            convert @lot --out @lot/.                            # lot
            convert @lot --out @linked                           # lot/nodes.csv
            convert @lot.xlsx --out @hard.xlsx                   # lot.xlsx
            export @model --formulation multistage --out @soft.lp # model/lot.sto
            solve @own --revisions 1 --out @own                  # own/policy.csv
            solve @lot.xlsx --revisions 1 --out @linked          # lot.xlsx
            solve @lot --revisions 1 --save @soft.amsp           # lot/nodes.csv
            sweep @own --out @own                                # own/policy.csv
            sweep @lot --out @swept                              # lot/study.csv
            sweep @old/revisions-2 --out @old                    # old/revisions-2/policy.csv
            tree @paths.csv --branches 2 --out @soft.csv         # paths.csv
            batch @plan.csv --out @own                           # own/stages.csv
            batch @plan.csv --out @linked                        # plan.csv
            """)
    void isRefusedBeforeAnythingIsSolvedOrWritten(String line, String input) throws IOException {
        Map<Path, String> before = everything();

        CommandRun run = run(line);

        assertThat(run.err()).contains(folder.resolve(input).toString(), "was read as input");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(everything()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            convert @model/lot.sto --out @model/copy.smps # model/copy.cor
            convert @lot --out @lot/lot.xlsx              # lot/lot.xlsx
            solve @lot --revisions 1 --out @lot           # lot/policy.csv
            export @lot --revisions 1 --out @lot/lot.mps  # lot/lot.mps
            sweep @lot --out @lot                         # lot/revisions-1/policy.csv
            """)
    void mayStandBesideTheInputAndReplaceAnEarlierOutput(String line, String output) {
        for (int time = 0; time < 2; time++) {
            CommandRun run = run(line);
            assertThat(run.status()).as(run.err()).isZero();
        }
        assertThat(folder.resolve(output)).isNotEmptyFile();
    }

    @Test
    void aRunIsAddedToTheStudysOwnFile() {
        run("solve @lot --revisions 0 --save @runs.amsp");
        run("solve @runs.amsp --revisions 1 --save @runs.amsp");

        assertThat(Samples.FILES.read(folder.resolve("runs.amsp")).getRuns()).hasSize(2);
    }

    @Test
    void aPipeIsNotReplaced() throws Exception {
        Path pipe = folder.resolve("pipe.amsp");
        CommandRun.of(new ProcessBuilder("mkfifo", pipe.toString()));

        assertThat(run("convert @lot --out @pipe.amsp").err()).contains(pipe + ": this is no ordinary file");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void aFailedWriteNamesItsFileAndKeepsTheOldOne() throws IOException {
        Map<Path, String> before = everything();
        Path file = folder.resolve("lot.xlsx");

        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": No space left on device");
        assertThat(everything()).isEqualTo(before);
    }
}
