package org.amsp.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Ranked;
import org.amsp.engine.Settings;
import org.amsp.engine.Wording;
import org.amsp.io.result.AnswerJson;
import picocli.CommandLine.Command;

/** amsp rank. */
@Command(
        description = "List every schedule that uses all its revisions, with its cost or profit and VAMS.",
        footer = {
            "  amsp rank examples/lot-sizing --revisions 1",
            "  amsp rank examples/lot-sizing --revisions 2 --fix 'setup[B]=4,5'"
        })
final class RankCommand extends SolvingCommand {
    RankCommand(Context context) {
        super(context, List.of());
    }

    @Override
    int run() {
        Settings settings = options.settings(context.engine());
        CommittedStudy study = RuleOptions.requireLimits(load().committed());
        List<Ranked> ranking =
                context.watching(options.verbose, monitor -> context.engine().rank(study, settings, monitor));
        if (json) {
            print(AnswerJson.of(ranking));
        } else {
            TextTable table = new TextTable("rrrrl")
                    .row(Stream.concat(
                                    Stream.of("rank", study.program().sense().noun(), "VAMS", "gap"),
                                    study.decisionNames().stream())
                            .toList());
            for (int i = 0; i < ranking.size(); i++) {
                table.row(Stream.of(
                                Stream.of(ranking.get(i).answer().policy().isPresent() ? Integer.toString(i + 1) : ""),
                                AnswerText.figures(ranking.get(i).answer()).stream(),
                                AnswerText.cells(ranking.get(i).schedule(), Wording.of(study.program())))
                        .flatMap(cells -> cells)
                        .toList());
            }
            print(AnswerText.heading(study, settings.risk()));
            print(table.lines());
        }
        List<Answer> answers = ranking.stream().map(Ranked::answer).toList();
        AnswerText.remarks(answers, AnswerText.remarks(answers.get(0))).forEach(context::remark);
        return ExitStatus.ofAny(answers);
    }
}
