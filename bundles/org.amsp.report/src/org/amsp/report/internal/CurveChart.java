package org.amsp.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.view.Axis;
import org.amsp.view.Palette;

/** Value, or else cost, against the number of revisions. */
final class CurveChart {
    private static final int MOST_LABELS = 13;

    /** One point, with the range in which its true value lies. */
    record Mark(int revisions, double value, double low, double high, boolean chosen) {}

    private CurveChart() {}

    /** @param marks at least one, from left to right */
    static Fields ofValue(List<Mark> marks, double width) {
        return of(marks, true, "Value kept", Wording.PLAIN, width);
    }

    /** @param marks in the model's own sign */
    static Fields ofObjective(List<Mark> marks, Answer answer, double width) {
        return of(marks, false, answer.risk().title(answer.sense()), answer.wording(), width);
    }

    private static Fields of(List<Mark> marks, boolean percent, String subject, Wording wording, double width) {
        DoubleSummaryStatistics range = marks.stream()
                .flatMapToDouble(
                        mark -> percent ? DoubleStream.of(0, 100, mark.value()) : DoubleStream.of(mark.value()))
                .map(value -> percent ? Math.rint(value) : value)
                .summaryStatistics();
        Axis up = Axis.covering(range.getMin(), range.getMax(), 5);
        int last = marks.get(marks.size() - 1).revisions();
        Plot plot =
                new Plot(width, 250, Axis.whole(0, last, 12), "revisions for each decision", up, percent ? "%" : "");
        Drawing drawing = plot.drawing();
        for (int i = 1; i < marks.size(); i++) {
            boolean skips = marks.get(i).revisions() - marks.get(i - 1).revisions() > 1;
            String path = "M" + plot.through(marks.subList(i - 1, i + 1), Mark::revisions, Mark::value);
            drawing.stroke(path, Palette.BLUE, skips ? 1.5 : 2.5, skips ? "3 6" : "");
        }
        boolean roomy = marks.size() <= MOST_LABELS * width / Words.FULL_WIDTH / (percent ? 1 : 2);
        for (Mark mark : marks) {
            boolean crowded = marks.stream()
                    .anyMatch(other -> other.chosen()
                            && other.revisions() == mark.revisions()
                            && Math.abs(plot.y(other.value()) - plot.y(mark.value())) < 20);
            draw(
                    plot,
                    up,
                    mark,
                    percent ? Figures.percent(mark.value()) : wording.money(mark.value()),
                    mark.chosen() || roomy && !crowded);
        }
        return drawing.fields(subject + " against the number of revisions");
    }

    private static void draw(Plot plot, Axis up, Mark mark, String value, boolean labelled) {
        Drawing drawing = plot.drawing();
        double x = plot.x(mark.revisions());
        double y = plot.y(mark.value());
        double radius = mark.chosen() ? 7 : 4;
        double top = Math.min(y, plot.y(Math.min(up.to(), mark.high())));
        double foot = plot.y(Math.max(up.from(), mark.low()));
        if (foot - top > 1) {
            drawing.box(x - 4, top, 8, foot - top, 2, Palette.BLUE.tint(0.65));
        }
        drawing.dot(
                x,
                y,
                radius,
                mark.chosen() ? Palette.ORANGE : Palette.BLUE,
                Spelling.count(mark.revisions(), "revision") + ": " + value);
        if (labelled) {
            // A curve that rises from here would cross a centred label.
            drawing.text(mark.value() == 0 ? x - 12 : x, Math.min(top, y - radius) - 6, "strong", value);
        }
    }
}
