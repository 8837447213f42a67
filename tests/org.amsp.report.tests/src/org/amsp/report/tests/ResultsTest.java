package org.amsp.report.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.amsp.analysis.Commitment;
import org.amsp.analysis.Contingency;
import org.amsp.analysis.Costs;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Results;
import org.amsp.analysis.RevisionWorth;
import org.amsp.analysis.RevisionWorth.Firmness;
import org.amsp.analysis.RevisionWorth.Loss;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.RunArguments;
import org.amsp.engine.Session;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.engine.Wording;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.method.Method;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.StageNames;
import org.amsp.model.tree.Tree;
import org.amsp.solver.Solver;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commitments, situations, costs and the worth of revisions, against brute force and sums that are worked out here. */
class ResultsTest {
    private static final Path LOT = Folders.knownCase("lot-2-sources");
    private static final Engine ENGINE = new Engine();
    private static final double LONG_ENOUGH = 600;

    @TempDir
    Path folder;

    private static Results solve(Path study, Rule... rules) {
        CommittedStudy committed = ENGINE.compile(new StudyFiles().read(study)).under(List.of(rules));
        try (Session session =
                ENGINE.session(committed, Settings.DEFAULT.withGap(1e-9).withThreads(1), new Monitor())) {
            return Results.of(committed, session.solve()).withWorth(session, LONG_ENOUGH);
        }
    }

    /**
     * Ice is ordered for 2 and sold for 5, and none keeps. Later demand is 10 or 30. The first order costs
     * more in stage 2, at a rate that is known only then.
     */
    private Path ice() throws IOException {
        Path study = Files.createDirectories(folder.resolve("ice"));
        Files.writeString(study.resolve("ice.mod"), """
                set T := 1..3;
                param demand{T} default 20;
                param rate{T} default 1;
                var order{T} >= 0;
                var sell{t in T} >= 0, <= demand[t];
                maximize profit: sum{t in T} (5 * sell[t] - 2 * order[t]) - rate[2] * order[1] - 7;
                s.t. stock{t in T}: sell[t] <= order[t];
                end;
                """);
        Files.writeString(
                study.resolve("study.csv"),
                "setting,value\ndomain,mathprog\nstages,T\ndecisions,order\ncurrency,€\nstage_names,Jun Jul Aug\n");
        Files.writeString(study.resolve("variables.csv"), "variable,unit\norder,kg\n");
        Files.writeString(study.resolve("nodes.csv"), """
                node,parent,probability,demand,rate
                r,,1,20,1
                cold,r,0.5,10,0.5
                hot,r,0.5,30,1.5
                cold2,cold,1,10,1
                hot2,hot,1,30,1
                """);
        return study;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--revisions 2", "--revisions 1 --share both", "--fix setup[A]= --fix setup[B]=2,5"})
    void theCommitmentsAloneGiveEveryStateVariableAtEveryNode(String rules) throws IOException {
        JsonNode json = amsp(Stream.concat(
                                Stream.of("solve", LOT, "--json", "--no-vams", "--worth-time", 0, "--out", folder),
                                Stream.of(rules.split(" ")))
                        .toArray())
                .json();
        Tree tree = ENGINE.compile(new StudyFiles().read(LOT)).program().tree();
        List<String> lines = Files.readAllLines(folder.resolve("commitments.csv"));
        assertThat(lines.get(0)).isEqualTo("decision,variable,stage,chosen_in_stage,chosen_at_node,probability,value");

        List<String> implied = new ArrayList<>();
        List<String> atRoot = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            int stage = Integer.parseInt(cells[2]);
            int latest = 1;
            for (JsonNode revision : json.get("schedule").get(cells[0])) {
                latest = revision.asInt() <= stage ? revision.asInt() : latest;
            }
            assertThat(cells[3]).as(line).isEqualTo(Integer.toString(latest));
            assertThat(Double.parseDouble(cells[5])).isEqualTo(Math.pow(0.5, latest - 1));
            for (int node = tree.stageStart(stage); node < tree.stageStart(stage + 1); node++) {
                if (tree.name(tree.ancestor(node, latest)).equals(cells[4])) {
                    implied.add(String.join(",", tree.name(node), cells[2], cells[1], cells[6]));
                }
            }
            if (latest == 1) {
                atRoot.add(String.join(" ", cells[0], cells[1], cells[2], cells[6]));
            }
        }
        assertThat(implied)
                .hasSize(2 * 31)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(folder.resolve("policy.csv")).stream()
                        .filter(line -> line.contains("setup["))
                        .toList());
        List<String> now = new ArrayList<>();
        json.get("commitments")
                .forEach(made -> now.add(String.join(
                        " ",
                        made.get("decision").asText(),
                        made.get("variable").asText(),
                        made.get("stage").asText(),
                        "" + made.get("value").asInt())));
        assertThat(now).isNotEmpty().isEqualTo(atRoot);
    }

    @Test
    void eachLossIsThatOfBruteForce() {
        Results results =
                solve(LOT, Rule.limit(2), Rule.of(RuleKind.COST, "*", "3"), Rule.of(RuleKind.FORBIDDEN, "*", "2"));
        BruteForce brute =
                new BruteForce(results.study().program(), Solver.installed().get("highs"));
        List<String> names = results.study().decisionNames();
        int checked = 0;
        for (RevisionWorth revision : results.worth()) {
            Map<Integer, Loss> bySubstitute = new HashMap<>(Map.of(0, revision.dropped()));
            revision.earlier().ifPresent(loss -> bySubstitute.put(revision.stage() - 1, loss));
            revision.later().ifPresent(loss -> bySubstitute.put(revision.stage() + 1, loss));
            for (Map.Entry<Integer, Loss> change : bySubstitute.entrySet()) {
                List<List<Integer>> schedule = names.stream()
                        .map(name -> results.answer().schedule().get(name).stream()
                                .map(stage -> revision.decisions().contains(name) && stage == revision.stage()
                                        ? change.getKey()
                                        : stage)
                                .filter(stage -> stage > 0)
                                .toList())
                        .toList();
                double loss = brute.cost(schedule)
                        + 3 * schedule.stream().mapToInt(List::size).sum()
                        - results.answer().objective();
                assertThat(change.getValue().least()).as("%s", schedule).isCloseTo(loss, within(1e-4));
                assertThat(change.getValue().most()).as("%s", schedule).isCloseTo(loss, within(1e-4));
                assertThat(change.getValue().keepsRules()).isEqualTo(change.getKey() != 2);
                checked++;
            }
        }
        assertThat(results.worth()).hasSize(4);
        assertThat(checked).isGreaterThanOrEqualTo(6);

        Costs costs = results.costs().orElseThrow();
        for (List<Costs.Part> parts : List.of(costs.byVariable(), costs.byStage())) {
            Costs.Part sum = parts.stream().reduce(Costs.Part::plus).orElseThrow();
            assertThat(sum.never()).isCloseTo(1488.74, within(0.01));
            assertThat(sum.ours()).isCloseTo(results.answer().objective(), within(1e-6));
            assertThat(sum.always()).isCloseTo(1207.01, within(0.01));
        }
        assertThat(costs.byVariable()).contains(new Costs.Part(Costs.REVISIONS, 0, 12, 0));
    }

    @Test
    void aMaximumWithALateCostIsGivenInItsOwnSignAndWithoutHelpers() throws IOException {
        Results results = solve(ice(), Rule.fix("order", List.of(3)));
        Plan plan = results.plan().orElseThrow();

        // Blind, 30 is ordered: a further kilogram costs 2, and brings 5 half the time.
        assertThat(plan.now())
                .containsExactly(
                        new Commitment("order", "order", 1, 0, 20), new Commitment("order", "order", 2, 0, 30));
        assertThat(plan.othersNow()).isEqualTo(Map.of("sell", 20.0));
        assertThat(plan.contingencies().get(0).situations().stream()
                        .map(each -> each.label() + ": " + each.probability() + ", "
                                + each.values().get(0).describe()))
                .containsExactly("demand 10, low: 0.5, 10", "demand 30, high: 0.5, 30");
        assertThat(results.costs().orElseThrow().byVariable())
                .containsExactly(
                        new Costs.Part("order", -180, -160, -140),
                        new Costs.Part("sell", 300, 300, 300),
                        new Costs.Part(Costs.FIXED, -7, -7, -7));
        assertThat(results.worth())
                .containsExactly(new RevisionWorth(
                        List.of("order"),
                        3,
                        new Loss(20, 20, false),
                        Optional.of(new Loss(-20, -20, false)),
                        Optional.empty()));
    }

    @Test
    void theStudysOwnTermsStandInTextReportAndRules() throws IOException {
        Path study = ice();
        Path out = folder.resolve("out");
        CommandRun run =
                amsp("solve", study, "--fix", "order=aug", "--plan", "--worth-time", LONG_ENOUGH, "--out", out);

        assertThat(run.out())
                .containsSubsequence(
                        "Jun  Jul",
                        "order   20   30  kg",
                        "When to revise",
                        "order 20 kg; sell 20",
                        "€133.00",
                        "Revise order in Aug (kg)")
                .doesNotContain("stage 3", "late cost");
        assertThat(Files.readString(out.resolve("report.html")))
                .containsSubsequence(
                        "Commit to these values now",
                        "order (kg)",
                        "Revise order in Aug.",
                        "In Jun, set order to 20 kg",
                        "demand 30, high",
                        "-€160.00",
                        "€20.00")
                .doesNotContainPattern("stage \\d")
                .doesNotContain("late cost");

        Files.writeString(study.resolve("rules.csv"), "decision,fixed\norder,Jul-Aug\n");
        assertThat(amsp("solve", study, "--json").json().get("schedule").toString())
                .isEqualTo("{\"order\":[2,3]}");
        assertThat(amsp("solve", study, "--forbid", "Jul").err())
                .contains("\"fixed Jul Aug\" contradicts \"forbidden Jul\"");
        assertThat(amsp("solve", study, "--forbid", "Agu").err()).contains("\"Agu\" is no stage", "Jul, Aug");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            2027..2031              # 2029,5          # 3 5
            2027..2031              # 2028-2030       # 2 3 4
            2025 2030 2035 2040 end # 2030..2040      # 2 3 4
            Q1..Q4 later            # Q2+later        # 2 5
            0..4                    # 2               # 2
            01-a 02-a 03-a 04-a 5-a # 02-a-03-a       # 2 3
            w08..w12                # w09             # 2
            07..11                  # 09,11           # 3 5
            """)
    void aRuleTakesNamesAndNumbersAlike(String names, String stages, String meant) {
        Study study = new StudyFiles().read(LOT);
        StudyTables.putSetting(study, "stage_names", names);
        List<Rule> rules = RunArguments.parse(List.of("--fix", stages)).rules();

        assertThat(ENGINE.compile(study).under(rules).addedRules().get(0).value())
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            2027..2030 # gives 4 names, and the tree has 5 stages
            2031..2027 # is no range of stage names
            a b c d a  # two stages are named "a"
            """)
    void wrongStageNamesAreRefusedWithTheirLine(String names, String message) throws IOException {
        Path study = Folders.copy(LOT, folder.resolve("named"));
        Files.writeString(study.resolve("study.csv"), "setting,value\ndomain,lot-sizing\nstage_names," + names + "\n");

        CommandRun run = amsp("check", study);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("study.csv, line 3", message);
    }

    @ParameterizedTest
    @CsvSource({"0..4,1", "T+0..T+4,T+1"})
    void aNameThatRulesCannotUseGetsAWarning(String names, String hidden) throws IOException {
        Path study = Folders.copy(LOT, folder.resolve("named"));
        Files.writeString(study.resolve("study.csv"), "setting,value\ndomain,lot-sizing\nstage_names," + names + "\n");

        CommandRun run = amsp("check", study);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("study.csv, line 3", '"' + hidden + "\" does not mean", "its number there, 2");
    }

    @Test
    void aDomainKeepsASettingThatItDeclares() {
        Parameter own = Parameter.number("currency").orElse(1);
        Domain domain = new Domain() {
            @Override
            public Declarations declarations() {
                return Declarations.of("Rate", "").withSettings(own);
            }

            @Override
            public void sample(Sample sample) {}

            @Override
            public void formulate(Node node, NodeModel model) {
                model.continuous("x").atLeast(1).cost(node.value(own));
            }
        };
        Engine engine = new Engine(Domain.installed().with("rate", domain), Solver.installed(), Method.installed());
        Study study =
                Studies.sample(engine.domains(), "rate", 1, 1, 1, Map.of("currency", "7", "stage_names", "today"));

        Answer answer = engine.solve(engine.compile(study).withRevisions(0));

        assertThat(answer.wording().cost(answer.objective()) + " "
                        + answer.wording().stage(1))
                .isEqualTo("7.0000 today");
    }

    @Test
    void manySituationsAreSummarisedByRangeAndThoseOfSmpsHaveTheirData() {
        Plan lot = solve(LOT, Rule.fix("*", List.of(5))).plan().orElseThrow();
        Contingency last = lot.contingencies().get(0);
        assertThat(last.situations()).hasSize(5).allMatch(each -> each.marks().matches(".* to .*, (low|medium|high)"));
        assertThat(last.nodeCount()).isEqualTo(16);
        assertThat(last.situations().stream()
                        .mapToDouble(each ->
                                each.probability() * each.values().get(0).mean())
                        .sum())
                .isCloseTo(
                        lot.commitments()
                                        .filter(made -> made.node() > 0
                                                && made.decision().equals(last.decision()))
                                        .mapToDouble(Commitment::value)
                                        .sum()
                                / 16,
                        within(1e-12));

        Plan smps = solve(
                        Folders.knownCase("lot-2-sources-smps"),
                        Rule.of(RuleKind.VARIABLES, "a", "XA*"),
                        Rule.fix("a", List.of(2)))
                .plan()
                .orElseThrow();
        assertThat(smps.contingencies().get(0).situations().stream()
                        .map(each -> each.marks().replaceFirst(".*, ", "")))
                .containsExactly("low", "high");
    }

    @Test
    void whatIsOnlyABoundSaysSoAndDecidesNoFirmness() {
        Answer answer = new Answer(Status.OPTIMAL, "search", 3.62e9, 3.62e9, Map.of(), Optional.empty())
                .withWording(new Wording(StageNames.NUMBERS, "$", Map.of()));
        double none = Double.POSITIVE_INFINITY;
        Loss exact = new Loss(8e6, 8e6, true);
        Map<Loss, String> words = Map.of(
                exact,
                "$8 million",
                new Loss(1e6, 4.5e6, true),
                "$1 to $4.5 million",
                new Loss(3e6, none, true),
                "at least $3 million",
                new Loss(-none, 500, true),
                "at most $500",
                new Loss(none, none, true),
                "no policy",
                new Loss(-none, none, true),
                "not solved");
        words.forEach((loss, text) -> assertThat(loss.describe(answer)).isEqualTo(text));
        assertThat(answer.wording().money(answer.objective())).isEqualTo("$3.62 billion");

        Function<Loss, Firmness> ofMove =
                move -> new RevisionWorth(List.of("d"), 2, exact, Optional.empty(), Optional.of(move)).firmness(answer);
        assertThat(ofMove.apply(new Loss(3e6, none, true))).isEqualTo(Firmness.FIRM);
        assertThat(ofMove.apply(new Loss(-none, 500, true))).isEqualTo(Firmness.MOVABLE);
        assertThat(ofMove.apply(new Loss(-none, 500, false))).isEqualTo(Firmness.OPEN);
        assertThat(ofMove.apply(new Loss(1e6, 4.5e6, true))).isEqualTo(Firmness.OPEN);
    }
}
