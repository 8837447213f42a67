package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.fixtures.CommandRun;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.FittedTree;
import org.amsp.scenarios.SamplePaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trees within a budget of nodes, and the warning where a tree can dictate the schedule. */
class LongHorizonTest {
    private static final int STAGES = 12;

    @TempDir
    Path temp;

    private static double next(String kind, double value, int stage, Random random) {
        return switch (kind) {
            case "walk" -> value + random.nextGaussian();
            case "reverting" -> 0.6 * value + random.nextGaussian();
            case "coin" -> value + (random.nextBoolean() ? 1 : -1);
            case "jump" -> value + random.nextGaussian() * (stage == 6 ? 50 : 1);
            case "late" -> stage < 5 ? value : value + random.nextGaussian();
            default -> throw new IllegalArgumentException(kind);
        };
    }

    private Path file(String kind, int count) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("path,stage,weight,x\n");
        for (int path = 0; path < count; path++) {
            double value = 0;
            for (int stage = 1; stage <= STAGES; stage++) {
                value = stage == 1 ? 0 : next(kind, value, stage, random);
                text.append(path + "," + stage + "," + (1 + path % 4) + "," + value + "\n");
            }
        }
        return Files.writeString(temp.resolve("paths.csv"), text);
    }

    private SamplePaths paths(String kind, int count) throws IOException {
        return SamplePaths.read(file(kind, count), new Problems());
    }

    private static List<Integer> branchingStages(Tree tree) {
        return IntStream.rangeClosed(2, tree.stageCount())
                .filter(stage -> tree.stageSize(stage) > tree.stageSize(stage - 1))
                .boxed()
                .toList();
    }

    private static Tree shape(TableView nodes) {
        Problems problems = new Problems();
        Tree tree = Tree.read(nodes, problems).orElseThrow();
        assertThat(problems.all()).isEmpty();
        return tree;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            walk,      400, 12,   12,  0
            walk,      400, 13,   13,  1
            walk,      400, 78,   78,  11
            walk,      400, 500,  500, 11
            reverting, 400, 300,  300, 11
            coin,      400, 600,  570, 11
            late,      400, 200,  200, 8
            walk,      30,  200,  190, 11
            walk,      5,   1000, 30,  4
            walk,      1,   1000, 12,  0
            """)
    void theTreeUsesItsBudgetSpreadsItsBranchingAndKeepsEachMean(
            String kind, int count, int budget, int leastNodes, int branching) throws IOException {
        SamplePaths paths = paths(kind, count);
        TableView nodes =
                new TableView(FittedTree.within(paths, budget, Map.of()).nodes());
        Tree tree = shape(nodes);
        assertThat(tree.nodeCount()).isBetween(leastNodes, budget);
        assertThat(branchingStages(tree)).hasSize(branching);
        double total = IntStream.range(0, count).mapToDouble(paths::weight).sum();
        for (int stage = 1; stage <= STAGES; stage++) {
            int at = stage;
            double ofPaths = IntStream.range(0, count)
                    .mapToDouble(path -> paths.weight(path) / total * paths.value(path, at, 0))
                    .sum();
            double ofTree = IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                    .mapToDouble(
                            node -> tree.pathProbability(node) * Double.parseDouble(nodes.cell(tree.row(node), "x")))
                    .sum();
            assertThat(ofTree).isCloseTo(ofPaths, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"walk", "reverting", "jump"})
    void itKeepsMoreThanEvenBranchesWithAsManyNodes(String kind) throws IOException {
        SamplePaths paths = paths(kind, 400);
        for (List<Integer> branches :
                List.of(List.of(2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2), List.of(3, 3, 2, 2, 1, 1, 1, 1, 1, 1, 1))) {
            FittedTree even = FittedTree.of(paths, branches, 1, Map.of());
            assertThat(FittedTree.within(paths, even.nodeCount(), Map.of()).spreadKept())
                    .isGreaterThan(even.spreadKept());
        }
    }

    @Test
    void itBranchesMostWhereThePathsSpread() throws IOException {
        List<FittedTree.StageFit> stages =
                FittedTree.within(paths("jump", 400), 200, Map.of()).stages();
        List<Double> growth = IntStream.range(1, STAGES)
                .mapToObj(stage -> (double) stages.get(stage).nodeCount()
                        / stages.get(stage - 1).nodeCount())
                .toList();
        assertThat(growth.indexOf(Collections.max(growth)) + 2)
                .as("the stage of the jump")
                .isEqualTo(6);
    }

    @Test
    void aRareOutlierDoesNotTakeAStagesOnlySplit() throws IOException {
        Path file = Files.writeString(temp.resolve("paths.csv"), """
                path,weight,1,2,3
                a,10000,0,0,1
                b,10000,0,0,2
                c,1,0,900,-5000
                d,1,0,900,5000
                """);
        Tree tree = shape(
                new TableView(FittedTree.within(SamplePaths.read(file, Optional.of("x"), new Problems()), 6, Map.of())
                        .nodes()));
        assertThat(tree.pathProbability(1)).isGreaterThan(0.99);
        assertThat(tree.childCount(1)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path,1~a,1~b,3               | 1
            path,1,2,3~a,1,2,3~b,1,2,3   | 3
            path,1,2,3~a,,2,~b,,4,       | 5
            path,1,2~a,1,1~b,1,2~c,1,3   | 4
            """)
    void theLargestBudgetGivesOnlyWhatThePathsHold(String text, int nodes) throws IOException {
        Path file = Files.writeString(temp.resolve("paths.csv"), text.replace('~', '\n'));
        SamplePaths paths = SamplePaths.read(file, Optional.of("x"), new Problems());
        assertThat(FittedTree.within(paths, 2_000_000, Map.of()).nodeCount()).isEqualTo(nodes);
    }

    @Test
    void pathsThatFormATreeGiveThatTree() throws IOException {
        Path file = Files.writeString(temp.resolve("paths.csv"), "path,1,2,3\na,5,1,0\nb,5,1,9\nc,5,2,3\nd,5,2,4\n");
        Path out = temp.resolve("nodes.csv");
        CommandRun run = amsp("tree", file, "--value", "x", "--nodes", 50, "--out", out);
        assertThat(out).hasContent("""
                node,parent,probability,x
                n1,,1,5
                n2,n1,0.5,1
                n3,n1,0.5,2
                n4,n2,0.5,0
                n5,n2,0.5,9
                n6,n3,0.5,3
                n7,n3,0.5,4
                """);
        assertThat(run.err()).contains("differ too little for 50 nodes").doesNotContain("does not branch");
    }

    @Test
    void theOrderOfRowsHasNoEffectAndTooSmallABudgetIsSaid() throws IOException {
        Path file = file("walk", 100);
        Path out = temp.resolve("nodes.csv");
        assertThat(amsp("tree", file, "--nodes", 40, "--out", out).err()).contains("give --nodes 78 or more");
        String first = Files.readString(out);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        amsp("tree", Files.write(file, lines), "--nodes", 40, "--out", out);
        assertThat(out).hasContent(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tree PATHS --nodes 11                      | 11 is out of range for paths of 12 stages
            tree PATHS --nodes 99 --branches 2         | cannot be given with --nodes
            tree PATHS                                 | needs --branches or --nodes
            generate lot-sizing --stages 12 --nodes 11 | 11 is out of range for 12 stages
            generate lot-sizing --nodes 9 --branches 2 | cannot be given with --nodes
            """)
    void aBadBudgetIsRefused(String command, String message) throws IOException {
        String paths = file("walk", 2).toString();
        CommandRun run = amsp(List.of((command + " --out OUT").split(" ")).stream()
                .map(word -> word.equals("PATHS") ? paths : word.equals("OUT") ? temp.resolve("out") : word)
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(temp.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"12, 78, 11", "24, 1000, 23", "3, 100, 2", "52, 53, 1", "5, 5, 0"})
    void generateMakesSoManyNodes(int stages, int nodes, int branching) {
        Path study = temp.resolve("lot");
        amsp("generate", "lot-sizing", "--stages", stages, "--nodes", nodes, "--out", study);
        Tree tree = shape(Samples.nodes(study));
        assertThat(tree.nodeCount()).isEqualTo(nodes);
        assertThat(tree.stageCount()).isEqualTo(stages);
        assertThat(branchingStages(tree)).hasSize(branching);
        assertThat(amsp("check", study).err().contains("does not branch")).isEqualTo(branching < stages - 1);
    }

    @Test
    void checkAndTheReportWarnOnlyWhereARevisionCouldLearnNothing() throws IOException {
        Files.writeString(temp.resolve("study.csv"), Samples.SETTINGS);
        Files.writeString(temp.resolve("nodes.csv"), """
                node,parent,probability,demand,holding_cost,setup_cost[A],unit_cost[A]
                r,,1,1,1,9,1
                a,r,0.5,1,1,9,1
                b,r,0.5,5,1,9,1
                a3,a,1,1,1,9,1
                never,a,0,7,1,9,1
                b3,b,1,5,1,9,1
                a4,a3,1,1,1,9,1
                never4,never,1,7,1,9,1
                b4,b3,1,5,1,9,1
                """);
        String warning = "does not branch in stages 3 to 4.";
        assertThat(amsp("check", temp).err()).contains(warning);
        amsp("solve", temp, "--revisions", 1, "--threads", 1, "--out", temp.resolve("out"));
        assertThat(Files.readString(temp.resolve("out/report.html"))).contains(warning);
        assertThat(amsp("check", temp, "--forbid", "2").err()).contains("does not branch in stage 4.");
        assertThat(amsp("check", temp, "--forbid", "3,4").err()).isEmpty();
        assertThat(amsp("check", temp, "--revisions", 0).err()).isEmpty();
    }

    @Test
    void aStarterTreeGetsTheWarningOnlyOnceItsScenariosDiffer() throws IOException {
        Path model = Files.writeString(temp.resolve("buy.mod"), """
                set T := 1..5;
                param demand{T} default 7;
                var buy{T} >= 0;
                minimize cost: sum{t in T} buy[t];
                s.t. enough{t in T}: buy[t] >= demand[t];
                """);
        Path study = temp.resolve("study");
        assertThat(amsp("init", model, "--out", study).status()).isZero();
        assertThat(amsp("check", study).err()).isEmpty();
        Path nodes = study.resolve("nodes.csv");
        Files.writeString(nodes, Files.readString(nodes).replace("a2,now,0.5,7", "a2,now,0.5,9"));
        assertThat(amsp("check", study).err()).contains("does not branch in stages 4 to 5.");
    }
}
