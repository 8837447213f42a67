package org.amsp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.io.StudyFiles;
import org.amsp.io.csv.CsvWriter;
import org.amsp.scenarios.FittedTree;
import org.amsp.scenarios.SamplePaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** amsp tree. */
@Command(
        description = "Make a nodes table from sample paths or history, by clustering them stage by stage.",
        footer = {
            "  amsp tree examples/demand-paths.csv --branches 3,2,2 --out my-study/nodes.csv",
            "  amsp tree weekly.csv --value price --nodes 2000 --out my-study/nodes.csv"
        })
final class TreeCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATHS",
            description = "A CSV file with the columns path and stage, then the values, and optionally weight."
                    + " A stage is a number, a date or a label.")
    Path path = Path.of("");

    @Mixin
    PathsOptions layout = new PathsOptions();

    @Option(
            names = "--branches",
            paramLabel = "B",
            split = ",",
            description = "The children of a node in each stage but the last, such as 3,3,2; or one number for all.")
    List<Integer> branches = new ArrayList<>();

    @Mixin
    NodesOption nodes = new NodesOption();

    @Option(names = "--seed", paramLabel = "S", description = "For --branches. Default: 1.")
    long seed = 1;

    @Option(
            names = "--set",
            paramLabel = "COLUMN=VALUE",
            description = "Add a column that has this value at every node. Repeatable.")
    Map<String, String> constants = new LinkedHashMap<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The CSV file to write, such as my-study/nodes.csv.")
    Path out = Path.of("");

    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    TreeCommand(Context context) {
        super(context);
    }

    @Override
    int run() throws IOException {
        checkShape();
        checkOut();
        Problems problems = new Problems();
        SamplePaths paths = layout.read(path, problems);
        AtomicFiles.requireWritable(out);
        FittedTree tree = nodes.budget.isPresent()
                ? FittedTree.within(paths, nodes.budget.get(), constants)
                : FittedTree.of(paths, branches, seed, constants);
        AtomicFiles.write(out, stream -> CsvWriter.write(tree.nodes(), stream));
        tree.warnings(Location.of(path.toString()), problems);
        nodes.budget.ifPresent(budget -> tree.warnOfFewPaths(paths, budget, Location.of(path.toString()), problems));
        context.print(problems.all());
        if (json) {
            print(generator -> write(generator, paths, tree));
        } else {
            print(lines(paths, tree));
        }
        return ExitStatus.OK;
    }

    private void checkShape() {
        nodes.check(!branches.isEmpty());
        if (nodes.budget.isEmpty() && branches.isEmpty()) {
            throw new BadInputException(
                    Location.of("--branches"), "the tree needs --branches or --nodes.", NodesOption.ONE_SHAPE);
        }
    }

    private void checkOut() {
        if (!List.of("", ".csv", ".txt").contains(StudyFiles.endingOf(out))) {
            throw new BadInputException(
                    Location.of("--out"),
                    Spelling.quote(out.toString()) + " is no name for a CSV table.",
                    "Write nodes.csv in the study's folder; amsp convert then gives the other formats.");
        }
    }

    private List<String> lines(SamplePaths paths, FittedTree tree) {
        List<String> lines = new ArrayList<>(List.of("Wrote " + out + ": " + Spelling.count(tree.nodeCount(), "node")
                + " in " + Spelling.count(paths.stageCount(), "stage") + ", from "
                + Spelling.count(paths.pathCount(), "path") + "."));
        TextTable table = new TextTable("r").row("stage", "nodes", "spread kept");
        for (int stage = 0; stage < tree.stages().size(); stage++) {
            FittedTree.StageFit fit = tree.stages().get(stage);
            table.row(
                    Integer.toString(stage + 1),
                    String.format(Locale.ROOT, "%,d", fit.nodeCount()),
                    Figures.percent(100 * fit.spreadKept()));
        }
        lines.addAll(table.lines());
        lines.add("The tree keeps each stage's mean, and " + Figures.percent(100 * tree.spreadKept())
                + " of the spread (the variance of the scaled columns).");
        paths.stageNames()
                .ifPresent(names -> lines.addAll(List.of(
                        "To call the stages as the paths do, add this line to study.csv:",
                        Spelling.printable("stage_names," + names))));
        return lines;
    }

    private static void write(JsonGenerator json, SamplePaths paths, FittedTree tree) throws IOException {
        json.writeStartObject();
        json.writeNumberField("paths", paths.pathCount());
        json.writeNumberField("nodes", tree.nodeCount());
        json.writeNumberField("spreadKept", 100 * tree.spreadKept());
        Optional<String> names = paths.stageNames();
        if (names.isPresent()) {
            json.writeStringField("stageNames", names.get());
        } else {
            json.writeNullField("stageNames");
        }
        json.writeArrayFieldStart("stages");
        for (FittedTree.StageFit fit : tree.stages()) {
            json.writeStartObject();
            json.writeNumberField("nodes", fit.nodeCount());
            json.writeNumberField("spreadKept", 100 * fit.spreadKept());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
