package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.amsp.common.Numbers;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Wording;
import org.amsp.report.batch.Frontier;
import org.amsp.view.Axis;
import org.amsp.view.Palette;

/** What less risk costs in the mean: a point for each risk weight. */
final class FrontierSection {
    /** Points that lie this near share a label, in the units of drawings. */
    private static final double CROWDED = 14;

    private FrontierSection() {}

    static Fields of(Frontier frontier) {
        List<Answer> answers = frontier.answers();
        Answer first = answers.get(0);
        Wording wording = first.wording();
        return Fields.of("title", Words.name(frontier.label()))
                .and(
                        "caption",
                        wording.withCurrency("CVaR: the mean " + first.sense().noun() + " of "
                                + first.risk().tail()))
                .and("drawing", draw(answers, first.sense(), wording))
                .and(
                        "table",
                        Tables.of(
                                "rrrl",
                                List.of("Risk weight", "Mean", "CVaR", "Stages revised"),
                                answers.stream()
                                        .map(answer -> Tables.row(
                                                "rrrl",
                                                false,
                                                List.of(
                                                        weight(answer),
                                                        wording.cost(mean(answer)),
                                                        wording.cost(cvar(answer)),
                                                        Words.brief(answer.schedule(), wording))))
                                        .toList()));
    }

    private static String weight(Answer answer) {
        return Numbers.brief(answer.risk().weight());
    }

    private static double mean(Answer answer) {
        return answer.sense().signed(answer.exposure().orElseThrow().mean());
    }

    private static double cvar(Answer answer) {
        return answer.sense().signed(answer.exposure().orElseThrow().cvar());
    }

    private static Axis axis(List<Answer> answers, ToDoubleFunction<Answer> figure, int ticks) {
        DoubleSummaryStatistics range = answers.stream().mapToDouble(figure).summaryStatistics();
        return Axis.covering(range.getMin(), range.getMax(), ticks);
    }

    private static Fields draw(List<Answer> answers, Sense sense, Wording wording) {
        Plot plot = new Plot(
                Words.FULL_WIDTH,
                280,
                axis(answers, FrontierSection::mean, 6),
                wording.withCurrency("mean " + sense.noun()),
                axis(answers, FrontierSection::cvar, 5),
                "");
        Drawing drawing = plot.drawing();
        drawing.stroke("M" + plot.through(answers, FrontierSection::mean, FrontierSection::cvar), Palette.BLUE, 2, "");
        List<List<Answer>> crowds = new ArrayList<>();
        for (Answer answer : answers) {
            double x = plot.x(mean(answer));
            double y = plot.y(cvar(answer));
            drawing.dot(x, y, 5, Palette.BLUE, "weight " + weight(answer));
            List<Answer> latest = crowds.isEmpty() ? List.of() : crowds.get(crowds.size() - 1);
            if (latest.isEmpty()
                    || Math.abs(plot.x(mean(latest.get(0))) - x) > 4 * CROWDED
                    || Math.abs(plot.y(cvar(latest.get(0))) - y) > CROWDED) {
                crowds.add(new ArrayList<>());
            }
            crowds.get(crowds.size() - 1).add(answer);
        }
        for (List<Answer> crowd : crowds) {
            Answer first = crowd.get(0);
            drawing.text(
                    Math.min(plot.x(mean(first)) + 7, Words.FULL_WIDTH - (crowd.size() > 1 ? 80 : 30)),
                    plot.y(cvar(first)) - 8,
                    "start strong",
                    weight(first) + (crowd.size() > 1 ? " to " + weight(crowd.get(crowd.size() - 1)) : ""));
        }
        return drawing.fields("CVaR against the mean, for each risk weight");
    }
}
