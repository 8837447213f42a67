package org.amsp.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Effort;
import org.amsp.engine.Exposure;
import org.amsp.engine.Risk;
import org.amsp.engine.Status;
import org.amsp.engine.Vams;
import org.amsp.engine.Wording;
import org.amsp.io.result.Json;
import org.amsp.model.tree.StageNames;

/** The results in a batch's folder. Each run has a folder of its own, so that workers never share a file. */
public final class Store {
    private final Path folder;
    private final Map<String, List<Answer>> known = new HashMap<>();

    public Store(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    private Path file(Run run, String name) {
        return folder.resolve("runs").resolve(run.key()).resolve(name);
    }

    Path log(Task task) {
        return file(task.run(), task.kind().word() + ".log");
    }

    private Path failureFile(Task task) {
        return file(task.run(), task.kind().word() + "-failure.json");
    }

    /** One for each limit, without policies. Empty while there is no whole result. */
    List<Answer> answers(Run run) {
        if (!known.containsKey(run.key())) {
            read(file(run, "result.json"))
                    .filter(answers -> answers.size() == run.limitCount())
                    .filter(answers ->
                            !run.choice().isSimulation() || played(run).isPresent())
                    .ifPresent(answers -> known.put(run.key(), answers));
        }
        return known.getOrDefault(run.key(), List.of());
    }

    void writeAnswers(Run run, List<Json.Content> answers) throws IOException {
        AtomicFiles.write(file(run, "result.json"), Json.file(json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("runs");
            for (Json.Content answer : answers) {
                answer.writeTo(json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }));
    }

    /** For each limit, these fields of its information: NaN where one has no value. */
    List<double[]> information(Run run, List<String> fields) {
        return JsonTree.read(
                        file(run, "result.json"),
                        json -> json.get("runs")
                                .list(limit -> fields.stream()
                                        .mapToDouble(field -> limit.get("information")
                                                .get(field)
                                                .number(Double.NaN))
                                        .toArray()))
                .orElse(List.of());
    }

    Optional<PlayedPart> played(Run run) {
        return PlayedPart.read(file(run, PlayedPart.FILE));
    }

    /** Before the run's answer, which marks it as done. */
    void writePlayed(Run run, PlayedPart part) throws IOException {
        part.write(file(run, PlayedPart.FILE));
    }

    /** What each schedule that was imposed on the run's tree gave. */
    Map<Map<String, List<Integer>>, Answer> trials(Run run) {
        Map<Map<String, List<Integer>>, Answer> trials = new LinkedHashMap<>();
        JsonTree.read(
                        file(run, "regret.json"),
                        json -> json.list(trial -> Map.entry(schedule(trial.get("imposed")), answer(trial))))
                .ifPresent(all -> all.forEach(trial -> trials.put(trial.getKey(), trial.getValue())));
        return trials;
    }

    void writeTrials(Run run, Map<Map<String, List<Integer>>, Answer> trials) throws IOException {
        AtomicFiles.write(file(run, "regret.json"), Json.file(json -> {
            json.writeStartArray();
            for (Map.Entry<Map<String, List<Integer>>, Answer> trial : trials.entrySet()) {
                json.writeStartObject();
                json.writeFieldName("imposed");
                JsonTree.content(trial.getKey()).writeTo(json);
                json.writeStringField("status", trial.getValue().status().word());
                json.writeStringField("method", trial.getValue().method());
                Json.number(json, "objective", trial.getValue().objective());
                Json.number(json, "bound", trial.getValue().bound());
                json.writeEndObject();
            }
            json.writeEndArray();
        }));
    }

    Optional<String> failure(Task task) {
        return JsonTree.read(failureFile(task), json -> json.get("cause").text());
    }

    void writeFailure(Task task, String cause) throws IOException {
        JsonTree.write(failureFile(task), Map.of("cause", cause));
    }

    /** Before a new attempt. */
    void forgetFailure(Task task) throws IOException {
        Files.deleteIfExists(failureFile(task));
    }

    private static Optional<List<Answer>> read(Path file) {
        return JsonTree.read(file, json -> json.get("runs").list(Store::answer));
    }

    private static Answer answer(JsonTree json) {
        String word = json.get("status").text();
        Answer answer = new Answer(
                        Stream.of(Status.values())
                                .filter(status -> status.word().equals(word))
                                .findFirst()
                                .orElse(Status.UNKNOWN),
                        json.get("method").text(),
                        json.get("objective").number(Double.POSITIVE_INFINITY),
                        json.get("bound").number(Double.NEGATIVE_INFINITY),
                        json.get("schedule").isPresent() ? schedule(json.get("schedule")) : Map.of(),
                        Optional.empty())
                .withWork(
                        json.get("seconds").number(0),
                        new Effort((long) json.get("lps").number(0), (long)
                                json.get("mips").number(0)));
        if (json.get("sense").isPresent() && json.get("sense").text().equals(Sense.MAXIMISE.word())) {
            answer = answer.withSense(Sense.MAXIMISE);
        }
        answer = answer.withWording(new Wording(
                new StageNames(
                        json.get("stageNames").isPresent()
                                ? json.get("stageNames").list(JsonTree::text)
                                : List.of()),
                json.get("currency").isPresent() ? json.get("currency").text() : "",
                Map.of()));
        if (json.get("warnings").isPresent()) {
            answer = answer.withWarnings(json.get("warnings").list(JsonTree::text));
        }
        if (json.get("whyUnproven").isPresent()) {
            answer = answer.unprovenBecause(json.get("whyUnproven").text());
        }
        JsonTree risk = json.get("risk");
        if (risk.isPresent()) {
            answer = answer.withRisk(
                    new Risk(risk.get("weight").number(0), risk.get("level").number(0)));
        }
        if (risk.get("mean").isPresent()) {
            answer = answer.withExposure(
                    new Exposure(risk.get("mean").number(0), risk.get("cvar").number(0), Double.NaN));
        }
        JsonTree vams = json.get("vams");
        return !vams.isPresent()
                ? answer
                : answer.withVams(new Vams(
                        vams.get("value").number(Double.NaN),
                        vams.get("low").number(Double.NEGATIVE_INFINITY),
                        vams.get("high").number(Double.POSITIVE_INFINITY),
                        vams.get("twoStage").number(Double.NaN),
                        vams.get("multistage").number(Double.NaN)));
    }

    private static Map<String, List<Integer>> schedule(JsonTree json) {
        return json.map(stages -> stages.list(JsonTree::whole));
    }
}
