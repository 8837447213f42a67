package org.amsp.smps.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.engine.Answer;
import org.amsp.engine.SavedRuns;
import org.amsp.io.StudyFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A profit, wherever it is shown. Stage 1 sells 4 at 10, and there is a constant of 100. Stage 2 sells 2 or 8, equally
 * likely: the profit is 160 or 220 with a revision, and 160 without.
 */
class MaximumTest {
    private static final String CORE = """
            NAME
            OBJSENSE
             MAX
            ROWS
             N GAIN
             L FIRST
             L SECOND
            COLUMNS
             SELL.1 GAIN 10 FIRST 1
             SELL.2 GAIN 10 SECOND 1
            RHS
             RHS FIRST 4 SECOND 2
             RHS GAIN -100
            ENDATA
            """;
    private static final String TIME = "TIME\nPERIODS\n SELL.1 FIRST T1\n SELL.2 SECOND T2\nENDATA\n";
    private static final String STOCH = Models.stoch("INDEP DISCRETE| RHS SECOND 2 T2 0.5| RHS SECOND 8 T2 0.5");

    @TempDir
    Path temp;

    private Path model = Path.of("");

    @BeforeEach
    void writeModel() throws IOException {
        model = Models.write(temp.resolve("model"), CORE, TIME, STOCH);
    }

    @Test
    void jsonKeepsCostsBesideTheModelsSignAndSubtractsRevisionCosts() {
        JsonNode json = amsp("solve", model, "--commit", "SELL*", "--revision-cost", "5", "--json")
                .json();
        assertThat(json.get("sense").asText()).isEqualTo("maximise");
        assertThat(json.get("modelObjective").asDouble()).isCloseTo(185, within(1e-6));
        assertThat(json.get("modelBound").asDouble()).isCloseTo(185, within(0.02));
        assertThat(json.get("objective").asDouble()).isCloseTo(-185, within(1e-6));
        assertThat(json.get("vams").get("twoStage").asDouble()).isCloseTo(-160, within(1e-6));
    }

    @Test
    void textShowsProfits() {
        assertThat(amsp("solve", model, "--commit", "SELL*", "--revisions", "1").out())
                .contains("Expected profit", " 160.00", "no policy has a profit above 190.00")
                .doesNotContain("cost", "-1");
        assertThat(amsp("sweep", model, "--commit", "SELL*").out())
                .containsPattern("profit +gains")
                .containsPattern("1 +190.00 +30.00");
        assertThat(amsp("rank", model, "--commit", "SELL*", "--revisions", "1").out())
                .containsPattern("rank +profit")
                .containsPattern("1 +190.00");
    }

    @Test
    void reportsShowProfits() throws IOException {
        amsp("solve", model, "--commit", "SELL*", "--revisions", "1", "--out", temp.resolve("solve"));
        amsp("sweep", model, "--commit", "SELL*", "--out", temp.resolve("sweep"));
        for (String command : new String[] {"solve", "sweep"}) {
            // The folder's random name may hold a figure that is looked for.
            assertThat(Files.readString(temp.resolve(command).resolve("report.html"))
                            .replace(temp.toString(), ""))
                    .contains(
                            "The expected profit is 190.00",
                            "30.00 (18.8%) more than with none",
                            "the profit is at least 160.00",
                            "and the best 220.00")
                    .doesNotContain("-190", "-160", "xpected cost", "cheap", "saves");
        }
    }

    @Test
    void anUnboundedProfitIsCalledThat() throws IOException {
        Models.write(model, CORE.replace(" L FIRST", " G FIRST"), TIME, STOCH);
        assertThat(amsp("solve", model).err()).contains("any high profit");
        assertThat(amsp("solve", model, "--json").json().get("sense").asText()).isEqualTo("maximise");
    }

    @Test
    void aSavedRunKeepsItsSense() {
        amsp("solve", model, "--save", temp.resolve("m.amsp"));
        Answer saved = SavedRuns.summary(
                new StudyFiles().read(temp.resolve("m.amsp")).getRuns().get(0));
        assertThat(saved.modelObjective()).isCloseTo(190, within(1e-6));
        assertThat(saved.objective()).isCloseTo(-190, within(1e-6));
    }

    @Test
    void writtenSmpsStillMaximises() throws IOException {
        Models.convert(model, temp.resolve("again.smps"));
        assertThat(amsp("solve", temp.resolve("again.smps"), "--json")
                        .json()
                        .get("modelObjective")
                        .asDouble())
                .isCloseTo(190, within(1e-6));
    }

    @Test
    void anExportedProgramSaysThatItIsNegated() throws IOException {
        Path file = temp.resolve("m.lp");
        assertThat(amsp("export", model, "--formulation", "multistage", "--out", file)
                        .out())
                .contains("negative of the profit");
        assertThat(Files.readString(file)).contains("Minimize", "minus_profit: - 10 ");
    }
}
