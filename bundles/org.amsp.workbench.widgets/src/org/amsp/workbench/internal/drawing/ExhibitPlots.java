package org.amsp.workbench.internal.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.amsp.view.Axis;
import org.amsp.view.Colour;
import org.amsp.view.Distribution;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.results.Exhibit;

/** The charts of the evidence on a plan. */
public final class ExhibitPlots {
    private static final double SPREAD_LINES = 9.5;
    private static final double RUNG_LINES = 1.5;

    private ExhibitPlots() {}

    public static Chart.Plot of(Exhibit.Figure figure) {
        return figure instanceof Exhibit.Rungs rungs ? rungs(rungs) : spreads((Exhibit.Spreads) figure);
    }

    /** The height that it needs, in lines of text. */
    public static double lines(Exhibit.Figure figure) {
        return figure instanceof Exhibit.Rungs rungs
                ? 3 + RUNG_LINES * rungs.rungs().size()
                : SPREAD_LINES;
    }

    /** The run's own plan is filled, and another is an outline over it. */
    private static Chart.Plot spreads(Exhibit.Spreads figure) {
        List<Exhibit.Spread> plans = figure.plans();
        List<Distribution.Bin> own = plans.get(0).bins();
        double tallest = 100
                * plans.stream()
                        .flatMap(plan -> plan.bins().stream())
                        .mapToDouble(Distribution.Bin::probability)
                        .max()
                        .orElseThrow();
        return (pen, width, height) -> {
            Axis up = Axis.covering(0, tallest, Axes.ticksUp(pen, height));
            Axis across =
                    Axis.covering(own.get(0).from(), own.get(own.size() - 1).to(), width / 80);
            Axes axes = new Axes(pen, width, height, across, "", up, figure.title());
            Plots.bars(pen, axes, own, Palette.BLUE.tint(0.6));
            for (Exhibit.Spread plan : plans) {
                boolean isOwn = plan == plans.get(0);
                Colour colour = isOwn ? Palette.BLUE : Palette.VERMILION;
                if (!isOwn) {
                    pen.line(colour, 1, outline(axes, plan.bins()));
                }
                // The other plan's marks are thinner, so that both show where they coincide.
                int weight = isOwn && plans.size() > 1 ? 4 : 2;
                pen.dashed(colour, weight, axes.x(plan.mean()), axes.y(0), axes.x(plan.mean()), axes.y(up.to()));
                pen.line(colour, weight, axes.x(plan.cvar()), axes.y(0), axes.x(plan.cvar()), axes.y(up.to()));
                axes.legend(isOwn ? colour.tint(0.6) : colour, isOwn ? 10 : 1, false, plan.name());
            }
            Colour marks = plans.size() == 1 ? Palette.BLUE : Palette.MUTED;
            axes.legend(marks, 2, true, "mean");
            axes.legend(marks, 2, false, "CVaR");
        };
    }

    private static double[] outline(Axes axes, List<Distribution.Bin> bins) {
        return bins.stream()
                .flatMapToDouble(bin -> DoubleStream.of(
                        axes.x(bin.from()),
                        axes.y(100 * bin.probability()),
                        axes.x(bin.to()),
                        axes.y(100 * bin.probability())))
                .toArray();
    }

    /** Dots, because the scale need not start at zero. */
    private static Chart.Plot rungs(Exhibit.Rungs figure) {
        List<Exhibit.Rung> rungs = figure.rungs();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(figure.reference()),
                        rungs.stream().flatMapToDouble(rung -> DoubleStream.of(rung.value(), rung.from(), rung.to())))
                .filter(Double::isFinite)
                .summaryStatistics();
        return (pen, width, height) -> {
            int line = pen.lineHeight();
            double left = 18
                    + rungs.stream()
                            .mapToInt(rung -> pen.width(rung.name()))
                            .max()
                            .orElse(0);
            double figures = rungs.stream()
                    .filter(rung -> Double.isFinite(rung.value()))
                    .mapToInt(rung -> pen.width(rung.figure()))
                    .max()
                    .orElse(0);
            double right = Math.max(left + 20, width - 18 - figures);
            Axis across = Axis.covering(range.getMin(), range.getMax(), (int) (right - left) / 70);
            DoubleUnaryOperator x = value -> left + across.share(value) * (right - left);
            double top = 1.5 * line;
            double bottom = height - 1.5 * line;
            pen.text(Palette.INK, pen.shortened(figure.title(), width), 0, line / 2.0 + 2, Pen.LEFT);
            for (double tick : across.ticks()) {
                pen.line(Palette.RULE.tint(0.4), 1, x.applyAsDouble(tick), top, x.applyAsDouble(tick), bottom);
                pen.text(Palette.MUTED, across.label(tick), x.applyAsDouble(tick), bottom + 0.7 * line, Pen.CENTRE);
            }
            double reference = x.applyAsDouble(figure.reference());
            pen.dashed(Palette.MUTED, 1, reference, top, reference, bottom);
            for (int i = 0; i < rungs.size(); i++) {
                Exhibit.Rung rung = rungs.get(i);
                double y = top + (bottom - top) * (i + 0.5) / rungs.size();
                pen.text(Palette.INK, rung.name(), 0, y, Pen.LEFT);
                pen.text(Palette.INK, pen.shortened(rung.figure(), width - left + 10), width, y, Pen.RIGHT);
                if (Double.isFinite(rung.value())) {
                    Colour colour = rung.isOurs() ? Palette.ORANGE : Palette.BLUE;
                    pen.line(colour.tint(0.5), 4, x.applyAsDouble(rung.from()), y, x.applyAsDouble(rung.to()), y);
                    pen.dot(colour, x.applyAsDouble(rung.value()), y, 6);
                }
            }
        };
    }
}
