package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.fixtures.Folders;
import org.amsp.model.tree.Tree;
import org.amsp.view.FanChart;
import org.amsp.view.NodeSeries;
import org.amsp.workbench.internal.results.Commitments;
import org.amsp.workbench.internal.results.ContingentPlan;
import org.amsp.workbench.internal.results.CostSheets;
import org.amsp.workbench.internal.results.Sheet;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.SeriesChoice;
import org.junit.jupiter.api.Test;

/** The plan, the policy, the prices and the costs, as their views get them. */
class ResultSheetsTest extends FindingsCase {
    private static final List<String> COSTS = List.of(
            "stage|this plan|gains|never revise|always revise",
            "May|40.000|0.000|40.000|40.000",
            "June|50.000|30.000|20.000|50.000",
            "Total|90.000|30.000|60.000|90.000");

    @Test
    void thePlanIsInTheStudysTermsAndLeadsToItsNodes() throws IOException {
        openStall("");
        bench.solve(study, "1", "");

        Sheet policy = found(Findings::policy);
        assertThat(lines(policy))
                .containsExactly(
                        "node|variable|value|unit|stage|probability",
                        "now|sell|4|kg|May|100.0%",
                        "low|sell|2|kg|June|50.0%",
                        "high|sell|8|kg|June|50.0%");
        assertThat(policy.columns().subList(0, policy.essentialColumns())).endsWith("value");
        assertThat(found(Findings::costs).byStage().lead()).startsWith("Expected profits (EUR), with costs");
        assertThat(linesOf(policy, "low")).containsExactly("low|sell|2|kg|June|50.0%");
        assertThat(policy.link().nodeOf().apply(2)).isEqualTo("high");

        Commitments commitments = found(Findings::commitments);
        assertThat(linesOf(commitments.all(), "high")).containsExactly("high|sell|June|8|kg|June|50.0%|sell");
        assertThat(lines(commitments.standingAt("now"))).hasSize(2).endsWith("sell|May|4|kg|now|May|100.0%|sell");

        ContingentPlan plan = found(Findings::contingentPlan);
        assertThat(plan.titles()).containsExactly("sell in June (kg)");
        assertThat(linesOf(plan.sheet(0), "high")).singleElement().asString().startsWith("8|demand 8, high");
        assertThat(linesOf(plan.sheet(0), "now")).isEmpty();
        assertThat(plan.sheet(0).link().nodeOf().apply(0)).isEqualTo("low");

        assertThat(lines(found(Findings::costs).byStage())).isEqualTo(COSTS);
    }

    @Test
    void aCommitmentMadeEarlierStandsAtLaterNodesAndTheWhatIfIsFollowed() throws IOException {
        openStall("");
        bench.solve(study, "1", "");
        study.runs().whatIf().orElseThrow().toggle("sell", 2);
        bench.settle();

        Commitments commitments = found(Findings::commitments);
        Sheet atHigh = commitments.standingAt("high");
        assertThat(lines(atHigh)).hasSize(2).endsWith("sell|June|2|kg|now|May|100.0%|sell");
        assertThat(atHigh.lead()).contains("0 commitments chosen here, and 1 from before");
        assertThat(linesOf(commitments.all(), "high")).hasSize(2);
        assertThat(found(Findings::contingentPlan).sheet(0).lead()).contains("never revised");
    }

    @Test
    void eachNodeFallsUnderOneSituationOfItsDecisionsLatestRevision() {
        study = bench.open(Folders.example("lot-sizing"));
        bench.solve(study, "", "--fix 'setup[A]=2,5' --fix 'setup[B]=3' --no-vams");
        ContingentPlan plan = found(Findings::contingentPlan);
        Tree tree = study.check().tree().orElseThrow();

        assertThat(plan.titles()).containsExactly("setup[A] in stage 2", "setup[B] in stage 3", "setup[A] in stage 5");
        assertThat(plan.revisionFor(tree.name(tree.stageStart(4)), 2)).isZero();
        assertThat(plan.revisionFor(tree.name(tree.stageStart(6)), 0)).isEqualTo(2);
        assertThat(plan.revisionFor(tree.name(tree.stageStart(6)), 1)).isEqualTo(1);
        Sheet summary = plan.sheet(2);
        assertThat(summary.lead()).startsWith("16 situations, summarised");
        assertThat(IntStream.range(tree.stageStart(5), tree.nodeCount()))
                .hasSize(48)
                .allSatisfy(
                        node -> assertThat(linesOf(summary, tree.name(node))).hasSize(1));
    }

    @Test
    void aPriceIsInTheModelsSign() throws IOException {
        openStall("s.t. cart{t in 1..2}: sell[t] <= 5;\n");
        bench.solve(study, "1", "");

        assertThat(lines(found(Findings::prices)))
                .containsExactly(
                        "node|row|price (EUR)|stage|probability",
                        "now|cart|0|May|100.0%",
                        "low|cart|0|June|50.0%",
                        "high|cart|10|June|50.0%");
    }

    @Test
    void aSavedRunGetsTheCostsOfNeverAndAlwaysRevisingOnRequest() throws IOException {
        openStall("");
        bench.solve(study, "1", "");
        saveAndOpenAgain();

        CostSheets saved = found(Findings::costs);
        assertThat(saved.lacksEnds()).isTrue();
        assertThat(lines(saved.byVariable())).containsExactly("variable|this plan", "sell|90.000", "Total|90.000");
        findings().solveEnds();
        assertThat(lines(found(Findings::costsWithEnds).byStage())).isEqualTo(COSTS);
    }

    @Test
    void aStaleRunShowsWhatItFoundForTheDataAsItWas() throws IOException {
        openStall("");
        bench.solve(study, "1", "");
        bench.write(study, "nodes", 2, "demand", "20");
        saveAndOpenAgain();

        assertThat(study.runs().all()).singleElement().matches(study.runs()::isStale);
        assertThat(linesOf(found(Findings::policy), "high")).containsExactly("high|sell|8|kg|June|50.0%");
        assertThat(lines(found(Findings::costs).byStage())).endsWith("Total|90.000");
    }

    @Test
    void withoutItsDataAStaleRunShowsItsPolicyAloneUntilTheEditIsUndone() throws IOException {
        openStall("");
        bench.solve(study, "1", "");
        saveAndOpenAgain();
        study.runs().all().get(0).setData(null);
        bench.write(study, "nodes", 2, "demand", "20");

        assertThat(linesOf(found(Findings::policy), "high")).containsExactly("high|sell|8");
        study.history().stack().undo();
        bench.settle();
        assertThat(linesOf(found(Findings::policy), "high")).containsExactly("high|sell|8|kg|June|50.0%");
    }

    @Test
    void aDecisionOfSmpsColumnsIsChartedOverAllItsStages() {
        study = bench.open(Folders.example("smps"));
        bench.solve(study, "0", "--commit staff=SHIFTS* --no-vams");
        assertThat(SeriesChoice.mostTelling(study)).isEqualTo("staff");
        NodeSeries staff = SeriesChoice.series(study, "staff").orElseThrow();
        int leaf = staff.tree().nodeCount() - 1;
        assertThat(FanChart.of(staff).slices()).hasSize(4);
        assertThat(staff.at(leaf))
                .isEqualTo(study.runs().policy().orElseThrow().at(leaf).get("SHIFTS4"));
    }
}
