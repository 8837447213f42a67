package org.amsp.domain.mathprog.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** amsp init. */
class InitTest {
    @ParameterizedTest
    @CsvSource({
        "candles, MONTH",
        "couriers, DAY",
        "festival, DAY",
        "grain, 1..T",
        "gritting, WEEK",
        "heating, MONTH",
        "importer, WEEK",
        "irrigation, 1..T",
        "plant, MONTH",
        "savings, 1..N"
    })
    void theFirstSolveGivesTheModelsOwnOptimum(String name, String periods, @TempDir Path study) throws IOException {
        Path model = Cases.known(name).resolve(name + ".mod");

        CommandRun run = amsp("init", model, "--out", study);

        assertThat(run.err()).isEmpty();
        assertThat(Files.readAllLines(study.resolve("study.csv"))).contains("stages," + periods);
        double alone = Cases.optimum(model);
        assertThat(Cases.optimum(study)).isCloseTo(alone, within(1e-6 * Math.abs(alone)));
    }

    @Test
    void theTreeHoldsTheModelsValues(@TempDir Path study) throws IOException {
        CommandRun run = amsp("init", Cases.known("plant").resolve("plant.mod"), "--out", study);

        assertThat(run.out())
                .contains("could be random in each stage: demand.", "could be committed: make, overtime, stock.");
        assertThat(Files.readAllLines(study.resolve("nodes.csv")))
                .hasSize(8)
                .startsWith("node,parent,probability,demand", "now,,1,100", "a2,now,0.5,200");
    }

    @Test
    void manyPeriodsShareStagesAndAreScaled(@TempDir Path folder) throws IOException {
        Cases.with(
                folder,
                "m.mod",
                "set S := 1..40; var idle{S} integer; param d{s in S} default s; var x{s in S} >= d[s];"
                        + " var y >= 1; minimize c: y + sum{s in S} x[s];");
        Path study = folder.resolve("study");

        assertThat(amsp("init", folder.resolve("m.mod"), "--stages", "S", "--out", study)
                        .out())
                .contains("no period", ": y.", "could be committed: x.");

        assertThat(Files.readAllLines(study.resolve("nodes.csv")).get(0)).endsWith(",factor:d");
        assertThat(Files.readAllLines(study.resolve("periods.csv"))).contains("10,1", "11,2", "40,4");
        assertThat(Cases.optimum(study)).isEqualTo(821);
    }

    @Test
    void aModelWithNoTimeGetsOneNode(@TempDir Path folder) {
        Cases.with(folder, "m.mod", "var x >= 3; maximize c: -x;");

        assertThat(amsp("init", folder.resolve("m.mod"), "--out", folder).out()).contains("1 node", "--stages");
        assertThat(Cases.optimum(folder)).isEqualTo(-3);
    }

    @Test
    void tablesThatAreThereAreKept(@TempDir Path folder) throws IOException {
        Folders.copy(Cases.known("plant"), folder);

        CommandRun run = amsp("init", folder.resolve("plant.mod"), "--out", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("study.csv", "would be lost");
        assertThat(folder.resolve("nodes.csv"))
                .hasSameTextualContentAs(Cases.known("plant").resolve("nodes.csv"));
        assertThat(amsp("init", folder, "--out", folder.resolve("other")).err()).contains("has its tables already");
    }
}
