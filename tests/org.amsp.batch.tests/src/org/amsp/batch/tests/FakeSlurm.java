package org.amsp.batch.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.amsp.fixtures.CommandRun;

/** Scripts in the place of Slurm's programs. Jobs count from 101, and run only when a test says so. */
final class FakeSlurm {
    private final Path programs;

    FakeSlurm(Path folder, int arraySize) throws IOException {
        this(folder, arraySize, 10_000, "");
    }

    /** @param cluster where sbatch sends the jobs, so that only there the other programs find them; empty for here */
    FakeSlurm(Path folder, int arraySize, int jobCount, String cluster) throws IOException {
        programs = folder.resolve("slurm-programs");
        Rig.script(programs.resolve("sbatch"), """
                here=$(dirname "$0")
                echo "$*" >>"$here/calls"
                echo "$((100 + $(grep -c '' "$here/calls")))%s"
                """.formatted(cluster.isEmpty() ? "" : ";" + cluster));
        String onlyThere = cluster.isEmpty() ? "" : "[ \"$1\" = --clusters=" + cluster + " ] || exit 0\n";
        Rig.script(programs.resolve("squeue"), onlyThere + "cat \"$(dirname \"$0\")/queue\"\n");
        Rig.script(programs.resolve("scancel"), "echo \"$*\" >\"$(dirname \"$0\")/cancelled\"\n");
        Rig.script(programs.resolve("scontrol"), """
                echo 'MaxArraySize            = %d'
                echo 'MaxJobCount             = %d'
                """.formatted(arraySize, jobCount));
        queue();
    }

    void queue(String... lines) throws IOException {
        Files.write(programs.resolve("queue"), List.of(lines));
    }

    List<String> calls() throws IOException {
        return Files.readAllLines(programs.resolve("calls"));
    }

    String cancelled() throws IOException {
        return Files.readString(programs.resolve("cancelled")).strip();
    }

    /** Does the tasks of a job's script in this JVM, which is much faster than a process for each. */
    static void work(Path out, int job) throws IOException {
        String script = Files.readString(out.resolve("slurm/job-" + (job - 100) + ".sh"));
        List<MatchResult> tasks = Pattern.compile("(solve|regret)-[0-9a-f]{20}")
                .matcher(script)
                .results()
                .toList();
        assertThat(tasks).as(script).isNotEmpty();
        for (MatchResult task : tasks) {
            assertThat(CommandRun.amsp("batch-worker", out, task.group(), 1).status())
                    .isZero();
        }
    }
}
