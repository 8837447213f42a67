package org.amsp.core.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.Status;
import org.amsp.engine.Sweep;
import org.amsp.engine.Vams;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands print and write. Figures are those of tests/cases/expected.csv. */
class CommandsTest {
    private static final Path LOT = Folders.knownCase("lot-2-sources");

    @TempDir
    Path folder;

    @Test
    void solveSpeaksThePlannersLanguageOnOneScreen() {
        CommandRun run = amsp("solve", LOT, "--revisions", 1, "--gap", "1e-7");

        assertThat(run.out())
                .contains(
                        "setup[A]  .  .  .  R  .",
                        "setup[B]  .  .  R  .  .",
                        "What to do now",
                        "1,488.74",
                        "1,351.92",
                        "1,207.01",
                        "48.6%",
                        "Optimal");
        assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(24).allMatch(line -> line.length() <= 80);
    }

    @Test
    void outHoldsTheResultAndEveryValue() throws IOException {
        CommandRun run = amsp("solve", LOT, "--revisions", 1, "--gap", "1e-7", "--json", "--out", folder);

        assertThat(Files.readString(folder.resolve("result.json"))).isEqualTo(run.out());
        assertThat(run.json().get("schedule").toString()).isEqualTo("{\"setup[A]\":[4],\"setup[B]\":[3]}");
        assertThat(run.json().at("/vams/value").asDouble()).isCloseTo(48.566, within(0.001));
        List<String> policy = Files.readAllLines(folder.resolve("policy.csv"));
        assertThat(policy)
                .hasSize(1 + 31 * 5)
                .startsWith("node,stage,variable,value")
                .anyMatch(line -> line.endsWith(",0"));
    }

    @Test
    void fixedRevisionsAreListedAndUnusedOnesAreNot() {
        JsonNode fixed = amsp("solve", LOT, "--fix", "setup[A]=2,3,4,5", "--revisions", 99, "--gap", "1e-7", "--json")
                .json();
        JsonNode unused = amsp(
                        "solve", Folders.example("generation-expansion"), "--revisions", 1, "--no-vams", "--json")
                .json();

        assertThat(fixed.at("/schedule/setup[A]").toString()).isEqualTo("[2,3,4,5]");
        assertThat(fixed.get("objective").asDouble()).isCloseTo(1207.006319, within(1e-5));
        assertThat(unused.at("/schedule/build[offshore]").toString()).isEqualTo("[]");
        assertThat(unused.get("vams").isNull()).isTrue();
    }

    @Test
    void joinedDecisionsCostWhatASharedScheduleCosts() {
        JsonNode joined = amsp("solve", LOT, "--revisions", 1, "--commit", "both=setup[?]", "--gap", "1e-7", "--json")
                .json();
        BruteForce oracle = new BruteForce(
                RandomStudies.ENGINE.compile(new StudyFiles().read(LOT)).program(), RandomStudies.HIGHS);

        assertThat(joined.get("schedule").fieldNames()).toIterable().containsExactly("both");
        assertThat(joined.get("objective").asDouble())
                .isCloseTo(
                        oracle.optimum(
                                schedule -> schedule.get(0).size() == 1
                                        && schedule.get(0).equals(schedule.get(1)),
                                schedule -> 0),
                        within(1e-4));
    }

    @Test
    void theRulesTableHoldsAndOptionsPrevail() throws IOException {
        Path study = Folders.copy(LOT, folder);
        Files.writeString(study.resolve("rules.csv"), "decision,limit\n*,1\n");

        assertThat(amsp("solve", study, "--gap", "1e-7", "--json")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(1351.916994, within(1e-5));
        assertThat(amsp("solve", study, "--revisions", 2, "--gap", "1e-7", "--json")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(1247.648844, within(1e-5));
    }

    @Test
    void noTimeIsStatusFour() {
        CommandRun run = amsp("solve", LOT, "--revisions", 1, "--time-limit", 0, "--json");

        assertThat(run.status()).isEqualTo(4);
        assertThat(run.json().get("status").asText()).isEqualTo("unknown");
        assertThat(run.json().get("objective").isNull()).isTrue();
    }

    @Test
    void aSavedRunOpensWithItsStudy() {
        Path file = folder.resolve("saved.amsp");
        amsp("solve", LOT, "--revisions", 1, "--gap", "1e-7", "--save", file);

        Study saved = new StudyFiles().read(file);
        Run run = saved.getRuns().get(0);
        assertThat(run.getArguments()).startsWith("--revisions", "1");
        assertThat(run.getInputHash())
                .isEqualTo(StudyTables.hash(new StudyFiles().read(LOT)))
                .isEqualTo(StudyTables.hash(saved));
        assertThat(run.getResult().getObjective()).isCloseTo(1351.916994, within(1e-5));
        assertThat(new TableView(run.getResult().getPolicy()).rowCount()).isEqualTo(31);
    }

    @Test
    void sweepListsEveryLimitAndStopsSolvingAtTheMultistageCost() {
        JsonNode sweep = amsp("sweep", LOT, "--gap", "1e-7", "--json").json();

        assertThat(sweep.get("runs").findValues("objective").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(
                        new double[] {1488.743856, 1351.916994, 1247.648844, 1207.006319, 1207.006319}, within(1e-5));
        assertThat(sweep.get("enoughRevisions").asInt()).isEqualTo(3);
        assertThat(sweep.get("enoughIsProven").asBoolean()).isTrue();
        assertThat(sweep.at("/runs/3/lps").asInt() + sweep.at("/runs/3/mips").asInt())
                .isZero();
        assertThat(amsp("sweep", LOT).out()).contains("keep 90% of the value of full flexibility: 3");
    }

    @Test
    void aRangeAcrossNinetyPercentLeavesTheFewestRevisionsUnproven() {
        Answer answer = new Answer(Status.FEASIBLE, "search", 1, 0, Map.of(), Optional.empty());
        Sweep sweep = new Sweep(
                List.of(answer.withVams(new Vams(80, 79, 97, 2, 0)), answer.withVams(new Vams(99, 98, 100, 2, 0))));

        assertThat(sweep.enough()).hasValue(1);
        assertThat(sweep.enoughIsProven()).isFalse();
    }

    @Test
    void aSweepLeavesNoOlderResultsButTheUsersFiles() throws IOException {
        Path out = folder.resolve("out");
        amsp("solve", LOT, "--revisions", 0, "--no-vams", "--out", out);
        amsp("sweep", LOT, "--no-vams", "--out", out);
        Path notes = Files.writeString(out.resolve("revisions-4/notes.txt"), "mine");
        amsp("generate", "lot-sizing", "--stages", 3, "--out", folder.resolve("short"));
        amsp("sweep", folder.resolve("short"), "--out", out);

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "result.json", "report.html", "revisions-0", "revisions-1", "revisions-2", "revisions-4");
        assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void exportSparesTheCoreOfAModelButReplacesItsOwnFile() throws IOException {
        amsp("convert", LOT, "--out", folder.resolve("m.smps"));
        Files.delete(folder.resolve("m.smps"));
        Path core = Files.move(folder.resolve("m.cor"), folder.resolve("m.mps"));
        Path own =
                Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("m.mps"), "NAME");

        assertThat(amsp("export", core, "--formulation", "multistage", "--out", core)
                        .err())
                .contains("part of a study");
        assertThat(amsp("export", core, "--formulation", "multistage", "--out", own)
                        .status())
                .isZero();
    }

    @Test
    void aSolveThatNeverStartsStillNamesItsMethod() {
        assertThat(amsp("solve", LOT, "--revisions", 1, "--time-limit", "1e-9", "--json")
                        .json()
                        .get("method")
                        .asText())
                .isEqualTo("search");
    }

    @Test
    void rankGivesEachScheduleItsOwnCost() {
        Path study = Folders.knownCase("lot-1-source");
        BruteForce oracle = new BruteForce(
                RandomStudies.ENGINE.compile(new StudyFiles().read(study)).program(), RandomStudies.HIGHS);

        JsonNode ranking = amsp("rank", study, "--revisions", 2, "--gap", "1e-7", "--json")
                .json()
                .get("schedules");

        assertThat(ranking).hasSize(6).allSatisfy(entry -> {
            double cost = oracle.cost(List.of(List.of(
                    entry.at("/schedule/setup[A]/0").asInt(),
                    entry.at("/schedule/setup[A]/1").asInt())));
            assertThat(entry.get("objective").asDouble()).isCloseTo(cost, within(1e-4));
            assertThat(entry.at("/vams/value").asDouble())
                    .isCloseTo(100 * (1196.595394 - cost) / (1196.595394 - 1076.012538), within(1e-3));
        });
        assertThat(ranking.at("/0/objective").asDouble()).isCloseTo(1079.433187, within(1e-5));
    }

    @Test
    void rankSaysHowManyAreTooMany() {
        CommandRun run = amsp("rank", Folders.example("generation-expansion"), "--revisions", 2);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("100,000 schedules", "--fix");
    }

    @ParameterizedTest
    @CsvSource({"lot-sizing,2,sources=2", "generation-expansion,3,units=kW"})
    void theSameSeedGivesTheCommittedExample(String domain, int branches, String option) throws IOException {
        amsp("generate", domain, "--stages", 6, "--branches", branches, "--seed", 1, "--set", option, "--out", folder);

        assertThat(folder.resolve("nodes.csv"))
                .hasSameTextualContentAs(Folders.example(domain).resolve("nodes.csv"));
    }

    @ParameterizedTest
    @CsvSource({"kW,gep-small-units", "MW,gep-large-units"})
    void sampledGeneratorsAreThoseOfTheKnownCases(String units, String study) throws IOException {
        amsp("generate", "generation-expansion", "--set", "units=" + units, "--out", folder);

        assertThat(Files.readAllLines(folder.resolve("generators.csv")))
                .containsAll(Files.readAllLines(Folders.knownCase(study).resolve("generators.csv")));
        assertThat(folder.resolve("subperiods.csv"))
                .hasSameTextualContentAs(Folders.knownCase(study).resolve("subperiods.csv"));
    }

    @Test
    void samplesFollowThePapersDistributions() {
        TableView lot = new TableView(Studies.sample(Domain.installed(), "lot-sizing", 12, 2, 5, Map.of("sources", "3"))
                .getTree());
        TableView gep = new TableView(Studies.sample(Domain.installed(), "generation-expansion", 2, 4000, 5, Map.of())
                .getTree());

        assertMoments(lot, "demand", 150, 300 / Math.sqrt(12));
        assertMoments(lot, "setup_cost[C]", 175, 150 / Math.sqrt(12));
        assertMoments(gep, "demand[peak]", 1500 * 1.05, 1500 * 0.05);
        assertMoments(gep, "capacity_factor[offshore][base]", 0.6, 0.05);
    }

    private static void assertMoments(TableView table, String column, double mean, double deviation) {
        double[] values = IntStream.range(1, table.rowCount())
                .mapToDouble(row -> Double.parseDouble(table.cell(row, column)))
                .toArray();
        assertThat(DoubleStream.of(values).average().orElseThrow()).isCloseTo(mean, within(0.06 * deviation));
        assertThat(Math.sqrt(DoubleStream.of(values)
                        .map(value -> Math.pow(value - mean, 2))
                        .average()
                        .orElseThrow()))
                .isCloseTo(deviation, withinPercentage(5));
    }

    @Test
    void helpHasExamples() {
        assertThat(amsp("--help").out()).contains("Examples:", "solve", "generate");
        assertThat(amsp("solve", "--help").out()).contains("--revisions", ".mod file, or SMPS", "amsp solve examples/");
        assertThat(amsp().status()).isEqualTo(2);
    }
}
