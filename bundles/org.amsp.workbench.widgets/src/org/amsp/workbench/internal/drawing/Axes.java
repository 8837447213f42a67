package org.amsp.workbench.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.amsp.view.Axis;
import org.amsp.view.Colour;
import org.amsp.view.Palette;

/** The frame of a chart: a title and a legend above, ticks and rules, and the way from values to pixels. */
final class Axes {
    private final Pen pen;
    private final Axis across;
    private final Axis up;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;
    private final double legendY;
    private double legendX;

    Axes(Pen pen, int width, int height, Axis across, String acrossTitle, Axis up, String upTitle) {
        this(pen, width, height, across, across::label, acrossTitle, up, upTitle);
    }

    /** @param label of a tick across */
    Axes(
            Pen pen,
            int width,
            int height,
            Axis across,
            DoubleFunction<String> label,
            String acrossTitle,
            Axis up,
            String upTitle) {
        this.pen = pen;
        this.across = across;
        this.up = up;
        int line = pen.lineHeight();
        left = Math.max(16 + widest(up, up::label), 4 + pen.width(label.apply(across.from())) / 2.0);
        right = width - 12 - pen.width(label.apply(across.to())) / 2.0;
        top = 2 * line;
        bottom = height - 2 * line - 8;
        legendY = height - line / 2.0 - 3;
        legendX = 16 + widest(up, up::label);
        pen.text(Palette.INK, pen.shortened(upTitle, width - 16), 8, line / 2.0 + 4, Pen.LEFT);
        for (double tick : up.ticks()) {
            pen.line(Palette.RULE.tint(tick == up.from() ? 0 : 0.4), 1, left, y(tick), right, y(tick));
            pen.text(Palette.MUTED, up.label(tick), left - 8, y(tick), Pen.RIGHT);
        }
        double free = Double.NEGATIVE_INFINITY;
        int room = widest(across, label) + 6;
        for (double tick : across.ticks()) {
            pen.line(Palette.RULE, 1, x(tick), bottom, x(tick), bottom + 3);
            if (x(tick) >= free) {
                pen.text(Palette.MUTED, label.apply(tick), x(tick), bottom + 4 + line / 2.0, Pen.CENTRE);
                free = x(tick) + room;
            }
        }
        pen.text(Palette.MUTED, acrossTitle, width - 8, legendY, Pen.RIGHT);
    }

    private int widest(Axis axis, DoubleFunction<String> label) {
        return axis.ticks().stream()
                .mapToInt(tick -> pen.width(label.apply(tick)))
                .max()
                .orElse(0);
    }

    /** As many ticks as a height has room for. */
    static int ticksUp(Pen pen, int height) {
        return Math.max(2, Math.min(6, (int) ((height - 4.5 * pen.lineHeight()) / (1.25 * pen.lineHeight()))));
    }

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(double value) {
        return bottom - up.share(value) * (bottom - top);
    }

    <T> double[] points(List<T> items, ToDoubleFunction<T> xValue, ToDoubleFunction<T> yValue) {
        return items.stream()
                .flatMapToDouble(item -> DoubleStream.of(x(xValue.applyAsDouble(item)), y(yValue.applyAsDouble(item))))
                .toArray();
    }

    <T> void band(
            Colour colour,
            List<T> items,
            ToDoubleFunction<T> xValue,
            ToDoubleFunction<T> low,
            ToDoubleFunction<T> high) {
        List<T> back = new ArrayList<>(items);
        Collections.reverse(back);
        pen.area(
                colour,
                DoubleStream.concat(
                                Arrays.stream(points(items, xValue, low)), Arrays.stream(points(back, xValue, high)))
                        .toArray());
    }

    void legend(Colour colour, int thickness, boolean dashed, String text) {
        if (dashed) {
            pen.dashed(colour, thickness, legendX, legendY, legendX + 16, legendY);
        } else {
            pen.line(colour, thickness, legendX, legendY, legendX + 16, legendY);
        }
        pen.text(Palette.MUTED, text, legendX + 20, legendY, Pen.LEFT);
        legendX += pen.width(text) + 32;
    }
}
