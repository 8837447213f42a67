package org.amsp.batch.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A batch repeats only what is missing, failed or changed. */
class ResumeTest extends RigCase {
    @Test
    @Timeout(600)
    void survivesTheDeathOfAWorkerAndOfTheBatch() throws Exception {
        Path plan = rig.plan("study,revisions,gap,threads", "lot,0..2,0,1");
        // Start 1 is the batch itself, and start 2 its first worker.
        Path second = Files.createFile(folder.resolve("stall-3"));
        Path third = Files.createFile(folder.resolve("stall-4"));
        Process batch = new ProcessBuilder(
                        rig.launcher().toString(),
                        "batch",
                        plan.toString(),
                        "--out",
                        rig.out().toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            stalled(second, batch).destroyForcibly();
            ProcessHandle orphan = stalled(third, batch);
            CommandRun rival = rig.batch();
            assertThat(rival.status()).isEqualTo(2);
            assertThat(rival.err()).contains("another batch is at work");
            // Through the handle, which unlike the process closes no pipe on our side.
            batch.toHandle().destroyForcibly();
            batch.waitFor();
            orphan.onExit().get(2, TimeUnit.MINUTES);
        } finally {
            batch.destroyForcibly();
        }
        assertThat(rig.batch("--status").status()).isEqualTo(1);
        assertThat(rig.column("status")).containsExactly("optimal", "failed", "missing");
        assertThat(rig.column("cause").get(1)).contains("signal 9");

        CommandRun resumed = rig.batch("--jobs", 2);
        assertThat(resumed.status()).as(resumed.toString()).isZero();
        assertThat(rig.starts()).hasSize(6);
        Path unbroken = folder.resolve("unbroken");
        assertThat(CommandRun.amsp("batch", plan, "--out", unbroken, "--jobs", 2)
                        .status())
                .isZero();
        assertThat(timeless(rig.table("results.csv")))
                .hasSize(3)
                .isEqualTo(timeless(Rig.rows(unbroken.resolve("results.csv"))));
    }

    private static ProcessHandle stalled(Path file, Process batch) throws Exception {
        while (Files.size(file) == 0) {
            assertThat(batch.waitFor(20, TimeUnit.MILLISECONDS))
                    .as("the batch has ended")
                    .isFalse();
        }
        return ProcessHandle.of(Long.parseLong(Files.readString(file))).orElseThrow();
    }

    private static List<Map<String, String>> timeless(List<Map<String, String>> rows) {
        rows.forEach(row -> row.remove("seconds"));
        return rows;
    }

    @Test
    void sweepsInOneWorkerAndKnowsWhatHasChanged() throws IOException {
        rig.plan("study,revisions,gap", "lot,sweep,0");
        assertThat(rig.batch().status()).isZero();
        List<Map<String, String>> expected = Rig.rows(Folders.knownCase("expected.csv")).stream()
                .filter(row -> row.get("case").equals("lot-2-sources"))
                .toList();
        List<Map<String, String>> rows = rig.table("results.csv");
        assertThat(rows).hasSize(5);
        for (int limit = 0; limit < rows.size(); limit++) {
            assertThat(rows.get(limit))
                    .containsEntry("revisions", expected.get(limit).get("revisions"));
            assertThat(Double.parseDouble(rows.get(limit).get("objective")))
                    .isCloseTo(Double.parseDouble(expected.get(limit).get("objective")), within(1e-5));
        }
        assertThat(rows.get(1)).containsEntry("schedule", expected.get(1).get("one_optimal_schedule"));
        assertThat(Double.parseDouble(rows.get(1).get("vams"))).isCloseTo(48.6, within(0.05));

        rig.plan("name,gap,revisions,study,memory", "renamed,0.0,sweep,./lot,2G");
        assertThat(rig.batch("--jobs", 2).status()).isZero();
        assertThat(rig.starts()).hasSize(1);

        rig.plan(
                "study,revisions,gap,set[initial_inventory],fix[setup[A]]",
                "lot,sweep,0|0.01,,",
                "lot,sweep,0,7,",
                "lot,sweep,0,,3");
        assertThat(rig.batch("--dry-run").out()).contains("3 of 4 runs to do");

        rig.plan("study,revisions,gap", "lot,sweep,0");
        Path result = rig.out().resolve("runs").resolve(rows.get(0).get("run")).resolve("result.json");
        String whole = Files.readString(result);
        for (String damaged : List.of("", whole.substring(0, whole.length() / 2), "{}", "{\"runs\": []}", "[1]")) {
            Files.writeString(result, damaged);
            assertThat(rig.batch("--dry-run").out()).contains("1 of 1 run to do");
        }
        Files.writeString(result, whole);
        Files.writeString(folder.resolve("lot/study.csv"), "initial_inventory,3\n", StandardOpenOption.APPEND);
        assertThat(rig.batch("--dry-run").out()).contains("1 of 1 run to do");
    }

    @Test
    void theReportKeepsTheWarningsOnAStudyWhenItIsCollectedLater() throws IOException {
        Files.write(
                folder.resolve("lot/nodes.csv"),
                List.of("node,parent,demand,holding_cost,setup_cost[A],unit_cost[A],capacity[B]", "r,,5,1,10,2,4"));
        rig.plan("study,revisions", "lot,0");
        assertThat(rig.batch().err()).contains("\"capacity[B]\" is ignored: there is no source \"B\"");
        Path result =
                rig.out().resolve("runs").resolve(rig.column("run").get(0)).resolve("result.json");
        Files.writeString(
                result,
                Files.readString(result)
                        .replace("\"warnings\": []", "\"warnings\": [\"Huge.\"], \"whyUnproven\": \"Tiny.\""));
        assertThat(CommandRun.amsp("batch", "--out", rig.out(), "--status").status())
                .isZero();
        assertThat(rig.out().resolve("report.html"))
                .content()
                .contains("3 warnings</strong>", "capacity[B]", ": Huge.", ": Tiny.");
    }
}
