package org.amsp.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.analysis.Results;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.io.result.AnswerJson;
import org.amsp.model.Study;
import org.amsp.model.rules.Rule;
import org.amsp.model.table.StudyTables;
import org.amsp.simulation.Simulation;
import org.amsp.simulation.SimulationResults;

/** What happens inside a worker process. */
public final class Work {
    private final Engine engine;
    private final Manifest manifest;
    private final Store store;
    private final PathsInput paths;

    public Work(Engine engine, Path folder) {
        this.engine = engine;
        manifest = Manifest.read(folder);
        store = new Store(folder);
        paths = new PathsInput(engine, manifest.plan());
    }

    /** Leaves a result, or else the cause of the failure, which is thrown too. */
    public void perform(String id, int threads) throws IOException {
        Task task = manifest.runs().stream()
                .flatMap(run -> Stream.of(Task.Kind.values()).map(kind -> new Task(kind, run)))
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Location.NOWHERE, "the plan no longer has the task " + Spelling.quote(id) + ".", ""));
        try {
            Settings settings = task.run().choice().settings(threads);
            if (task.run().choice().isSimulation()) {
                simulate(task.run(), settings);
            } else if (task.kind() == Task.Kind.SOLVE) {
                solve(task.run(), settings);
            } else {
                tryLeaders(task.run(), settings.withVams(false));
            }
        } catch (RuntimeException | IOException | OutOfMemoryError e) {
            store.writeFailure(task, cause(e));
            throw e;
        }
    }

    private static String cause(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Allow more with --memory, or in the column memory.";
        }
        return Objects.toString(failure.getMessage(), failure.toString()).replaceAll("\\s*\\R\\s*", " ");
    }

    private Study read(Run run, Problems problems) {
        Study study = new Inputs(engine, manifest.plan()).study(run.choice(), problems);
        if (!paths.hash(run.choice(), StudyTables.hash(study)).equals(run.inputHash())) {
            throw new BadInputException(
                    run.choice().location(),
                    "the study" + (run.choice().isSimulation() ? " or its file of paths" : "")
                            + " has changed since the batch began.",
                    "Run the batch again.");
        }
        return study;
    }

    private CommittedStudy load(Run run) {
        Problems problems = new Problems();
        return engine.compile(read(run, problems), problems).under(run.choice().rules());
    }

    private void simulate(Run run, Settings settings) throws IOException {
        Problems problems = new Problems();
        Study study = read(run, problems);
        Simulation part = paths.part(
                run.choice(),
                study,
                engine.compile(study, problems).under(run.choice().rules()),
                problems);
        SimulationResults results = part.run(settings, new Monitor());
        store.writePlayed(
                run,
                new PlayedPart(
                        results.name(),
                        StudyTables.hash(study),
                        part.pathCount(),
                        results.paths(),
                        results.warnings()));
        store.writeAnswers(run, List.of(AnswerJson.of(results.plan())));
    }

    private void solve(Run run, Settings settings) throws IOException {
        CommittedStudy study = load(run);
        Monitor monitor = new Monitor();
        List<Answer> answers = run.choice().isSweep()
                ? engine.sweep(study, settings, monitor).answers()
                : List.of(engine.solve(study, settings, monitor));
        store.writeAnswers(
                run,
                answers.stream()
                        .map(answer -> settings.information()
                                ? AnswerJson.of(Results.of(study, answer).withInformation(engine, settings, monitor))
                                : AnswerJson.of(answer))
                        .toList());
    }

    private void tryLeaders(Run run, Settings settings) throws IOException {
        Set<Map<String, List<Integer>>> untried = new Backlog(manifest, store).untried(run);
        if (untried.isEmpty()) {
            return;
        }
        CommittedStudy study = load(run);
        Map<Map<String, List<Integer>>, Answer> trials = store.trials(run);
        for (Map<String, List<Integer>> schedule : untried) {
            List<Rule> imposed = schedule.entrySet().stream()
                    .map(decision -> Rule.fix(decision.getKey(), decision.getValue()))
                    .toList();
            trials.put(schedule, engine.solve(study.and(imposed), settings, new Monitor()));
            store.writeTrials(run, trials);
        }
    }
}
