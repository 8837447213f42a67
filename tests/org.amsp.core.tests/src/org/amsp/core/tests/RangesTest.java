package org.amsp.core.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line says of a study's numbers. */
class RangesTest {
    private static Path hard(String study) {
        return Folders.root().resolve("tests/hard").resolve(study);
    }

    @Test
    void checkGivesEachRangeWithItsNames() {
        CommandRun run = amsp("check", hard("blocked-sources"), "--json");
        JsonNode ranges = run.json().get("ranges");

        assertThat(ranges.get("cost")).extracting(JsonNode::asDouble).containsExactly(0.23, 1e12);
        assertThat(ranges.get("coefficient").get(0).asDouble()).isEqualTo(1);
        assertThat(ranges.get("bound")).extracting(JsonNode::asDouble).containsExactly(1.0, 1.0);
        assertThat(ranges.get("side")).extracting(JsonNode::asDouble).containsExactly(16.18, 242.38);
        assertThat(run.json().get("rangeNames").get("side"))
                .extracting(JsonNode::asText)
                .containsExactly("row balance at node n5", "row balance at node n2");
        assertThat(amsp("check", hard("blocked-sources")).out())
                .containsPattern("costs +0.23 +stock at node n1 +1e12 +setup\\[B] at node n1");
        assertThat(amsp("check", hard("rarely-unbounded"), "--json")
                        .json()
                        .get("ranges")
                        .get("bound")
                        .isNull())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "depots-penalties,costs run from,1e9 (over_",
        "lots-big-m,coefficients run from,1e12 (setup0.1 in row needs0.1",
        "crews-loose-bounds,bounds are,1e9 (staff0.1",
        "tiny-and-huge-demand,sides run from,1e-5 (row balance"
    })
    void solveWarnsOfDangerousOnes(String study, String kind, String extreme) throws IOException {
        CommandRun run = HardStudiesTest.solve(study, "--json", "--no-vams");

        assertThat(run.err()).contains("warning: " + kind, extreme);
        assertThat(run.json().get("warnings").toString()).contains(extreme);
    }

    @Test
    void aPlainStudyGetsNoWarning() {
        CommandRun run =
                amsp("solve", Folders.example("generation-expansion"), "--revisions", 0, "--no-vams", "--json");

        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("warnings").toString()).isEqualTo("[]");
        assertThat(run.json().get("confirmedBy").isNull()).isTrue();
    }

    /** Buying and selling cancel, but for what a double cannot hold beside them. */
    @Test
    void whatDoublesCannotSettleIsSaidWithTheCoefficient(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("m.cor"), """
                NAME M
                ROWS
                 N COST
                 G FIRST
                 E SAME
                COLUMNS
                 START COST 1 FIRST 1
                 BUY COST 1e14 SAME 1
                 SELL COST -1e14 SAME -1
                RHS
                 RHS FIRST 1
                BOUNDS
                 LO BND SELL 1000
                ENDATA
                """);
        Files.writeString(folder.resolve("m.tim"), "TIME M\nPERIODS\n START FIRST ONE\n BUY SAME TWO\nENDATA\n");
        Files.writeString(folder.resolve("m.sto"), "STOCH M\nINDEP DISCRETE\n RHS SAME 0 TWO 1\nENDATA\n");

        CommandRun run = amsp("solve", folder, "--json");

        assertThat(run.json().get("status").asText()).isEqualTo("feasible");
        assertThat(run.json().get("objective").asDouble()).isEqualTo(1);
        assertThat(run.json().get("bound").asDouble(Double.NEGATIVE_INFINITY)).isLessThanOrEqualTo(1);
        assertThat(run.json().get("whyUnproven").asText()).contains("1e14 (BUY at node", "Lower a penalty");
        assertThat(run.err()).contains("Double precision cannot settle").doesNotContain("Allow more time", "so far");
    }
}
