package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** amsp tree. */
class TreeFromPathsTest {
    @TempDir
    Path temp;

    private CommandRun tree(String paths, String branches) throws IOException {
        Files.deleteIfExists(temp.resolve("nodes.csv"));
        return amsp(
                "tree",
                Files.writeString(temp.resolve("paths.csv"), paths),
                "--branches",
                branches,
                "--out",
                temp.resolve("nodes.csv"),
                "--json");
    }

    private String written() throws IOException {
        return Files.readString(temp.resolve("nodes.csv"));
    }

    @Test
    void aColumnStaysEmptyInAStageWhereAllPathsLeaveItEmpty() throws IOException {
        CommandRun run = tree("""
                path,stage,demand,price
                a,1,,
                a,2,1,
                a,3,,7
                b,1,,
                b,2,3,
                b,3,,9
                c,1,,
                c,2,20,
                c,3,,4
                d,1,,
                d,2,20,
                d,3,,4
                """, "2");
        assertThat(written()).isEqualTo("""
                node,parent,probability,demand,price
                n1,,1,,
                n2,n1,0.5,2,
                n3,n1,0.5,20,
                n4,n2,0.5,,7
                n5,n2,0.5,,9
                n6,n3,1,,4
                """);
        assertThat(run.err()).doesNotContain("the root holds their mean");
    }

    @Test
    void aTextModelKeepsItsOwnValueWhereThePathsHaveNone() throws IOException {
        Folders.copy(Folders.knownCase("stall"), temp);
        tree("path,stage,demand\na,1,\na,2,1\nb,1,\nb,2,5\n", "2");
        // At a price of 10, it sells the model's 4 and then 1 or 5.
        assertThat(amsp("solve", temp, "--revisions", 1, "--json")
                        .json()
                        .get("modelObjective")
                        .asDouble())
                .isCloseTo(70, within(1e-6));
    }

    @Test
    void clearClustersGiveTheirMeansAndWeights() throws IOException {
        CommandRun run = tree("""
                Path;Stage;x;Weight;note
                a;2030;1;1;low
                a;2029;5;;
                b;2029;5;1;
                b;2030;3;1;
                c;2029;5;6;
                c;2030;10,0;;
                d;2029;5;0;
                d;2030;99;;
                """, "2");
        assertThat(written()).isEqualTo("node,parent,probability,x\nn1,,1,5\nn2,n1,0.25,2\nn3,n1,0.75,10\n");
        // Around the mean 8, the paths have the variance 98/8, and the nodes 96/8.
        assertThat(run.json().get("spreadKept").asDouble()).isCloseTo(100 * 96 / 98.0, within(1e-9));
        assertThat(run.err()).contains("\"note\"").containsOnlyOnce("warning:");
    }

    @ParameterizedTest
    @ValueSource(ints = {18, 19, 23, 40, 300})
    void skewedPathsGetEveryBranchAndKeepEachMean(int count) throws IOException {
        Random random = new Random(count);
        StringBuilder paths = new StringBuilder("path,stage,weight,x,y\n");
        double[] sums = new double[5];
        double total = 0;
        for (int path = 0; path < count; path++) {
            int weight = 1 + random.nextInt(9);
            total += weight;
            for (int stage = 1; stage <= 4; stage++) {
                double x = Math.exp(3 * random.nextGaussian());
                sums[stage] += weight * x;
                paths.append(path + "," + stage + "," + weight + "," + x + "," + random.nextInt(3) + "\n");
            }
        }
        tree(paths.toString(), "3,3,2");
        TableView nodes = Samples.nodes(temp);
        Problems problems = new Problems();
        Tree tree = Tree.read(nodes, problems).orElseThrow();
        assertThat(problems.all()).isEmpty();
        double[] means = new double[5];
        for (int node = 0; node < tree.nodeCount(); node++) {
            assertThat(tree.childCount(node)).isEqualTo(List.of(3, 3, 2, 0).get(tree.stage(node) - 1));
            means[tree.stage(node)] += tree.pathProbability(node) * Double.parseDouble(nodes.cell(tree.row(node), "x"));
        }
        for (int stage = 1; stage <= 4; stage++) {
            assertThat(means[stage] * total / sums[stage]).isCloseTo(1, within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aFewPointsAreSplitAsWellAsByBruteForce(long seed) throws IOException {
        double[] values = new Random(seed).doubles(9).sorted().toArray();
        double least = Double.POSITIVE_INFINITY;
        for (int cut = 1; cut < values.length; cut++) {
            least = Math.min(least, squares(values, 0, cut) + squares(values, cut, values.length));
        }
        String paths = IntStream.range(0, values.length)
                .mapToObj(i -> i + ",1,0\n" + i + ",2," + values[i] + "\n")
                .collect(Collectors.joining());
        assertThat(tree("path,stage,x\n" + paths, "2").json().get("spreadKept").asDouble())
                .isCloseTo(100 * (1 - least / squares(values, 0, values.length)), within(1e-9));
    }

    private static double squares(double[] values, int from, int to) {
        double mean = Arrays.stream(values, from, to).average().orElseThrow();
        return Arrays.stream(values, from, to)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    @Test
    void neitherTheOrderOfRowsNorAColumnsUnitChangesTheTree() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Folders.example("demand-paths.csv")));
        tree(String.join("\n", lines), "3,2,2");
        String first = written();
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        tree(String.join("\n", lines), "3,2,2");
        assertThat(written()).isEqualTo(first);
        tree(String.join("\n", lines).replaceAll("(\\.\\d+)", "$1e6"), "3,2,2");
        assertThat(written().replaceAll(",[^,]*\n", "\n")).isEqualTo(first.replaceAll(",[^,]*\n", "\n"));
    }

    @Test
    void pathsThatLookAlikeSoFarAreNotParted() throws IOException {
        CommandRun run = tree("path,stage,x\na,1,1\na,2,7\na,3,0\nb,1,1\nb,2,7\nb,3,9\n", "2,2");
        assertThat(written()).isEqualTo("node,parent,probability,x\nn1,,1,1\nn2,n1,1,7\nn3,n2,0.5,0\nn4,n2,0.5,9\n");
        assertThat(run.err()).contains("too few paths differ in stage 2");
    }

    @Test
    void theTableSolvesAsItIs() throws IOException {
        Files.writeString(temp.resolve("study.csv"), Samples.SETTINGS);
        amsp(
                "tree",
                Folders.example("demand-paths.csv"),
                "--branches",
                "3,2,2",
                "--set",
                "holding_cost=1",
                "--set",
                "setup_cost[A]=150",
                "--out",
                temp.resolve("nodes.csv"));
        CommandRun run = amsp("solve", temp, "--revisions", 1, "--json");
        assertThat(run.json().get("status").asText()).isEqualTo("optimal");
        assertThat(run.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path,stage,x/a,1,1/a,2,1/b,1,1            | 2   | line 4: the path "b" has no row for stage 2
            path,stage,x/a,1,1/a,2,1/A,1,1            | 2   | If it is the path "a", write the name alike
            path,stage,x/a,1,1/a,2,1/Total,,2         | 2   | If "Total" is a row of sums, remove it
            path,stage,x/\u00e9,1,1/e\u0301,1,2       | 2   | has stage 1 twice
            path,stage,x/a,1,1/a,1,2                  | 2   | line 3, column stage: the path "a" has stage 1 twice
            path,stage,x/a,1,1/a,2,/b,1,1/b,2,3       | 2   | line 3, column x: the cell is empty
            path;stage;x/a;1;1/a;2;1,250              | 2   | line 3, column x: "1,250" could be
            path,stage,x,weight/a,1,1,1/a,2,1,2       | 2   | line 3, column weight
            path,stage,x,weight/a,1,1,-1              | 2   | "-1" is negative
            path,stage,x,weight/a,1,1,0               | 2   | every path has the weight 0
            path,stag,x/a,1,1                         | 2   | the column "stage" is missing
            path,stage/a,1                            | 2   | no column holds values
            path,stage,x/a,1,1/a,2,1                  | 2,2 | the paths have 2 stages
            path,stage,x/a,1,1/a,2,1                  | 0   | 0 is out of range
            """)
    void badPathsAreRefusedAndNothingIsWritten(String paths, String branches, String message) throws IOException {
        CommandRun run = tree(paths.replace('/', '\n'), branches);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).containsOnlyOnce("error:");
        assertThat(temp.resolve("nodes.csv")).doesNotExist();
    }
}
