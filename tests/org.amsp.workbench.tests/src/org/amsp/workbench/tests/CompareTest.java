package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.engine.SavedRuns;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.file.AmspFiles;
import org.amsp.model.options.RunOption;
import org.amsp.workbench.internal.state.Comparison;
import org.amsp.workbench.internal.state.DataChanges;
import org.amsp.workbench.internal.state.Exports;
import org.amsp.workbench.internal.state.FormNotes;
import org.amsp.workbench.internal.state.RunTables;
import org.amsp.workbench.internal.state.SolveForm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of runs, their names and what differs between them. The stall sells 4, and then 2 or 8, at 10. */
class CompareTest extends BenchCase {
    @BeforeEach
    void openModel() {
        path = Folders.copy(Folders.knownCase("stall"), folder.resolve("stall"));
        study = bench.open(path);
    }

    private List<List<String>> compared() {
        DataChanges data = new DataChanges(bench.studio, () -> {});
        Comparison.of(study, study.runs().all(), data);
        bench.settle();
        return Comparison.of(study, study.runs().all(), data);
    }

    private Path saveAndReopen() {
        Path file = folder.resolve("stall.amsp");
        bench.answers.add(file.toString());
        bench.studio.documents().saveAs(study);
        bench.settle();
        bench.studio.documents().close(study);
        study = bench.open(file);
        return file;
    }

    @Test
    void theRunsOfAnOlderVersionComeBackAfterItsCrash() throws IOException {
        Path old = Folders.root().resolve("tests/released/remarks-1.amsp");
        Files.copy(
                old,
                Files.createDirectories(folder.resolve("state/unsaved/old")).resolve("a.amsp"));
        bench.answers.add("Restore");
        bench.studio.unsavedWork().offer();
        bench.settle();
        study = bench.studio.active().orElseThrow();
        List<List<String>> runs = RunTables.list(study);
        assertThat(runs).extracting(row -> row.get(0)).containsExactly("2", "3", "6");
        saveAndReopen();
        assertThat(RunTables.list(study)).isEqualTo(runs);
    }

    @Test
    void aRunWithNoPolicyHasNoFigureToQualify() {
        bench.solve(study, "1", "--risk-weight 0.5 --time-limit 0");
        assertThat(compared()).contains(List.of("Profit", "none"));
    }

    @Test
    void compareNamesTheOptionsAndCellsThatDifferAlsoAfterASave() {
        bench.solve(study, "1", "");
        bench.write(study, "nodes", 1, "demand", "3");
        bench.solve(study, "0", "--no-vams");
        bench.write(study, "nodes", 2, "demand", "9");
        List<List<String>> before = compared();
        assertThat(before)
                .containsSequence(
                        List.of("Profit", "90.000", "70.000"),
                        List.of("Against the first", "", "-20.000"),
                        List.of("Options"),
                        List.of("--revisions", "1", "0"),
                        List.of("--no-vams", "no", "yes"),
                        List.of("Data"),
                        List.of("nodes", "", "1 cell changed, in demand"),
                        List.of("    demand at low", "2", "3"),
                        List.of("Results"));
        saveAndReopen();
        assertThat(compared()).isEqualTo(before);
    }

    @Test
    void aKeptWhatIfHasTheDataOfItsRun() {
        bench.solve(study, "1", "");
        study.runs().whatIf().orElseThrow().toggle("sell", 2);
        bench.settle();
        study.runs().whatIf().orElseThrow().keep();
        bench.settle();
        assertThat(compared()).contains(List.of("--fix sell", "not given", "none"), List.of("Data: the same"));
        study.runs().remove(study.runs().all().subList(0, 1));
        bench.write(study, "nodes", 1, "demand", "3");
        bench.solve(study, "1", "");
        assertThat(compared()).contains(List.of("    demand at low", "2", "3"));
    }

    @Test
    void whatAnOldFileDidNotKeepIsSaid() {
        study = bench.open(Folders.root().resolve("tests/released/remarks-1.amsp"));
        assertThat(compared())
                .contains(
                        List.of("", "Run 2", "Run 3", "Run 6"),
                        List.of("--at", "root", "not given", "not given"),
                        List.of("--my-cuts", "a b=c", "not given", "not given"),
                        List.of("tables", "", "", "differ, but run 6 did not keep them"));
    }

    @Test
    void riskAndInformationAreSavedAndRisksAreNotTakenForOneMeasure() {
        bench.solve(study, "0", "--information");
        bench.solve(study, "1", "--risk-weight 0.5");
        saveAndReopen();
        assertThat(compared())
                .contains(
                        List.of("Profit", "60.000", "75.000 with risk"),
                        List.of("Against the first", "", "another measure"),
                        List.of("Mean", "60.000", "90.000"),
                        List.of("CVaR: the worst 10%", "60.000", "60.000"),
                        List.of("Over the mean forecast (VSS)", "undefined", ""))
                .anyMatch(row -> row.get(0).contains("EVPI") && row.get(1).matches("0(\\.0+)?"));
        assertThat(RunTables.sweepAround(study.runs().all().get(0), study.runs().all(), 2))
                .isEmpty();
        assertThat(SavedRuns.summary(study.runs().all().get(1)).risk().weight()).isEqualTo(0.5);
    }

    @Test
    void aNameAndNotesAreOneStepOfUndoAndAreSavedAndReloaded() throws IOException {
        bench.solve(study, "1", "");
        Path file = saveAndReopen();
        Run run = study.runs().all().get(0);
        study.runs().describe(run, "", " ");
        assertThat(study.isDirty()).isFalse();
        study.runs().describe(run, " Base ", "One\r\ntwo");
        assertThat(RunTables.list(study).get(0))
                .startsWith("1", "Base", "optimal")
                .endsWith("One two");
        assertThat(study.isDirty()).isTrue();
        study.history().stack().undo();
        assertThat(run.getName() + run.getNotes()).isEmpty();
        assertThat(study.isDirty()).isFalse();
        study.history().stack().redo();
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(study.runs().policy()).isPresent();

        Study saved = AmspFiles.read(file);
        assertThat(saved.getRuns().get(0).getNotes()).isEqualTo("One\ntwo");
        saved.getRuns().get(0).setName("Theirs");
        AmspFiles.write(saved, file);
        study.disk().reload();
        bench.settle();
        assertThat(compared().get(0)).containsExactly("", "Run 1 (Theirs)");
    }

    @Test
    void aRunsOptionsFillTheFormAndRepeatIt() {
        bench.solve(study, "1", "--risk-level 0.5 --no-vams --share \"sell=Ann's own\" --trunk-stages 0");
        study.solving().setForm(new SolveForm("0", Map.of(), ""));
        study.solving().reuseOptions();
        assertThat(study.solving().form().text(RunOption.RISK_LEVEL)).isEqualTo("0.5");
        study.solving().solve();
        bench.settle();
        assertThat(compared()).contains(List.of("Options: the same"));
    }

    @Test
    void theExportedProgramHasTheFormsRisk() throws IOException {
        Path theirs = Files.createDirectory(folder.resolve("theirs")).resolve("stall.lp");
        Bench.choose(study, "1", "--risk-weight 0.5");
        bench.answers.add(folder.resolve("stall.lp").toString());
        new Exports(bench.studio, study).program("reduced");
        bench.settle();
        CommandRun.amsp("export", path, "--revisions", 1, "--risk-weight", 0.5, "--out", theirs);
        assertThat(folder.resolve("stall.lp")).hasSameTextualContentAs(theirs);
    }

    private FormNotes notes(Map<RunOption<?>, String> fields, String more) {
        return FormNotes.of(
                new SolveForm("1", fields, more),
                bench.studio.engine(),
                Optional.of(study.check().compiled().orElseThrow()));
    }

    @Test
    void eachFieldThatIsWrongIsNamed() {
        FormNotes notes = notes(Map.of(RunOption.RISK_LEVEL, "1", RunOption.GAP, "x", RunOption.THREADS, " 2 "), "");
        assertThat(notes.fieldErrors()).containsOnlyKeys(RunOption.RISK_LEVEL, RunOption.GAP);
        assertThat(notes.fieldErrors().get(RunOption.RISK_LEVEL)).contains("1 is out of range", "under 1");
        assertThat(notes(Map.of(), "--explain-time 5 --forbid 2")).isEqualTo(FormNotes.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --informaton       | Did you mean --information?
            --explain-time -1  | -1 is out of range
            --method hul       | Did you mean "hull"?
            --solver cplex     | "cplex"
            --fix sel=2        | Did you mean "sell"?
            --require 7        | --require "7"
            --from a --at low  | Replan from Here
            --fix 'sell=2      | never closed
            """)
    void moreIsCheckedAgainstTheStudyAndWhatIsInstalled(String more, String message) {
        assertThat(notes(Map.of(), more).errors()).singleElement().asString().contains(message);
    }
}
