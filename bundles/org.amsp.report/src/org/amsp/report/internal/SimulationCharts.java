package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.amsp.domain.Sense;
import org.amsp.engine.Wording;
import org.amsp.simulation.Evidence;
import org.amsp.simulation.Interval;
import org.amsp.simulation.PlayedPath;
import org.amsp.simulation.SimulationResults;
import org.amsp.simulation.Strategy;
import org.amsp.view.Axis;
import org.amsp.view.Colour;
import org.amsp.view.Palette;

/** The charts of a simulation, over the paths that are compared. */
final class SimulationCharts {
    private static final double LABELS = 110;
    private static final double ROW = 42;

    /** A curve has a step for each path, or for each such share of the weight where there are more. */
    private static final double FINEST_STEP = 0.002;

    private SimulationCharts() {}

    private static Colour colour(Strategy strategy) {
        return switch (strategy) {
            case TWO_STAGE -> Palette.ORANGE;
            case OURS -> Palette.BLUE;
            case MULTISTAGE -> Palette.GREEN;
        };
    }

    /** The paired gains over never revising. Empty without intervals. */
    static Optional<Fields> gains(SimulationResults results) {
        Evidence evidence = results.evidence();
        List<Interval> gains = List.of(evidence.saving(), evidence.flexibility());
        if (!gains.get(0).hasEnds()) {
            return Optional.empty();
        }
        Wording wording = results.plan().wording();
        Axis axis = Axis.covering(
                Math.min(0, Math.min(gains.get(0).low(), gains.get(1).low())),
                Math.max(0, Math.max(gains.get(0).high(), gains.get(1).high())),
                8);
        DoubleUnaryOperator x = value -> LABELS + 30 + axis.share(value) * (Words.FULL_WIDTH - LABELS - 80);
        double bottom = 10 + 2 * ROW;
        Drawing drawing = new Drawing(Words.FULL_WIDTH, bottom + 40);
        for (double tick : axis.ticks()) {
            drawing.line(x.applyAsDouble(tick), 4, x.applyAsDouble(tick), bottom, Palette.RULE);
            drawing.text(x.applyAsDouble(tick), bottom + 15, "", axis.label(tick));
        }
        drawing.line(x.applyAsDouble(0), 4, x.applyAsDouble(0), bottom, Palette.INK);
        drawing.text(
                (LABELS + Words.FULL_WIDTH) / 2, bottom + 35, "", wording.withCurrency("gain over never revising"));
        for (int row = 0; row < gains.size(); row++) {
            Strategy strategy = row == 0 ? Strategy.OURS : Strategy.MULTISTAGE;
            Interval gain = gains.get(row);
            double y = ROW * (row + 0.8);
            String amount = wording.brief(gain.value(), results.plan().objective());
            drawing.text(LABELS, y + 4, "end", strategy.title());
            drawing.stroke(
                    "M" + Drawing.at(x.applyAsDouble(gain.low()), y) + " "
                            + Drawing.at(x.applyAsDouble(gain.high()), y),
                    colour(strategy),
                    3,
                    "");
            drawing.dot(x.applyAsDouble(gain.value()), y, 5.5, colour(strategy), amount);
            drawing.text(x.applyAsDouble(gain.value()), y - 11, "strong", amount);
        }
        return Optional.of(drawing.fields("The mean gain over never revising, with its interval"));
    }

    /** The distribution of each strategy's total. Empty with one path. */
    static Optional<Fields> spread(SimulationResults results) {
        List<PlayedPath> paths = results.evidence().compared();
        if (paths.size() < 2) {
            return Optional.empty();
        }
        Sense sense = results.plan().sense();
        DoubleSummaryStatistics all = paths.stream()
                .flatMap(path -> path.outcomes().values().stream())
                .mapToDouble(outcome -> sense.signed(outcome.total()))
                .summaryStatistics();
        Plot plot = new Plot(
                Words.FULL_WIDTH,
                280,
                Axis.covering(all.getMin(), all.getMax(), 8),
                results.plan().wording().withCurrency("total " + sense.noun() + " of a path"),
                Axis.covering(0, 100, 5),
                "%");
        Drawing drawing = plot.drawing();
        double legend = 70;
        for (Strategy strategy : results.strategies()) {
            String dashes = strategy == Strategy.OURS ? "" : strategy == Strategy.TWO_STAGE ? "7 3" : "2 2";
            drawing.stroke(
                    steps(
                            plot,
                            paths,
                            path -> sense.signed(path.outcome(strategy).total())),
                    colour(strategy),
                    2,
                    dashes);
            drawing.stroke("M" + Drawing.at(legend, 9) + " " + Drawing.at(legend + 26, 9), colour(strategy), 2, dashes);
            drawing.text(legend + 32, 13, "start", strategy.title());
            legend += 150;
        }
        return Optional.of(Fields.of("heading", sense.choose("What a path may cost", "What the profit may be"))
                .and(
                        "lead",
                        "A curve gives the share of the paths, by weight, whose " + sense.noun()
                                + " is at most that much. Further " + sense.choose("left", "right") + " is better.")
                .and("drawing", drawing.fields("The distribution of the total " + sense.noun())));
    }

    private static String steps(Plot plot, List<PlayedPath> paths, ToDoubleFunction<PlayedPath> total) {
        List<PlayedPath> rising = new ArrayList<>(paths);
        rising.sort(Comparator.comparingDouble(total));
        double weight = paths.stream().mapToDouble(PlayedPath::weight).sum();
        StringBuilder steps = new StringBuilder("M");
        double drawn = 0;
        double reached = 0;
        for (int i = 0; i < rising.size(); i++) {
            reached += rising.get(i).weight() / weight;
            if (i == 0 || i == rising.size() - 1 || reached - drawn >= FINEST_STEP) {
                double x = plot.x(total.applyAsDouble(rising.get(i)));
                steps.append(Drawing.at(x, plot.y(100 * drawn)) + " " + Drawing.at(x, plot.y(100 * reached)) + " ");
                drawn = reached;
            }
        }
        return steps.toString().strip();
    }
}
