package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.analysis.Replanning;
import org.amsp.common.BadInputException;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.Risk;
import org.amsp.engine.Runs;
import org.amsp.engine.Settings;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.io.Format;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.Cells;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** solve --from --at, against a plain statement of the same problem, and as a user meets it. */
class ReplanTest {
    private static final Settings EXACT = RandomStudies.EXACT.withThreads(1);

    /** A study, solved, and then with other demands and prices. */
    private record Case(Answer answer, CommittedStudy updated) {
        static Case of(String kind, long seed, List<Rule> then, List<Rule> now) {
            Study study = switch (kind) {
                case "workshop" -> RandomStudies.workshop(seed, 4);
                case "lots" -> RandomStudies.lotSizing(seed, 4);
                default -> RandomStudies.generation(seed);
            };
            Answer answer = ENGINE.solve(ENGINE.compile(study).under(then), EXACT, new Monitor());
            Random random = new Random(seed);
            study.getTree().getColumns().stream()
                    .filter(column -> column.getName().matches("(demand|price|unit_cost).*"))
                    .forEach(column -> column.setCells(Cells.of(column.getCells().toList().stream()
                            .map(cell -> Numbers.exact(Numbers.parse(cell) * (50 + random.nextInt(70)) / 100))
                            .toList())));
            return new Case(answer, ENGINE.compile(study).under(now));
        }

        Tree tree() {
            return updated.program().tree();
        }

        List<List<Integer>> schedule() {
            return List.copyOf(answer.schedule().values());
        }

        PlainReplan plain(int node) {
            return new PlainReplan(
                    updated.program(),
                    node,
                    IntStream.range(0, updated.program().multistage().columnCount())
                            .mapToDouble(answer.policy().orElseThrow()::value)
                            .toArray());
        }

        Answer replan(int node, boolean reschedule, Settings settings) {
            return Replanning.at(updated, EarlierPlan.of(answer), tree().name(node), reschedule)
                    .solve(ENGINE, settings.withExplainTime(0), new Monitor())
                    .answer();
        }
    }

    private static Rule cost(int each) {
        return Rule.of(RuleKind.COST, "*", Integer.toString(each));
    }

    private static double paid(List<List<Integer>> schedule, int from, int each) {
        return each
                * schedule.stream()
                        .flatMap(List::stream)
                        .filter(stage -> stage >= from)
                        .count();
    }

    @ParameterizedTest
    @CsvSource({"workshop,1,0", "workshop,4,0.5", "lots,2,0", "lots,5,1", "generation,3,0"})
    void agreesWithAPlainStatementAtEveryNode(String kind, long seed, double weight) {
        List<Rule> rules = List.of(Rule.limit(1), cost(2));
        Case study = Case.of(kind, seed, rules, rules);
        Risk risk = new Risk(weight, 0.6);
        for (int node = 0; node < study.tree().nodeCount(); node++) {
            double optimum = study.plain(node).solve(study.schedule(), risk).objective()
                    + paid(study.schedule(), study.tree().stage(node), 2);
            Answer answer = study.replan(node, false, EXACT.withRisk(risk));
            RandomStudies.assertProves(answer, optimum, "node " + node);
            assertThat(answer.schedule())
                    .isEqualTo(Double.isFinite(optimum) ? study.answer().schedule() : Map.of());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "workshop,1,auto,4,1,0",
        "workshop,4,hull,2,2,0",
        "lots,2,auto,3,1,0.5",
        "lots,5,reduced,3,1,0",
        "lots,6,auto,2,2,0"
    })
    void reschedulesAsBruteForceDoes(String kind, long seed, String method, int old, int spacing, double weight) {
        Case study = Case.of(
                kind,
                seed,
                List.of(Rule.fix("*", List.of(old))),
                List.of(Rule.limit(2), cost(3), Rule.of(RuleKind.SPACING, "*", Integer.toString(spacing))));
        Risk risk = new Risk(weight, 0.6);
        for (int stage = 1; stage <= 4; stage++) {
            int now = stage;
            int node = study.tree().stageStart(stage + 1) - 1;
            PlainReplan plain = study.plain(node);
            double optimum = new BruteForce(study.updated().program(), RandomStudies.HIGHS)
                    .allSchedules().stream()
                            .filter(schedule -> schedule.stream().allMatch(own -> mayFollow(own, old, now, spacing)))
                            .mapToDouble(schedule -> plain.solve(schedule, risk).objective() + paid(schedule, now, 3))
                            .min()
                            .orElseThrow();
            Answer answer = study.replan(node, true, EXACT.withMethod(method).withRisk(risk));
            RandomStudies.assertProves(answer, optimum, "stage " + stage);
            assertThat(answer.schedule().values().stream().allMatch(own -> mayFollow(own, old, now, spacing)))
                    .isTrue();
        }
    }

    /** The past stays, the first new revision is no later than the old one, and all count towards the rules. */
    private static boolean mayFollow(List<Integer> stages, int old, int now, int spacing) {
        return stages.stream().filter(stage -> stage < now).toList().equals(old < now ? List.of(old) : List.of())
                && (old < now || !stages.isEmpty() && stages.get(0) <= old)
                && (stages.size() < 2 || stages.size() == 2 && stages.get(1) - stages.get(0) >= spacing);
    }

    @Test
    void refusesRulesThatLeaveNoRevisionInTime() {
        Case study = Case.of("lots", 2, List.of(Rule.fix("*", List.of(2, 4))), List.of(Rule.limit(1)));
        assertThatThrownBy(() -> study.replan(study.tree().stageStart(3), true, EXACT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("revised in stage 2, which counts", "must be revised by stage 4");
    }

    @Test
    void startsFromASavedRunAsFromItsAnswer() {
        Case study = Case.of("workshop", 1, List.of(Rule.limit(1)), List.of());
        int node = study.tree().stageStart(3);
        EarlierPlan saved = EarlierPlan.of(
                study.answer().schedule(),
                new TableView(
                        Runs.record(study.answer(), List.of(), "").getResult().getPolicy()));
        RandomStudies.assertProves(
                Replanning.at(study.updated(), saved, study.tree().name(node), false)
                        .solve(ENGINE, EXACT, new Monitor())
                        .answer(),
                study.plain(node).solve(study.schedule(), Risk.NEUTRAL).objective(),
                "saved");
    }

    static CommandRun solve(Path study, Object... options) {
        return amsp(Stream.concat(
                        Stream.of("solve", study, "--json", "--threads", 1, "--worth-time", 0), Stream.of(options))
                .toArray());
    }

    /** At a loose gap too, since the earlier policy is the start. */
    @ParameterizedTest
    @CsvSource({"0.3,1", "0.3,2", "0,2"})
    void withUnchangedDataAnSmpsModelCostsNoMoreThanTheEarlierPolicy(double gap, int stage) {
        Problems problems = new Problems();
        CommittedStudy study = ENGINE.compile(
                        new StudyFiles(Format.installed(), ENGINE.domains()).read(Folders.example("smps"), problems))
                .under(List.of(Rule.of(RuleKind.VARIABLES, "*", "MAKE*"), Rule.limit(1)));
        Case same = new Case(ENGINE.solve(study, EXACT, new Monitor()), study);
        int node = same.tree().stageStart(stage + 1) - 1;
        assertThat(same.replan(node, false, EXACT.withGap(gap)).objective())
                .isCloseTo(same.plain(node).solve(same.schedule(), Risk.NEUTRAL).objective(), within(1e-6));
    }

    /** An item sells for 5, and an order is billed a stage later, at that stage's price. */
    static Path shop(Path folder, int room) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("shop.mod"), """
                set T := 1..3;  param demand{T} default 0;  param price{T} default 1;  param room := %d;
                var order{T} >= 0;  var sold{t in T} >= 0, <= demand[t];
                maximize profit: sum{t in T} 5 * sold[t] - sum{t in T: t > 1} price[t] * order[t-1] - 2 * order[3];
                s.t. supply{t in T}: sold[t] <= order[t];
                s.t. shelf{t in T}: order[t] <= room;
                end;
                """.formatted(room));
        Files.writeString(folder.resolve("study.csv"), "setting,value\ndomain,mathprog\nstages,T\ndecisions,order\n");
        Files.writeString(
                folder.resolve("nodes.csv"),
                "node,parent,demand,price\nr,,4,\na,r,10,1\nb,r,6,2\naa,a,8,1\nab,a,2,2\nba,b,8,3\nbb,b,4,1\n");
        return folder;
    }

    @Test
    void aProfitIsCountedFromTheNodeOnWithTheBillsThatComeLater(@TempDir Path folder) throws IOException {
        Path study = shop(folder.resolve("shop"), 20);
        solve(study, "--fix", "order=3", "--revision-cost", 1, "--out", folder.resolve("first"));
        // The root orders 4, and commits to 10 for stage 2. At b: 6 sold, the root's order billed at 2, this one at
        // 2 on average, and after the revision the 8 or 4 that will sell, at a margin of 3.
        JsonNode atB = solve(
                        study,
                        "--revision-cost",
                        1,
                        "--from",
                        folder.resolve("first"),
                        "--at",
                        "b",
                        "--out",
                        folder.resolve("second"))
                .json();
        assertThat(atB.get("modelObjective").asDouble()).isCloseTo(30 - 8 - 20 + 18 - 1, within(1e-6));
        assertThat(atB.at("/replan/standing/0/value").asDouble()).isEqualTo(10);
        assertThat(atB.at("/now").toString()).isEqualTo("{\"order\":10.0}");
        JsonNode atBa = solve(study, "--revision-cost", 1, "--from", folder.resolve("second"), "--at", "ba")
                .json();
        assertThat(atBa.get("modelObjective").asDouble()).isCloseTo(24 - 30 - 1, within(1e-6));
        assertThat(atBa.at("/schedule/order").toString()).isEqualTo("[3]");
        assertThat(solve(study, "--from", folder.resolve("second"), "--at", "aa")
                        .err())
                .contains("a replan at node \"b\", and \"aa\" does not lie below it");
        assertThat(Files.readString(folder.resolve("second/report.html"))).contains("Replanned at node b in stage 2");
    }

    @Test
    void aConflictNamesTheCommitmentAndReschedulingFreesIt(@TempDir Path folder) throws IOException {
        Path first = folder.resolve("first");
        solve(shop(folder.resolve("shop"), 20), "--fix", "order=3", "--out", first);
        // The root's own order of 4 no longer fits either, but the past's rows are not imposed again.
        Path study = shop(folder.resolve("shop"), 3);
        CommandRun run = solve(study, "--from", first, "--at", "a");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("standing commitment order = 10 for stage 2", "as committed in stage 1");
        assertThat(run.json().at("/conflict/commitments/0/variable").asText()).isEqualTo("order");
        assertThat(run.json().at("/conflict/bounds/0/variable").asText()).isEqualTo("order");
        assertThat(run.json().at("/conflict/rows/0/row").asText()).isEqualTo("shelf");
        JsonNode freed = solve(study, "--from", first, "--at", "a", "--reschedule", "--revisions", 2)
                .json();
        assertThat(freed.get("modelObjective").asDouble()).isCloseTo(15 - 4 - 4.5 + 7.5, within(1e-6));
        assertThat(freed.at("/schedule/order").toString()).isEqualTo("[2,3]");
    }

    @Test
    void thePastMayDifferFromThePlanAndTheFutureBeANewTree(@TempDir Path folder) throws IOException {
        Path study = Folders.copy(Folders.example("plant"), folder.resolve("plant"));
        Path first = folder.resolve("first");
        solve(study, "--fix", "make=3", "--out", first);
        // As a spreadsheet saves it, with what was really left in stock.
        Path policy = first.resolve("policy.csv");
        Files.writeString(
                policy,
                Files.readString(policy)
                        .replace(',', ';')
                        .replace('.', ',')
                        .replace("now;1;stock;0", "now;1;stock;12,5")
                        .replace("\n", "\r\n"));
        Files.writeString(study.resolve("nodes.csv"), "node,parent,demand\nnow,,100\nreal,now,170\nlater,real,50\n");
        CommandRun run = amsp("solve", study, "--from", first, "--at", "real", "--prices");
        // The 200 that were committed leave 42.5 in stock, and 7.5 to make. More demand saves 50 and costs 100.
        assertThat(run.out()).contains("stock 42.5", "22,875.00").containsPattern("balance +50 ");
    }

    /** In binary, 0.1 + 0.2 lies just above 0.3. A stock that was made for the next demands often misses them so. */
    @Test
    void aStockThatLacksOnlyARoundingErrorForcesNoSetup(@TempDir Path folder) throws IOException {
        Path study = Files.createDirectory(folder.resolve("lots"));
        Files.writeString(study.resolve("study.csv"), "setting,value\ndomain,lot-sizing\ninitial_inventory,0.3\n");
        Files.writeString(study.resolve("nodes.csv"), """
                node,parent,demand,holding_cost,setup_cost[A],unit_cost[A]
                r,,0.1,1,100,1
                a,r,0.2,1,100,1
                b,r,0.2,1,100,1
                aa,a,5,30,100,1
                ab,a,7,30,100,1
                ba,b,3,30,100,1
                bb,b,9,30,100,1
                """);
        // The stock of 0.2 is held once, and stage 3 sets up and makes 6 on average.
        Path first = folder.resolve("first");
        assertThat(solve(study, "--revisions", 1, "--out", first)
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(106.2, within(1e-6));
        Files.writeString(
                first.resolve("policy.csv"),
                Files.readString(first.resolve("policy.csv"))
                        .replaceFirst("r,1,stock,.*", "r,1,stock,0.19999999999999"));
        Path result = first.resolve("result.json");
        Files.writeString(result, "{\"schedule\": {\"setup[A]\": [2, 3]}}");
        assertThat(solve(study, "--from", first, "--at", "a")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(106, within(1e-6));
    }

    @Test
    void badValuesAreRefused(@TempDir Path folder) throws IOException {
        Path study = shop(folder.resolve("shop"), 20);
        Path first = folder.resolve("first");
        solve(study, "--revisions", 1, "--out", first);
        assertRefused(solve(study, "--from", first, "--at", "ac"), "--at: there is no node \"ac\"");
        assertRefused(solve(study, "--from", first), "Add --at NODE");
        assertRefused(solve(study, "--revisions", 1, "--at", "a"), "no earlier results");
        assertRefused(solve(study, "--from", study, "--at", "a"), "has no result.json");
        assertRefused(solve(study, "--from", first, "--at", "a", "--out", first), "was read as input");
        Path fixed = folder.resolve("fixed");
        solve(study, "--fix", "order=3", "--out", fixed);
        assertRefused(solve(study, "--from", fixed, "--at", "a", "--reschedule"), "no limit is given");
        assertRefused(solve(study, "--from", first, "--at", "a", "--commit", "sold"), "no schedule for sold");
        assertRefused(solve(Folders.example("plant"), "--from", first, "--at", "low"), "no node \"now\" in stage 1");
        Path policy = first.resolve("policy.csv");
        Files.writeString(policy, Files.readString(policy).replace("r,1,sold,4", "r,1,sold,four"));
        assertRefused(solve(study, "--from", first, "--at", "a"), "policy.csv, line 3, column value: \"four\"");
        Files.writeString(first.resolve("result.json"), "{\n\"schedule\": {\"order\": 3}}");
        assertRefused(solve(study, "--from", first, "--at", "a"), "result.json, line 2: the file is damaged");
    }

    static void assertRefused(CommandRun run, String message) {
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }
}
