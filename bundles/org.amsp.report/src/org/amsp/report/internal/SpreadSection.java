package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.NeutralPlan;
import org.amsp.analysis.Results;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Exposure;
import org.amsp.engine.Risk;
import org.amsp.engine.Wording;
import org.amsp.view.Axis;
import org.amsp.view.Colour;
import org.amsp.view.CostSpread;
import org.amsp.view.Distribution;
import org.amsp.view.Palette;

/** What the policy costs in good and bad scenarios, and under risk what the risk-neutral one does. */
final class SpreadSection {
    /** Half the width of a mark's label. */
    private static final double LABEL = 75;

    /** @param totals in the model's own sign */
    private record Shown(String name, Answer answer, Distribution totals, Colour colour) {
        static Optional<Shown> of(String name, Answer answer, Colour colour) {
            return CostSpread.inModelSign(answer).map(totals -> new Shown(name, answer, totals, colour));
        }

        Exposure exposure() {
            return answer.exposure().orElseThrow();
        }
    }

    private final List<Shown> plans;
    private final Sense sense;
    private final Wording wording;
    private final Risk risk;
    private final double min;
    private final double max;
    private final int binCount;

    private SpreadSection(List<Shown> plans, int scenarios) {
        this.plans = plans;
        Answer answer = plans.get(0).answer();
        sense = answer.sense();
        wording = answer.wording();
        risk = answer.risk();
        min = plans.stream().mapToDouble(plan -> plan.totals().min()).min().orElseThrow();
        max = plans.stream().mapToDouble(plan -> plan.totals().max()).max().orElseThrow();
        binCount = (int) Math.max(5, Math.min(30, 2 * Math.sqrt(scenarios)));
    }

    /** Empty without a policy. */
    static Optional<Fields> of(Results results, int scenarios) {
        Optional<NeutralPlan> neutral = results.neutral();
        return Shown.of("This plan", results.answer(), Palette.BLUE)
                .map(ours -> Stream.concat(
                                Stream.of(ours),
                                neutral
                                        .flatMap(
                                                plan -> Shown.of("The risk-neutral plan", plan.answer(), Palette.MUTED))
                                        .stream())
                        .toList())
                .map(plans -> new SpreadSection(plans, scenarios).fields());
    }

    private Fields fields() {
        boolean varies = bins(plans.get(0)).size() > 1;
        return Fields.of("heading", sense.choose("What it may cost", "What the profit may be"))
                .and("lead", varies ? lead() : certain())
                .and(
                        "charts",
                        plans.stream()
                                .filter(plan -> varies)
                                .map(plan -> Fields.of("caption", plans.size() > 1 ? plan.name() : "")
                                        .and("drawing", draw(plan)))
                                .toList())
                .and("table", risk.isNeutral() ? Optional.empty() : Optional.of(table()));
    }

    private String certain() {
        return sense.choose("Every scenario costs ", "Every scenario has a profit of ")
                + wording.money(plans.get(0).totals().mean()) + ".";
    }

    private String lead() {
        Distribution totals = plans.get(0).totals();
        String range = sense.choose(
                "cost is no more than " + wording.money(totals.quantile(0.9)) + ". The cheapest scenario costs "
                        + wording.money(totals.min()) + ", and the most costly ",
                "profit is at least " + wording.money(totals.reachedWith(0.9)) + ". The worst scenario has a profit of "
                        + wording.money(totals.min()) + ", and the best ");
        return "With a probability of at least 90%, the " + range + wording.money(totals.max())
                + ". Each bar gives the probability of a range of " + sense.noun() + "s. CVaR is the mean of "
                + risk.tail() + " of the probability.";
    }

    private Fields table() {
        List<Fields> rows = new ArrayList<>();
        for (Shown plan : plans) {
            Exposure exposure = plan.exposure();
            rows.add(Tables.row(
                    "lr",
                    rows.isEmpty(),
                    List.of(
                            plan.name(),
                            wording.cost(sense.signed(exposure.mean())),
                            wording.cost(sense.signed(exposure.cvar())),
                            wording.cost(
                                    sense == Sense.MINIMISE
                                            ? plan.totals().max()
                                            : plan.totals().min()),
                            wording.cost(sense.signed(risk.measure(exposure))))));
        }
        return Tables.of("lr", List.of("Plan", "Mean", "CVaR", "Worst scenario", risk.title(sense)), rows);
    }

    private List<Distribution.Bin> bins(Shown plan) {
        return plan.totals().histogram(binCount, min, max);
    }

    /** All plans have the same axes and bins. */
    private Fields draw(Shown plan) {
        double highest = plans.stream()
                .flatMap(each -> bins(each).stream())
                .mapToDouble(Distribution.Bin::probability)
                .max()
                .orElse(1);
        Axis up = Axis.covering(0, 100 * highest, 4);
        Plot plot = new Plot(
                Words.FULL_WIDTH,
                plans.size() > 1 ? 180 : 230,
                Axis.covering(min, max, 8),
                wording.withCurrency("total " + sense.noun() + " of a scenario"),
                up,
                "%");
        Drawing drawing = plot.drawing();
        for (Distribution.Bin bin : bins(plan)) {
            double top = plot.y(100 * bin.probability());
            drawing.box(
                    plot.x(bin.from()) + 1,
                    top,
                    plot.x(bin.to()) - plot.x(bin.from()) - 2,
                    plot.y(0) - top,
                    0,
                    plan.colour().tint(0.4));
        }
        double mean = sense.signed(plan.exposure().mean());
        double cvar = sense.signed(plan.exposure().cvar());
        // The labels make way for each other, and stay within the drawing.
        double apart = Math.max(LABEL, Math.abs(plot.x(cvar) - plot.x(mean)) / 2);
        double middle =
                Math.min(Words.FULL_WIDTH - LABEL - apart, Math.max(LABEL + apart, (plot.x(mean) + plot.x(cvar)) / 2));
        double towardsTail = sense.signed(apart);
        mark(plot, up, "expected: ", mean, middle - towardsTail, Palette.INK);
        mark(plot, up, "CVaR: ", cvar, middle + towardsTail, Palette.VERMILION);
        return drawing.fields("The probability of each range of " + sense.noun() + "s");
    }

    private void mark(Plot plot, Axis up, String name, double value, double labelAt, Colour colour) {
        double top = plot.y(up.to());
        double x = plot.x(value);
        plot.drawing()
                .stroke(
                        "M" + Drawing.at(x, plot.y(0)) + " " + Drawing.at(x, top) + " " + Drawing.at(labelAt, top - 7),
                        colour,
                        1.5,
                        "");
        plot.drawing().text(labelAt, top - 11, "strong", name + wording.money(value));
    }
}
