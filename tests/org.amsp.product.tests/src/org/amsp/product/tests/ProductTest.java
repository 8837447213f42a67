package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The headless product in Equinox, through its start script. */
class ProductTest {
    @TempDir
    Path folder;

    Path javaHome() {
        return Path.of(System.getProperty("java.home"));
    }

    private ProcessBuilder amsp(Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(Folders.launcher()), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList())
                .directory(folder.toFile());
        builder.environment().put("JAVA_HOME", javaHome().toString());
        return builder;
    }

    @Test
    void theVersionIsTheBuilds() throws Exception {
        CommandRun run = CommandRun.of(amsp("--version"));

        assertThat(run.err()).isEmpty();
        assertThat(run.out().strip()).matches("amsp \\d+\\.\\d+\\.\\d+.*");
        assertThat(Files.readString(Folders.root().resolve("pom.xml")))
                .contains("<version>" + run.out().strip().replace("amsp ", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "hull", "reduced", "decomposition"})
    void everyMethodIsWired(String method) throws Exception {
        Folders.copy(Folders.knownCase("lot-1-source"), folder.resolve("Köln plan"));

        CommandRun run = CommandRun.of(amsp(
                "solve", "Köln plan", "--revisions", 1, "--method", method, "--gap", "1e-7", "--json", "--out", "out"));

        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("objective").asDouble()).isCloseTo(1111.947038, within(1e-5));
        assertThat(folder.resolve("out/policy.csv")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"notes.xlsx", "notes.amsp"})
    void manyEscapedCharactersAreNoDamage(String name) throws Exception {
        Path study = Folders.copy(Folders.knownCase("lot-1-source"), folder.resolve("study"));
        Files.write(
                study.resolve("notes.csv"),
                IntStream.range(0, 2000)
                        .mapToObj(row -> "<R&D>".repeat(20) + row)
                        .toList());
        CommandRun.amsp("convert", study, "--out", folder.resolve(name));

        CommandRun run = CommandRun.of(amsp("convert", name, "--out", "back"));

        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("back/notes.csv")).hasSameTextualContentAs(study.resolve("notes.csv"));
    }

    @Test
    void whatJavaPrintsStaysOutOfTheResult() throws Exception {
        ProcessBuilder solve = amsp("solve", Folders.knownCase("lot-1-source"), "--revisions", 1, "--json");
        solve.environment().put("AMSP_JAVA_OPTS", "-Xlog:gc:stdout");

        CommandRun run = CommandRun.of(solve);

        assertThat(run.err()).contains("Using Serial");
        assertThat(run.json().get("status").asText()).isEqualTo("optimal");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Files.writeString(
                folder.resolve("completion"), CommandRun.of(amsp("completion")).out());
        String script = "source completion; COMP_WORDS=(amsp solve --revisions 1 --me); COMP_CWORD=4;"
                + " COMP_LINE='amsp solve --revisions 1 --me'; _complete_amsp; echo ${COMPREPLY[@]}";

        assertThat(CommandRun.of(new ProcessBuilder("bash", "-c", script).directory(folder.toFile()))
                        .out())
                .isEqualToIgnoringNewLines("--method");
    }

    @Test
    void badInputIsStatusTwoWithNoTrace() throws Exception {
        CommandRun run =
                CommandRun.of(amsp("solve", Folders.example("lot-sizing"), "--revisions", 1, "--method", "serch"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines()).hasSize(2).last().asString().contains("Did you mean \"search\"");
    }

    /** HiGHS's library would look for these in the working directory first. */
    @Test
    void librariesInTheWorkingDirectoryAreNotLoaded() throws Exception {
        for (String name : List.of("libstdc++.so.6", "libm.so.6", "libgcc_s.so.1", "libpthread.so.0", "libc.so.6")) {
            Files.writeString(folder.resolve(name), "no library");
        }

        assertThat(CommandRun.of(amsp("solve", Folders.example("lot-sizing"), "--revisions", 0, "--no-vams"))
                        .status())
                .isZero();
    }

    @Test
    void aSignalEndsTheSolveWithTheBestPolicySoFar() throws Exception {
        CommandRun.of(amsp("generate", "lot-sizing", "--stages", 10, "--set", "sources=5", "--out", "hard"));
        Process solve = amsp("solve", "hard", "--revisions", 2, "--gap", 0, "--json", "--out", "out")
                .start();
        BufferedReader log = new BufferedReader(new InputStreamReader(solve.getErrorStream(), StandardCharsets.UTF_8));
        assertThat(log.lines()
                        .filter(line -> line.matches("best \\d.*bound \\d.*"))
                        .findFirst())
                .isPresent();

        // The JVM treats this like Ctrl-C, which a process started in the background may be set to ignore.
        solve.toHandle().destroy();
        CommandRun run = CommandRun.of(solve);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("status").asText()).isEqualTo("feasible");
        assertThat(run.json().get("bound").asDouble())
                .isLessThan(run.json().get("objective").asDouble());
        assertThat(folder.resolve("out/result.json")).hasContent(run.out());
    }
}
