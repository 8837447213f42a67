package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.analysis.Results;
import org.amsp.common.Numbers;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Policy;
import org.amsp.engine.Status;
import org.amsp.fixtures.CommandRun;
import org.amsp.io.result.ResultFolder;
import org.amsp.model.table.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results beside a study's own tables, and their workbook. */
class ResultFilesTest {
    @TempDir
    Path folder;

    private static CommandRun solveInto(Path study, Path out) {
        CommandRun run = amsp("solve", study, "--revisions", 1, "--json", "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static String hash(Path study) {
        return StudyTables.hash(Samples.FILES.read(study));
    }

    @Test
    void resultsNeverBecomeTablesAndTablesAreNeverReplaced() throws IOException {
        Path study =
                Samples.folder(folder.resolve("p"), Samples.NODES, "Commitments.csv", "a\n1\n", "results.xlsx", "mine");
        String before = hash(study);
        for (int time = 0; time < 2; time++) {
            CommandRun run = solveInto(study, study);

            assertThat(run.err())
                    .contains("commitments.csv is no result", "commitments-result.csv", "results-result.xlsx");
            assertThat(run.json().get("files").toString())
                    .isEqualTo("[\"commitments-result.csv\",\"policy.csv\","
                            + "\"report.html\",\"result.json\",\"results-result.xlsx\"]");
            assertThat(hash(study)).isEqualTo(before);
        }
        assertThat(study.resolve("Commitments.csv")).hasContent("a\n1\n");
        assertThat(study.resolve("results.xlsx")).hasContent("mine");
        assertThat(Files.readString(study.resolve("report.html"))).contains("commitments-result.csv");

        amsp("sweep", study, "--out", study);
        assertThat(study.resolve("commitments-result.csv")).doesNotExist();
        assertThat(hash(study)).isEqualTo(before);
    }

    @Test
    void aTableThatTakesTheNameOfAResultLaterIsTheUsers() throws IOException {
        Path study = Samples.folder(folder.resolve("p"), Samples.NODES);
        assertThat(solveInto(study, study).err()).doesNotContain("warning");
        Files.writeString(study.resolve("commitments.csv"), "a\n1\n");

        assertThat(StudyTables.find(Samples.FILES.read(study), "commitments")).isPresent();
        solveInto(Samples.folder(folder.resolve("other"), Samples.NODES), study);
        assertThat(study.resolve("commitments.csv")).hasContent("a\n1\n");
    }

    @Test
    void pricesOfTheUsersStayAlsoWhereTheyStartLikeOurs() throws IOException {
        Path study = Samples.folder(folder.resolve("p"), Samples.NODES);
        assertThat(amsp("solve", study, "--revisions", 1, "--prices", "--out", study)
                        .status())
                .isZero();
        Path prices = Files.writeString(study.resolve("prices.csv"), "node,stage,price\nr,1,5\n");

        assertThat(StudyTables.find(Samples.FILES.read(study), "prices")).isPresent();
        assertThat(amsp("solve", study, "--revisions", 1, "--prices", "--out", study)
                        .err())
                .contains("prices-result.csv");
        solveInto(study, study);
        assertThat(prices).hasContent("node,stage,price\nr,1,5\n");
    }

    @Test
    void aListThatNamesOtherFilesRemovesAndHidesNone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.csv"), "node,stage,note\n");
        Path study = Samples.folder(
                folder.resolve("p"), Samples.NODES, "result.json", "{\"files\": [\"../notes.csv\", \"nodes.csv\"]}");

        solveInto(study, study);

        assertThat(List.of(notes, study.resolve("nodes.csv"))).allMatch(Files::exists);
    }

    @Test
    void theWorkbookHasNumbersAsNumbersAndNamesAsText() throws IOException {
        Path study = Samples.folder(
                folder.resolve("p"), Samples.NODES.replace("a,r", "=1+1,r").replace("b,r", "007,r"));
        double objective = solveInto(study, folder).json().get("objective").asDouble();

        Map<String, String> parts = Samples.unzip(folder.resolve("results.xlsx"));
        assertThat(parts.get("xl/workbook.xml"))
                .containsSubsequence(
                        "\"summary\"",
                        "\"now\"",
                        "\"schedule\"",
                        "\"contingent plan\"",
                        "\"commitments\"",
                        "\"costs\"",
                        "\"policy\"");
        assertThat(parts.get("xl/sharedStrings.xml")).contains(">=1+1<", ">007<", ">stock (items)<");
        assertThat(parts.get("xl/worksheets/sheet1.xml")).contains("t=\"n\"><v>" + Numbers.exact(objective) + "</v>");
        assertThat(parts.keySet().stream()
                        .filter(name -> name.matches("xl/worksheets/sheet\\d+.xml"))
                        .map(parts::get))
                .hasSizeGreaterThanOrEqualTo(7)
                .allMatch(sheet ->
                        sheet.contains("state=\"frozen\"") && !sheet.contains("<f>") && !sheet.contains(" ref=\"A1\""));
    }

    @Test
    void aPolicyTooLongForASheetPointsToItsFile() throws IOException {
        Engine engine = new Engine();
        CommittedStudy study = engine.compile(
                        Studies.sample(engine.domains(), "lot-sizing", 2, 20_000, 1, Map.of("sources", "26")))
                .withRevisions(0);
        Policy zeros = new Policy(study, new double[study.program().multistage().columnCount()]);
        Answer answer = new Answer(Status.FEASIBLE, "search", 1, 0, Map.of(), Optional.of(zeros));

        new ResultFolder(folder, List.of()).write(Results.of(study, answer), Map.of());

        assertThat(Samples.unzip(folder.resolve("results.xlsx")).get("xl/sharedStrings.xml"))
                .contains("The policy has 1,060,053 values, and is too long for a sheet: policy.csv has all of it.");
    }
}
