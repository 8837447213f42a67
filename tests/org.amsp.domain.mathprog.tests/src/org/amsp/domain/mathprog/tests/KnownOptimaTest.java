package org.amsp.domain.mathprog.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.engine.Engine;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.method.Method;
import org.amsp.io.StudyFiles;
import org.amsp.solver.LinearProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The optima in tests/cases/mathprog/expected.csv, which come from glpsol on every scenario and brute force. */
class KnownOptimaTest {
    private static final String OSEMOSYS = "osemosys-utopia";

    private static Stream<String[]> expected() throws IOException {
        return Files.readAllLines(Cases.known("expected.csv")).stream().skip(1).map(line -> line.split(","));
    }

    static Stream<Arguments> rows() throws IOException {
        return expected().filter(row -> !row[0].equals(OSEMOSYS)).map(row -> Arguments.of((Object[]) row));
    }

    @ParameterizedTest(name = "{0}, limit {1}")
    @MethodSource("rows")
    void matchesTheKnownOptimum(String study, int limit, String optimum) {
        if (optimum.equals("infeasible")) {
            CommandRun run = amsp("solve", Cases.known(study), "--revisions", limit, "--json");
            assertThat(run.json().get("status").asText()).isEqualTo(optimum);
        } else {
            assertClose(Cases.optimum(Cases.known(study), "--revisions", limit), optimum);
        }
    }

    static Stream<Arguments> methodsAndSolvers() throws IOException {
        return expected()
                .filter(row -> List.of("grain", "dairy").contains(row[0]) && row[1].equals("1"))
                .flatMap(row -> Method.installed().ids().stream()
                        .flatMap(method -> Stream.of("highs", "scip")
                                .map(solver -> Arguments.of(row[0], row[2], method, solver))));
    }

    @ParameterizedTest(name = "{0}, {2}, {3}")
    @MethodSource("methodsAndSolvers")
    void everyMethodAndSolverAgrees(String study, String optimum, String method, String solver) {
        assertClose(
                Cases.optimum(Cases.known(study), "--revisions", 1, "--method", method, "--solver", solver), optimum);
    }

    /** The model is other people's: set AMSP_OSEMOSYS to a folder with osemosys_fast.txt and utopia.txt. */
    @Test
    void osemosysMatchesWhereItIsAtHand(@TempDir Path study) throws IOException {
        String folder = System.getenv().getOrDefault("AMSP_OSEMOSYS", "");
        assumeTrue(!folder.isEmpty(), "AMSP_OSEMOSYS is not set");
        Folders.copy(Cases.known(OSEMOSYS), study);
        for (String file : List.of("osemosys_fast.txt", "utopia.txt")) {
            Files.copy(Path.of(folder, file), study.resolve(file));
        }
        List<String[]> rows = expected().filter(row -> row[0].equals(OSEMOSYS)).toList();

        assertThat(rows).hasSize(4).allSatisfy(row -> assertClose(Cases.optimum(study, "--revisions", row[1]), row[2]));
    }

    @Test
    void theExampleIsTheBuiltInGenerationExpansion(@TempDir Path builtIn) {
        Path example = Folders.example("generation-mathprog");
        Cases.with(
                Folders.copy(example, builtIn),
                "study.csv",
                "setting,value|domain,generation-expansion|interest_rate,0.05|unserved_cost,2000");
        Engine engine = new Engine();
        LinearProgram text =
                engine.compile(new StudyFiles().read(example)).program().multistage();
        LinearProgram java =
                engine.compile(new StudyFiles().read(builtIn)).program().multistage();

        assertThat(List.of(text.columnCount(), text.rowCount(), text.entryCount()))
                .containsExactly(java.columnCount(), java.rowCount(), java.entryCount());
        double expected = Cases.json("solve", builtIn, "--revisions", 1, "--gap", 1e-4, "--no-vams")
                .get("objective")
                .asDouble();
        assertThat(Cases.json("solve", example, "--revisions", 1, "--gap", 1e-4, "--no-vams")
                        .get("objective")
                        .asDouble())
                .isCloseTo(expected, within(1e-4 * expected));
    }

    @ParameterizedTest
    @CsvSource({"grain, 10495.14325", "heating, 75548.85043", "gritting, 13653.56225"})
    void aStudyKeepsItsOptimumInEveryFormat(String study, String optimum, @TempDir Path folder) {
        for (String name : List.of("study.amsp", "study.xlsx")) {
            assertThat(amsp("convert", Cases.known(study), "--out", folder.resolve(name))
                            .err())
                    .isEmpty();
            assertClose(Cases.optimum(folder.resolve(name), "--revisions", 1), optimum);
        }
    }

    private static void assertClose(double found, String optimum) {
        double expected = Double.parseDouble(optimum);
        assertThat(found).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
    }
}
