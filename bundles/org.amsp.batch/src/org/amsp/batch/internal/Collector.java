package org.amsp.batch.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.batch.Summary;
import org.amsp.common.AtomicFiles;
import org.amsp.engine.Answer;
import org.amsp.engine.Status;
import org.amsp.report.Report;
import org.amsp.report.batch.BatchReport;
import org.amsp.report.batch.Robustness;
import org.apache.commons.codec.digest.DigestUtils;

/** Gathers what the workers have left into the batch's tables and report. */
public final class Collector {
    public static final String RESULTS = "results.csv";

    private static final String ROBUSTNESS = "robustness.csv";
    private static final String VOTES = "stages.csv";
    /** All that it writes. */
    public static final List<String> FILES = List.of(RESULTS, ROBUSTNESS, VOTES, Report.FILE);

    private final Manifest manifest;
    private final Store store;
    private final Function<Task, Optional<Standing>> cluster;

    /** @param cluster where a task that was submitted stands */
    public Collector(Manifest manifest, Store store, Function<Task, Optional<Standing>> cluster) {
        this.manifest = manifest;
        this.store = store;
        this.cluster = cluster;
    }

    /** @param remarks stand before the findings in the summary */
    public Summary collect(List<String> remarks) throws IOException {
        List<Outcome> outcomes =
                manifest.runs().stream().flatMap(this::outcomes).toList();
        Labels labels = new Labels(manifest.runs());
        Findings findings = new Findings(manifest, store, labels);
        List<Robustness> samples = findings.telling();
        Simulations simulations = new Simulations(manifest, store);
        simulations.write();
        List<String> simulated = simulations.findings(labels);
        Summary summary = summary(
                Stream.concat(
                                Stream.concat(remarks.stream(), simulated.stream()),
                                samples.stream()
                                        .filter(sample -> manifest.leaders() > 0)
                                        .map(sample -> sample.label() + ": " + sample.advice()))
                        .toList(),
                labels);
        BatchReport report = new BatchReport(
                String.valueOf(manifest.plan().getFileName()),
                summary.runs(),
                summary.failures(),
                samples,
                Curves.of(outcomes, labels),
                outcomes.stream()
                        .map(outcome -> new BatchReport.Row(
                                labels.ofRun(outcome.run(), outcome.place()), outcome.status(), outcome.answer()))
                        .toList(),
                Stream.concat(Stream.of("amsp", "batch"), manifest.arguments().stream())
                        .toList(),
                DigestUtils.sha256Hex(manifest.runs().stream().map(Run::key).collect(Collectors.joining(" "))),
                manifest.warnings(),
                Frontiers.of(outcomes, labels),
                simulated);
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(store.folder().resolve(RESULTS), out -> ResultsTable.write(outcomes, store, out));
            files.add(store.folder().resolve(ROBUSTNESS), findings::writeLeaders);
            files.add(store.folder().resolve(VOTES), findings::writeVotes);
            files.add(store.folder().resolve(Report.FILE), report);
            files.commit();
        }
        return summary;
    }

    private Standing standing(Task task) {
        return store.failure(task)
                .map(Standing::failed)
                .or(() -> cluster.apply(task))
                .orElse(Standing.MISSING);
    }

    private Stream<Outcome> outcomes(Run run) {
        List<Answer> answers = store.answers(run);
        if (answers.isEmpty()) {
            Standing standing = standing(new Task(Task.Kind.SOLVE, run));
            return IntStream.range(0, run.limitCount())
                    .mapToObj(place -> new Outcome(run, place, standing.word(), Optional.empty(), standing.cause()));
        }
        return IntStream.range(0, answers.size())
                .mapToObj(place -> new Outcome(
                        run, place, answers.get(place).status().word(), Optional.of(answers.get(place)), ""));
    }

    private Summary summary(List<String> findings, Labels labels) {
        Map<String, Integer> runs = new LinkedHashMap<>();
        Map<String, Integer> regrets = new LinkedHashMap<>();
        List<String> failures = new ArrayList<>();
        for (Run run : manifest.distinct()) {
            List<Answer> answers = store.answers(run);
            // A sweep's low limits may well be infeasible. It stands as its worst limit that has a policy does.
            answers.stream()
                    .map(Answer::status)
                    .filter(status -> status != Status.INFEASIBLE)
                    .max(Comparator.naturalOrder())
                    .or(() -> answers.stream().map(Answer::status).findFirst())
                    .ifPresent(status -> runs.merge(status.word(), 1, Integer::sum));
        }
        Backlog backlog = new Backlog(manifest, store);
        for (Task task : Stream.concat(backlog.solves().stream(), backlog.regrets().stream())
                .toList()) {
            Standing standing = standing(task);
            boolean solve = task.kind() == Task.Kind.SOLVE;
            (solve ? runs : regrets).merge(standing.word(), 1, Integer::sum);
            if (standing.word().equals(Standing.FAILED)) {
                Run run = task.run();
                failures.add((run.choice().isSweep() ? labels.ofTree(run) : labels.ofRun(run, 0)) + " (line "
                        + run.choice().location().line() + ", " + (solve ? "run " : "regrets of run ") + run.key()
                        + "): " + standing.cause());
            }
        }
        return new Summary(runs, regrets, failures, findings);
    }
}
