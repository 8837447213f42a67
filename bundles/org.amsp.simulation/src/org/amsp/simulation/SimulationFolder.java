package org.amsp.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.io.ListedResults;
import org.amsp.io.csv.CsvWriter;
import org.amsp.io.result.ResultFolder;
import org.amsp.simulation.PlayedPath.Outcome;

/** The folder that a simulation's files go to. The tables are in the model's own sign. */
public final class SimulationFolder {
    public static final String PATH_COSTS = "path-costs.csv";
    public static final String STAGE_COSTS = "stage-costs.csv";

    private static final String REPORT = "report.html";
    private static final List<Strategy> COLUMNS = List.of(Strategy.OURS, Strategy.TWO_STAGE, Strategy.MULTISTAGE);

    private final ResultFolder folder;

    /** Refuses a folder that could not be written or holds a solve's results, before any time is spent. */
    public SimulationFolder(Path path) {
        if (ListedResults.in(path).contains(ListedResults.POLICY) && Files.exists(path.resolve(ListedResults.POLICY))) {
            throw new BadInputException(
                    Location.of(path.toString()),
                    "this folder holds the results of a solve, and the simulation's would replace them.",
                    "Choose another folder, so that the plan is kept.");
        }
        folder = ResultFolder.withOnly(path, List.of(PATH_COSTS, STAGE_COSTS, REPORT));
    }

    /** On each file that does not get its usual name, because a file of the user's has that. */
    public List<String> warnings() {
        return folder.warnings();
    }

    /** The names of the files, as result.json lists them. */
    public List<String> files() {
        return folder.fileNames();
    }

    /** Writes all files or none. */
    public void write(SimulationResults results, AtomicFiles.Content report) throws IOException {
        folder.write(
                Map.of(
                        PATH_COSTS,
                        out -> writePaths(results, out),
                        STAGE_COSTS,
                        out -> writeStages(results, out),
                        REPORT,
                        report),
                SimulationJson.of(results, files()));
    }

    private static void writePaths(SimulationResults results, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(Stream.of(
                        Stream.of("path", "weight", "leaf"),
                        COLUMNS.stream().map(Strategy::column),
                        COLUMNS.stream().map(strategy -> strategy.column() + "_status"))
                .flatMap(names -> names)
                .toList());
        for (PlayedPath path : results.paths()) {
            List<String> cells = new ArrayList<>(List.of(
                    path.name(),
                    Numbers.exact(path.weight()),
                    path.nodes().get(path.nodes().size() - 1)));
            cells.addAll(cells(path, outcome -> outcome.isDone() ? amount(results, outcome.total()) : ""));
            cells.addAll(cells(
                    path,
                    outcome -> outcome.ending().word() + (outcome.isDone() ? "" : " in stage " + outcome.failedIn())));
            csv.row(cells);
        }
        csv.flush();
    }

    private static void writeStages(SimulationResults results, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(Stream.concat(
                        Stream.of("path", "stage", "node"), COLUMNS.stream().map(Strategy::column))
                .toList());
        for (PlayedPath path : results.paths()) {
            for (int before = 0; before < path.nodes().size(); before++) {
                int place = before;
                List<String> cells = new ArrayList<>(List.of(
                        path.name(), Integer.toString(place + 1), path.nodes().get(place)));
                cells.addAll(cells(
                        path,
                        outcome -> place < outcome.stageCosts().size()
                                ? amount(results, outcome.stageCosts().get(place))
                                : ""));
                csv.row(cells);
            }
        }
        csv.flush();
    }

    private static List<String> cells(PlayedPath path, Function<Outcome, String> cell) {
        return COLUMNS.stream()
                .map(strategy -> path.outcomes().containsKey(strategy) ? cell.apply(path.outcome(strategy)) : "")
                .toList();
    }

    private static String amount(SimulationResults results, double cost) {
        return Numbers.exact(results.plan().sense().signed(cost) + 0.0);
    }
}
