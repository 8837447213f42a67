package org.amsp.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Product;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Policy;
import org.amsp.engine.Status;
import org.amsp.engine.Sweep;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.amsp.model.table.StudyTables;
import org.amsp.report.Recipe;
import org.amsp.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report says. The costs are the known optima of tests/cases. */
class ReportTest {
    private static final Path CASE = Folders.knownCase("lot-2-sources");

    @TempDir
    Path folder;

    private String report(Object... command) throws IOException {
        Files.deleteIfExists(folder.resolve("out/report.html"));
        CommandRun run = CommandRun.amsp(Stream.concat(Stream.of(command), Stream.of("--out", folder.resolve("out")))
                .toArray());
        assertThat(run.status()).as(run.err()).isIn(0, 3);
        String html = Files.readString(folder.resolve("out/report.html"));
        assertThat(html).doesNotContain("NaN", "Infinity", "Optional", "null");
        return html;
    }

    private static String text(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void opensWithTheAnswerAndEndsWithHowToRepeatIt() throws IOException {
        assertThat(report("solve", CASE, "--revisions", 1, "--gap", 0))
                .containsSubsequence(
                        "1 revision per decision keeps 48.6% of the value",
                        "Revise setup[A] in stage 4. Revise setup[B] in stage 3.",
                        "In stage 1, set ",
                        "The expected cost is 1,351.92. That is 144.91 (12.0%) more than with a"
                                + " revision in every stage, and" + " 136.83 (9.2%) less than with none.",
                        "It is proven that no policy under the same rules",
                        "expected: 1,351.92",
                        "--revisions 1 --gap 0",
                        Product.VERSION,
                        StudyTables.hash(new StudyFiles().read(CASE)));
    }

    @Test
    void aSweepShowsEveryLimitAndTheLowestThatIsEnough() throws IOException {
        assertThat(report("sweep", CASE, "--gap", 0))
                .containsSubsequence(
                        "A limit of 3 revisions is the lowest that keeps 90%",
                        "1,488.74", "1,351.92", "1,247.65", "85.6%", "amsp sweep");
    }

    @Test
    void aSweepWithoutVamsShowsCostsAndItsInfeasibleLimits() throws IOException {
        assertThat(report("sweep", CASE, "--no-vams", "--require", "2,4", "--gap", 0))
                .contains("the expected cost under each limit", ">infeasible<", "1,247.65");
    }

    @Test
    void copesWithOneNodeAndWithNoPolicy() throws IOException {
        Path study = Folders.copy(CASE, folder.resolve("small"));
        String header = "node,parent,demand,holding_cost,setup_cost[A],unit_cost[A],capacity[A]";
        Files.write(study.resolve("nodes.csv"), List.of(header, "r,,5,1,10,2,9"));
        assertThat(report("sweep", study)).contains("Every scenario costs 20.000");
        Files.write(study.resolve("nodes.csv"), List.of(header, "r,,5,1,10,2,4"));
        assertThat(report("solve", study, "--revisions", 0))
                .contains("The study is infeasible")
                .doesNotContain("<svg");
        assertThat(report("sweep", study)).contains("The study is infeasible");
    }

    @Test
    void claimsNoMoreThanIsProven() throws IOException {
        CommittedStudy study = new Engine().compile(new StudyFiles().read(CASE)).withRevisions(1);
        Recipe recipe = new Recipe("", "", List.of());
        Map<String, List<Integer>> schedule = Map.of("setup[A]", List.of(2), "setup[B]", List.of());
        assertThat(text(Report.ofSolve(
                        study, new Answer(Status.FEASIBLE, "hull", 200, 150, schedule, Optional.empty()), recipe)))
                .contains("stopped early", "cheaper by more than 25%", "Keep to the first plan for setup[B].")
                .doesNotContainIgnoringCase("optimal");
        assertThat(text(Report.ofSolve(
                        study,
                        new Answer(Status.FEASIBLE, "hull", 200, Double.NEGATIVE_INFINITY, schedule, Optional.empty()),
                        recipe)))
                .contains("No bound is proven")
                .doesNotContain("proven gap");
        assertThat(text(Report.ofSolve(
                        study, new Answer(Status.FEASIBLE, "hull", 0, -12.5, schedule, Optional.empty()), recipe)))
                .contains("cheaper by more than 12.5.")
                .doesNotContain("unknown");
    }

    /** With a made-up policy, which is as large as any and needs no solve. */
    @ParameterizedTest
    @CsvSource({"9, 3", "2, 10000", "3, 100", "1000, 1"})
    void staysUnderTwoMegabytes(int stages, int branches) throws IOException {
        Engine engine = new Engine();
        CommittedStudy study = engine.compile(
                        Studies.sample(engine.domains(), "lot-sizing", stages, branches, 1, Map.of("sources", "6")))
                .withRevisions(stages);
        Random random = new Random(1);
        Map<String, List<Integer>> schedule = new LinkedHashMap<>();
        study.decisionNames()
                .forEach(decision -> schedule.put(
                        decision,
                        IntStream.rangeClosed(2, stages)
                                .filter(stage -> random.nextBoolean())
                                .boxed()
                                .toList()));
        int columns = study.program().variables().start(study.program().tree().nodeCount());
        Policy policy = new Policy(study.program(), random.doubles(columns).toArray());
        String html = text(Report.ofSolve(
                study,
                new Answer(Status.FEASIBLE, "hull", 9, 8, schedule, Optional.of(policy)),
                new Recipe("", "", List.of())));
        assertThat(html).contains("Which futures share a plan").doesNotContain("NaN");
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(2_000_000);
    }

    @Test
    void aColumnWithoutItsMemberIsNamedByEveryCommandAndInItsReport() throws IOException {
        Path study = Folders.copy(Folders.knownCase("gep-small-units"), folder.resolve("renamed"));
        Path generators = study.resolve("generators.csv");
        Files.writeString(generators, Files.readString(generators).replace("onshore,", "wind,"));
        Path out = folder.resolve("out");
        for (List<?> command : List.of(
                List.of("check", study),
                List.of("solve", study, "--revisions", 0, "--no-vams", "--gap", 1, "--out", out))) {
            assertThat(CommandRun.amsp(command.toArray()).err())
                    .contains(
                            "nodes.csv, line 1: the column \"capacity_factor[onshore][peak]\" is ignored: there is no"
                                    + " generator \"onshore\".",
                            "wind");
        }
        assertThat(Files.readString(out.resolve("report.html")))
                .containsSubsequence("warnings</strong>", "capacity_factor[onshore][peak]", "When to revise");
    }

    @Test
    void aReportNamesTheDecisionsThatALimitDoesNotReach() throws IOException {
        assertThat(report("solve", CASE, "--revisions", 0, "--revisions", "setup[B]=2"))
                .contains("the limit for all decisions does not apply to setup[B] (limit 2).");
        assertThat(report("sweep", CASE, "--fix", "setup[A]=3")).contains("do not apply to setup[A] (fixed 3).");
        assertThat(CommandRun.amsp("sweep", CASE, "--revisions", "*[A]=1").err())
                .contains("do not apply to setup[A] (limit 1).");
        assertThat(report("solve", CASE, "--revisions", 0)).doesNotContain("not apply to", "warning</strong>", "STUDY");
    }

    @Test
    void givesTheCauseOfAnOpenGapAndWhoConfirmedAnAnswer() throws IOException {
        CommittedStudy study = new Engine().compile(new StudyFiles().read(CASE)).withRevisions(1);
        Recipe recipe = new Recipe("", "", List.of());
        for (Answer open : List.of(
                new Answer(Status.FEASIBLE, "hull", 200, 150, Map.of(), Optional.empty()),
                new Answer(Status.UNKNOWN, "hull", Double.POSITIVE_INFINITY, 150, Map.of(), Optional.empty()))) {
            Answer unsettled = open.unprovenBecause("Lower the penalty.").withWarnings(List.of("A cost is <huge>."));
            assertThat(text(Report.ofSolve(study, unsettled, recipe)))
                    .contains("Lower the penalty.", "A cost is &lt;huge&gt;.")
                    .doesNotContain("more time", "stopped", "so far", "confirmed");
        }
        Answer proven = new Answer(Status.OPTIMAL, "hull", 200, 200, Map.of(), Optional.empty());
        Sweep sweep = new Sweep(List.of(proven.unprovenBecause("Lower the penalty."), proven.withConfirmation("scip")));
        assertThat(text(Report.ofSweep(study, sweep, 1, recipe)))
                .contains("Limit 0: Lower the penalty.", "A second solver, scip, confirmed this.");
    }
}
