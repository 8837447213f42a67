package org.amsp.batch.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;

/** A simulation whose paths are split over a batch's runs. */
class SplitPathsTest extends RigCase {
    private static final String HEADER = "study,revisions,paths,paths_value,parts";

    private Path paths(int last) throws IOException {
        Folders.copy(Folders.example("plant"), folder.resolve("plant"));
        return Files.writeString(
                folder.resolve("paths.csv"), "path,weight,1,2,3\np,1,0,120,310\nq,2,0,280,90\nr,1,0,90," + last + "\n");
    }

    @Test
    void thePartsAddUpToOneSimulation() throws IOException {
        Path whole = folder.resolve("whole");
        CommandRun alone = amsp(
                "simulate",
                folder.resolve("plant"),
                paths(130),
                "--value",
                "demand",
                "--revisions",
                1,
                "--out",
                whole,
                "--json");
        rig.plan(HEADER, "plant,1,paths.csv,demand,2");
        assertThat(rig.batch("--slurm", "--dry-run").out()).contains("--array=0-1");
        CommandRun batch = rig.batch();
        assertThat(batch.status()).as(batch.err()).isZero();
        assertThat(rig.column("part")).containsExactly("1", "2");
        Map<String, String> row = rig.table("simulations.csv").get(0);
        assertThat(batch.out()).contains("On 3 paths", row.get("folder"));
        assertThat(Files.readString(rig.out().resolve("report.html"))).contains("On 3 paths");
        assertThat(Double.parseDouble(row.get("ours")))
                .isEqualTo(alone.json().at("/ours/mean").asDouble());
        Path joined = rig.out().resolve(row.get("folder"));
        assertThat(joined.resolve("path-costs.csv")).hasSameTextualContentAs(whole.resolve("path-costs.csv"));
        assertThat(joined.resolve("stage-costs.csv")).hasSameTextualContentAs(whole.resolve("stage-costs.csv"));

        Files.writeString(
                rig.out().resolve("runs").resolve(rig.column("run").get(0)).resolve("paths.json"), "{");
        assertThat(amsp("batch", "--out", rig.out(), "--status").out()).contains("1 missing", "Only 2 of 3 paths");
        assertThat(rig.batch("--dry-run").out()).contains("1 of 2 runs to do");
        paths(140);
        assertThat(rig.batch("--dry-run").out()).contains("2 of 2 runs to do");
    }

    @Test
    void badCellsAreNamedBeforeAnyRun() throws IOException {
        paths(130);
        rig.plan(
                HEADER,
                "plant,1,paths.csv,demand,4",
                "plant,1,,,2",
                "plant,sweep,paths.csv,demand,",
                "plant,1,gone.csv,demand,",
                "plant,1,paths.csv,demand,0",
                "plant,1,paths.csv,weather,");
        CommandRun batch = rig.batch();
        assertThat(batch.status()).isEqualTo(2);
        assertThat(batch.err())
                .contains(
                        "line 2, column parts: 3 paths cannot fill 4 parts",
                        "line 3, column parts: the row names no paths",
                        "line 4, column revisions: a sweep cannot be simulated",
                        "line 5, column paths: cannot read",
                        "line 6, column parts: \"0\" is out of range",
                        "reads no column \"weather\"");
        assertThat(rig.starts()).isEmpty();
    }
}
