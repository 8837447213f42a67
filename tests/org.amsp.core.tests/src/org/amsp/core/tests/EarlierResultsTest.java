package org.amsp.core.tests;

import static org.amsp.core.tests.ReplanTest.assertRefused;
import static org.amsp.core.tests.ReplanTest.shop;
import static org.amsp.core.tests.ReplanTest.solve;
import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What --from takes over from its folder, and how it reads files that have been edited there. */
class EarlierResultsTest {
    /** At b under a revision in stage 3 that costs nothing, as {@link ReplanTest} works it out. */
    private static final double PROFIT_AT_B = 30 - 8 - 20 + 18;

    private Path study = Path.of("");
    private Path first = Path.of("");

    @BeforeEach
    void writeTheStudy(@TempDir Path folder) throws IOException {
        study = shop(folder.resolve("shop"), 20);
        first = folder.resolve("first");
    }

    private CommandRun replan(Path from, String node, Object... options) {
        return solve(
                study,
                Stream.concat(Stream.of("--from", from, "--at", node), Stream.of(options))
                        .toArray());
    }

    private static void assertProfit(CommandRun run, double profit) {
        assertThat(run.json().get("modelObjective").asDouble()).isCloseTo(profit, within(1e-6));
    }

    private void edit(String file, String old, String now) throws IOException {
        String text = Files.readString(first.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(first.resolve(file), text.replace(old, now));
    }

    @Test
    void rulesGoOnThroughAChainUnlessTheyAreGivenAgain() throws IOException {
        Path second = first.resolveSibling("second");
        solve(study, "--fix", "order=3", "--revision-cost", 1, "--out", first);
        CommandRun kept = replan(first, "b", "--out", second);
        assertProfit(kept, PROFIT_AT_B - 1);
        assertThat(kept.err()).contains("Kept from " + first + ": --fix order=3 --revision-cost 1");
        assertProfit(replan(second, "ba"), 24 - 30 - 1);
        assertProfit(replan(first, "b", "--revision-cost", "order=5"), PROFIT_AT_B - 5);
        assertProfit(replan(first, "b", "--revision-cost", 0), PROFIT_AT_B);
        assertThat(Files.readString(second.resolve("report.html"))).contains("2 of 4 scenarios");
        assertThat(amsp("solve", study, "--from", first, "--at", "b").out()).startsWith("shop: 7 nodes, 3 stages");
    }

    /** With a revision at b itself, it orders the 6 that sell, and saves 4 items at 2. */
    @Test
    void reschedulingKeepsTheLimitAndTheBansButNotAFixedSchedule() {
        solve(study, "--revisions", 2, "--fix", "order=3", "--forbid", 2, "--commit", "order=order", "--out", first);
        assertProfit(replan(first, "b", "--reschedule"), PROFIT_AT_B);
        assertProfit(replan(first, "b", "--reschedule", "--forbid", "none"), PROFIT_AT_B + 8);
    }

    @Test
    void aBanForAllIsLiftedForTheOneDecisionThatIsNamed() {
        solve(study, "--revisions", 2, "--forbid", 2, "--commit", "order", "--commit", "sold", "--out", first);
        CommandRun run = replan(first, "b", "--reschedule", "--forbid", "order=none", "--require", "order=2");
        assertThat(run.json().at("/schedule/order/0").asInt()).isEqualTo(2);
        assertThat(run.err()).contains("--forbid sold=2").doesNotContain("--forbid 2");
    }

    @Test
    void aCommitmentMadeAtARevisionStandsInTheNextReplanButOne() {
        Path second = first.resolveSibling("second");
        Path third = first.resolveSibling("third");
        solve(study, "--commit", "buy=order", "--fix", "buy=2", "--out", first);
        replan(first, "b", "--out", second);
        // At b, the second 4 items sell half the time: 2.5 each, for 2.
        assertProfit(replan(second, "bb", "--out", third), 20 - 6 - 16);
        assertProfit(replan(third, "bb"), 20 - 6 - 16);
    }

    @Test
    void aSweepsFolderKeepsItsOwnLimit() {
        amsp("sweep", study, "--revisions", 0, "--worth-time", 0, "--out", first);
        assertProfit(replan(first.resolve("revisions-2"), "b", "--reschedule"), PROFIT_AT_B + 8);
    }

    /** The report shows limit 0 here, under which no stage could be idle. */
    @Test
    void aSweepStillWarnsOfTheStagesThatItsHighestLimitFindsIdle() throws IOException {
        Files.writeString(
                study.resolve("nodes.csv"), "node,parent,demand,price\nr,,4,\na,r,10,1\naa,a,8,1\nab,a,8,2\n");
        amsp("sweep", study, "--worth-time", 0, "--out", first);
        assertThat(Files.readString(first.resolve("report.html"))).contains("A limit of 0 revisions", "not branch");
    }

    @Test
    void aForgottenMeasureOfRiskIsWarnedOf() {
        solve(study, "--revisions", 1, "--risk-weight", 0.5, "--risk-level", 0.75, "--out", first);
        CommandRun run = replan(first, "b");
        assertThat(run.json().at("/risk/weight").asDouble()).isZero();
        assertThat(run.json().at("/warnings/0").asText()).contains("solved with --risk-weight 0.5 --risk-level 0.75");
        assertThat(run.err()).containsOnlyOnce("for the mean alone");
        assertThat(replan(first, "b", "--risk-weight", 0.5).err()).contains("solved with --risk-level 0.75");
        assertThat(replan(first, "b", "--risk-weight", 0).err()).doesNotContain("warning");
        assertThat(replan(first, "b", "--risk-weight", 0.2, "--risk-level", 0.9).err())
                .doesNotContain("warning");
    }

    @Test
    void forgottenDataAndUnrecordedRulesAreWarnedOf() throws IOException {
        Path data = Files.writeString(first.resolveSibling("root.dat"), "param price := 1 9;\n");
        solve(study, "--revisions", 1, "--data", data, "--out", first);
        assertThat(replan(first, "b").err()).contains("solved with --data", "root.dat");
        assertThat(replan(first, "b", "--data", data).err()).doesNotContain("warning");
        edit("result.json", "\"rules\"", "\"other\"");
        assertThat(replan(first, "b").err()).contains("do not record their rules");
    }

    /** The tree's own scenarios give its optimum. */
    @Test
    void aSimulationPaysTheEarlierRevisionCosts() throws IOException {
        Path paths = Files.writeString(first.resolveSibling("paths.csv"), """
                path,stage,demand,price
                aa,1,4,1\naa,2,10,1\naa,3,8,1
                ab,1,4,1\nab,2,10,1\nab,3,2,2
                ba,1,4,1\nba,2,6,2\nba,3,8,3
                bb,1,4,1\nbb,2,6,2\nbb,3,4,1
                """);
        solve(study, "--fix", "order=3", "--revision-cost", 1, "--risk-weight", 0.01, "--out", first);
        CommandRun run = amsp("simulate", study, paths, "--from", first, "--threads", 1, "--json");
        double profitAtA = 50 - 4 - 15 + 15;
        assertThat(run.json().at("/ours/modelMean").asDouble())
                .isCloseTo(20 + (profitAtA + PROFIT_AT_B) / 2 - 1, within(1e-6));
        assertThat(run.json().at("/warnings/0").asText()).contains("solved with --risk-weight 0.01");
    }

    /** Of 7 items in place of 10, 3 fewer are billed at 2. */
    @Test
    void anEditedCommitmentCountsHoweverItsFileIsSaved() throws IOException {
        solve(study, "--fix", "order=3", "--out", first);
        edit("commitments.csv", "order,2,1,r,1,10", "order,2,1,r,1,7");
        edit("commitments.csv", "decision,variable,", "As signed\n\n\"Decision\",\"Variable\",");
        edit("commitments.csv", ",", "\t");
        edit("result.json", "[ 3 ]", "[ 3.0 ]");
        assertProfit(replan(first, "b"), PROFIT_AT_B + 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            commitments.csv | order,2,1,r, | order,2,1,R,   | commitments.csv: no row commits to "order" for stage 2
            commitments.csv | order,2,1,r, | ordre,2,1,r,   | line 3, column variable: policy.csv has no variable
            commitments.csv | order,2,1,r, | order,1,1,r,   | line 3: "order" has a second commitment for stage 1
            commitments.csv | order,2,1,r, | order,2.5,1,r, | line 3, column stage: "2.5" is no stage
            policy.csv      | r,1,sold     | ,1,sold        | line 3, column node: the cell is empty
            policy.csv      | r,1,sold     | r,2,sold       | is in stage 2 here, and in stage 1 above
            policy.csv      | r,1,sold     | r,1,Sold       | If "Sold" is meant
            result.json     | "fixed"      | "fix"          | the file is damaged
            result.json     | [ 3 ]        | [ 2.5 ]        | the file is damaged
            """)
    void aSlipInAnEditIsNamed(String file, String old, String now, String message) throws IOException {
        solve(study, "--fix", "order=3", "--out", first);
        edit(file, old, now);
        assertRefused(replan(first, "b"), message);
    }
}
