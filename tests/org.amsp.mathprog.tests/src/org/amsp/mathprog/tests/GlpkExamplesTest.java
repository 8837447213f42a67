package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each model of Debian's glpk-utils gives the program that glpsol writes, or is refused by a feature's name. */
class GlpkExamplesTest {
    private static final Path EXAMPLES = Path.of("/usr/share/doc/glpk-utils/examples");
    private static final Map<String, String> REFUSED = Map.of(
            "mfasp.mod",
            "random function Uniform",
            "mfvsp.mod",
            "random function Uniform",
            "sorting.mod",
            "random function Uniform",
            "clustering.mod",
            "random function Uniform",
            "ForestMgt_Model_I_GIS_dbf.mod",
            "table driver \"xBASE\"",
            "transp_mysql.mod",
            "table driver \"MySQL\"",
            "sudoku_mysql.mod",
            "table driver \"MySQL\"",
            "transp_odbc.mod",
            "table driver \"iODBC\"",
            "sudoku_odbc.mod",
            "table driver \"iODBC\"");
    private static final Map<String, List<String>> DATA = Map.of("pbn.mod", List.of("dancer.dat"));

    @TestFactory
    Stream<DynamicTest> everyModel(@TempDir Path scratch) throws IOException {
        Glpsol.require(Files.isDirectory(EXAMPLES), "the examples of glpk-utils");
        List<Path> models;
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            models = files.filter(file -> file.toString().endsWith(".mod"))
                    .sorted()
                    .toList();
        }
        assertThat(models).hasSizeGreaterThan(60);
        return models.stream()
                .map(model -> dynamicTest(EXAMPLES.relativize(model).toString(), () -> compare(model, scratch)));
    }

    private static void compare(Path model, Path scratch) throws IOException, InterruptedException {
        String name = model.getFileName().toString();
        List<String> data = DATA.getOrDefault(name, List.of());
        if (REFUSED.containsKey(name)) {
            assertThatThrownBy(() -> Glpsol.load(model.getParent(), name, data))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll(REFUSED.get(name), "is not supported");
            return;
        }
        // Some models write files beside themselves.
        Path folder = Files.createTempDirectory(scratch, "model");
        try (Stream<Path> files = Files.list(model.getParent())) {
            for (Path file : files.toList()) {
                String other = file.getFileName().toString();
                if (other.equals(name) || data.contains(other) || other.endsWith(".csv")) {
                    Files.copy(file, folder.resolve(other));
                }
            }
        }
        Glpsol.assertSameProgram(folder, name, data);
    }
}
