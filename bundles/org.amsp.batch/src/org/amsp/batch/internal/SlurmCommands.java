package org.amsp.batch.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;

/** Calls Slurm's programs, never through a shell. */
final class SlurmCommands {
    /** The cluster of this machine, which has no need of a name. */
    static final String LOCAL = "";

    /** What Slurm allows unless it is set otherwise. */
    private static final int USUAL_ARRAY_SIZE = 1001;
    /** Keeps a script far below the size that Slurm accepts. */
    private static final int LARGEST_ARRAY = 10_000;

    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    private static final Pattern JOB_LIMIT = Pattern.compile("MaxJobCount\\s*=\\s*(\\d{1,9})");
    private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?\\s*$");
    /** They name the clusters that sbatch may use. */
    private static final List<String> CLUSTER_VARIABLES = List.of("SLURM_CLUSTERS", "SBATCH_CLUSTERS");

    /** A job's number means something only on its cluster. */
    record JobId(String number, String cluster) {}

    /** A job, or a task of an array, that has not ended. */
    record Entry(JobId job, String index, String state, String reason) {}

    private SlurmCommands() {}

    private static Optional<Path> find(String program) {
        String folders = System.getProperty("amsp.slurm.path", Objects.toString(System.getenv("PATH"), ""));
        return Stream.of(folders.split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, program).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    static boolean has(String program) {
        return find(program).isPresent();
    }

    static Path require(String program) {
        return find(program)
                .orElseThrow(() -> new BadInputException(
                        Location.NOWHERE,
                        program + " is not on the PATH, so Slurm cannot be reached from here.",
                        "Use a cluster's login node. Without --slurm the plan runs on this machine, and with --dry-run"
                                + " the job scripts are printed."));
    }

    /** @param cluster the one to ask; without one, the user's environment chooses */
    private static String call(Path folder, String program, Optional<String> cluster, List<String> arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(require(program).toString()));
        cluster.filter(name -> !name.equals(LOCAL)).ifPresent(name -> command.add("--clusters=" + name));
        command.addAll(arguments);
        ProcessBuilder builder = Processes.in(folder, command);
        // These would hide jobs from us, or make a program wait.
        builder.environment().keySet().removeIf(name -> name.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_(WAIT|ARRAY_INX)"));
        if (cluster.isPresent()) {
            builder.environment().keySet().removeAll(CLUSTER_VARIABLES);
        }
        Process process = builder.start();
        process.getOutputStream().close();
        try (InputStream out = process.getInputStream()) {
            String text = new String(out.readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw refusal(program, text);
            }
            return text;
        }
    }

    private static BadInputException refusal(String program, String output) {
        return new BadInputException(
                Location.of(program),
                output.isBlank() ? "it failed without a word." : output.strip().replace(program + ": error: ", ""),
                (output.matches("(?s).*(MaxJobCount|queue full|unable to accept job).*")
                                ? "The queue is full: each task counts as a job. Wait until some have ended"
                                : "Fix that")
                        + ", and repeat the command: what has been submitted or finished stays.");
    }

    /**
     * The most tasks in one array.
     *
     * @param cluster without one, all that sbatch may choose from
     * @param wanted 0 for no wish
     */
    static int arraySize(Optional<String> cluster, int wanted) throws IOException {
        List<Integer> limits = new ArrayList<>(wanted > 0 ? List.of(wanted) : List.of());
        for (String name : cluster.map(List::of).orElseGet(SlurmCommands::eligibleClusters)) {
            String config = config(name);
            ARRAY_LIMIT.matcher(config).results().forEach(limit -> limits.add(Integer.parseInt(limit.group(1))));
            // Each task counts as a job. Half leaves room for our last job, and for those of other people.
            JOB_LIMIT
                    .matcher(config)
                    .results()
                    .forEach(limit -> limits.add(Math.max(1, Integer.parseInt(limit.group(1)) / 2)));
        }
        if (limits.contains(0)) {
            throw new BadInputException(
                    Location.of("--slurm"),
                    "this cluster allows no job arrays: its MaxArraySize is 0.",
                    "Run the batch with --jobs N inside one job instead.");
        }
        return Math.min(limits.stream().min(Integer::compare).orElse(USUAL_ARRAY_SIZE), LARGEST_ARRAY);
    }

    private static List<String> eligibleClusters() {
        return CLUSTER_VARIABLES.stream()
                .map(name -> Objects.toString(System.getenv(name), ""))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .filter(names -> !names.equalsIgnoreCase("all"))
                .map(names -> List.of(names.split(",")))
                .orElse(List.of(LOCAL));
    }

    private static String config(String cluster) throws IOException {
        try {
            return call(Path.of("."), "scontrol", Optional.of(cluster), List.of("show", "config"));
        } catch (BadInputException noCluster) {
            // A dry run needs none, and otherwise sbatch will say what is wrong.
            return "";
        }
    }

    static JobId submit(Path folder, Optional<String> cluster, List<String> options, Path script) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--parsable"));
        arguments.addAll(options);
        arguments.add(script.toString());
        String output = call(folder, "sbatch", cluster, arguments);
        MatchResult answer = JOB_ID.matcher(output).results().findFirst().orElseThrow(() -> refusal("sbatch", output));
        return new JobId(answer.group(1), Objects.toString(answer.group(2), cluster.orElse(LOCAL)));
    }

    /** By name, because squeue refuses the id of a job that it has forgotten. */
    static List<Entry> queue(Path folder, String cluster, String name) throws IOException {
        return call(
                        folder,
                        "squeue",
                        Optional.of(cluster),
                        List.of("--noheader", "--all", "--array", "--name=" + name, "--format=%F|%K|%T|%r"))
                .lines()
                .map(line -> line.strip().split("\\|", 4))
                .filter(cells -> cells.length == 4)
                .map(cells -> new Entry(new JobId(cells[0], cluster), cells[1], cells[2], cells[3]))
                .toList();
    }

    static void cancel(Path folder, List<JobId> jobs) throws IOException {
        for (String cluster : jobs.stream().map(JobId::cluster).distinct().toList()) {
            List<String> arguments = new ArrayList<>(List.of("--quiet"));
            jobs.stream().filter(job -> job.cluster().equals(cluster)).forEach(job -> arguments.add(job.number()));
            call(folder, "scancel", Optional.of(cluster), arguments);
        }
    }
}
