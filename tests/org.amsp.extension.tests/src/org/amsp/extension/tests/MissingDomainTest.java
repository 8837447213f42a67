package org.amsp.extension.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Problems;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingDomainTest {
    private final Path study = Folders.example("hydro-thermal/small-case");
    private final StudyFiles files = new StudyFiles();

    @TempDir
    Path folder;

    @Test
    void theStudyKeepsAllItsDataAndNamesItsBundleInEachFormat() throws IOException {
        Study read = files.read(study);
        String hash = StudyTables.hash(read);
        for (String name : List.of("one.amsp", "two.xlsx", "three")) {
            files.write(read, folder.resolve(name), new Problems());
            read = files.read(folder.resolve(name));
            assertThat(StudyTables.hash(read)).isEqualTo(hash);
            CommandRun run = CommandRun.amsp("check", folder.resolve(name));
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("no domain \"hydro-thermal\"", "\"com.example.hydrothermal\"", "dropins");
        }
        for (String table : List.of("study.csv", "nodes.csv", "plants.csv", "reservoirs.csv")) {
            assertThat(Files.readAllLines(folder.resolve("three").resolve(table)))
                    .isEqualTo(Files.readAllLines(study.resolve(table)));
        }
    }

    @Test
    void aTableThatCannotBeReadIsNotLeftOutOnAGuess() throws IOException {
        Path copy = Folders.copy(study, folder.resolve("copy"));
        Files.writeString(copy.resolve("plants.csv"), "plant,max_output\n\"gas,80\n");
        assertThatThrownBy(() -> files.read(copy))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("plants.csv");
    }

    @Test
    void theBundleIsNoPartOfTheHashThatRunsAreComparedBy() throws IOException {
        Path copy = Folders.copy(study, folder.resolve("copy"));
        Files.writeString(copy.resolve("study.csv"), "setting,value\ndomain,hydro-thermal\nshortage_cost,1000\n");
        assertThat(StudyTables.hash(files.read(copy))).isEqualTo(StudyTables.hash(files.read(study)));
    }
}
