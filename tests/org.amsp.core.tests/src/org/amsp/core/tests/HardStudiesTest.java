package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Studies with penalties, mixed units, loose bounds and big-Ms, whose optima are known from their plain forms. */
class HardStudiesTest {
    private static final Path HARD = Folders.root().resolve("tests/hard");

    static Stream<Arguments> runs() throws IOException {
        return Files.readAllLines(HARD.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .flatMap(cells -> RandomStudies.ENGINE.methods().ids().stream()
                        .flatMap(method -> Stream.of("highs", "scip")
                                .limit(List.of("auto", "hull").contains(method) ? 2 : 1)
                                .map(solver -> Arguments.of(cells[0], method, solver, cells[1]))));
    }

    static CommandRun solve(String study, String... more) throws IOException {
        List<String> own = new ArrayList<>(List.of(
                Files.readString(HARD.resolve(study).resolve("options.txt")).split("\\s+")));
        if (own.contains("--method")) {
            own.subList(own.indexOf("--method"), own.indexOf("--method") + 2).clear();
        }
        return CommandRun.amsp(
                Stream.of(List.of("solve", HARD.resolve(study).toString(), "--gap", "1e-7"), own, List.of(more))
                        .flatMap(List::stream)
                        .filter(word -> !word.isEmpty())
                        .toArray());
    }

    @ParameterizedTest(name = "{0}, {1}, {2}")
    @MethodSource("runs")
    void givesTheExpectedAnswer(String study, String method, String solver, String expected) throws IOException {
        CommandRun run = solve(study, "--json", "--method", method, "--solver", solver);

        assertThat(run.out()).as(run.err()).isNotEmpty();
        JsonNode answer = run.json();
        if (expected.equals("unbounded")) {
            assertThat(answer.get("status").asText()).isEqualTo(expected);
        } else {
            assertThat(answer.get("status").asText()).as(run.err()).isEqualTo("optimal");
            assertThat(answer.get("objective").asDouble())
                    .isCloseTo(Double.parseDouble(expected), withinPercentage(2e-5));
            assertThat(answer.get("bound").asDouble()).isCloseTo(Double.parseDouble(expected), withinPercentage(2e-5));
        }
    }
}
