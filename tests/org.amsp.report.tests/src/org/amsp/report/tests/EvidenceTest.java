package org.amsp.report.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Risk and the value of information as a user gets them, against figures that are worked out here. */
class EvidenceTest {
    private static final String AVERSE = "--risk-weight 0.4 --risk-level 0.8";

    @TempDir
    Path folder;

    /**
     * Papers are ordered for 2 and sold for 5. Demand is 10, 20 or 40, with the probabilities 0.2, 0.3 and 0.5. So an
     * order of 40 earns -30, 20 or 120; one of 20 earns 10, 60 or 60; and one of 28, the mean, earns -6, 44 or 84.
     */
    private Path papers(String demand, String more) throws IOException {
        Path study = Files.createDirectories(folder.resolve("papers"));
        Files.writeString(study.resolve("papers.mod"), """
                set T := 1..2;
                param readers{T} %s default 0;
                param copies{T} default 1;
                var order{T} >= 0;
                var sell{T} >= 0;
                maximize profit: sum{t in T} (5 * sell[t] - 2 * order[t]);
                s.t. stock{t in T}: sell[t] <= order[t];
                s.t. market{t in T}: sell[t] <= readers[t] * copies[t];
                %s
                end;
                """.formatted(demand, more));
        Files.writeString(study.resolve("study.csv"), "setting,value\ndomain,mathprog\nstages,T\ndecisions,order\n");
        nodes("readers", "0", "10", "20", "40", "99");
        return study;
    }

    private Path papers() throws IOException {
        return papers("", "");
    }

    private void nodes(Object... cells) throws IOException {
        Files.writeString(folder.resolve("papers/nodes.csv"), """
                node,parent,probability,%s
                r,,1,%s
                low,r,0.2,%s
                middle,r,0.3,%s
                high,r,0.5,%s
                never,r,0,%s
                """.formatted(cells));
    }

    private static CommandRun run(String command, Path study, String options, Object... more) {
        return amsp(Stream.of(Stream.of(command, study), Stream.of(options.split(" ")), Stream.of(more))
                .flatMap(words -> words)
                .toArray());
    }

    private static JsonNode solve(Path study, String options) {
        return run("solve", study, options + " --gap 0 --threads 1 --json").json();
    }

    private static void assertFigures(JsonNode json, Map<String, Double> expected) {
        expected.forEach((pointer, value) -> {
            assertThat(json.at(pointer).isNumber()).as(pointer + " in " + json).isTrue();
            assertThat(json.at(pointer).asDouble()).as(pointer).isCloseTo(value, within(1e-6));
        });
    }

    @Test
    void theBadTailOfAProfitIsItsLowEnd() throws IOException {
        JsonNode json = solve(papers(), "--revisions 0 --information " + AVERSE);

        assertFigures(
                json,
                Map.of(
                        "/modelObjective",
                        0.6 * 50 + 0.4 * 10,
                        "/risk/mean",
                        -50.0,
                        "/risk/cvar",
                        -10.0,
                        "/risk/modelCvar",
                        10.0,
                        "/risk/level",
                        0.8,
                        "/information/meanForecast",
                        -(0.6 * 54 - 0.4 * 6),
                        "/information/vss",
                        4.0,
                        "/information/waitAndSee",
                        -(0.6 * 84 + 0.4 * 30),
                        "/information/evpi",
                        0.0));
    }

    @Test
    void theFilesCompareWithTheRiskNeutralPlanAndShowNoHelper() throws IOException {
        Path out = folder.resolve("out");

        CommandRun run = run("solve", papers(), "--revisions 0 --information --prices " + AVERSE, "--out", out);

        assertThat(run.out()).contains("Risk-adjusted profit", "The mean is 50.000, and CVaR 10.000.");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("the mean profit is 10.000 lower, and CVaR is 40.000 higher", "The schedule has not moved.")
                .contains("expected: 50.000", "CVaR: 10.000", "expected: 60.000", "CVaR: -30.000")
                .contains("What information is worth", "Mean forecast: 30.000", "Perfect foresight: 62.400");
        for (String file : List.of("policy.csv", "prices.csv", "commitments.csv", "result.json", "report.html")) {
            assertThat(Files.readString(out.resolve(file))).as(file).doesNotContain("risk_");
        }
        try (ZipFile workbook = new ZipFile(out.resolve("results.xlsx").toFile())) {
            byte[] texts = workbook.getInputStream(workbook.getEntry("xl/sharedStrings.xml"))
                    .readAllBytes();
            assertThat(new String(texts, StandardCharsets.UTF_8))
                    .contains("Risk-adjusted profit, mean forecast", "CVaR, risk-neutral plan")
                    .doesNotContain("risk_");
        }
    }

    /** Revising gives a mean of 84 and a CVaR of 30, less the fee of 26. */
    @Test
    void aScheduleThatRiskMovesIsNamedWithWhatIsAtStake() throws IOException {
        Path out = folder.resolve("out");

        run("solve", papers(), "--revisions 1 --revision-cost 26 --gap 0 " + AVERSE, "--out", out);

        assertThat(Files.readString(out.resolve("report.html")))
                .contains("The schedule has moved: order from no revision to stage 2.")
                .contains("would lower the risk-adjusted profit by at least 2.400")
                .contains("expected: 58.000", "CVaR: 4.0000");
    }

    @Test
    void theExportedProgramHasTheRiskStep() throws IOException {
        Path file = folder.resolve("papers.lp");

        assertThat(run("export", papers(), "--formulation two-stage " + AVERSE, "--out", file)
                        .status())
                .isZero();

        assertThat(Files.readString(file)).contains("risk_threshold", "risk_over");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s.t. serve{t in T}: sell[t] >= readers[t];|0.5|50.0%: in 2 of 4 scenarios",
                "s.t. store{t in T}: order[t] <= 2 * readers[t];|0.2|20.0%: in 1 of 4 scenarios"
            })
    void aMeanForecastThatFailsIsAFinding(String row, double probability, String finding) throws IOException {
        CommandRun run = run("solve", papers("", row), "--revisions 1 --information --json");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("infeasible with a probability of " + finding);
        assertThat(run.json().at("/information/meanForecast").isNull()).isTrue();
        assertThat(run.json().at("/information/vss").isNull()).isTrue();
        assertFigures(
                run.json(),
                Map.of("/information/meanForecastInfeasible", probability, "/information/waitAndSee", -84.0));
    }

    /** The mean readers, 15, take 1.8 copies each. So 27 are ordered, and not the mean demand of 28. */
    @Test
    void theForecastIsOfTheDataAndNotOfTheirProducts() throws IOException {
        Path study = papers();
        nodes("readers,copies", "0,1", "10,1", "10,2", "20,2", "99,9");

        assertFigures(
                solve(study, "--revisions 0 --information --no-vams"),
                Map.of("/information/meanForecast", -(5 * (2 + 6 + 13.5) - 2 * 27), "/information/evpi", 0.0));
    }

    @Test
    void aMeanThatTheModelRefusesIsTakenOfTheProgramsNumbers() throws IOException {
        Path study = papers("integer", "");
        nodes("readers", "0", "10", "20", "41", "99");

        assertFigures(
                solve(study, "--revisions 0 --information"),
                Map.of("/information/meanForecast", -(5 * (2 + 6 + 14.25) - 2 * 28.5)));
    }

    /** What is made in the first stage earns 1, and must fit a market of 10, 20 or 40 that is known in the second. */
    @Test
    void aScenarioByItselfIsNotBoundByTheOthers() throws IOException {
        Path study = papers();
        Files.writeString(study.resolve("papers.mod"), """
                set T := 1..2;
                param readers{T} default 0;
                var order{t in T} >= 0, <= if t = 1 then readers[2] else 0;
                maximize profit: sum{t in T} order[t];
                end;
                """);

        assertFigures(
                solve(study, "--revisions 0 --information"),
                Map.of(
                        "/modelObjective", 10.0,
                        "/information/waitAndSee", -28.0,
                        "/information/evpi", 18.0,
                        "/information/meanForecastInfeasible", 0.5));
    }

    /** The mean of 28 readers needs no second order. So it stays at its least, 3, and is paid at 40 readers. */
    @Test
    void aDecisionThatTheForecastDoesNotUseStaysWithinItsBounds() throws IOException {
        Path study = papers();
        Files.writeString(study.resolve("papers.mod"), """
                set T := 1..2;
                param readers{T} default 0;
                var order{T} >= 3;
                minimize cost: order[1] + (if readers[2] > 30 then 1 else 0) * order[2];
                end;
                """);

        assertFigures(solve(study, "--revisions 0 --information"), Map.of("/information/meanForecast", 3 + 0.5 * 3));
    }

    @Test
    void waitAndSeeIsTheMeanOfEachScenarioAsAStudyOfItsOwn() throws IOException {
        Path whole = Folders.knownCase("lot-uneven-tree");
        Path single = Folders.copy(whole, folder.resolve("single"));
        List<String> lines = Files.readAllLines(whole.resolve("nodes.csv"));
        assertThat(lines.get(0)).startsWith("node,parent,probability,");
        Map<String, String[]> rows = new HashMap<>();
        lines.stream().skip(1).map(line -> line.split(",", 4)).forEach(row -> rows.put(row[0], row));
        double mean = 0;
        for (String[] leaf : rows.values()) {
            if (rows.values().stream().noneMatch(row -> row[1].equals(leaf[0]))) {
                List<String> path = new ArrayList<>(List.of(lines.get(0)));
                double probability = 1;
                for (String[] row = leaf; row != null; row = rows.get(row[1])) {
                    path.add(row[0] + "," + row[1] + ",1," + row[3]);
                    probability *= Double.parseDouble(row[2]);
                }
                Files.write(single.resolve("nodes.csv"), path);
                mean += probability
                        * solve(single, "--revisions 0 --no-vams")
                                .get("objective")
                                .asDouble();
            }
        }

        JsonNode json = solve(whole, "--revisions 1 --information");

        double multistage = json.at("/vams/multistage").asDouble();
        assertThat(multistage).isGreaterThan(mean + 1);
        assertFigures(json, Map.of("/information/waitAndSee", mean, "/information/evpi", multistage - mean));
    }

    @Test
    void anSmpsModelHasTheFiguresOfTheSameBuiltInStudy() {
        String options = "--revisions 0 --information --no-vams " + AVERSE;
        JsonNode builtIn = solve(Folders.knownCase("lot-2-sources"), options);

        JsonNode smps = solve(Folders.knownCase("lot-2-sources-smps"), "--commit X* " + options);

        for (String field : List.of("/objective", "/information/waitAndSee", "/information/meanForecast")) {
            assertFigures(smps, Map.of(field, builtIn.at(field).asDouble()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "solve, --risk-level 1, under 1",
        "sweep, --risk-level -0.1, at least 0",
        "rank, --risk-weight 1.5, from 0",
        "solve, --risk-weight much, much"
    })
    void aBadValueIsRefusedWithItsOption(String command, String option, String fix) throws IOException {
        CommandRun run = run(command, papers(), "--revisions 1 " + option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(option.split(" ")[0], fix);
    }
}
