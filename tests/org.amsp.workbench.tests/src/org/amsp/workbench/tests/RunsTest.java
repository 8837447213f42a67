package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Problems;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Runs;
import org.amsp.engine.SavedRuns;
import org.amsp.engine.Status;
import org.amsp.engine.Sweep;
import org.amsp.engine.Wording;
import org.amsp.fixtures.CommandRun;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.view.SweepCurve;
import org.amsp.workbench.internal.drawing.Plots;
import org.amsp.workbench.internal.state.CommandText;
import org.amsp.workbench.internal.state.Comparison;
import org.amsp.workbench.internal.state.DataChanges;
import org.amsp.workbench.internal.state.Exports;
import org.amsp.workbench.internal.state.FormNotes;
import org.amsp.workbench.internal.state.Outcome;
import org.amsp.workbench.internal.state.RunTables;
import org.amsp.workbench.internal.state.WhatIf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsTest extends BenchCase {
    @Test
    void aRunGoesStaleWithTheDataAndComesBackWithUndo() {
        Answer answer = bench.solve(study, "1", "");
        assertThat(answer.objective()).isCloseTo(Known.ONE_REVISION, within(1e-4));
        bench.write(study, "nodes", 0, "demand", "1");
        assertThat(RunTables.list(study).get(0)).contains("optimal, stale", "1,351.92");
        assertThat(study.runs().policy()).isEmpty();
        study.history().stack().undo();
        bench.settle();
        assertThat(study.runs().policy().orElseThrow().at(7))
                .isEqualTo(answer.policy().orElseThrow().at(7));
    }

    @Test
    void stopKeepsThePolicyOfTheDataAsItWasAtTheStart() {
        Bench.choose(study, "1", "--method endless");
        study.solving().solve();
        Bench.table(study, "nodes").write(0, 3, List.of(List.of("9999")));
        bench.until(() -> study.solving().trace().orElseThrow().headline().contains("cost"));
        study.solving().stop();
        bench.settle();
        Outcome stopped = study.runs().shown().orElseThrow();
        assertThat(stopped.answer().status().word()).isEqualTo("feasible");
        assertThat(stopped.answer().objective()).isCloseTo(Known.NO_REVISION, within(1e-4));
        assertThat(study.runs().isStale(stopped.run())).isTrue();
    }

    @Test
    void theChartOfASweepNamesItsMeasure() {
        Bench.choose(study, "1", "--risk-weight 0.5 --no-vams --gap 0.5");
        study.solving().sweep();
        bench.settle();
        Sweep sweep = RunTables.sweepAround(
                        study.runs().all().get(0), study.runs().all(), 5)
                .orElseThrow();
        assertThat(Plots.sweepTitle(sweep, Sense.MINIMISE, Wording.PLAIN)).isEqualTo("Risk-adjusted cost");
    }

    @Test
    void aSweepAddsARunForEachLimit() {
        Bench.choose(study, "1", "");
        study.solving().sweep();
        bench.settle();
        Sweep sweep = RunTables.sweepAround(
                        study.runs().all().get(0), study.runs().all(), 5)
                .orElseThrow();
        assertThat(SweepCurve.of(sweep).points().stream()
                        .mapToDouble(SweepCurve.Step::cost)
                        .toArray())
                .containsExactly(
                        new double[] {
                            Known.NO_REVISION,
                            Known.ONE_REVISION,
                            Known.TWO_REVISIONS,
                            Known.MULTISTAGE,
                            Known.MULTISTAGE
                        },
                        within(1e-4));
        assertThat(Comparison.of(study, study.runs().all().subList(0, 2), new DataChanges(bench.studio, () -> {})))
                .contains(
                        List.of("Against the first", "", "-136.83"),
                        List.of("setup[A]", "never revised", "revised in 4"));
    }

    @Test
    void aWhatIfMayExceedTheLimitAndItsCommandRepeatsIt() {
        bench.solve(study, "1", "--revisions 'setup[A]=1'");
        WhatIf whatIf = study.runs().whatIf().orElseThrow();
        whatIf.toggle("setup[A]", 2);
        whatIf.move("setup[B]", 3, 4);
        whatIf.toggle("setup[B]", 2);
        bench.settle();
        assertThat(whatIf.verdict()).contains("1,247.65", "104.27 less");
        List<String> words = CommandText.split(new Exports(bench.studio, study).command() + " --json");
        assertThat(CommandRun.amsp(words.subList(1, words.size()).toArray())
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(Known.TWO_REVISIONS, within(1e-4));
        whatIf.keep();
        bench.settle();
        assertThat(study.runs().all()).hasSize(2);
        assertThat(study.runs().policy()).isPresent();
    }

    @Test
    void onlyPinnedDecisionsStayWhenTheRestIsOptimised() {
        bench.solve(study, "1", "");
        WhatIf whatIf = study.runs().whatIf().orElseThrow();
        whatIf.move("setup[A]", 4, 5);
        whatIf.optimiseTheRest();
        bench.settle();
        assertThat(whatIf.draft().revisions("setup[A]")).containsExactly(5);
        whatIf.togglePin("setup[A]");
        whatIf.optimiseTheRest();
        bench.settle();
        assertThat(whatIf.verdict()).contains("1,351.92", "the same");
    }

    @Test
    void aWhatIfKeepsTheRules() {
        bench.solve(study, "1", "--share both --forbid 5");
        WhatIf whatIf = study.runs().whatIf().orElseThrow();
        whatIf.toggle("setup[A]", 5);
        assertThat(whatIf.draft().revisions("setup[B]")).contains(5);
        assertThat(whatIf.verdict()).contains("breaks a rule", "stage 5");
    }

    @Test
    void aFailingSolverOrDomainIsReportedAndChangesNothing() {
        bench.solve(study, "1", "");
        bench.solve(study, "2", "--solver broken");
        expectFailure("The solve failed", "the licence has run out");
        bench.create("faulty");
        expectFailure("The domain failed", "the oven is cold");
        assertThat(study.runs().all()).hasSize(1);
        assertThat(study.solving().isRunning()).isFalse();
    }

    @Test
    void aRunKeepsItsNumberWhenOthersAreDeletedAndInItsFile() {
        Bench.choose(study, "1", "");
        study.solving().sweep();
        bench.settle();
        study.runs()
                .remove(List.of(
                        study.runs().all().get(0),
                        study.runs().all().get(2),
                        study.runs().all().get(4)));
        bench.solve(study, "0", "");
        assertThat(RunTables.list(study)).extracting(row -> row.get(0)).containsExactly("2", "4", "6");
        Path file = folder.resolve("lot.amsp");
        bench.answers.add(file.toString());
        bench.studio
                .documents()
                .saveAs(study)
                .thenRun(() -> bench.studio.documents().close(study));
        bench.settle();
        assertThat(bench.studio.studies()).isEmpty();
        assertThat(CommandRun.amsp("solve", file, "--revisions", 0, "--save", file)
                        .status())
                .isZero();
        assertThat(RunTables.list(bench.open(file)))
                .extracting(row -> row.get(0))
                .containsExactly("2", "4", "6", "7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spacin 2               | Did you mean --spacing?
            --spacin=2               | Did you mean --spacing?
            --time-limt=5            | Did you mean --time-limit?
            --trunk-stage=2          | Did you mean --trunk-stages?
            --no-vam                 | Did you mean --no-vams?
            --colour=red             | there is no such option
            spacing 2                | there is no such option
            --spacing                | its value is missing
            --gap tight              | "tight" is not a number
            --trunk-stages=few       | "few" is not a whole number
            --threads 1.5            | Write a whole number
            --relaxed-bound-test=yes | "yes" is not valid
            """)
    void badOptionsAreRefusedBeforeTheSolve(String more, String message) {
        assertThatThrownBy(() -> bench.solve(study, "1", more)).hasMessageContaining(message);
    }

    @Test
    void switchesAreWrittenAsOnTheCommandLine() {
        bench.solve(study, "1", "--relaxed-bound-test --trunk-stages 2 --no-vams");
        assertThat(study.runs().all().get(0).getArguments())
                .contains("--relaxed-bound-test=true", "--trunk-stages=2", "--no-vams");
    }

    @Test
    void whatOverrulesAFieldIsSaidBeforeAndWithTheRun() {
        Bench.choose(study, "1", "");
        assertThat(FormNotes.of(study)).isEmpty();
        Bench.choose(study, "1", "--revisions=2 --gap 0.5");
        assertThat(FormNotes.of(study)).containsExactly("More overrules the field for --revisions, --gap.");
        bench.write(study, "rules", 0, "limit", "3");
        Bench.choose(study, "1", "");
        assertThat(FormNotes.of(study)).containsExactly("Revisions overrules the rules table's limit for *.");

        bench.write(study, "rules", 0, "decision", "setup[B]");
        String note = "Revisions and Sweep do not apply to setup[B] (limit 3).";
        assertThat(FormNotes.of(study)).containsExactly(note);
        study.solving().sweep();
        bench.settle();
        assertThat(study.runs().shown().orElseThrow().warnings()).containsExactly(note);

        Bench.choose(study, "1", "--revisions 'setup[A]=1'");
        study.solving().sweep();
        bench.settle();
        expectFailure("A sweep would change nothing", "setup[A] (limit 1), setup[B] (limit 3)");
    }

    private String report() throws IOException {
        bench.answers.add(folder.resolve("report.html").toString());
        new Exports(bench.studio, study).report();
        bench.settle();
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void theReportAfterASweepShowsItWithTheChosenRun() throws IOException {
        Bench.choose(study, "1", "");
        study.solving().sweep();
        bench.settle();
        assertThat(report())
                .containsSubsequence(
                        "under that limit", "1,488.74", "1,351.92", "1,247.65", "amsp sweep " + path + " --gap 0");
        study.runs().choose(List.of(study.runs().all().get(1)));
        bench.settle();
        assertThat(report())
                .contains("A limit of 3 revisions is the lowest", "under a limit of 1.", "Revise setup[A] in stage 4.");
        bench.solve(study, "1", "--method hull");
        assertThat(report())
                .contains("amsp solve " + path + " --revisions 1 --method hull")
                .doesNotContain("1,247.65");
    }

    @Test
    void aSweepsInfeasibleLimitCanBeChosen() {
        Bench.choose(study, "2", "--require 2,4");
        study.solving().sweep();
        bench.settle();
        study.runs().choose(List.of(study.runs().all().get(0)));
        bench.settle();
        assertThat(study.runs().shown().orElseThrow().verdict()).startsWith("Infeasible");
    }

    @Test
    void theReportNamesAFileOnlyIfItHoldsWhatWasSolved() throws IOException {
        bench.write(study, "nodes", 0, "demand", "1");
        bench.solve(study, "1", "");
        assertThat(report())
                .contains("is in no file", "amsp solve STUDY --revisions 1")
                .doesNotContain(path.toString(), "amsp solve lot");
        bench.answers.add("Save the Tables");
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(report()).contains("amsp solve " + path).doesNotContain("is in no file");
    }

    @Test
    void exportsResultsAndTheProgram() {
        bench.solve(study, "1", "");
        Exports exports = new Exports(bench.studio, study);
        bench.answers.addAll(List.of(
                folder.resolve("out").toString(), folder.resolve("lot.mps").toString()));
        exports.results();
        exports.program("hull");
        bench.settle();
        assertThat(folder.resolve("out/result.json")).content().contains("1351.91");
        assertThat(folder.resolve("out/report.html")).content().contains("1,351.92");
        assertThat(folder.resolve("lot.mps")).content().contains("ENDATA");
        bench.write(study, "nodes", 0, "demand", "1");
        bench.solve(study, "0", "");
        assertThatThrownBy(exports::command).hasMessageContaining("Save the study first");
    }

    @Test
    void aSavedRunKeepsItsWarningsItsCauseAndItsConfirmation() throws IOException {
        Answer solved = bench.solve(study, "1", "");
        Answer none = new Answer(Status.UNKNOWN, "hull", Double.POSITIVE_INFINITY, 0, Map.of(), Optional.empty());
        Study saved = new StudyFiles().read(path);
        for (Answer answer : List.of(
                none.unprovenBecause("Lower the penalty."),
                solved.withWarnings(List.of("One | two.", "Three.")).withConfirmation("scip"))) {
            saved.getRuns()
                    .add(Runs.record(
                            answer, List.of("--revisions", "1"), study.check().hash()));
        }
        new StudyFiles().write(saved, folder.resolve("lot.amsp"), new Problems());
        study = bench.open(folder.resolve("lot.amsp"));
        assertThat(study.runs().shown().orElseThrow().verdict()).endsWith("Confirmed by scip.");
        assertThat(study.runs().shown().orElseThrow().warnings()).containsExactly("One | two.", "Three.");
        assertThat(RunTables.list(study).get(1)).contains("optimal, confirmed, 2 warnings");
        assertThat(report()).contains("One | two.", "scip, confirmed this");
        study.runs().choose(List.of(study.runs().all().get(0)));
        assertThat(study.runs().shown().orElseThrow().verdict()).isEqualTo("No policy was found.");
        assertThat(study.runs().shown().orElseThrow().warnings()).containsExactly("Lower the penalty.");
        assertThat(SavedRuns.answer(
                                study.runs().all().get(0), study.check().study().orElseThrow())
                        .policy())
                .isEmpty();
    }

    @Test
    void moreTakesConfirmAndADangerousCostIsWarnedOfBeforeAndWithTheRun() throws IOException {
        assertThat(bench.solve(study, "1", "--confirm").objective()).isCloseTo(Known.ONE_REVISION, within(1e-4));
        assertThat(study.runs().shown().orElseThrow().verdict()).endsWith("Confirmed by scip.");
        assertThat(report()).contains("scip, confirmed this", "--confirm");

        bench.write(study, "nodes", 30, "holding_cost", "1e13");
        assertThat(study.check().problems()).singleElement().asString().contains("stock at node n31");
        bench.solve(study, "0", "--no-vams");
        assertThat(study.runs().shown().orElseThrow().warnings())
                .anyMatch(warning -> warning.contains("stock at node n31"));
        assertThat(report()).containsSubsequence("warning</strong>", "stock at node n31");
    }
}
