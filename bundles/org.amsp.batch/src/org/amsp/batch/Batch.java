package org.amsp.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.batch.internal.Backlog;
import org.amsp.batch.internal.Choice;
import org.amsp.batch.internal.Cluster;
import org.amsp.batch.internal.Collector;
import org.amsp.batch.internal.FolderLock;
import org.amsp.batch.internal.LocalWorkers;
import org.amsp.batch.internal.Manifest;
import org.amsp.batch.internal.PlanCheck;
import org.amsp.batch.internal.Run;
import org.amsp.batch.internal.Store;
import org.amsp.batch.internal.Task;
import org.amsp.batch.internal.Work;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.ReadFiles;
import org.amsp.engine.Engine;

/** A validated plan, and the folder for its results. */
public final class Batch {
    public static final String RESULTS = Collector.RESULTS;
    /** The command of amsp that calls {@link #work}. */
    public static final String WORKER_COMMAND = Task.COMMAND;

    private final Manifest manifest;
    private final Path folder;

    private Batch(Manifest manifest, Path folder) {
        this.manifest = manifest;
        this.folder = folder.toAbsolutePath();
    }

    /**
     * Validates a plan and all its studies. Writes nothing.
     *
     * @param defaults by column, for the cells that a row leaves empty
     * @param leaders how many of the schedules chosen on sampled trees are tried on all of them
     * @param problems receives the warnings
     * @throws BadInputException with the errors of all rows
     */
    public static Batch plan(
            Engine engine, Path plan, Map<String, String> defaults, int leaders, Path folder, Problems problems) {
        Choice fallback = new Choice(defaults, "", Location.of("the command line"));
        fallback.settings(1);
        fallback.megabytes();
        List<Run> runs;
        try (ReadFiles inputs = ReadFiles.protect()) {
            runs = new PlanCheck(engine).runs(plan, defaults, problems);
            Stream.concat(Collector.FILES.stream(), Stream.of(Manifest.FILE))
                    .forEach(name -> AtomicFiles.requireWritable(folder.resolve(name)));
        }
        List<String> arguments = new ArrayList<>(
                List.of(plan.toString(), "--out", folder.toString(), "--leaders", Integer.toString(leaders)));
        defaults.forEach((column, value) -> arguments.addAll(List.of("--" + column.replace('_', '-'), value)));
        List<String> warnings = problems.all().stream().map(Problem::toString).toList();
        return new Batch(new Manifest(plan.toAbsolutePath(), arguments, leaders, runs, warnings), folder);
    }

    /** The batch that was last started in a folder. */
    public static Batch open(Path folder) {
        return new Batch(Manifest.read(folder), folder);
    }

    /** Does one task, in a worker process. */
    public static void work(Engine engine, Path folder, String task, int threads) throws IOException {
        new Work(engine, folder).perform(task, threads);
    }

    /** How many runs have no result yet. */
    public int runsLeft() {
        return new Backlog(manifest, new Store(folder)).solves().size();
    }

    /** How many different runs the plan has. */
    public int runCount() {
        return manifest.distinct().size();
    }

    /** Runs on this machine what is missing, failed or changed, and then writes the tables and the report. */
    public Summary run(WorkerOptions options, int jobs, BatchMonitor monitor) throws IOException {
        try (FolderLock lock = new FolderLock(folder)) {
            Store store = new Store(folder);
            Cluster cluster = new Cluster(store);
            Backlog backlog = new Backlog(manifest, store);
            if (Stream.concat(backlog.solves().stream(), backlog.regrets().stream())
                    .anyMatch(cluster::isBusyWith)) {
                throw new BadInputException(
                        Location.of(folder.toString()),
                        "Slurm is still at work on this batch.",
                        "Add --slurm to submit the rest, --status to see how it stands, or --cancel to end it.");
            }
            manifest.write(folder);
            LocalWorkers workers = new LocalWorkers(manifest, store, options, monitor);
            workers.run("runs", backlog.solves(), jobs);
            workers.run("regrets", backlog.regrets(), jobs);
            return new Collector(manifest, store, task -> Optional.empty()).collect(List.of());
        }
    }

    /** The job scripts that {@link #submit} would hand to sbatch. It writes nothing, and needs no Slurm. */
    public List<String> scripts(WorkerOptions options, SlurmOptions slurm) throws IOException {
        return new Cluster(new Store(folder)).texts(manifest, options, slurm);
    }

    /**
     * Submits what is neither done nor in Slurm's queue, and returns the jobs' ids at once.
     *
     * @throws BadInputException if there is no sbatch, or it refuses a job
     */
    public List<String> submit(WorkerOptions options, SlurmOptions slurm) throws IOException {
        Cluster.requireSlurm();
        try (FolderLock lock = new FolderLock(folder)) {
            Cluster cluster = new Cluster(new Store(folder));
            manifest.write(folder);
            return cluster.submit(manifest, options, slurm);
        }
    }

    /** Ends the batch's jobs on Slurm, and returns their ids. Finished results stay. */
    public List<String> cancel() throws IOException {
        try (FolderLock lock = new FolderLock(folder)) {
            return new Cluster(new Store(folder)).cancel();
        }
    }

    /** Writes the tables and the report from the results so far. */
    public Summary collect() throws IOException {
        Store store = new Store(folder);
        Cluster cluster = new Cluster(store);
        return new Collector(manifest, store, cluster::standing).collect(cluster.remarks());
    }
}
