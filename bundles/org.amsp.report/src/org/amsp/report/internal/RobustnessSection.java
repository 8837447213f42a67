package org.amsp.report.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.report.batch.Estimate;
import org.amsp.report.batch.Leader;
import org.amsp.report.batch.Robustness;

/** Whether a schedule holds on trees that it was not chosen on. */
final class RobustnessSection {
    private static final int MOST_LEADERS = 10;

    private RobustnessSection() {}

    static Fields of(Robustness sample) {
        List<Fields> rows = sample.leaders().stream()
                .limit(MOST_LEADERS)
                .map(leader -> Tables.row(
                        "lr",
                        sample.recommended().equals(Optional.of(leader)),
                        cells(leader, sample.trees(), sample.wording())))
                .toList();
        return Fields.of("label", sample.label())
                .and(
                        "lead",
                        sample.advice()
                                + sample.vams().map(RobustnessSection::value).orElse("")
                                + caveats(sample))
                .and("grid", GridSection.ofVotes(sample.votes(), sample.stageCount(), sample.trees(), sample.wording()))
                .and(
                        "table",
                        rows.isEmpty()
                                ? Boolean.FALSE
                                : Tables.of(
                                        "lr",
                                        List.of(
                                                "Leading schedule",
                                                "Chosen on",
                                                "Mean regret",
                                                "Where not chosen",
                                                "At worst"),
                                        rows));
    }

    private static String value(Estimate vams) {
        return " Each tree's own schedule keeps " + Figures.percent(vams.mean())
                + " of the value of full flexibility on average"
                + (vams.count() > 1
                        ? " (95% confidence interval: " + interval(vams) + ", from " + vams.count() + " trees)."
                        : " (from 1 tree).");
    }

    static String interval(Estimate estimate) {
        return Figures.percent(estimate.low()) + " to " + Figures.percent(estimate.high());
    }

    private static String caveats(Robustness sample) {
        String missing = sample.trees() == sample.planned()
                ? ""
                : " Left out: " + Spelling.count(sample.planned() - sample.trees(), "tree") + " without a policy.";
        return missing
                + (sample.widestGap() < 1e-6
                        ? ""
                        : Double.isFinite(sample.widestGap())
                                ? " The " + sample.sense().noun() + "s are proven to within "
                                        + Figures.gap(sample.widestGap())
                                        + ", so smaller differences in regret mean nothing."
                                : " Some " + sample.sense().noun()
                                        + "s are not proven, so differences in regret may mean nothing.");
    }

    private static List<String> cells(Leader leader, int trees, Wording wording) {
        String mean = leader.infeasible() > 0
                ? "infeasible on " + leader.infeasible()
                : leader.untried() > 0 ? "unknown on " + leader.untried() : regret(leader.meanRegret());
        return List.of(
                Words.brief(leader.schedule(), wording),
                leader.chosen() + " of " + trees,
                mean,
                regret(leader.regretElsewhere()),
                regret(leader.worstRegret()));
    }

    private static String regret(double percent) {
        return Double.isFinite(percent) ? String.format(Locale.ROOT, "%.2f%%", percent) : "";
    }
}
