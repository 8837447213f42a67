package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.amsp.cli.Cli;
import org.amsp.engine.Answer;
import org.amsp.engine.Engine;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.method.Method;
import org.amsp.formulation.method.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The log and the statistics. Figures are those of tests/cases/expected.csv. */
class LogTest {
    private static final Path LOT = Folders.knownCase("lot-2-sources");
    private static final String PROGRESS = " +\\d+\\.\\d\\d .*";

    /** The cells of each line of progress in one solve's table. */
    private static List<String[]> table(String log, String solve) {
        return log.lines()
                .dropWhile(line -> !line.equals("Solve: " + solve))
                .skip(2)
                .takeWhile(line -> line.matches(PROGRESS))
                .map(line -> line.strip().split(" +", 7))
                .toList();
    }

    private static String lastIncumbent(String log, String solve) {
        List<String[]> lines = table(log, solve);
        return lines.get(lines.size() - 1)[3];
    }

    private static long calls(JsonNode answer, String part) {
        long calls = 0;
        for (JsonNode line : answer.get("statistics")) {
            calls += line.get("part").asText().equals(part) ? line.get("calls").asLong() : 0;
        }
        return calls;
    }

    @ParameterizedTest
    @CsvSource({"reduced, reduced", "hull, hull", "decomposition, subproblem MIP"})
    void eachSolveHasItsTableAndEachPolicyItsFinder(String method, String finder) {
        CommandRun run =
                amsp("solve", LOT, "--revisions", 1, "--gap", "1e-7", "--method", method, "--verbose", "--json");

        assertThat(run.err())
                .startsWith("Tree: 5 stages, 31 nodes, 2 committed decisions")
                .contains("155 variables (62 integer)");
        assertThat(lastIncumbent(run.err(), "the study")).isEqualTo("1,351.92");
        assertThat(lastIncumbent(run.err(), "two-stage")).isEqualTo("1,488.74");
        assertThat(lastIncumbent(run.err(), "multistage")).isEqualTo("1,207.01");
        List<String[]> found = table(run.err(), "the study").stream()
                .filter(cells -> cells.length == 7)
                .toList();
        assertThat(found)
                .map(cells -> Double.valueOf(cells[3].replace(",", "")))
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(found.get(found.size() - 1)).contains("1,351.92", finder);

        JsonNode answer = run.json();
        assertThat(calls(answer, "all LPs")).isEqualTo(answer.get("lps").asLong());
        assertThat(calls(answer, "all MIPs"))
                .isEqualTo(answer.get("mips").asLong())
                .isGreaterThanOrEqualTo(3);
        assertThat(calls(answer, "checking")).isEqualTo(3);
        assertThat(answer.get("statistics").findValuesAsText("part")).contains("conditioning", finder);
        for (JsonNode part : answer.get("statistics")) {
            assertThat(run.err())
                    .containsPattern("\n  " + part.get("part").asText() + " +" + part.get("calls") + " +[\\d.]+ +"
                            + part.get("successes") + "\\R");
        }
    }

    @Test
    void aConfirmationIsNamedAndCountedAndItsNodesAreShown() {
        CommandRun run = amsp(
                "solve",
                LOT,
                "--revisions",
                1,
                "--gap",
                "1e-7",
                "--method",
                "reduced",
                "--no-vams",
                "--confirm",
                "--verbose",
                "--json");

        assertThat(calls(run.json(), "reduced")).isEqualTo(2);
        List<String[]> confirming = table(run.err(), "confirming");
        String[] last = confirming.get(confirming.size() - 1);
        assertThat(last[1]).matches("[1-9][\\d,]*");
        assertThat(last[3]).isEqualTo("1,351.92");
    }

    @Test
    void eachRunOfASweepHasItsOwnStatistics() {
        CommandRun run = amsp("sweep", LOT, "--method", "hull", "--verbose", "--json");

        assertThat(run.err()).contains("Solve: limit 4", "Solve: limit 0").containsOnlyOnce("successes");
        assertThat(run.json().get("runs"))
                .hasSize(5)
                .allSatisfy(answer -> assertThat(calls(answer, "all MIPs"))
                        .isEqualTo(answer.get("mips").asLong()));
        assertThat(calls(run.json().get("runs").get(1), "hull")).isEqualTo(1);
    }

    @Test
    void aProfitIsShownAsOne() {
        CommandRun run = amsp("solve", Folders.example("kiln"), "--revisions", 1, "--no-vams", "--verbose", "--json");

        assertThat(run.json().get("sense").asText()).isEqualTo("maximise");
        assertThat(lastIncumbent(run.err(), "the study"))
                .isEqualTo(Figures.cost(-run.json().get("objective").asDouble()));
    }

    @Test
    void linesKeepComingWhileAMethodSaysNothing() {
        CompletableFuture<String> line = new CompletableFuture<>();
        Method silent = setup -> job -> {
            job.bracket().statistics().nodes(1_234, 56);
            job.bracket().statistics().record("waiting", 2_000_000_000L, true);
            job.bracket().statistics().record("waiting", 500_000_000L, false);
            line.orTimeout(1, TimeUnit.MINUTES).join();
        };
        Monitor monitor = new Monitor();
        monitor.logTo(text -> {
            if (text.matches(" +[\\d.]+ +1,234 +56 +none +none +-")) {
                line.complete(text);
            }
        });

        Answer answer = new Engine(
                        ENGINE.domains(), ENGINE.solvers(), ENGINE.methods().with("silent", silent))
                .solve(
                        ENGINE.compile(RandomStudies.lotSizing(5, 4)).withRevisions(1),
                        EXACT.withMethod("silent"),
                        monitor);

        assertThat(answer.statistics()).contains(new Statistics.Part("waiting", 2, 2.5, 1));
    }

    @Test
    void theProgressLineSaysWhatItWaitsForBeforeItHasFigures() {
        CompletableFuture<String> line = new CompletableFuture<>();
        Method silent = setup -> job -> line.orTimeout(1, TimeUnit.MINUTES).join();
        PrintWriter err = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(String text) {
                line.complete(String.valueOf(text));
            }
        };

        Cli.run(
                new Engine(ENGINE.domains(), ENGINE.solvers(), ENGINE.methods().with("silent", silent)),
                new PrintWriter(Writer.nullWriter()),
                err,
                "solve",
                LOT.toString(),
                "--revisions=1",
                "--no-vams",
                "--method=silent");

        assertThat(line.join()).matches("looking for a first policy +[\\d.]+ s");
    }

    @Test
    void warningsOnTheNumbersComeOnceAndBeforeTheSolve() throws IOException {
        CommandRun run = HardStudiesTest.solve("tiny-and-huge-demand", "--no-vams", "--verbose", "--json");

        String warning = "warning: " + run.json().get("warnings").get(0).asText();
        assertThat(run.err()).containsOnlyOnce(warning).containsSubsequence(warning, "Solve: the study");
    }
}
