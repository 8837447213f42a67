package org.amsp.workbench.internal.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.engine.Sweep;
import org.amsp.engine.Vams;
import org.amsp.engine.Wording;
import org.amsp.view.Axis;
import org.amsp.view.Colour;
import org.amsp.view.Distribution;
import org.amsp.view.FanChart;
import org.amsp.view.FanChart.Slice;
import org.amsp.view.Palette;
import org.amsp.view.SweepCurve;
import org.amsp.view.SweepCurve.Step;

/** The charts. Lines differ in dash or weight as well as in colour. */
public final class Plots {
    private static final int BINS = 20;

    private Plots() {}

    public static Chart.Plot fan(FanChart fan, Wording wording) {
        List<Slice> slices = fan.slices();
        if (slices.isEmpty()) {
            return Chart.notice(fan.name() + " holds no numbers.");
        }
        double least = slices.stream().mapToDouble(Slice::min).min().orElseThrow();
        int last = slices.get(slices.size() - 1).stage();
        double most = slices.stream().mapToDouble(Slice::max).max().orElseThrow();
        return (pen, width, height) -> {
            Axes axes = new Axes(
                    pen,
                    width,
                    height,
                    Axis.whole(1, last, width / Math.max(40, pen.width(wording.stageName(last)) + 24)),
                    tick -> wording.stageName((int) Math.round(tick)),
                    "stage",
                    Axis.covering(least, most, Axes.ticksUp(pen, height)),
                    wording.withUnit(fan.name(), fan.name()) + " over the scenarios");
            axes.band(Palette.BLUE.tint(0.85), slices, Slice::stage, Slice::min, Slice::max);
            axes.band(Palette.BLUE.tint(0.6), slices, Slice::stage, Slice::p10, Slice::p90);
            pen.line(Palette.BLUE, 2, axes.points(slices, Slice::stage, Slice::median));
            pen.dashed(Palette.VERMILION, 2, axes.points(slices, Slice::stage, Slice::mean));
            slices.forEach(slice -> pen.dot(Palette.BLUE, axes.x(slice.stage()), axes.y(slice.median()), 3));
            axes.legend(Palette.BLUE, 2, false, "median");
            axes.legend(Palette.VERMILION, 2, true, "mean");
            axes.legend(Palette.BLUE.tint(0.6), 10, false, "10–90%");
            axes.legend(Palette.BLUE.tint(0.85), 10, false, "all");
        };
    }

    /** What the chart of a sweep measures upwards. */
    public static String sweepTitle(Sweep sweep, Sense sense, Wording wording) {
        return SweepCurve.of(sweep).hasValue()
                ? "Value of full flexibility that is kept (VAMS, %)"
                : wording.withCurrency(sweep.answers().get(0).risk().title(sense));
    }

    public static Chart.Plot sweep(Sweep sweep, Sense sense, Wording wording) {
        SweepCurve curve = SweepCurve.of(sweep);
        List<Step> steps = curve.points();
        if (steps.isEmpty()) {
            return Chart.notice("The sweep found no policy.");
        }
        boolean value = curve.hasValue();
        ToDoubleFunction<Step> level =
                value ? step -> step.vams().orElseThrow().value() : step -> sense.signed(step.cost());
        DoubleSummaryStatistics range = steps.stream().mapToDouble(level).summaryStatistics();
        return (pen, width, height) -> {
            int ticks = Axes.ticksUp(pen, height);
            Axes axes = new Axes(
                    pen,
                    width,
                    height,
                    Axis.whole(0, steps.get(steps.size() - 1).revisions(), width / 40),
                    "revisions",
                    value
                            ? Axis.covering(Math.min(0, range.getMin()), Math.max(100, range.getMax()), ticks)
                            : Axis.covering(range.getMin(), range.getMax(), ticks),
                    sweepTitle(sweep, sense, wording));
            pen.line(Palette.BLUE, 2, axes.points(steps, Step::revisions, level));
            for (Step step : steps) {
                double x = axes.x(step.revisions());
                double y = axes.y(level.applyAsDouble(step));
                pen.dot(Palette.BLUE, x, y, 4);
                if (value && curve.enough().equals(OptionalInt.of(step.revisions()))) {
                    pen.area(Palette.VERMILION, Pen.diamond(x, y, 8));
                    axes.legend(
                            Palette.VERMILION,
                            10,
                            false,
                            Figures.percent(level.applyAsDouble(step)) + " with "
                                    + Spelling.count(step.revisions(), "revision"));
                }
            }
        };
    }

    public static Chart.Plot spread(Distribution costs, Sense sense, Wording wording) {
        List<Distribution.Bin> bins = costs.histogram(BINS);
        double tallest = 100
                * bins.stream().mapToDouble(Distribution.Bin::probability).max().orElseThrow();
        double mean = costs.mean();
        return (pen, width, height) -> {
            Axis up = Axis.covering(0, tallest, Axes.ticksUp(pen, height));
            Axes axes = new Axes(
                    pen,
                    width,
                    height,
                    Axis.covering(costs.min(), costs.max(), width / 80),
                    wording.withCurrency(sense.noun() + " of a scenario"),
                    up,
                    "Probability (%)");
            bars(pen, axes, bins, Palette.BLUE.tint(0.25));
            pen.dashed(Palette.VERMILION, 2, axes.x(mean), axes.y(0), axes.x(mean), axes.y(up.to()));
            axes.legend(Palette.VERMILION, 2, true, "mean " + wording.cost(mean));
        };
    }

    static void bars(Pen pen, Axes axes, List<Distribution.Bin> bins, Colour colour) {
        for (Distribution.Bin bin : bins) {
            double left = axes.x(bin.from());
            pen.box(
                    colour,
                    left,
                    axes.y(100 * bin.probability()),
                    Math.max(left + 3, axes.x(bin.to()) - 1),
                    axes.y(0),
                    0);
        }
    }

    public static Chart.Plot progress(List<Monitor.Progress> samples, Sense sense, Wording wording) {
        DoubleSummaryStatistics range = samples.stream()
                .flatMapToDouble(sample -> DoubleStream.of(sample.cost(), sample.bound()))
                .map(sense::signed)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return Chart.notice("No policy and no bound yet.");
        }
        double end =
                samples.stream().mapToDouble(Monitor.Progress::seconds).max().orElseThrow();
        return (pen, width, height) -> {
            Axes axes = new Axes(
                    pen,
                    width,
                    height,
                    Axis.covering(0, end, width / 70),
                    "seconds",
                    Axis.covering(range.getMin(), range.getMax(), Axes.ticksUp(pen, height)),
                    wording.withCurrency("Best " + sense.noun() + " and proven bound"));
            double[] cost = stairs(axes, samples, sample -> sense.signed(sample.cost()));
            pen.line(Palette.BLUE, 2, cost);
            double[] bound = stairs(axes, samples, sample -> sense.signed(sample.bound()));
            pen.dashed(Palette.VERMILION, 2, bound);
            if (bound.length > 0) {
                pen.dot(Palette.VERMILION, bound[bound.length - 2], bound[bound.length - 1], 2);
            }
            if (cost.length > 0) {
                pen.dot(Palette.BLUE, cost[cost.length - 2], cost[cost.length - 1], 3);
            }
            axes.legend(Palette.BLUE, 2, false, sense.noun());
            axes.legend(Palette.VERMILION, 2, true, "bound");
        };
    }

    private static double[] stairs(
            Axes axes, List<Monitor.Progress> samples, ToDoubleFunction<Monitor.Progress> value) {
        double[] points = axes.points(
                samples.stream()
                        .filter(sample -> Double.isFinite(value.applyAsDouble(sample)))
                        .toList(),
                Monitor.Progress::seconds,
                value);
        return IntStream.range(0, points.length / 2)
                .mapToObj(i -> DoubleStream.of(
                        points[2 * i], points[Math.max(1, 2 * i - 1)], points[2 * i], points[2 * i + 1]))
                .flatMapToDouble(corner -> corner)
                .toArray();
    }

    /** Where a run's cost lies between never revising and always revising, and where the what-if's does. */
    public static Chart.Plot between(Vams vams, Optional<Double> tried, Sense sense, Wording wording) {
        return (pen, width, height) -> {
            int line = pen.lineHeight();
            double y = line + 14;
            DoubleUnaryOperator x = percent -> 8 + (width - 16) * Math.max(0, Math.min(1, percent / 100));
            String range = Figures.percent(vams.low()).equals(Figures.percent(vams.high()))
                    ? ""
                    : " (" + Figures.percent(vams.low()) + " to " + Figures.percent(vams.high()) + ")";
            String keeps = "Keeps " + Figures.percent(vams.value()) + " of the value of full flexibility";
            pen.text(
                    Palette.INK,
                    pen.width(keeps + range) < width ? keeps + range : pen.shortened(keeps, width),
                    0,
                    line / 2.0,
                    Pen.LEFT);
            pen.box(Palette.RULE, x.applyAsDouble(0), y - 4, x.applyAsDouble(100), y + 4, 8);
            pen.box(Palette.BLUE.tint(0.35), x.applyAsDouble(0), y - 4, x.applyAsDouble(vams.value()), y + 4, 8);
            pen.dot(Palette.BLUE, x.applyAsDouble(vams.value()), y, 7);
            tried.ifPresent(cost -> pen.area(
                    Palette.VERMILION,
                    Pen.diamond(
                            x.applyAsDouble(100 * (vams.twoStage() - cost) / (vams.twoStage() - vams.multistage())),
                            y,
                            8)));
            String never = "two-stage " + wording.cost(sense.signed(vams.twoStage()));
            String always = "multistage " + wording.cost(sense.signed(vams.multistage()));
            double below = y + 9 + line / 2.0;
            pen.text(Palette.MUTED, pen.shortened(never, width / 2.0 - 2), 0, below, Pen.LEFT);
            pen.text(Palette.MUTED, pen.shortened(always, width / 2.0 - 2), width, below, Pen.RIGHT);
        };
    }
}
