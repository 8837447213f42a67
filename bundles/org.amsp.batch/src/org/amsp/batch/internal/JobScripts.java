package org.amsp.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.batch.SlurmOptions;
import org.amsp.batch.WorkerOptions;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;

/** Packs tasks into arrays. All tasks of an array have the same needs. */
final class JobScripts {
    /** Within a batch's folder. */
    static final String FOLDER = "slurm";

    /** The longest limit that is passed on: a year. */
    private static final double MOST_MINUTES = 525_600;

    private record Needs(Task.Kind kind, int threads, long megabytes, String time) {}

    private final Path folder;
    private final String jobName;
    private final WorkerOptions workers;
    private final SlurmOptions slurm;
    private final int leaders;

    JobScripts(Path folder, String jobName, WorkerOptions workers, SlurmOptions slurm, int leaders) {
        if (!folder.toString().matches("[^\\\\\\p{Cc}]*")) {
            throw new BadInputException(
                    Location.of("--out"),
                    "Slurm cannot write logs under " + Spelling.quote(folder.toString()) + ".",
                    "Choose a path without backslashes and line breaks.");
        }
        this.folder = folder;
        this.jobName = jobName;
        this.workers = workers;
        this.slurm = slurm;
        this.leaders = leaders;
    }

    /** In the order of the tasks, and last the job that writes the tables and the report. */
    List<JobScript> of(List<Task> tasks, int arraySize) {
        List<JobScript> scripts = new ArrayList<>();
        tasks.stream()
                .collect(Collectors.groupingBy(this::needs, LinkedHashMap::new, Collectors.toList()))
                .forEach((needs, alike) -> {
                    for (int first = 0; first < alike.size(); first += arraySize) {
                        scripts.add(array(needs, alike.subList(first, Math.min(alike.size(), first + arraySize))));
                    }
                });
        if (!tasks.isEmpty()) {
            Needs first = needs(tasks.get(0));
            long megabytes = tasks.stream()
                    .mapToLong(task -> task.run().choice().megabytes())
                    .max()
                    .orElse(0);
            scripts.add(new JobScript(
                    List.of(),
                    options(new Needs(first.kind(), 1, megabytes, first.time()), "%j.log"),
                    List.of("exec " + amsp("batch", "--status", "--out", folder.toString()))));
        }
        return scripts;
    }

    private Needs needs(Task task) {
        double minutes = Math.max(1, Math.ceil(workers.deadline(task.timeLimit(leaders)) / 60));
        String time = slurm.time().isEmpty() && minutes <= MOST_MINUTES ? Numbers.brief(minutes) : slurm.time();
        Choice choice = task.run().choice();
        return new Needs(task.kind(), choice.settings(1).threads(), choice.megabytes(), time);
    }

    private JobScript array(Needs needs, List<Task> tasks) {
        List<String> options = options(needs, "%A_%a.log");
        options.add(1, "--array=0-" + (tasks.size() - 1) + (slurm.jobs() > 0 ? "%" + slurm.jobs() : ""));
        List<String> commands = new ArrayList<>();
        commands.add(tasks.stream().map(Task::id).collect(Collectors.joining(" \\\n  ", "set -- \\\n  ", "")));
        commands.add("shift \"$SLURM_ARRAY_TASK_ID\"");
        if (needs.megabytes() > 0) {
            commands.add("export AMSP_JAVA_OPTS=\"${AMSP_JAVA_OPTS-} " + Memory.heapOption(needs.megabytes()) + "\"");
        }
        commands.add(amsp(Task.COMMAND, folder.toString()) + " \"$1\" " + needs.threads());
        commands.add("status=$?");
        commands.add("echo \"The worker ended with status $status.\"");
        commands.add("exit $status");
        return new JobScript(tasks, options, commands);
    }

    private String amsp(String... arguments) {
        return ShellWords.join(workers.command()) + " " + ShellWords.join(List.of(arguments));
    }

    /** sbatch takes a single % in the log's path for a pattern. */
    private List<String> options(Needs needs, String log) {
        long megabytes = needs.megabytes();
        String memory = megabytes % 1024 == 0 ? megabytes / 1024 + "G" : megabytes + "M";
        return Stream.of(
                        "--job-name=" + jobName,
                        "--output=" + folder.resolve(FOLDER).toString().replace("%", "%%") + "/" + log,
                        "--ntasks=1",
                        "--cpus-per-task=" + needs.threads(),
                        "--partition=" + slurm.partition(),
                        "--account=" + slurm.account(),
                        "--time=" + needs.time(),
                        "--mem=" + (megabytes > 0 ? memory : ""))
                .filter(option -> option.indexOf('=') < option.length() - 1)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
