package org.amsp.report.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.amsp.engine.Wording;
import org.amsp.view.Axis;
import org.amsp.view.Palette;

/** A drawing with two labelled axes. */
final class Plot {
    private static final double TOP = 26;
    private static final double BOTTOM = 40;
    private static final double RIGHT = 10;
    private static final double CHARACTER = 7;

    private final Drawing drawing;
    private final Axis across;
    private final Axis up;
    private final double left;
    private final double right;
    private final double bottom;

    /** @param unit follows each number on the upward axis */
    Plot(double width, double height, Axis across, String acrossTitle, Axis up, String unit) {
        this(width, height, across, across::label, acrossTitle, up, unit);
    }

    /** With the stages across, by their names. */
    static Plot byStage(double width, double height, int stageCount, Wording wording, Axis up, String unit) {
        Axis across = Axis.whole(1, stageCount, Math.min(10, Words.stageTicks(wording, 0.8 * width)));
        return new Plot(
                width,
                height,
                across,
                tick -> Words.tick(wording.stageName((int) Math.round(tick))),
                "stage",
                up,
                unit);
    }

    private Plot(
            double width,
            double height,
            Axis across,
            DoubleFunction<String> label,
            String acrossTitle,
            Axis up,
            String unit) {
        drawing = new Drawing(width, height);
        this.across = across;
        this.up = up;
        double margin = 10
                + CHARACTER
                        * up.ticks().stream()
                                .mapToInt(tick -> (up.label(tick) + unit).length())
                                .max()
                                .orElse(0);
        // The data keeps away from the edges, so that labels above the outer points fit.
        double inset = width / 24;
        left = margin + inset;
        right = width - RIGHT - inset;
        bottom = height - BOTTOM;
        for (double tick : up.ticks()) {
            drawing.line(margin, y(tick), width - RIGHT, y(tick), Palette.RULE);
            drawing.text(margin - 6, y(tick) + 4, "end", up.label(tick) + unit);
        }
        for (double tick : across.ticks()) {
            drawing.line(x(tick), bottom, x(tick), bottom + 4, Palette.MUTED);
            drawing.text(x(tick), bottom + 17, "", label.apply(tick));
        }
        drawing.text((left + right) / 2, height - 5, "", acrossTitle);
    }

    Drawing drawing() {
        return drawing;
    }

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(double value) {
        return bottom - up.share(value) * (bottom - TOP);
    }

    /** The points of a path through the items, without its first command. */
    <T> String through(List<T> items, ToDoubleFunction<T> acrossValue, ToDoubleFunction<T> upValue) {
        return items.stream()
                .map(item -> Drawing.at(x(acrossValue.applyAsDouble(item)), y(upValue.applyAsDouble(item))))
                .collect(Collectors.joining(" "));
    }
}
