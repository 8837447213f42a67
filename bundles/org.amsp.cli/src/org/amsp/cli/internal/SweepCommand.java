package org.amsp.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.NeutralPlan;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.Session;
import org.amsp.engine.Settings;
import org.amsp.engine.Sweep;
import org.amsp.formulation.method.Bracket;
import org.amsp.io.result.AnswerJson;
import org.amsp.io.result.SweepFolder;
import org.amsp.model.options.RunOption;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** amsp sweep. */
@Command(
        description = "Solve for every limit from 0 to T-1: what each further revision is worth.",
        footer = {
            "  amsp sweep examples/generation-expansion",
            "  amsp sweep examples/lot-sizing --fix 'setup[B]=3' --out results"
        })
final class SweepCommand extends SolvingCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write result.json and report.html there, and a folder of results for each limit.")
    Optional<Path> out = Optional.empty();

    @Mixin
    WorthOption worth = new WorthOption();

    SweepCommand(Context context) {
        super(context, List.of(RunOption.EXPLAIN_TIME));
    }

    @Override
    int run() throws IOException {
        Settings settings = options.settings(context.engine());
        worth.check();
        Loaded loaded = load();
        Optional<SweepFolder> folder = out.map(path ->
                new SweepFolder(path, loaded.committed().program().tree().stageCount(), List.of(Report.FILE)));
        CommittedStudy study = loaded.committed();
        if (study.addedRules().stream()
                .anyMatch(
                        rule -> rule.kind() == RuleKind.LIMIT && rule.decision().equals(Rule.EVERY_DECISION))) {
            context.err()
                    .println("warning: a sweep tries every limit, so --revisions counts only where"
                            + " it names a decision.");
        }
        if (!study.ownLimits().isEmpty()) {
            context.err()
                    .println(Spelling.printable("warning: a decision's own rule prevails, so the sweep's limits do not"
                            + " apply to " + Spelling.list(study.ownLimits()) + "."));
        }
        List<Results> results = context.watching(options.verbose, monitor -> solve(study, settings, monitor, folder));
        Sweep sweep = new Sweep(results.stream().map(Results::answer).toList());
        if (json) {
            print(AnswerJson.of(sweep, results.get(results.size() - 1).diagnosis()));
        } else {
            print(lines(study, sweep));
        }
        AnswerText.remarks(sweep.answers(), ExplanationText.remarks(results.get(results.size() - 1)))
                .forEach(context::remark);
        if (folder.isPresent()) {
            int shown = sweep.advised();
            folder.get()
                    .write(
                            results,
                            Map.of(
                                    Report.FILE,
                                    Report.ofSweep(
                                            folder.get().seenFromAbove(shown, results.get(shown)),
                                            sweep,
                                            shown,
                                            recipe(loaded, settings))));
        }
        return ExitStatus.ofAny(sweep.answers());
    }

    /** For each limit. The one that the report shows has its revisions priced, and the highest is explained. */
    private List<Results> solve(
            CommittedStudy study, Settings settings, Monitor monitor, Optional<SweepFolder> folder) {
        try (Session session = context.engine()
                .session(study, folder.isPresent() ? NeutralPlan.leavingTime(settings) : settings, monitor)) {
            Sweep sweep = session.sweep();
            List<Results> results = new ArrayList<>();
            for (int limit = 0; limit < sweep.answers().size(); limit++) {
                Answer answer = sweep.answers().get(limit);
                boolean hasPolicy = answer.policy().isPresent();
                boolean isHighest = limit == sweep.answers().size() - 1;
                // A limit that has no policy may contradict the other rules.
                Results found =
                        Results.of(hasPolicy || isHighest ? study.and(List.of(Rule.limit(limit))) : study, answer);
                if (isHighest && !hasPolicy) {
                    found = found.explained(context.engine(), settings, monitor);
                }
                if (folder.isPresent() && limit == sweep.advised()) {
                    found = worth.addTo(found.withNeutral(context.engine(), settings, monitor), session);
                }
                results.add(folder.isEmpty() ? found : folder.get().named(limit, found.withDataFiles(data.names())));
            }
            return results;
        }
    }

    private static List<String> lines(CommittedStudy study, Sweep sweep) {
        Sense sense = study.program().sense();
        TextTable table = new TextTable("rrrrrl")
                .row(Stream.concat(
                                Stream.of("revisions", sense.noun(), sense.choose("saves", "gains"), "VAMS", "gap"),
                                study.decisionNames().stream())
                        .toList());
        double before = Double.POSITIVE_INFINITY;
        for (int limit = 0; limit < sweep.answers().size(); limit++) {
            Answer answer = sweep.answers().get(limit);
            List<String> figures = AnswerText.figures(answer);
            String saves = Double.isFinite(before - answer.objective())
                    ? answer.wording()
                            .difference(
                                    Bracket.gap(before, answer.objective()) == 0 ? 0 : before - answer.objective(),
                                    before)
                    : "";
            table.row(Stream.concat(
                            Stream.of(Integer.toString(limit), figures.get(0), saves, figures.get(1), figures.get(2)),
                            AnswerText.cells(answer.schedule(), answer.wording()))
                    .toList());
            before = answer.objective();
        }
        List<String> lines =
                new ArrayList<>(AnswerText.heading(study, sweep.answers().get(0).risk()));
        lines.addAll(table.lines());
        if (sweep.enough().isPresent()) {
            lines.add("");
            lines.add("The fewest revisions that keep 90% of the value of full flexibility: "
                    + sweep.enough().getAsInt() + ".");
            if (!sweep.enoughIsProven()) {
                lines.add("That goes by the policies found: these gaps are too wide to prove it.");
            }
        } else if (sweep.answers().stream().anyMatch(answer -> answer.vams().isPresent())) {
            lines.addAll(List.of("", "No limit was found to keep 90% of the value of full flexibility."));
        }
        return lines;
    }
}
