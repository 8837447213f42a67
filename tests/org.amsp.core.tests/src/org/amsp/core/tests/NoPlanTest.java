package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.amsp.fixtures.CommandRun;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conflicts, runaways and prices on the command line, for text models that are small enough to check by eye. */
class NoPlanTest {
    private static final String TREE =
            "node,parent,probability,d\nnow,,1,1\nlow,now,0.75,2\nhigh,now,0.25,9\nnever,now,0,3\n";

    @TempDir
    Path folder;

    private CommandRun run(String command, String statements, Object... options) throws IOException {
        Files.writeString(folder.resolve("m.mod"), "set T := 1..2;\nparam d{T} default 1;\n" + statements + "end;\n");
        Files.writeString(folder.resolve("nodes.csv"), TREE);
        Files.writeString(
                folder.resolve("study.csv"), "setting,value\ndomain,mathprog\nstages,T\nstage_names,2030..2031\n");
        return CommandRun.amsp(Stream.concat(Stream.of(command, folder, "--threads", 1), Stream.of(options))
                .toArray());
    }

    private static List<String> cells(JsonNode list, String... fields) {
        return StreamSupport.stream(list.spliterator(), false)
                .map(item ->
                        Stream.of(fields).map(field -> item.get(field).asText()).collect(Collectors.joining(" ")))
                .toList();
    }

    private static final String SHORT = """
            var make{T} >= 0, <= 4;
            var stock{T} >= 0;
            minimize cost: sum{t in T} d[t] * make[1];
            s.t. balance{t in T}: (if t > 1 then stock[t-1]) + make[t] - stock[t] = d[t];
            """;

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void aConflictHasItsNodesStagesAndLinesEverywhere(String solver) throws IOException {
        CommandRun run = run("solve", SHORT, "--json", "--solver", solver, "--out", folder.resolve("out"));

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        JsonNode conflict = run.json().get("conflict");
        assertThat(conflict.get("cause").asText()).isEqualTo("model");
        assertThat(conflict.get("leastLimit").isNull()).isTrue();
        assertThat(conflict.get("minimal").asBoolean()).isTrue();
        assertThat(cells(conflict.get("rows"), "row", "node", "stage", "line"))
                .containsExactly("balance now 1 6", "balance high 2 6");
        assertThat(cells(conflict.get("bounds"), "variable", "node", "kind", "line"))
                .containsExactly("make now upper 3", "make high upper 3", "stock high lower 4");
        assertThat(run.err()).containsPattern("row balance +high +2031 +\\S*m.mod, line 6 +.*stock@now.* = 9");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("the model is at fault", "m.mod, line 6", "stock@now");
        assertThat(folder.resolve("out/result.json")).content().contains("\"conflict\"");
    }

    @Test
    void aSweepExplainsItsHighestLimit() throws IOException {
        CommandRun run = run("sweep", SHORT, "--commit", "make", "--json");

        assertThat(run.json().at("/runs/1/conflict/cause").asText()).isEqualTo("model");
        assertThat(run.err()).contains("the model is at fault", "upper bound of make");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            integer, >= 0.2, <= 0.8 | x[t] >= 0      | 0 | lower upper integer | These 3 bounds
            integer, <= 2.5         | x[t] >= 2.25   | 1 | upper integer       | This row and these 2 bounds
            integer, >= 0, <= 50    | 2 * x[t] = 7   | 1 | integer             | This row and this bound
            integer, >= 0, <= 50    | 0.4 * x[t] = 1 | 1 | integer             | This row and this bound
            >= 3, <= 2              | x[t] >= 0      | 0 | lower upper         | These 2 bounds
            >= 0                    | 5 <= x[t] <= 4 | 1 |                     | This row
            >= 0                    | 0 * x[t] >= 1  | 1 |                     | This row
            binary                  | x[t] >= 1.5    | 1 | upper               | This row and this bound
            """)
    void boundsCountAsTheyAreWritten(String declared, String row, int rows, @Nullable String kinds, String named)
            throws IOException {
        CommandRun run = run(
                "solve",
                "var x{T} " + declared + ";\nminimize cost: sum{t in T} x[t];\ns.t. r{t in T}: " + row + ";\n",
                "--json");

        JsonNode conflict = run.json().get("conflict");
        assertThat(run.err()).contains(named + " cannot hold");
        assertThat(conflict.get("rows")).hasSize(rows);
        assertThat(String.join(" ", cells(conflict.get("bounds"), "kind"))).isEqualTo(Objects.toString(kinds, ""));
        assertThat(conflict.get("minimal").asBoolean()).isTrue();
    }

    private static final String EXACT =
            "var x{T} >= 0;\nminimize cost: sum{t in T} x[t];\ns.t. meet{t in T}: x[t] = d[t];\n";

    @Test
    void theRulesAreNamedWithTheirStages() throws IOException {
        CommandRun limited = run("solve", EXACT, "--commit", "x", "--revisions", 0, "--json");
        CommandRun forbidden = run("solve", EXACT, "--commit", "x", "--revisions", 1, "--forbid", "2031", "--json");

        assertThat(limited.json().at("/conflict/cause").asText()).isEqualTo("rules");
        assertThat(limited.json().at("/conflict/leastLimit").asInt()).isEqualTo(1);
        assertThat(limited.err()).contains("limit 0", "try --revisions 1");
        assertThat(forbidden.json().at("/conflict/leastLimit").isNull()).isTrue();
        assertThat(cells(forbidden.json().at("/conflict/rules"), "decision", "rule", "value"))
                .containsExactly("x forbidden 2");
        assertThat(forbidden.err()).contains("forbidden 2031");
    }

    @Test
    void aRuleOfTheTableHasItsLine() throws IOException {
        Files.writeString(folder.resolve("rules.csv"), "decision,variables,fixed\noutput,x,\noutput,,none\n");

        CommandRun run = run("solve", EXACT, "--json");

        assertThat(cells(run.json().at("/conflict/rules"), "decision", "rule", "line"))
                .containsExactly("output fixed 3");
    }

    @Test
    void withoutTimeNothingIsClaimed() throws IOException {
        CommandRun run = run("solve", EXACT, "--commit", "x", "--revisions", 0, "--json", "--explain-time", 0);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/conflict/cause").isNull()).isTrue();
        assertThat(run.json().at("/conflict/minimal").asBoolean(true)).isFalse();
        assertThat(run.err()).contains("--explain-time");
    }

    /** Buying to sell pays only where the demand is high. Idle and swap may move for nothing, and play no part. */
    private static final String TRADE = """
            var buy{T} >= 0;
            var short{T} <= 0;
            var idle{T};
            var swap{T} >= 0;
            maximize profit: sum{t in T} (-d[t] * short[t] - 5 * buy[t]);
            s.t. cover{t in T}: buy[t] + short[t] >= 0;
            s.t. idling{t in T}: idle[t] = swap[t];
            """;

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void whatRunsAwayIsNamedAndNothingElse(String solver) throws IOException {
        CommandRun run = run("solve", TRADE, "--json", "--solver", solver);

        assertThat(cells(run.json().get("runaways"), "variable", "node", "direction", "line"))
                .containsExactly("buy high up 3", "short high down 4");
        assertThat(run.err()).contains("any high profit", "down without end");
    }

    /** The way of x is open only with a revision that the rules forbid, and that of y only with one that they allow. */
    @ParameterizedTest
    @ValueSource(strings = {"--revision-cost", "--spacing"})
    void whatRunsAwayKeepsTheRules(String rule) throws IOException {
        String model = "var x{T} >= 0;\nvar y{T} >= 0;\nminimize cost: sum{t in T} (5 - d[t]) * (100 * x[t] + y[t]);\n";

        CommandRun run = run("solve", model, "--json", "--commit", "x", "--commit", "y", "--fix", "x=none", rule, 2);

        assertThat(cells(run.json().get("runaways"), "variable", "node")).containsExactly("y high");
    }

    @Test
    void aRareNodeCanRunAway() {
        CommandRun run = CommandRun.amsp("solve", Explained.HARD.resolve("rarely-unbounded"), "--json");

        assertThat(cells(run.json().get("runaways"), "variable")).containsExactly("LOAN");
    }

    /** Variables go to the left and numbers to the right, so the second row reads -y <= -d. A unit of x costs 3. */
    @ParameterizedTest
    @CsvSource({"highs, minimize, 1", "scip, minimize, 1", "highs, maximize, -1", "scip, maximize, -1"})
    void pricesHaveTheSignsOfTheModel(String solver, String sense, int sign) throws IOException {
        String model = "var x{T};\nvar y{T};\nvar z{T};\n" + sense + " total: " + sign
                + " * (d[2] * z[1] + sum{t in T} (3 * x[t] + 2 * y[t] - z[t]));\n"
                + "s.t. plain{t in T}: x[t] >= d[t];\ns.t. turned{t in T}: d[t] <= y[t];\n"
                + "s.t. both{t in T}: 1 <= z[t] <= 5;\n";

        CommandRun run = run("solve", model, "--prices", "--solver", solver, "--out", folder);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("prices.csv")))
                .hasSize(13)
                .startsWith("node,stage,row,price")
                .contains(
                        "high,2,plain," + 3 * sign,
                        "high,2,turned," + -2 * sign,
                        "low,2,both," + -sign,
                        "now,1,both," + 2.75 * sign,
                        "never,2,plain,");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("price of plain", "2031: " + 3 * sign + " on average");
        assertThat(run.out()).containsPattern("turned +" + -2 * sign);
    }
}
