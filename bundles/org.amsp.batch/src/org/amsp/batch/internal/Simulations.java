package org.amsp.batch.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.engine.Answer;
import org.amsp.engine.Settings;
import org.amsp.io.csv.CsvWriter;
import org.amsp.report.Recipe;
import org.amsp.report.Report;
import org.amsp.simulation.Evidence;
import org.amsp.simulation.Interval;
import org.amsp.simulation.SimulationFolder;
import org.amsp.simulation.SimulationResults;
import org.amsp.simulation.SimulationText;
import org.amsp.simulation.Strategy;

/** Joins the parts of each simulation that are done, into the files that amsp simulate would write. */
final class Simulations {
    private static final String FOLDER = "simulations";
    private static final String TABLE = "simulations.csv";

    /** @param run its first part that is done */
    private record Joined(Run run, String studyHash, SimulationResults results) {
        String folder() {
            return FOLDER + "/" + run.family();
        }
    }

    private final Manifest manifest;
    private final Store store;
    private final List<Joined> all = new ArrayList<>();

    Simulations(Manifest manifest, Store store) {
        this.manifest = manifest;
        this.store = store;
        manifest.distinct().stream()
                .filter(run -> run.choice().isSimulation())
                .collect(Collectors.groupingBy(Run::family, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(runs -> joined(runs).ifPresent(all::add));
    }

    private Optional<Joined> joined(List<Run> runs) {
        Map<Run, PlayedPart> parts = new LinkedHashMap<>();
        runs.stream()
                .filter(run -> !store.answers(run).isEmpty())
                .sorted(Comparator.comparingInt(run -> run.choice().part()))
                .forEach(run -> store.played(run).ifPresent(part -> parts.put(run, part)));
        return parts.keySet().stream().findFirst().map(first -> joined(first, parts));
    }

    private Joined joined(Run first, Map<Run, PlayedPart> parts) {
        Settings settings = first.choice().settings(1);
        Answer plan = store.answers(first).get(0).withRisk(settings.risk());
        List<String> warnings = new ArrayList<>(parts.values().stream()
                .flatMap(part -> part.warnings().stream())
                .distinct()
                .toList());
        if (parts.keySet().stream()
                .map(run -> store.answers(run).get(0))
                .anyMatch(own ->
                        own.objective() != plan.objective() || !own.schedule().equals(plan.schedule()))) {
            warnings.add("the parts have played different plans, and the first one's is shown."
                    + " Raise the time limit, or impose the schedule with the column fix.");
        }
        PlayedPart any = parts.get(first);
        return new Joined(
                first,
                any.studyHash(),
                new SimulationResults(
                        any.name(),
                        plan,
                        Strategy.playedUnder(settings),
                        parts.values().stream()
                                .flatMap(part -> part.paths().stream())
                                .toList(),
                        any.pathCount(),
                        warnings));
    }

    /** A line for each. */
    List<String> findings(Labels labels) {
        return all.stream()
                .map(joined -> {
                    SimulationText text = SimulationText.of(joined.results());
                    return labels.ofSimulation(joined.run()) + ": " + text.headline() + ". "
                            + text.coverage().stream()
                                    .limit(1)
                                    .map(line -> line + " ")
                                    .collect(Collectors.joining())
                            + "See " + joined.folder() + "/" + Report.FILE + ".";
                })
                .toList();
    }

    /** Writes nothing for a plan that has no paths. */
    void write() throws IOException {
        for (Joined joined : all) {
            new SimulationFolder(store.folder().resolve(joined.folder()))
                    .write(joined.results(), Report.ofSimulation(joined.results(), recipe(joined)));
        }
        if (manifest.runs().stream().anyMatch(run -> run.choice().isSimulation())) {
            AtomicFiles.write(store.folder().resolve(TABLE), this::writeTable);
        }
    }

    /** A study that the plan samples, or whose settings it changes, is in no file. */
    private Recipe recipe(Joined joined) {
        Choice choice = joined.run().choice();
        Path folder = manifest.plan().resolveSibling("");
        List<String> arguments =
                new ArrayList<>(List.of(PathsInput.file(folder, choice).toString()));
        if (choice.has(Column.PATHS_VALUE)) {
            arguments.addAll(List.of("--value", choice.get(Column.PATHS_VALUE)));
        }
        choice.rules().forEach(rule -> arguments.addAll(rule.asArguments()));
        arguments.addAll(choice.settings(Settings.DEFAULT.threads()).asArguments());
        boolean isInFile =
                choice.has(Column.STUDY) && choice.subjects(Column.SET).isEmpty();
        return new Recipe(
                isInFile ? folder.resolve(choice.get(Column.STUDY)).toString() : "", joined.studyHash(), arguments);
    }

    private void writeTable(OutputStream out) throws IOException {
        List<String> asked = ResultsTable.columns(manifest.runs()).stream()
                .filter(column -> !column.equals(Column.PART))
                .toList();
        CsvWriter csv = new CsvWriter(out);
        csv.row(ResultsTable.joined(
                ResultsTable.header(asked),
                List.of("played", "compared"),
                Stream.of(Strategy.values())
                        .flatMap(strategy ->
                                Stream.of("", "_low", "_high", "_infeasible").map(end -> strategy.column() + end))
                        .toList(),
                List.of("vams", "vams_low", "vams_high", "sense", "folder")));
        for (Joined joined : all) {
            SimulationResults results = joined.results();
            Evidence evidence = results.evidence();
            csv.row(ResultsTable.joined(
                    ResultsTable.cells(joined.run(), 0, joined.run().choice().cells(), asked),
                    ResultsTable.numbers(
                            results.paths().size(), evidence.compared().size()),
                    Stream.of(Strategy.values())
                            .flatMap(strategy -> Stream.concat(
                                    cells(evidence.mean(strategy)).stream(),
                                    Stream.of(Integer.toString(evidence.infeasible(strategy)))))
                            .toList(),
                    cells(evidence.vams()),
                    List.of(results.plan().sense().word(), joined.folder())));
        }
        csv.flush();
    }

    private static List<String> cells(Interval interval) {
        return ResultsTable.numbers(interval.value(), interval.low(), interval.high());
    }
}
