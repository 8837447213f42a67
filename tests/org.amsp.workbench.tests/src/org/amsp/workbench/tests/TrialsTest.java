package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Location;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.internal.results.Cause;
import org.amsp.workbench.internal.results.Exhibit;
import org.amsp.workbench.internal.results.Replanned;
import org.amsp.workbench.internal.results.Simulated;
import org.amsp.workbench.internal.state.Exports;
import org.amsp.workbench.internal.state.Trials;
import org.junit.jupiter.api.Test;

/** Risk, information, replanning and simulation, as the Evidence view gets them. */
class TrialsTest extends FindingsCase {
    /** A loaf that is baked in May costs 4 EUR. The mean is best with 8 of them, and the worse half with 2. */
    private void openBakery() throws IOException {
        openStall("");
        Files.writeString(path.resolve("stall.mod"), """
                param price;
                param demand{1..2} default 0;
                var bake{1..2} >= 0;
                var sell{t in 1..2} >= 0, <= demand[t];
                s.t. shelf{t in 1..2}: sell[t] <= if t > 1 then bake[t - 1];
                maximize profit: sum{t in 1..2} (price * sell[t] - 4 * bake[t]);
                """);
        study.disk().reload();
        bench.settle();
    }

    private Trials trials() {
        return findings().trials();
    }

    @Test
    void aCautiousPlanStandsBesideTheNeutralOneAlsoWhenSavedAndInItsReport() throws IOException {
        openBakery();
        bench.solve(study, "1", "--risk-weight 0.5 --risk-level 0.5");
        saveAndOpenAgain();

        Exhibit risk = found(findings -> findings.trials().risk());
        assertThat(risk.table())
                .containsExactly(
                        List.of("", "this plan", "risk-neutral"),
                        List.of("Mean", "12.000 EUR", "18.000 EUR"),
                        List.of("CVaR", "12.000 EUR", "-12.000 EUR"),
                        List.of("Risk-adjusted profit", "12.000 EUR", "3.0000 EUR"));
        Exhibit.Spread neutral =
                ((Exhibit.Spreads) risk.figure().orElseThrow()).plans().get(1);
        assertThat(neutral.cvar()).isCloseTo(-12, within(1e-6));
        assertThat(neutral.bins().get(neutral.bins().size() - 1).to()).isCloseTo(48, within(1e-6));

        Path report = folder.resolve("report.html");
        bench.answers.add(report.toString());
        new Exports(bench.studio, study).report();
        bench.settle();
        assertThat(report).content().contains("The risk-neutral plan");
    }

    @Test
    void theLadderIsWorkedOutOnRequestOrTakenFromTheRun() throws IOException {
        openBakery();
        bench.solve(study, "1", "");
        assertThat(trials().information().wasStarted()).isFalse();

        trials().valueInformation();
        Exhibit.Rungs ladder = (Exhibit.Rungs)
                found(findings -> findings.trials().information()).figure().orElseThrow();
        assertThat(ladder.rungs().subList(1, 5).stream()
                        .map(Exhibit.Rung::figure)
                        .toList())
                .containsExactly("12.000 EUR", "18.000 EUR", "18.000 EUR", "30.000 EUR");

        bench.solve(study, "1", "--information");
        bench.write(study, "nodes", 2, "demand", "20");
        assertThat(found(findings -> findings.trials().information()).figure()).contains(ladder);
    }

    @Test
    void aReplanTakesTheDataAsItIsNowAndNamesACommitmentThatCannotHold() throws IOException {
        openStall("");
        bench.solve(study, "0", "");
        bench.write(study, "nodes", 2, "demand", "7");
        study.selection().goTo("high");

        trials().replan(false, true);
        Replanned kept = found(findings -> findings.trials().replan());
        assertThat(kept.sheet().lead()).contains("Expected profit 20.000 EUR", "1 earlier commitment stands");
        assertThat(lines(kept.sheet()).get(1)).startsWith("sell|June|2|kg|now");

        Bench.choose(study, "1", "");
        trials().replan(true, true);
        Replanned anew = found(findings -> findings.trials().replan());
        assertThat(anew.sheet().lead()).contains("Expected profit 70.000 EUR", "It now revises sell in June");
        bench.answers.add(folder.resolve("out").toString());
        new Exports(bench.studio, study).replan(anew);
        bench.settle();
        assertThat(folder.resolve("out/report.html")).content().contains("--at high --reschedule");

        bench.write(study, "nodes", 2, "demand", "1");
        trials().replan(false, true);
        Replanned broken = found(findings -> findings.trials().replan());
        assertThat(broken.sheet().lead()).contains("standing commitment sell = 2 for June");
        assertThat(broken.cause().orElseThrow().leads().stream()
                        .map(Cause.Lead::cell)
                        .toList())
                .contains(new Location("table nodes", 4, "demand"));
    }

    @Test
    void aReplanBelowTheLastOneStartsFromItUnlessTheUserSaysNo() {
        bench.solve(study, "0", "--no-vams");
        Tree tree = study.check().tree().orElseThrow();
        Bench.choose(study, "1", "");
        study.selection().select(1);
        trials().replan(true, true);
        Map<String, List<Integer>> revised = replannedSchedule();
        assertThat(revised.values()).anyMatch(stages -> !stages.isEmpty());

        study.selection().select(tree.firstChild(2));
        assertThat(trials().replanAbove()).isEmpty();
        study.selection().select(tree.firstChild(1));
        trials().replan(false, true);
        assertThat(replannedSchedule()).isEqualTo(revised);
        // Once more at the same node, as after a correction of the data.
        assertThat(trials().replanAbove().map(Replanned::node)).contains(tree.name(1));
        trials().replan(false, true);
        assertThat(replannedSchedule()).isEqualTo(revised);
        study.selection().select(tree.firstChild(tree.firstChild(1)));
        trials().replan(false, false);
        assertThat(replannedSchedule()).isEqualTo(Map.of("setup[A]", List.of(), "setup[B]", List.of()));
    }

    @Test
    void reschedulingDropsAFixedScheduleAndKeepsTheRunsOtherRules() throws IOException {
        openStall("");
        assertThat(rescheduledAfter("--fix sell=none")).containsEntry("sell", List.of(2));
        assertThat(rescheduledAfter("--fix sell=none --forbid 2")).containsEntry("sell", List.of());
    }

    @Test
    void reschedulingADecisionThatHasNoLimitIsRefused() throws IOException {
        openStall("");
        bench.solve(study, "", "--fix sell=none");
        study.selection().goTo("high");
        trials().replan(true, false);
        bench.settle();

        assertThat(trials().replan().value()).isEmpty();
        assertThat(bench.failures).singleElement().asString().contains("No limit is given for sell");
        bench.failures.clear();
    }

    private Map<String, List<Integer>> rescheduledAfter(String options) {
        bench.solve(study, "0", options);
        Bench.choose(study, "1", "");
        study.selection().goTo("high");
        trials().replan(true, false);
        return replannedSchedule();
    }

    @Test
    void closingAsksBeforeItDropsAReplanThatIsUnderWay() throws IOException {
        openStall("");
        bench.solve(study, "1", "");
        saveAndOpenAgain();
        trials().replan(false, true);
        bench.answers.add("Cancel");
        bench.studio.documents().close(study);
        assertThat(bench.studio.studies()).contains(study);
        assertThat(replannedSchedule()).containsEntry("sell", List.of(2));
    }

    @Test
    void closingOffersToExportEveryReplanAndSimulationThatIsInNoFile() throws IOException {
        openStall("");
        bench.solve(study, "1", "");
        saveAndOpenAgain();
        for (String node : List.of("low", "low", "high", "now")) {
            study.selection().goTo(node);
            trials().replan(false, false);
            bench.settle();
        }
        bench.answers.add(folder.resolve("root").toString());
        new Exports(bench.studio, study).replan(trials().replan().value().orElseThrow());
        Path paths = Files.writeString(folder.resolve("paths.csv"), "path,1,2\na,4,3\nb,4,9\n");
        trials().simulate(paths, Optional.of("demand"));
        bench.settle();

        bench.answers.addAll(List.of("Export…", paths.toString()));
        bench.studio.documents().close(study);
        bench.settle();
        expectFailure("paths.csv");
        assertThat(bench.studio.studies()).contains(study);
        assertThat(bench.questions.get(bench.questions.size() - 1))
                .endsWith(
                        "\n\nRun 1: the replan at low\nRun 1: the replan at high\nRun 1: the simulation on paths.csv");

        Path out = folder.resolve("out");
        Path taken = Files.createDirectories(out.resolve("run-1-replan-low"));
        bench.answers.addAll(List.of("Export…", out.toString()));
        bench.studio.documents().close(study);
        bench.settle();
        assertThat(bench.studio.studies()).doesNotContain(study);
        assertThat(taken).isEmptyDirectory();
        assertThat(out.resolve("run-1-replan-low-2/report.html")).content().contains("--at low");
        assertThat(out.resolve("run-1-replan-high/report.html")).content().contains("--at high");
        assertThat(out.resolve("run-1-simulation/path-costs.csv")).isNotEmptyFile();
    }

    private Map<String, List<Integer>> replannedSchedule() {
        return found(findings -> findings.trials().replan()).results().answer().schedule();
    }

    @Test
    void aSimulationPlaysTheRunAndSaysWhatIsWrongWithAFile() throws IOException {
        openStall("");
        bench.solve(study, "1", "");
        Path paths = Files.writeString(folder.resolve("paths.csv"), "path,1,2\na,4,3\nb,4,9\n");

        trials().simulate(paths, Optional.empty());
        bench.settle();
        expectFailure("paths.csv", "--value");

        trials().simulate(paths, Optional.of("demand"));
        Simulated played = found(findings -> findings.trials().simulation());
        assertThat(played.exhibit().table().get(1))
                .containsExactly("Mean profit", "60.000 EUR", "100.00 EUR", "100.00 EUR");
        assertThat(played.exhibit().table().get(3).get(0)).isEqualTo("to");
        Exhibit.Rung gain = ((Exhibit.Rungs) played.exhibit().figure().orElseThrow())
                .rungs()
                .get(0);
        assertThat(gain.value()).isCloseTo(40, within(1e-6));
        // Gains of 10 and 70, and Student's t of 12.706 with one degree of freedom.
        assertThat(gain.to()).isCloseTo(40 + 12.706 * 30, within(0.1));

        bench.answers.add(folder.resolve("out").toString());
        new Exports(bench.studio, study).simulation(played);
        bench.settle();
        assertThat(folder.resolve("out/path-costs.csv")).isNotEmptyFile();
    }

    @Test
    void stopEndsWhatIsBeingWorkedOut() {
        Bench.choose(study, "1", "--method endless --no-vams");
        study.solving().solve();
        bench.until(() -> study.solving().trace().orElseThrow().log().stream().anyMatch(line -> line.contains("cost")));
        study.solving().stop();
        bench.settle();

        study.selection().goTo("n2");
        trials().replan(false, true);
        assertThat(study.findings().isRunning()).isTrue();
        assertThat(trials().replan().progress()).startsWith("Replanning");
        study.solving().stop();
        bench.settle();
        assertThat(study.findings().isRunning()).isFalse();
        assertThat(trials().replan().wasCutShort()).isTrue();
    }
}
