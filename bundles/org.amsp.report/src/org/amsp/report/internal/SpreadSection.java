package org.amsp.report.internal;

import java.util.List;
import org.amsp.view.Axis;
import org.amsp.view.Distribution;
import org.amsp.view.Palette;

/** What the policy costs in good and bad scenarios. */
final class SpreadSection {
    private SpreadSection() {}

    static Fields of(Distribution costs, int scenarios) {
        List<Distribution.Bin> bins = costs.histogram((int) Math.max(5, Math.min(30, 2 * Math.sqrt(scenarios))));
        if (bins.size() == 1) {
            return Fields.of("lead", "Every scenario costs " + Words.money(costs.mean()) + ".")
                    .and("drawing", false);
        }
        return Fields.of(
                        "lead",
                        "With a probability of at least 90%, the cost is no more than "
                                + Words.money(costs.quantile(0.9))
                                + ". The cheapest scenario costs " + Words.money(costs.min()) + ", and the most costly "
                                + Words.money(costs.max()) + ". Each bar gives the probability of a range of costs.")
                .and("drawing", draw(costs, bins));
    }

    private static Fields draw(Distribution costs, List<Distribution.Bin> bins) {
        Axis up = Axis.covering(
                0,
                100
                        * bins.stream()
                                .mapToDouble(Distribution.Bin::probability)
                                .max()
                                .orElse(1),
                4);
        Plot plot = new Plot(
                Words.FULL_WIDTH, 230, Axis.covering(costs.min(), costs.max(), 8), "total cost of a scenario", up, "%");
        Drawing drawing = plot.drawing();
        for (Distribution.Bin bin : bins) {
            double top = plot.y(100 * bin.probability());
            drawing.box(
                    plot.x(bin.from()) + 1,
                    top,
                    plot.x(bin.to()) - plot.x(bin.from()) - 2,
                    plot.y(0) - top,
                    0,
                    Palette.BLUE.tint(0.4));
        }
        double x = plot.x(costs.mean());
        drawing.stroke("M" + Drawing.at(x, plot.y(0)) + " " + Drawing.at(x, plot.y(up.to()) - 6), Palette.INK, 1.5, "");
        drawing.text(
                Math.min(x, Words.FULL_WIDTH - 90),
                plot.y(up.to()) - 11,
                "strong",
                "expected: " + Words.money(costs.mean()));
        return drawing.fields("The probability of each range of costs");
    }
}
