package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.model.Run;
import org.amsp.workbench.internal.state.Exports;
import org.junit.jupiter.api.Test;

class ReloadTest extends BenchCase {
    private String look() {
        study.disk().look();
        bench.settle();
        return study.disk().notice();
    }

    private void reload() {
        study.disk().reload();
        bench.settle();
    }

    private String demand() {
        return Bench.table(study, "nodes").cell(0, 3);
    }

    /** As a restored backup would: of the same size, and older. */
    private void changeDemand() throws IOException {
        Path nodes = path.resolve("nodes.csv");
        Files.writeString(nodes, Files.readString(nodes).replace("50.16", "61.27"));
        Files.setLastModifiedTime(nodes, FileTime.fromMillis(1_000_000));
    }

    @Test
    void aReloadKeepsTheRunsAndUndoBringsBackTheEdits() throws IOException {
        bench.solve(study, "1", "");
        bench.write(study, "nodes", 0, "demand", "7");
        assertThat(look()).isEmpty();
        changeDemand();
        Files.writeString(path.resolve("rules.csv"), "decision,limit\n*,1\n");
        assertThat(look()).contains("lot was changed on disk");
        reload();
        assertThat(demand()).isEqualTo("61.27");
        assertThat(Bench.table(study, "rules").rowCount()).isEqualTo(1);
        assertThat(study.runs().all()).singleElement().matches(study.runs()::isStale);
        assertThat(study.isDirty()).as("the run is in no file").isTrue();
        assertThat(look()).isEmpty();
        study.history().stack().undo();
        assertThat(demand()).isEqualTo("7");
        assertThat(Bench.table(study, "rules").rowCount()).isZero();
        study.history().stack().undo();
        assertThat(demand()).isEqualTo("50.16");
    }

    @Test
    void filesThatHoldTheSameAreNoChange() throws IOException {
        Files.setLastModifiedTime(path.resolve("nodes.csv"), FileTime.fromMillis(1_000_000));
        assertThat(CommandRun.amsp("solve", path, "--revisions", 0, "--out", path)
                        .status())
                .isZero();
        assertThat(look()).isEmpty();
        bench.write(study, "nodes", 0, "demand", "7");
        bench.studio.documents().save(study);
        assertThat(look()).isEmpty();
        assertThat(study.isDirty()).isFalse();
        assertThat(look()).isEmpty();
    }

    @Test
    void keepingMineLeavesItUnsavedAndSavingStillAsks() throws IOException {
        bench.solve(study, "1", "");
        changeDemand();
        assertThatThrownBy(new Exports(bench.studio, study)::command).hasMessageContaining("in no file");
        study.runs().remove(study.runs().all());
        look();
        study.disk().decline();
        assertThat(look()).isEmpty();
        bench.answers.add("Reload");
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(demand()).isEqualTo("61.27");
        assertThat(study.isDirty()).isFalse();

        Files.writeString(path.resolve("rules.csv"), "decision,limit\n*,1\n");
        assertThat(look()).isNotEmpty();
        study.disk().decline();
        assertThat(study.isDirty()).isTrue();
    }

    @Test
    void aRunThatTheCommandLineAddsIsOfferedUntilTheFileIsGone() throws IOException {
        Path file = folder.resolve("lot.amsp");
        bench.solve(study, "1", "");
        bench.answers.add(file.toString());
        bench.studio.documents().saveAs(study);
        bench.settle();
        assertThat(CommandRun.amsp("solve", file, "--revisions", 0, "--save", file)
                        .status())
                .isZero();
        assertThat(look()).contains("changed");
        reload();
        assertThat(study.runs().all().stream().map(Run::getNumber)).containsExactly(1, 2);
        assertThat(study.isDirty()).isFalse();
        bench.solve(study, "2", "");
        study.history().stack().undo();
        assertThat(study.runs().all().stream().map(Run::getNumber)).containsExactly(1, 3);
        study.history().stack().redo();
        assertThat(study.runs().all().stream().map(Run::getNumber)).containsExactly(1, 2, 3);
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(study.check().problems()).isEmpty();
        assertThat(study.isDirty()).isFalse();

        Files.delete(file);
        assertThat(look()).contains("gone");
        assertThat(study.isDirty()).isTrue();
        reload();
        expectFailure("cannot be reloaded");
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(file).exists();
        assertThat(look()).isEmpty();
    }

    @Test
    void saveAsLeavesTheFilesOfAnSmpsModel() throws IOException {
        Path model = Folders.copy(Folders.knownCase("lot-2-sources-smps"), folder.resolve("smps"));
        study = bench.open(model);
        bench.answers.add(model.resolve("lot.smps").toString());
        bench.studio.documents().saveAs(study);
        bench.settle();
        expectFailure("lot.cor", "would replace it");
        assertThat(model.resolve("lot.cor"))
                .hasSameBinaryContentAs(Folders.knownCase("lot-2-sources-smps").resolve("lot.cor"));
    }

    @Test
    void everyFileOfAnSmpsModelIsWatchedAndKeptFromExports() throws IOException {
        Path model = Folders.copy(Folders.knownCase("lot-2-sources-smps"), folder.resolve("smps"));
        Path core = Files.move(model.resolve("lot.cor"), model.resolve("lot.mps"));
        Path list = Files.write(model.resolve("all.smps"), List.of("lot.mps", "lot.tim", "lot.sto"));
        String original = Files.readString(core);
        study = bench.open(list);
        bench.answers.add(core.toString());
        new Exports(bench.studio, study).program("reduced");
        bench.settle();
        expectFailure("lot.mps", "would replace it");
        assertThat(core).hasContent(original);
        Files.delete(model.resolve("lot.sto"));
        assertThat(look()).contains("can no longer be read");
    }
}
