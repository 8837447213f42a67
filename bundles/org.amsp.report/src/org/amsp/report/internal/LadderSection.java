package org.amsp.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.amsp.analysis.Information;
import org.amsp.analysis.Information.Rung;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.view.Axis;
import org.amsp.view.Colour;
import org.amsp.view.Palette;

/** The value of information: five ways to plan, on one scale. */
final class LadderSection {
    private static final double ROW = 36;
    private static final double LEFT = 150;
    private static final double RIGHT = Words.FULL_WIDTH - 130;
    private static final double FOOT = 44;

    private LadderSection() {}

    static Fields of(Information information, Answer answer) {
        return Fields.of("lead", String.join(" ", information.sentences(answer)))
                .and("drawing", draw(information.ladder(), answer));
    }

    /** Dots, because the scale does not start at zero. */
    private static Fields draw(List<Rung> ladder, Answer answer) {
        Sense sense = answer.sense();
        DoubleSummaryStatistics range = ladder.stream()
                .mapToDouble(rung -> sense.signed(rung.cost()))
                .filter(Double::isFinite)
                .summaryStatistics();
        Axis across = Axis.covering(range.getMin(), range.getMax(), 5);
        double bottom = ROW * ladder.size();
        Drawing drawing = new Drawing(Words.FULL_WIDTH, bottom + FOOT);
        for (double tick : across.ticks()) {
            drawing.line(x(across, tick), 0, x(across, tick), bottom, Palette.RULE);
            drawing.text(x(across, tick), bottom + 17, "", across.label(tick));
        }
        String title = answer.wording().withCurrency(answer.risk().noun(sense));
        drawing.text((LEFT + RIGHT) / 2, bottom + FOOT - 5, "", title);
        double ours = x(across, answer.modelObjective());
        drawing.stroke("M" + Drawing.at(ours, 0) + " " + Drawing.at(ours, bottom), Palette.ORANGE, 1, "3 4");
        for (int i = 0; i < ladder.size(); i++) {
            Rung rung = ladder.get(i);
            double y = ROW * (i + 0.5);
            String weight = i == Information.OURS ? " strong" : "";
            drawing.text(0, y + 4, "start" + weight, rung.name());
            drawing.text(Words.FULL_WIDTH, y + 4, "end" + weight, rung.figure(answer));
            if (!Double.isNaN(rung.cost())) {
                double x = x(across, sense.signed(rung.cost()));
                Colour colour = i == Information.OURS ? Palette.ORANGE : Palette.BLUE;
                drawing.stroke("M" + Drawing.at(ours, y) + " " + Drawing.at(x, y), colour.tint(0.6), 4, "");
                drawing.dot(x, y, 7, colour, rung.name() + ": " + rung.figure(answer));
            }
        }
        return drawing.fields("The " + answer.risk().noun(sense) + " of five ways to plan");
    }

    private static double x(Axis across, double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }
}
