package org.amsp.core.tests;

import static org.amsp.core.tests.ReplanTest.assertRefused;
import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.simulation.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** amsp simulate, as a user meets it. */
class SimulateCommandTest {
    @TempDir
    Path folder = Path.of("");

    /** An item costs 2 and sells for 5. What is ordered must be sold, or fit on a shelf for 6. */
    private Path stall() throws IOException {
        Path study = Files.createDirectories(folder.resolve("stall"));
        Files.writeString(study.resolve("stall.mod"), """
                set T := 1..3;  param demand{T} >= 0, default 0;
                var order{T} >= 0;  var sold{t in T} >= 0, <= demand[t];
                maximize profit: sum{t in T} (5 * sold[t] - 2 * order[t]);
                s.t. left{t in T}: 0 <= order[t] - sold[t] <= 6;
                end;
                """);
        Files.writeString(study.resolve("study.csv"), "setting,value\ndomain,mathprog\nstages,T\ndecisions,order\n");
        Files.writeString(
                study.resolve("nodes.csv"), "node,parent,demand\nr,,1\na,r,4\nb,r,8\naa,a,4\nab,a,8\nba,b,4\nbb,b,8\n");
        return study;
    }

    private CommandRun simulate(Path study, String paths, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("paths.csv"), paths);
        return amsp(Stream.concat(Stream.of("simulate", study, file, "--json"), Stream.of(options))
                .toArray());
    }

    @Test
    void meansAreWeightedOverThePathsThatAllThreeHaveDone() throws IOException {
        Path out = folder.resolve("out");
        JsonNode json = simulate(
                        stall(),
                        "path,weight,1,2,3\n=p,1,9,5,6\nq,3,9,7,9\nlost,1,9,7,1\n",
                        "--value",
                        "demand",
                        "--fix",
                        "order=3",
                        "--out",
                        out)
                .json();
        // Without a revision 8 are ordered, which earn 5 * min(8, demand) - 16; with one, 3 * demand. The root earns 3.
        double[][] profits = {{3 + 9 + 14, 3 + 19 + 24}, {3 + 9 + 18, 3 + 19 + 27}, {3 + 15 + 18, 3 + 21 + 27}};
        for (Strategy strategy : Strategy.values()) {
            double[] own = profits[strategy.ordinal()];
            JsonNode result = json.get(strategy.field());
            assertThat(result.get("mean").asDouble()).isCloseTo(-(own[0] + 3 * own[1]) / 4, within(1e-9));
            assertThat(result.get("modelMean").asDouble()).isCloseTo((own[0] + 3 * own[1]) / 4, within(1e-9));
            assertThat(result.get("infeasible").asInt()).isEqualTo(strategy == Strategy.TWO_STAGE ? 1 : 0);
        }
        assertThat(json.get("paths").asInt()).isEqualTo(3);
        assertThat(json.at("/vams/value").asDouble()).isCloseTo(100 * (4 + 9) / (10 + 15.0), within(1e-9));
        assertThat(Files.readAllLines(out.resolve("path-costs.csv")))
                .contains("'=p,1,aa,30,26,36,done,done,done", "lost,1,ba,25,,27,done,infeasible in stage 3,done");
        assertThat(Files.readAllLines(out.resolve("stage-costs.csv"))).contains("q,2,b,19,19,21");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("keeps 52.0% of the value", "infeasible on 1 path, 20.0% by weight: 1 in stage 3");
    }

    @Test
    void intervalsAreStudentsAndPaired() throws IOException {
        JsonNode json = simulate(
                        stall(), "path,1,2,3\np,1,4,8\nq,1,6,9\nr,1,8,10\n", "--value", "demand", "--fix", "order=3")
                .json();
        // Ours earns 31, 44 and 57, never revising 31, 41 and 51, and always 39, 48 and 57. t is 4.303 for 3 paths.
        double t = 4.302653 / Math.sqrt(3);
        assertThat(json.at("/ours/high").asDouble()).isCloseTo(-44 + 13 * t, within(1e-4));
        assertThat(json.at("/saving/low").asDouble()).isCloseTo(3 - 3 * t, within(1e-4));
        assertThat(json.at("/shortfall/high").asDouble()).isCloseTo(4 + 4 * t, within(1e-4));
        assertThat(json.at("/vams/low").asDouble()).isCloseTo(100 * (3 - (3 + 3 / 7.0) * t) / 7, within(1e-3));
    }

    @Test
    void aLabelThatTheStudyHasInAnotherPlaceGetsAWarning() throws IOException {
        Path plant = Folders.copy(Folders.example("plant"), folder.resolve("plant"));
        Files.writeString(plant.resolve("study.csv"), "stage_names,Mar Jan Feb\n", StandardOpenOption.APPEND);
        assertThat(simulate(plant, "path,Jan,Feb,Mar\np,1,2,3\n", "--value", "demand", "--revisions", 1)
                        .err())
                .contains("\"Jan\" is stage 1 of the paths, and stage 2 of the study");
        assertThat(simulate(plant, "path,Mar,Jan,Feb\np,1,2,3\n", "--value", "demand", "--revisions", 1)
                        .err())
                .doesNotContain("of the study");
    }

    @Test
    void aSolvesResultsAreNotReplaced() throws IOException {
        Path plant = Folders.example("plant");
        Path out = folder.resolve("out");
        amsp("solve", plant, "--revisions", 1, "--threads", 1, "--out", out);
        assertRefused(
                simulate(plant, "path,1,2,3\np,1,2,3\n", "--value", "demand", "--revisions", 1, "--out", out),
                "holds the results of a solve");
        assertThat(out.resolve("policy.csv")).isNotEmptyFile();
    }

    @Test
    void pathsThatDoNotFitAreRefused() throws IOException {
        Path stall = stall();
        Path plant = Folders.example("plant");
        Path lots = Folders.knownCase("lot-1-source");
        String three = "path,1,2,3\np,1,4,8\nq,1,-6,9\n";
        assertRefused(
                simulate(plant, "path,1,2\np,1,2\n", "--value", "demand", "--revisions", 1),
                "2 stages, and the study has 3");
        assertRefused(simulate(plant, three, "--value", "weather", "--revisions", 1), "reads no column \"weather\"");
        // With no time to play a path, only the check before the run can find this.
        assertRefused(
                simulate(stall, three, "--value", "demand", "--revisions", 1, "--time-limit", 1e-9),
                "values of path \"q\" up to stage 3");
        assertRefused(simulate(Folders.example("smps"), three, "--value", "demand"), "hold no numbers");
        String five = "path,1,2,3,4,5\np,1,4,-8,1,1\n";
        assertRefused(simulate(lots, five, "--value", "demand", "--revisions", 1), "\"p\" has -8 in stage 3");
        Path nodes = stall.resolve("nodes.csv");
        Files.writeString(nodes, Files.readString(nodes).replace("ab,a,8", "ab,a,"));
        assertRefused(
                simulate(stall, three, "--value", "demand", "--revisions", 1), "line 6, column demand: node \"ab\"");
    }
}
