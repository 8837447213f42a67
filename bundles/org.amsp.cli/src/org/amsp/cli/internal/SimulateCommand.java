package org.amsp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.amsp.analysis.Results;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.report.Report;
import org.amsp.scenarios.SamplePaths;
import org.amsp.simulation.Simulation;
import org.amsp.simulation.SimulationFolder;
import org.amsp.simulation.SimulationJson;
import org.amsp.simulation.SimulationResults;
import org.amsp.simulation.SimulationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** amsp simulate. */
@Command(
        description = "Play the plan on paths that its tree has not seen, beside never and always revising.",
        footer = {
            "  amsp simulate my-study held-out.csv --revisions 2",
            "  amsp simulate my-study held-out.csv --from results --out simulated"
        })
final class SimulateCommand extends SolvingCommand {
    @Parameters(index = "1", paramLabel = "PATHS", description = "A CSV file of paths, as amsp tree takes it.")
    Path file = Path.of("");

    @Mixin
    PathsOptions layout = new PathsOptions();

    @Option(names = "--from", paramLabel = "DIR", description = "Play the schedule of the results there.")
    Optional<Path> from = Optional.empty();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write report.html, path-costs.csv, stage-costs.csv and result.json there.")
    Optional<Path> out = Optional.empty();

    /** @param whyNoPlan empty if there is one */
    private record Outcome(SimulationResults results, List<String> whyNoPlan, double seconds) {}

    SimulateCommand(Context context) {
        super(context, List.of(RunOption.EXPLAIN_TIME));
    }

    @Override
    int run() throws IOException {
        Settings settings = options.settings(context.engine());
        Optional<EarlierRun> earlier = from.map(folder -> earlier(folder, RunOptions.NONE));
        Loaded loaded = load(earlier);
        Simulation simulation = simulation(loaded, earlier);
        Optional<SimulationFolder> folder = out.map(SimulationFolder::new);
        Outcome outcome = context.watching(
                options.verbose,
                monitor -> describe(simulation.progress(), monitor),
                monitor -> play(simulation, loaded.committed(), settings, monitor));
        SimulationResults results = outcome.results().withWarnings(warnings(earlier));
        results.warnings().stream().map(AnswerText::warning).forEach(context::remark);
        folder.ifPresent(
                each -> each.warnings().stream().map(AnswerText::warning).forEach(context::remark));
        outcome.whyNoPlan().forEach(context::remark);
        if (json) {
            print(SimulationJson.of(results, folder.map(SimulationFolder::files).orElse(List.of())));
            SimulationText.of(results).coverage().stream()
                    .map(Spelling::printable)
                    .forEach(context::remark);
        } else if (results.hasPlan()) {
            print(lines(loaded.committed(), outcome));
        }
        if (folder.isPresent()) {
            folder.get().write(results, Report.ofSimulation(results, recipe(loaded, settings, arguments())));
        }
        return results.hasPlan() && results.paths().isEmpty()
                ? ExitStatus.NO_POLICY
                : ExitStatus.of(results.plan().status());
    }

    private Simulation simulation(Loaded loaded, Optional<EarlierRun> earlier) {
        CommittedStudy study = from.isEmpty() ? RuleOptions.requireLimits(loaded.committed()) : loaded.committed();
        Problems problems = new Problems();
        SamplePaths paths = layout.read(file, problems);
        Simulation simulation =
                Simulation.of(context.engine(), loaded.study(), study, paths, Location.of(file.toString()), problems);
        context.print(problems.all());
        return earlier.map(EarlierRun::plan).map(simulation::playing).orElse(simulation);
    }

    private Outcome play(Simulation simulation, CommittedStudy study, Settings settings, Monitor monitor) {
        SimulationResults results = simulation.run(settings, monitor);
        List<String> whyNoPlan = results.hasPlan()
                ? List.of()
                : ExplanationText.remarks(
                        Results.of(study, results.plan()).explained(context.engine(), settings, monitor));
        return new Outcome(results, whyNoPlan, monitor.seconds());
    }

    private static String describe(Simulation.Progress progress, Monitor monitor) {
        return progress.isPlanning()
                ? ProgressLine.describe(monitor)
                : progress.done() + " of " + Spelling.count(progress.total(), "path") + " played  "
                        + Figures.seconds(monitor.seconds());
    }

    private List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(file.toString()));
        layout.value.ifPresent(name -> arguments.addAll(List.of("--value", name)));
        from.ifPresent(folder -> arguments.addAll(List.of("--from", folder.toString())));
        return arguments;
    }

    private static List<String> lines(CommittedStudy study, Outcome outcome) {
        SimulationResults results = outcome.results();
        Answer plan = results.plan();
        SimulationText text = SimulationText.of(results);
        List<String> lines = new ArrayList<>(List.of(AnswerText.heading(study), ""));
        if (!plan.schedule().isEmpty()) {
            lines.add("The schedule that is played (R marks a revision)");
            lines.addAll(AnswerText.grid(plan, study.program().tree().stageCount()));
        }
        lines.add(text.headline());
        if (!results.paths().isEmpty()) {
            TextTable table = new TextTable("lr")
                    .row(text.header().stream()
                            .map(title -> title.toLowerCase(Locale.ROOT))
                            .toList());
            text.rows().forEach(table::row);
            lines.addAll(table.lines());
        }
        lines.add("");
        lines.addAll(text.comparisons());
        text.againstTree().ifPresent(lines::add);
        lines.addAll(text.coverage());
        lines.add("Ranges are 95% intervals. Played "
                + Spelling.count(results.paths().size(), "path") + " in " + Figures.seconds(outcome.seconds()) + ".");
        return lines;
    }
}
