package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.method.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method against the optima in tests/cases/expected.csv, which were worked out independently. */
class KnownOptimaTest {
    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Folders.knownCase("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .flatMap(row -> Method.installed().ids().stream()
                        .map(method -> Arguments.of(row[0], Integer.valueOf(row[1]), Double.valueOf(row[2]), method)));
    }

    @ParameterizedTest(name = "{0}, limit {1}, {3}")
    @MethodSource("rows")
    void matchesTheKnownOptimum(String study, int limit, double optimum, String method) {
        CommandRun run = CommandRun.amsp(
                "solve",
                Folders.knownCase(study),
                "--revisions",
                limit,
                "--method",
                method,
                "--gap",
                "1e-7",
                "--no-vams",
                "--json");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("status").asText()).isEqualTo("optimal");
        assertThat(run.json().get("objective").asDouble()).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(run.json().get("bound").asDouble()).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(run.json().get("schedule")).isNotEmpty().allMatch(stages -> stages.size() <= limit);
    }
}
