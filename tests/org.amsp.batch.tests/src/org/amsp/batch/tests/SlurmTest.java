package org.amsp.batch.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Test;

/** What is asked of Slurm, and what is made of its answers. tests/slurm/run does the same with a real one. */
class SlurmTest extends RigCase {
    @Test
    void withoutSbatchItSaysSoButStillPrintsTheScript() throws IOException {
        rig.plan("study,revisions,threads,time_limit", "lot,0..2,2,600");
        CommandRun refused = rig.batch("--slurm");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("sbatch is not on the PATH");
        assertThat(rig.batch(
                                "--slurm",
                                "--dry-run",
                                "--partition",
                                "short",
                                "--account",
                                "a \"b\" $(c)",
                                "--memory",
                                "4G")
                        .out())
                .contains(
                        "#SBATCH --array=0-2\n",
                        "#SBATCH --partition=short\n",
                        "#SBATCH --account=\"a \\\"b\\\" $(c)\"\n",
                        "#SBATCH --mem=4G\n",
                        "#SBATCH --cpus-per-task=2\n",
                        "#SBATCH --time=12\n");
        assertThat(rig.batch("--slurm", "--dry-run", "--account", "a\nb").status())
                .isEqualTo(2);
        assertThat(rig.out()).doesNotExist();
    }

    @Test
    void aTaskRunsInAShellWithItsPathsAsText() throws Exception {
        new FakeSlurm(folder, 10);
        rig.plan("study,revisions", "lot,0|1");
        assertThat(rig.batch("--slurm").status()).isZero();
        ProcessBuilder task =
                new ProcessBuilder("sh", "slurm/job-1.sh").directory(rig.out().toFile());
        task.environment().put("SLURM_ARRAY_TASK_ID", "1");
        assertThat(CommandRun.of(task).status()).isZero();
        rig.batch("--status");
        assertThat(rig.column("status")).containsExactly("failed", "optimal");
        assertThat(rig.out().resolve("ran")).doesNotExist();
    }

    @Test
    void splitsShowsCancelsAndResumes() throws IOException {
        FakeSlurm slurm = new FakeSlurm(folder, 2);
        rig.plan("study,revisions", "lot,0..4");
        assertThat(rig.batch("--slurm", "--time", "1:00:00").out()).contains("Submitted 4 jobs");
        assertThat(slurm.calls())
                .satisfiesExactly(
                        call -> assertThat(call)
                                .contains("--array=0-1 ", "--time=1:00:00")
                                .doesNotContain("dependency"),
                        call -> assertThat(call).contains("--array=0-1 ").doesNotContain("dependency"),
                        call -> assertThat(call).contains("--array=0-0 "),
                        call -> assertThat(call)
                                .contains("--dependency=afterany:101:102:103 ")
                                .doesNotContain("--array"));

        FakeSlurm.work(rig.out(), 101);
        Files.writeString(
                rig.out().resolve("slurm/102_0.log"),
                "slurmstepd: error: *** JOB 7 CANCELLED DUE TO TIME LIMIT ***\nbye\n");
        slurm.queue(
                "102|1|RUNNING|None",
                "103|0|PENDING|PartitionTimeLimit",
                "104|N/A|PENDING|Dependency",
                "9|0|RUNNING|None");
        CommandRun status = rig.batch("--status");
        assertThat(status.status()).isEqualTo(1);
        assertThat(status.out()).contains("PartitionTimeLimit");
        assertThat(rig.column("status")).containsExactly("optimal", "optimal", "failed", "running", "queued");
        assertThat(rig.column("cause").get(2)).contains("102_0", "DUE TO TIME LIMIT");
        assertThat(rig.batch().err()).contains("Slurm is still at work");

        assertThat(rig.batch("--slurm").out()).contains("Submitted 2 jobs");
        assertThat(slurm.calls().get(4)).contains("--array=0-0 ");
        assertThat(rig.column("run").get(2)).isNotBlank();
        assertThat(rig.out().resolve("slurm/job-5.sh"))
                .content()
                .contains(rig.column("run").get(2));

        assertThat(rig.batch("--cancel").status()).isZero();
        assertThat(slurm.cancelled()).isEqualTo("--quiet 104 103 102");
        assertThat(rig.column("status").subList(3, 5)).containsExactly("missing", "missing");
    }

    @Test
    void jobsOnAnotherClusterAreFoundAwaitedAndCancelledThere() throws IOException {
        FakeSlurm slurm = new FakeSlurm(folder, 10, 10_000, "north");
        rig.plan("study,revisions", "lot,0|1");
        rig.batch("--slurm");
        assertThat(slurm.calls().get(1)).contains("--clusters=north ", "--dependency=afterany:101 ");

        slurm.queue("CLUSTER: north", "101|0|RUNNING|None", "101|1|PENDING|Priority", "102|N/A|PENDING|Dependency");
        rig.plan("study,revisions", "lot,0..2");
        rig.batch("--slurm");
        assertThat(slurm.calls().get(2)).contains("--clusters=north ", "--array=0-0 ");
        assertThat(rig.column("status")).startsWith("running", "queued");

        rig.batch("--cancel");
        assertThat(slurm.cancelled()).isEqualTo("--clusters=north --quiet 102 101");
    }

    @Test
    void anArrayFitsTheClustersCountOfJobs() throws IOException {
        FakeSlurm slurm = new FakeSlurm(folder, 1000, 6, "");
        rig.plan("study,revisions", "lot,0..4");
        rig.batch("--slurm", "--array-size", 500);
        assertThat(slurm.calls())
                .satisfiesExactly(
                        call -> assertThat(call).contains("--array=0-2 "),
                        call -> assertThat(call).contains("--array=0-1 "),
                        call -> assertThat(call).doesNotContain("--array", "--clusters"));
    }

    @Test
    void aJobListWithoutClustersIsStillRead() throws IOException {
        FakeSlurm slurm = new FakeSlurm(folder, 10);
        rig.plan("study,revisions", "lot,1");
        rig.batch("--slurm");
        Path list = rig.out().resolve("slurm/jobs.json");
        String older = Files.readString(list).replaceAll("\"cluster\"\\s*:\\s*\"\",", "");
        assertThat(Files.writeString(list, older)).content().doesNotContain("cluster");
        slurm.queue("101|0|RUNNING|None");
        rig.batch("--status");
        assertThat(rig.column("status")).containsExactly("running");
    }

    @Test
    void arraysTakeTurnsUnderALimitOnJobs() throws IOException {
        FakeSlurm slurm = new FakeSlurm(folder, 1000);
        rig.plan("study,revisions", "lot,0..4");
        rig.batch("--slurm", "--jobs", 2, "--array-size", 3);
        assertThat(slurm.calls().get(1)).contains("--array=0-1%2 ", "--dependency=afterany:101 ");
    }

    @Test
    void aStudyThatChangesInTheQueueIsNotSolvedUnderItsOldKey() throws IOException {
        new FakeSlurm(folder, 10);
        rig.plan("study,revisions", "lot,1");
        rig.batch("--slurm");
        Files.writeString(folder.resolve("lot/study.csv"), "initial_inventory,3\n", StandardOpenOption.APPEND);
        assertThat(CommandRun.amsp(
                                "batch-worker",
                                rig.out(),
                                "solve-" + rig.column("run").get(0),
                                1)
                        .status())
                .isNotZero();
        rig.batch("--status");
        assertThat(rig.column("cause").get(0)).contains("the study has changed");
    }
}
