package org.amsp.report.internal;

import java.util.List;
import org.amsp.domain.Sense;
import org.amsp.engine.Wording;
import org.amsp.view.Axis;
import org.amsp.view.Distribution;
import org.amsp.view.Palette;

/** What the policy costs in good and bad scenarios. */
final class SpreadSection {
    private SpreadSection() {}

    /** @param totals in the model's own sign */
    static Fields of(Distribution totals, Sense sense, Wording wording, int scenarios) {
        List<Distribution.Bin> bins = totals.histogram((int) Math.max(5, Math.min(30, 2 * Math.sqrt(scenarios))));
        Fields section = Fields.of("heading", sense.choose("What it may cost", "What the profit may be"));
        if (bins.size() == 1) {
            return section.and(
                            "lead",
                            sense.choose("Every scenario costs ", "Every scenario has a profit of ")
                                    + wording.money(totals.mean()) + ".")
                    .and("drawing", false);
        }
        String range = sense.choose(
                "cost is no more than " + wording.money(totals.quantile(0.9)) + ". The cheapest scenario costs "
                        + wording.money(totals.min()) + ", and the most costly ",
                "profit is at least " + wording.money(totals.reachedWith(0.9)) + ". The worst scenario has a profit of "
                        + wording.money(totals.min()) + ", and the best ");
        return section.and(
                        "lead",
                        "With a probability of at least 90%, the " + range + wording.money(totals.max())
                                + ". Each bar gives the probability of a range of " + sense.noun() + "s.")
                .and("drawing", draw(totals, bins, sense, wording));
    }

    private static Fields draw(Distribution totals, List<Distribution.Bin> bins, Sense sense, Wording wording) {
        Axis up = Axis.covering(
                0,
                100
                        * bins.stream()
                                .mapToDouble(Distribution.Bin::probability)
                                .max()
                                .orElse(1),
                4);
        Plot plot = new Plot(
                Words.FULL_WIDTH,
                230,
                Axis.covering(totals.min(), totals.max(), 8),
                wording.withCurrency("total " + sense.noun() + " of a scenario"),
                up,
                "%");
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
        double x = plot.x(totals.mean());
        drawing.stroke("M" + Drawing.at(x, plot.y(0)) + " " + Drawing.at(x, plot.y(up.to()) - 6), Palette.INK, 1.5, "");
        drawing.text(
                Math.min(x, Words.FULL_WIDTH - 90),
                plot.y(up.to()) - 11,
                "strong",
                "expected: " + wording.money(totals.mean()));
        return drawing.fields("The probability of each range of " + sense.noun() + "s");
    }
}
