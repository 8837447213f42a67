package org.amsp.workbench.internal.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.amsp.analysis.Information;
import org.amsp.analysis.Results;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ReadFiles;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.RunArguments;
import org.amsp.engine.Session;
import org.amsp.engine.Settings;
import org.amsp.engine.Sweep;
import org.amsp.formulation.Formulation;
import org.amsp.io.program.ProgramFiles;
import org.amsp.io.result.ResultFiles;
import org.amsp.io.result.ResultFolder;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.options.RunOptions;
import org.amsp.report.Recipe;
import org.amsp.report.Report;
import org.amsp.simulation.SimulationFolder;
import org.amsp.workbench.internal.results.Replanned;
import org.amsp.workbench.internal.results.Simulated;

/** Writes what is shown of a study to files that the user chooses. */
public record Exports(Studio studio, OpenStudy study) {
    /** The files of {@code amsp solve --out}. */
    public void results() {
        write(filesOf(resultsOfRun(), reportOfRun()), () -> {});
    }

    /** The same for a replan. */
    public void replan(Replanned replan) {
        write(filesOf(replan), () -> study.findings().unexported().exported(replan));
    }

    /** The files of {@code amsp simulate --out}. */
    public void simulation(Simulated played) {
        write(filesOf(played), () -> study.findings().unexported().exported(played));
    }

    /** Writes a folder of results, on the thread that does the files. */
    interface ToFolder {
        void write(Path folder) throws IOException;
    }

    static ToFolder filesOf(Replanned replan) {
        return filesOf(replan::results, named -> Report.of(named, replan.recipe()));
    }

    static ToFolder filesOf(Simulated played) {
        return folder -> new SimulationFolder(folder)
                .write(played.results(), Report.ofSimulation(played.results(), played.recipe()));
    }

    private static ToFolder filesOf(Supplier<Results> results, Function<Results, Report> report) {
        return folder -> {
            Results found = results.get();
            ResultFolder files = new ResultFolder(
                    folder,
                    found.prices().isPresent() ? List.of(Report.FILE, ResultFolder.PRICES) : List.of(Report.FILE));
            Results named = files.named(found);
            files.write(named, Map.of(Report.FILE, report.apply(named)));
        };
    }

    private void write(ToFolder files, Runnable whenWritten) {
        folderForResults()
                .ifPresent(folder -> studio.tasks().then(write(studio, folder, () -> files.write(folder)), written -> {
                    if (written) {
                        whenWritten.run();
                    }
                }));
    }

    private Optional<Path> folderForResults() {
        return studio.prompts()
                .folder("Export Results")
                .filter(folder -> !Files.exists(folder.resolve(ResultFiles.RESULT))
                        || studio.prompts()
                                        .choose(
                                                "Replace the results?",
                                                folder + " holds results already.",
                                                "Cancel",
                                                "Replace")
                                == 1);
    }

    public void report() {
        Supplier<Results> results = resultsOfRun();
        Function<Results, Report> report = reportOfRun();
        studio.prompts()
                .fileToWrite("Export Report", study.name(), List.of(".html"))
                .ifPresent(file ->
                        write(studio, file, () -> report.apply(results.get()).write(file)));
    }

    /** For any thread. It solves, with the default method and solver, to price and explain the run. */
    private Supplier<Results> resultsOfRun() {
        Outcome outcome = study.runs().current().orElseThrow();
        CommittedStudy solved = outcome.study().orElseThrow();
        Settings ofRun = Settings.of(RunOptions.of(outcome.run()));
        Settings settings = Settings.DEFAULT
                .withGap(ofRun.gap())
                .withPrices(ofRun.prices())
                .withRisk(ofRun.risk())
                .withInformation(ofRun.information());
        Optional<Information> kept = Information.of(outcome.run());
        return () -> {
            Monitor monitor = new Monitor();
            Results plain = Results.of(solved, outcome.answer());
            try (Session session = studio.engine().session(solved, settings, monitor)) {
                return kept.map(plain::withInformation)
                        .orElse(plain)
                        .explained(studio.engine(), settings, monitor)
                        .withNeutral(studio.engine(), settings, monitor)
                        .withWorth(session);
            }
        };
    }

    /** With the sweep that the run is a part of. */
    private Function<Results, Report> reportOfRun() {
        Outcome outcome = study.runs().current().orElseThrow();
        Run run = outcome.run();
        String source = fileOf(run).map(Path::toString).orElse("");
        int stageCount = outcome.study().orElseThrow().program().tree().stageCount();
        List<String> options = RunTables.withoutLimit(run);
        List<Run> alike = study.runs().all().stream()
                .filter(other -> RunTables.withoutLimit(other).equals(options))
                .toList();
        Optional<Integer> limit = RunTables.limit(run, stageCount);
        Optional<Sweep> sweep = RunTables.sweepAround(run, alike, stageCount);
        if (stageCount == 1 || limit.isEmpty() || sweep.isEmpty()) {
            Recipe recipe = new Recipe(source, run.getInputHash(), run.getArguments());
            return results -> Report.of(results, recipe);
        }
        List<Answer> answers = new ArrayList<>(sweep.get().answers());
        answers.set(limit.get(), outcome.answer());
        Recipe recipe = new Recipe(source, run.getInputHash(), options);
        return results -> Report.ofSweep(results, new Sweep(answers), limit.get(), recipe);
    }

    private Optional<Path> fileOf(Run run) {
        return study.home()
                .filter(home -> home.hash().equals(run.getInputHash()) && !home.wasChangedByOthers())
                .map(Home::path);
    }

    /** Under the study's rules and those of the Solve view. */
    public void program(String formulation) {
        RunArguments arguments = study.solving()
                .form()
                .parse(
                        studio.engine(),
                        Formulation.installed().thirdPartyBundle(formulation).isPresent());
        Study snapshot = study.snapshot();
        studio.prompts()
                .fileToWrite("Export Program", study.name(), List.of(".mps", ".lp"))
                .ifPresent(file -> write(studio, file, () -> {
                    ProgramFiles.requireWritable(file);
                    CommittedStudy committed = studio.engine().compile(snapshot).under(arguments.rules());
                    ProgramFiles.write(
                            Formulation.installed()
                                    .get(formulation)
                                    .build(
                                            arguments.settings().risk().appliedTo(committed.program()),
                                            committed.rules(),
                                            arguments.settings().tuning()),
                            committed.program().sense(),
                            file);
                }));
    }

    /** @throws BadInputException unless the tables that the run was solved on are the ones in the study's file */
    public String command() {
        Run run = study.runs().current().orElseThrow().run();
        Path file = fileOf(run)
                .orElseThrow(() -> new BadInputException(
                        Location.NOWHERE,
                        "No command repeats this run, because its data is in no file.",
                        study.runs().isStale(run) ? "Solve again, and save the study." : "Save the study first."));
        return CommandText.solve(file, run.getArguments());
    }

    /** Work for the thread that does the files. */
    public interface Writing {
        void run() throws IOException;
    }

    /** It replaces no file of an open study. Completes with whether it was written. */
    public static CompletableFuture<Boolean> write(Studio studio, Path target, Writing writing) {
        List<Home> homes =
                studio.studies().stream().flatMap(open -> open.home().stream()).toList();
        studio.say("Writing " + target + " …");
        CompletableFuture<Optional<String>> news = studio.tasks().onFiles("The export failed", () -> {
            try (ReadFiles kept = ReadFiles.protect()) {
                homes.forEach(home -> home.files().forEach(ReadFiles::note));
                writing.run();
            }
            return "Wrote " + target;
        });
        return news.thenApply(done -> {
            studio.say(done.orElse(""));
            return done.isPresent();
        });
    }
}
