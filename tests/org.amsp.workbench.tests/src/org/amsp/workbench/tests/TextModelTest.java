package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.fixtures.Folders;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.state.RunTables;
import org.amsp.workbench.internal.state.WhatIf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A MathProg study that maximises. Its model says what the optima are. */
class TextModelTest extends BenchCase {
    @BeforeEach
    void openModel() {
        path = Folders.copy(Folders.knownCase("stall"), folder.resolve("stall"));
        study = bench.open(path);
    }

    @Test
    void itIsSolvedAndShownAsAProfit() {
        assertThat(study.tables().stream().map(EditableTable::name).toList())
                .containsExactly("study", "nodes", "rules");
        assertThat(bench.solve(study, "1", "").modelObjective()).isCloseTo(90, within(1e-6));
        assertThat(RunTables.header(study.runs().all())).contains("Profit");
        assertThat(RunTables.list(study).get(0)).contains("90.000");
        assertThat(String.join("\n", study.solving().trace().orElseThrow().log()))
                .contains("profit 90.000")
                .doesNotContain("cost");

        WhatIf whatIf = study.runs().whatIf().orElseThrow();
        whatIf.toggle("sell", 2);
        bench.settle();
        assertThat(whatIf.verdict()).contains("a profit of 60.000", "30.000 less", "-33.33%");
    }

    @Test
    void aChangedDataFileIsNoticedAfterASaveAndMakesRunsStale() throws IOException {
        bench.write(study, "nodes", 1, "demand", "4");
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(path.resolve("stall.mod")).hasSameBinaryContentAs(Folders.knownCase("stall/stall.mod"));
        assertThat(bench.solve(study, "1", "").modelObjective()).isCloseTo(100, within(1e-6));

        Files.writeString(path.resolve("usual.dat"), "param price := 100;");
        study.disk().look();
        bench.settle();
        assertThat(study.disk().notice()).contains("changed on disk");
        study.disk().reload();
        bench.settle();
        assertThat(study.runs().all()).singleElement().matches(study.runs()::isStale);
        assertThat(bench.solve(study, "1", "").modelObjective()).isCloseTo(1000, within(1e-6));
    }

    @Test
    void itIsSavedWithItsFilesAndRuns() throws IOException {
        bench.solve(study, "0", "");
        Path saved = folder.resolve("stall.amsp");
        bench.answers.add(saved.toString());
        bench.studio.documents().saveAs(study);
        bench.settle();
        bench.studio.documents().close(study);
        Files.delete(path.resolve("stall.mod"));

        study = bench.open(saved);
        assertThat(study.runs().all())
                .singleElement()
                .matches(run -> !study.runs().isStale(run));
        assertThat(study.runs().shown().orElseThrow().figure()).isEqualTo("profit 60.000");
        assertThat(bench.solve(study, "1", "").modelObjective()).isCloseTo(90, within(1e-6));
    }
}
