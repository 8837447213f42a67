package org.amsp.smps.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.common.Problems;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.amsp.model.tree.Tree;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The public problems beside the checkout. The slow ones are solved only with -Damsp.slow=true. */
class PublicProblemsTest {
    private static final Set<String> SLOW = Set.of(
            "pltexpA3_16",
            "pltexpA4_6",
            "pltexpA5_6",
            "stocfor3",
            "sizes3",
            "dcap233_200",
            "sslp_15_45_5",
            "sslp_5_25_50",
            "4node1_scip");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachMatchesItsOptimumOrIsRefused() throws IOException {
        List<String> lines = Files.readAllLines(Folders.shared("smps/expected.csv"));
        assertThat(lines).hasSizeGreaterThan(1);
        return lines.stream()
                .skip(1)
                .map(line -> line.replaceAll("[\"\\[\\] ]", "").split(","))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
    }

    private void check(String[] row) throws IOException {
        Path model = Folders.shared("smps/" + row[0]);
        if (row[3].isEmpty() && row[4].isEmpty()) {
            assertThat(Models.refusal(model)).contains("CHANCE", "chance constraints");
            return;
        }
        Tree tree = Studies.compile(new StudyFiles().read(model), Domain.installed(), new Problems())
                .tree();
        assertThat(tree.stageCount()).isEqualTo(Integer.parseInt(row[1]));
        assertThat(tree.stageSize(tree.stageCount())).isEqualTo(Integer.parseInt(row[2]));
        Assumptions.assumeTrue(Boolean.getBoolean("amsp.slow") || !SLOW.contains(row[0]), "slow: set amsp.slow=true");
        // A published value may be an interval, which takes two fields.
        double low = Double.parseDouble(row[3].isEmpty() ? row[4] : row[3]);
        double high = row[3].isEmpty() ? Double.parseDouble(row[row.length - 2]) : low;
        double room = 1e-5 * Math.abs(low);
        assertThat(Models.optimum(model)).isBetween(low - room, high + room);
        if (!SLOW.contains(row[0])) {
            Path written = folder.resolve(row[0] + ".smps");
            Models.convert(model, written);
            assertThat(Models.optimum(written)).as("written and read back").isBetween(low - room, high + room);
        }
    }
}
