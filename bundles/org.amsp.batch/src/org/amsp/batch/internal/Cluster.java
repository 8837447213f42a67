package org.amsp.batch.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.batch.SlurmOptions;
import org.amsp.batch.WorkerOptions;
import org.amsp.batch.internal.SlurmCommands.JobId;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;

/** A batch's jobs on Slurm: those that slurm/jobs.json lists, as they stood when this was made. */
public final class Cluster {
    private static final String FOLDER = JobScripts.FOLDER;

    /** @param tasks by their index in the array; empty for one that was cancelled */
    private record Job(JobId id, List<String> tasks) {}

    private record Place(JobId job, String index) {}

    private final Store store;
    private final Path ledger;
    private final String name;
    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Map<Place, SlurmCommands.Entry> queue = new LinkedHashMap<>();
    private final boolean reachable = SlurmCommands.has("squeue");

    /** Asks the queue first and the files later, so that a task that ends meanwhile is not taken for lost. */
    public Cluster(Store store) throws IOException {
        this.store = store;
        ledger = store.folder().resolve(FOLDER).resolve("jobs.json");
        name = JsonTree.read(ledger, json -> json.get("name").text())
                .orElse("amsp-" + HexFormat.of().toHexDigits(store.folder().hashCode()));
        JsonTree.read(
                        ledger,
                        json -> json.get("jobs")
                                .list(job -> new Job(
                                        new JobId(
                                                job.get("id").text(),
                                                job.get("cluster").isPresent()
                                                        ? job.get("cluster").text()
                                                        : SlurmCommands.LOCAL),
                                        job.get("tasks").list(JsonTree::text))))
                .ifPresent(listed -> listed.forEach(this::add));
        if (!jobs.isEmpty() && reachable) {
            Set<JobId> ids = jobs.stream().map(Job::id).collect(Collectors.toSet());
            for (String cluster : ids.stream().map(JobId::cluster).distinct().toList()) {
                SlurmCommands.queue(store.folder(), cluster, name).stream()
                        .filter(entry -> ids.contains(entry.job()))
                        .forEach(entry -> queue.put(new Place(entry.job(), entry.index()), entry));
            }
        }
    }

    /** @throws BadInputException if there is no sbatch */
    public static void requireSlurm() {
        SlurmCommands.require("sbatch");
        SlurmCommands.require("squeue");
    }

    private void add(Job job) {
        jobs.add(job);
        for (int index = 0; index < job.tasks().size(); index++) {
            places.put(job.tasks().get(index), new Place(job.id(), Integer.toString(index)));
        }
    }

    private void save() throws IOException {
        List<?> listed = jobs.stream()
                .map(job -> new TreeMap<>(
                        Map.of("id", job.id().number(), "cluster", job.id().cluster(), "tasks", job.tasks())))
                .toList();
        JsonTree.write(ledger, new TreeMap<>(Map.of("name", name, "jobs", listed)));
    }

    /** For a task that has left neither a result nor a cause. Empty if Slurm knows nothing of it. */
    public Optional<Standing> standing(Task task) {
        if (!reachable || !places.containsKey(task.id())) {
            return Optional.empty();
        }
        Place place = places.get(task.id());
        if (queue.containsKey(place)) {
            return Optional.of(queue.get(place).state().equals("PENDING") ? Standing.QUEUED : Standing.RUNNING);
        }
        String id = place.job().number() + "_" + place.index();
        String words = Logs.lastWords(ledger.resolveSibling(id + ".log"));
        // It did all that there was to do then: other schedules have taken the lead since.
        return words.equals("The worker ended with status 0.")
                ? Optional.empty()
                : Optional.of(Standing.failed(
                        "Slurm's task " + id + " left no result" + (words.isEmpty() ? "." : ": " + words)));
    }

    /**
     * Whether it is queued or running. One that has recorded its failure is neither, though Slurm may still list it.
     */
    public boolean isBusyWith(Task task) {
        return places.containsKey(task.id())
                && queue.containsKey(places.get(task.id()))
                && store.failure(task).isEmpty();
    }

    /** Why tasks wait, in Slurm's words. A limit that can never be met shows here. */
    public List<String> remarks() {
        Set<String> reasons = queue.values().stream()
                .filter(entry -> entry.state().equals("PENDING"))
                .map(SlurmCommands.Entry::reason)
                .filter(reason -> !Set.of("None", "Dependency").contains(reason))
                .collect(Collectors.toCollection(TreeSet::new));
        return reasons.isEmpty() ? List.of() : List.of("Slurm's reasons for waiting: " + Spelling.list(reasons) + ".");
    }

    private List<JobScript> scripts(Manifest manifest, WorkerOptions workers, SlurmOptions slurm) throws IOException {
        Backlog backlog = new Backlog(manifest, store);
        List<Task> tasks = Stream.concat(backlog.solves().stream(), backlog.possibleRegrets().stream())
                .filter(task -> !isBusyWith(task))
                .toList();
        return new JobScripts(store.folder(), name, workers, slurm, manifest.leaders())
                .of(tasks, SlurmCommands.arraySize(clusterInUse(), slurm.arraySize()));
    }

    /** A job can wait only for jobs on its own cluster, so new ones go where those in the queue are. */
    private Optional<String> clusterInUse() {
        return queue.keySet().stream().map(place -> place.job().cluster()).findFirst();
    }

    public List<String> texts(Manifest manifest, WorkerOptions workers, SlurmOptions slurm) throws IOException {
        return scripts(manifest, workers, slurm).stream().map(JobScript::text).toList();
    }

    /** Submits what is neither done nor in the queue, and returns the jobs' ids. */
    public List<String> submit(Manifest manifest, WorkerOptions workers, SlurmOptions slurm) throws IOException {
        List<String> submitted = new ArrayList<>();
        Set<JobId> alive = queue.keySet().stream().map(Place::job).collect(Collectors.toCollection(HashSet::new));
        Optional<String> cluster = clusterInUse();
        for (JobScript script : scripts(manifest, workers, slurm)) {
            // Slurm throttles each array by itself, so under --jobs they take turns.
            List<String> before = jobs.stream()
                    .filter(job -> alive.contains(job.id()))
                    .filter(job -> job.tasks().stream().anyMatch(task -> slurm.jobs() > 0 || script.waitsFor(task)))
                    .map(job -> job.id().number())
                    .toList();
            // On the command line too, where they prevail over the SBATCH_ variables of the user's profile.
            List<String> options = new ArrayList<>(script.options());
            if (!before.isEmpty()) {
                options.add("--dependency=afterany:" + String.join(":", before));
            }
            Path file = ledger.resolveSibling("job-" + (jobs.size() + 1) + ".sh");
            AtomicFiles.write(file, out -> out.write(script.text().getBytes(StandardCharsets.UTF_8)));
            for (Task task : script.tasks()) {
                store.forgetFailure(task);
            }
            JobId id = SlurmCommands.submit(store.folder(), cluster, options, file);
            cluster = Optional.of(id.cluster());
            add(new Job(id, script.tasks().stream().map(Task::id).toList()));
            save();
            alive.add(id);
            submitted.add(id.number());
        }
        return submitted;
    }

    /** Returns the ids of the jobs that were still in the queue. Their unfinished tasks count as missing. */
    public List<String> cancel() throws IOException {
        if (!jobs.isEmpty()) {
            SlurmCommands.require("squeue");
        }
        Set<JobId> alive = queue.keySet().stream().map(Place::job).collect(Collectors.toSet());
        List<JobId> ids =
                jobs.stream().map(Job::id).filter(alive::contains).collect(Collectors.toCollection(ArrayList::new));
        if (!ids.isEmpty()) {
            // The last first, or the end of one would start those that wait for it.
            Collections.reverse(ids);
            SlurmCommands.cancel(store.folder(), ids);
            Set<String> cancelled = places.keySet().stream()
                    .filter(task -> queue.containsKey(places.get(task)))
                    .collect(Collectors.toSet());
            jobs.replaceAll(job -> new Job(
                    job.id(),
                    job.tasks().stream()
                            .map(task -> cancelled.contains(task) ? "" : task)
                            .toList()));
            save();
        }
        return ids.stream().map(JobId::number).toList();
    }
}
