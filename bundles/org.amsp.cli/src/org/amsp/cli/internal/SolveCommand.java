package org.amsp.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.analysis.NeutralPlan;
import org.amsp.analysis.Replanning;
import org.amsp.analysis.Results;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ReadFiles;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Runs;
import org.amsp.engine.Session;
import org.amsp.engine.Settings;
import org.amsp.io.StudyFiles;
import org.amsp.io.result.AnswerJson;
import org.amsp.io.result.ResultFolder;
import org.amsp.model.Run;
import org.amsp.model.options.RunOption;
import org.amsp.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** amsp solve. */
@Command(
        description = "Find the best schedule and policy, with a proof.",
        footer = {
            "  amsp solve examples/generation-expansion --revisions 2",
            "  amsp solve examples/generation-expansion --revisions 1 --revisions 'build[gas]=3'",
            "  amsp solve examples/lot-sizing --revisions 2 --fix 'setup[A]=2,5' --json --out results",
            "  amsp solve examples/lot-sizing --from results --at n2 --out results-at-n2"
        })
final class SolveCommand extends SolvingCommand {

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write report.html, results.xlsx, commitments.csv, policy.csv and result.json there.")
    Optional<Path> out = Optional.empty();

    @Mixin
    WorthOption worth = new WorthOption();

    @Option(names = "--plan", description = "Also print what to commit to in each situation, and where the money goes.")
    boolean plan;

    @Mixin
    ReplanOptions replan = new ReplanOptions();

    @Option(names = "--save", paramLabel = "FILE.amsp", description = "Save the study there, with this run added.")
    Optional<Path> save = Optional.empty();

    SolveCommand(Context context) {
        super(context, RunOption.of(RunOption.Scope.RESULTS));
    }

    @Override
    int run() throws IOException {
        Settings settings = options.settings(context.engine());
        boolean prices = settings.prices();
        worth.check();
        replan.check(save.isPresent());
        Optional<EarlierRun> earlier = replan.from().map(from -> earlier(from, replan.declared.given()));
        Loaded loaded = load(earlier);
        CommittedStudy study = loaded.committed();
        Optional<Replanning> replanning = replan.of(study, earlier);
        Optional<ResultFolder> folder = out.map(path ->
                new ResultFolder(path, prices ? List.of(Report.FILE, ResultFolder.PRICES) : List.of(Report.FILE)));
        save.ifPresent(this::requireStudyFile);

        Results found = context.watching(options.verbose, monitor -> {
            if (replanning.isPresent()) {
                return replanning
                        .get()
                        .solve(context.engine(), settings, monitor)
                        .withWarnings(warnings(earlier));
            }
            Settings first = out.isPresent() ? NeutralPlan.leavingTime(settings) : settings;
            try (Session session = context.engine().session(study, first, monitor)) {
                Results solved = Results.of(study, session.solve()).explained(context.engine(), first, monitor);
                return out.isPresent()
                        ? worth.addTo(solved.withNeutral(context.engine(), settings, monitor), session)
                        : solved;
            }
        });
        Answer answer = found.answer();
        Results results = folder.map(named -> named.named(found.withDataFiles(data.names())))
                .orElse(found);
        AnswerText.warnings(List.of(results.answer())).forEach(context::remark);
        if (json && prices && out.isEmpty()) {
            context.remark("warning: JSON has no prices. Add --out DIR for prices.csv.");
        }
        if (json) {
            results.information().ifPresent(ladder -> ladder.findings().forEach(context::remark));
            print(AnswerJson.of(results));
            ExplanationText.remarks(results).forEach(context::remark);
        } else if (answer.policy().isPresent()) {
            print(AnswerText.lines(results));
            print(plan ? new PlanText(results).details() : List.of());
            print(PricesText.lines(results));
        } else {
            ExplanationText.remarks(results).forEach(context::remark);
        }
        if (folder.isPresent()) {
            folder.get()
                    .write(
                            results,
                            Map.of(Report.FILE, Report.of(results, recipe(loaded, settings, replan.arguments()))));
        }
        if (save.isPresent()) {
            Run run = Runs.record(answer, Runs.options(study, settings), loaded.study());
            found.information().ifPresent(information -> information.storeIn(run));
            loaded.study().getRuns().add(run);
            context.save(loaded.study(), save.get());
        }
        return ExitStatus.of(answer.status());
    }

    private void requireStudyFile(Path file) {
        if (!StudyFiles.endingOf(file).equals(".amsp")) {
            throw new BadInputException(
                    Location.of("--save"),
                    Spelling.quote(file.toString()) + " cannot hold a run.",
                    "End the name with .amsp.");
        }
        if (Files.isRegularFile(path) && StudyFiles.endingOf(path).equals(".amsp")) {
            // The study's own file may take the run, because it loses nothing by that.
            ReadFiles.release(path);
        }
        AtomicFiles.requireWritable(file);
    }
}
