package org.amsp.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.amsp.batch.BatchMonitor;
import org.amsp.batch.WorkerOptions;
import org.amsp.common.FileErrors;
import org.amsp.engine.Figures;
import org.amsp.engine.Settings;

/** Runs tasks in processes on this machine, and ends those that pass their limits. */
public final class LocalWorkers {
    private static final long WATCH_MILLISECONDS = 50;
    private static final int SIGNALLED = 128;

    private final Manifest manifest;
    private final Store store;
    private final WorkerOptions options;
    private final BatchMonitor monitor;

    public LocalWorkers(Manifest manifest, Store store, WorkerOptions options, BatchMonitor monitor) {
        this.manifest = manifest;
        this.store = store;
        this.options = options;
        this.monitor = monitor;
    }

    /** Returns when all have ended. */
    public void run(String step, List<Task> tasks, int jobs) throws IOException {
        if (tasks.isEmpty()) {
            return;
        }
        monitor.begin(step, tasks.size());
        int parallel = Math.min(jobs, tasks.size());
        int threads = Math.max(1, Settings.DEFAULT.threads() / jobs);
        ExecutorService pool = Executors.newFixedThreadPool(parallel);
        try {
            List<Callable<Boolean>> calls = tasks.stream()
                    .<Callable<Boolean>>map(task -> () -> !monitor.isCancelled() && supervise(task, threads))
                    .toList();
            for (Future<Boolean> call : pool.invokeAll(calls)) {
                call.get();
            }
        } catch (InterruptedException e) {
            monitor.cancel();
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private boolean supervise(Task task, int threads) throws IOException, InterruptedException {
        store.forgetFailure(task);
        Optional<String> cause = attempt(task, threads);
        if (monitor.isCancelled()) {
            return false;
        }
        if (cause.isPresent() && store.failure(task).isEmpty()) {
            store.writeFailure(task, cause.get());
        }
        monitor.ended(cause.isEmpty());
        return cause.isEmpty();
    }

    private Optional<String> attempt(Task task, int threads) throws IOException, InterruptedException {
        Path log = store.log(task);
        Files.createDirectories(log.getParent());
        List<String> command = new ArrayList<>(options.command());
        command.addAll(
                List.of(Task.COMMAND, store.folder().toString(), task.id(), Integer.toString(threads), "--attached"));
        // A JVM that crashes leaves its account in the working folder.
        ProcessBuilder builder = Processes.in(log.getParent(), command).redirectOutput(log.toFile());
        long megabytes = task.run().choice().megabytes();
        if (megabytes > 0) {
            builder.environment()
                    .merge("AMSP_JAVA_OPTS", Memory.heapOption(megabytes), (own, heap) -> own + " " + heap);
        }
        Process worker;
        try {
            worker = builder.start();
        } catch (IOException e) {
            return Optional.of("The worker could not be started: " + FileErrors.describe(e) + ".");
        }
        try {
            return watch(worker, options.deadline(task.timeLimit(manifest.leaders())), megabytes)
                    .or(() -> worker.isAlive() ? Optional.empty() : causeOfExit(worker.exitValue(), log));
        } finally {
            worker.descendants().forEach(ProcessHandle::destroyForcibly);
            worker.destroyForcibly().waitFor();
        }
    }

    private Optional<String> watch(Process worker, double deadline, long megabytes) throws InterruptedException {
        long start = System.nanoTime();
        while (!worker.waitFor(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS) && !monitor.isCancelled()) {
            if ((System.nanoTime() - start) / 1e9 > deadline) {
                return Optional.of(
                        "The worker overran its time limit, and was ended after " + Figures.seconds(deadline) + ".");
            }
            if (megabytes > 0 && Memory.resident(worker.pid()) > megabytes) {
                return Optional.of("The worker passed its memory limit of " + megabytes + "M, and was ended.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> causeOfExit(int status, Path log) {
        if (status == 0) {
            return Optional.empty();
        }
        String how = status > SIGNALLED && status < 2 * SIGNALLED
                ? "was killed by signal " + (status - SIGNALLED)
                : "ended with status " + status;
        String words = Logs.lastWords(log);
        return Optional.of("The worker " + how + (words.isEmpty() ? "." : ": " + words));
    }
}
