package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.amsp.common.Problems;
import org.amsp.io.StudyFiles;
import org.amsp.model.table.TableView;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.state.OpenStudy;
import org.junit.jupiter.api.Test;

class DocumentsTest extends BenchCase {
    private String demandOnDisk() {
        return new TableView(new StudyFiles().read(path).getTree()).cell(0, "demand");
    }

    @Test
    void aFileThatDoesNotLoadLeavesTheOpenStudies() throws IOException {
        assertThat(bench.open(Files.writeString(folder.resolve("torn.amsp"), "<amsp:Stu")))
                .isSameAs(study);
        expectFailure("cannot be opened", "torn.amsp");
        assertThat(bench.open(path.resolve("nodes.csv"))).isSameAs(study);
        assertThat(bench.studio.studies()).hasSize(1);
    }

    @Test
    void closingAsksAndMaySave() {
        bench.write(study, "nodes", 0, "demand", "7");
        bench.answers.addAll(List.of("Cancel", "Save"));
        bench.studio.documents().close(study);
        assertThat(bench.studio.studies()).containsExactly(study);
        bench.studio.documents().close(study);
        bench.settle();
        assertThat(bench.studio.studies()).isEmpty();
        assertThat(demandOnDisk()).isEqualTo("7");
    }

    @Test
    void anEditDuringTheSaveOnClosingIsAskedAboutToo() {
        bench.write(study, "nodes", 0, "demand", "7");
        bench.answers.addAll(List.of("Save", "Save"));
        bench.studio.documents().close(study);
        var nodes = Bench.table(study, "nodes");
        nodes.write(0, nodes.columns().indexOf("demand"), List.of(List.of("8")));
        bench.settle();
        assertThat(bench.studio.studies()).isEmpty();
        assertThat(demandOnDisk()).isEqualTo("8");
    }

    @Test
    void aFailedSaveKeepsTheStudyOpenAndUnsaved() {
        OpenStudy fresh = bench.create("bakery");
        bench.answers.addAll(
                List.of("Save", path.resolve("nodes.csv/under-a-file.amsp").toString()));
        bench.studio.documents().close(fresh);
        bench.settle();
        expectFailure("cannot be saved");
        assertThat(bench.studio.studies()).contains(fresh);
        assertThat(fresh.isDirty()).isTrue();
    }

    @Test
    void anotherProgramsChangeIsNotOverwrittenUnasked() throws IOException {
        bench.write(study, "nodes", 0, "demand", "7");
        Files.setLastModifiedTime(
                path.resolve("nodes.csv"), FileTime.from(Instant.now().plusSeconds(60)));
        bench.answers.add("Cancel");
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(demandOnDisk()).isEqualTo("50.16");
        bench.answers.add("Overwrite");
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(demandOnDisk()).isEqualTo("7");
    }

    @Test
    void aReadOnlyFileStaysAsItIs() throws IOException {
        Path file = folder.resolve("final.amsp");
        new StudyFiles().write(new StudyFiles().read(path), file, new Problems());
        byte[] original = Files.readAllBytes(file);
        assertThat(file.toFile().setReadOnly()
                        && path.resolve("study.csv").toFile().setReadOnly())
                .isTrue();
        bench.write(study, "nodes", 0, "demand", "7");
        bench.answers.addAll(List.of("Save As…", file.toString()));
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(bench.questions).singleElement().asString().contains("is read-only");
        expectFailure("final.amsp: the file is read-only");
        assertThat(file).hasBinaryContent(original);
        assertThat(demandOnDisk()).isEqualTo("50.16");
        assertThat(study.isDirty()).isTrue();
    }

    @Test
    void runsThatAWorkbookCannotHoldStayUnsaved() {
        bench.solve(study, "1", "");
        Path workbook = folder.resolve("book.xlsx");
        bench.answers.addAll(List.of(workbook.toString(), "Save the Tables"));
        bench.studio.documents().saveAs(study);
        bench.settle();
        assertThat(workbook).exists();
        assertThat(study.isDirty()).isTrue();

        Path file = folder.resolve("book.amsp");
        bench.answers.addAll(List.of("Save", "Save As .amsp…", file.toString()));
        bench.studio.documents().close(study);
        bench.settle();
        assertThat(bench.studio.studies()).isEmpty();
        assertThat(bench.open(file).runs().shown().orElseThrow().answer().objective())
                .isCloseTo(Known.ONE_REVISION, within(1e-4));
    }

    @Test
    void aFormatThatLosesTheTablesOnlyGetsACopy() {
        OpenStudy fresh = bench.create("bakery");
        bench.answers.addAll(List.of("Save", folder.resolve("bread.smps").toString(), "OK"));
        bench.studio.documents().close(fresh);
        bench.settle();
        assertThat(folder.resolve("bread.cor")).exists();
        assertThat(bench.studio.studies()).contains(fresh);
        assertThat(fresh.isDirty()).isTrue();
        assertThat(fresh.home()).isEmpty();
    }

    @Test
    void savingLeavesAWorkbookAndAnExampleAsTheyWere() throws IOException {
        Path workbook = folder.resolve("book.xlsx");
        new StudyFiles().write(new StudyFiles().read(path), workbook, new Problems());
        Path example = Known.copyTo(Files.createDirectory(folder.resolve("examples")));
        System.setProperty("amsp.examples", example.getParent().toString());
        try {
            for (Path original : List.of(workbook, example)) {
                OpenStudy opened = bench.open(original);
                bench.write(opened, "nodes", 0, "demand", "7");
                bench.answers.add(
                        folder.resolve(original.getFileName() + ".amsp").toString());
                bench.studio.documents().save(opened);
                bench.settle();
                assertThat(new TableView(new StudyFiles().read(original).getTree()).cell(0, "demand"))
                        .isEqualTo("50.16");
                assertThat(opened.home().orElseThrow().path()).hasExtension("amsp");
            }
        } finally {
            System.clearProperty("amsp.examples");
        }
    }

    @Test
    void theLastRuleCanBeDeletedFromAFolder() {
        bench.write(study, "rules", 0, "limit", "1");
        bench.studio.documents().save(study);
        bench.settle();
        new GridEdits(bench.studio, study, Bench.table(study, "rules")).deleteRows();
        bench.studio.documents().save(study);
        bench.settle();
        assertThat(path.resolve("rules.csv")).exists();
        assertThat(new StudyFiles().read(path).getDecisions()).isEmpty();
    }

    @Test
    void unsavedWorkIsOfferedBackOnceItsWorkbenchIsGone() {
        bench.write(study, "nodes", 0, "demand", "7");
        bench.close();
        bench = new Bench(folder);
        bench.answers.add("Restore");
        bench.studio.unsavedWork().offer();
        bench.settle();
        OpenStudy restored = bench.studio.active().orElseThrow();
        assertThat(restored.name()).isEqualTo("lot");
        assertThat(restored.isDirty()).isTrue();
        bench.studio.documents().save(restored);
        bench.settle();
        assertThat(demandOnDisk()).isEqualTo("7");

        bench.close();
        bench = new Bench(folder);
        bench.studio.unsavedWork().offer();
        bench.settle();
        assertThat(folder.resolve("state/unsaved")).isEmptyDirectory();
        assertThat(bench.studio.memory().recent()).containsExactly(path);
    }

    @Test
    void theWorkOfARunningWorkbenchIsLeftAlone() {
        bench.write(study, "nodes", 0, "demand", "7");
        try (Bench other = new Bench(folder)) {
            assertThat(folder.resolve("state/unsaved")).isDirectoryRecursivelyContaining("glob:**.amsp");
            other.studio.unsavedWork().offer();
            other.settle();
            assertThat(other.failures).isEmpty();
            assertThat(other.studio.studies()).isEmpty();
        }
    }
}
