package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Product;
import org.amsp.common.Spelling;
import org.amsp.engine.Status;
import org.amsp.report.batch.Estimate;
import org.amsp.report.batch.Frontier;
import org.amsp.report.batch.Leader;
import org.amsp.report.batch.Robustness;
import org.apache.commons.lang3.StringUtils;

/** The sections of a batch's report, but for its runs. */
public final class BatchSections {
    private static final int MOST_POINTS = 4;
    private static final int MOST_SAMPLES = 24;
    private static final int MOST_CURVES = 12;
    private static final int MOST_FAILURES = 50;

    private BatchSections() {}

    /** The first screen. */
    public static Fields verdict(
            String name, Map<String, Integer> statuses, List<Robustness> samples, List<String> simulations) {
        int total = statuses.values().stream().mapToInt(count -> count).sum();
        List<Fields> points = new ArrayList<>();
        samples.stream()
                .limit(MOST_POINTS)
                .forEach(sample -> points.add(Verdict.point(sample.label(), sample.advice())));
        simulations.stream().limit(MOST_POINTS).forEach(line -> points.add(Verdict.point("Simulation", line)));
        if (simulations.size() > MOST_POINTS) {
            points.add(Verdict.point("Further simulations", note(simulations.size(), MOST_POINTS, "simulations.csv")));
        }
        points.add(Verdict.point(
                "The runs",
                Spelling.count(total, "run") + ": "
                        + statuses.entrySet().stream()
                                .map(status -> status.getValue() + " " + status.getKey())
                                .collect(Collectors.joining(", "))
                        + "."
                        + (statuses.containsKey(Status.OPTIMAL.word())
                                ? "  Optimal means proven within the gap that was asked for."
                                : "")));
        return Fields.of("subject", name)
                .and("scope", Spelling.count(total, "run"))
                .and("headline", headline(total, statuses, samples))
                .and("points", points)
                .and("tiles", List.of());
    }

    public static Optional<Fields> failures(List<String> failures) {
        return section(failures, MOST_FAILURES, "results.csv", failure -> StringUtils.abbreviate(failure, 600));
    }

    public static Optional<Fields> samples(List<Robustness> samples) {
        return section(samples, MOST_SAMPLES, "robustness.csv", RobustnessSection::of);
    }

    public static Optional<Fields> frontiers(List<Frontier> frontiers) {
        return section(frontiers, MOST_CURVES, "results.csv", FrontierSection::of);
    }

    public static <T> Optional<Fields> curves(
            List<T> curves, Function<T, String> label, Function<T, SortedMap<Integer, Estimate>> vams) {
        return section(
                curves,
                MOST_CURVES,
                "results.csv",
                each -> curve(label.apply(each), vams.apply(each), curves.size() == 1));
    }

    public static List<Fields> facts(String inputHash) {
        return List.of(
                Verdict.point("Version", Product.NAME + " " + Product.VERSION),
                Verdict.point("Inputs and options (SHA-256)", inputHash));
    }

    private static String headline(int total, Map<String, Integer> statuses, List<Robustness> samples) {
        int answered = Stream.of(Status.OPTIMAL, Status.FEASIBLE)
                .mapToInt(status -> statuses.getOrDefault(status.word(), 0))
                .sum();
        if (answered == total && samples.size() == 1) {
            Robustness sample = samples.get(0);
            if (sample.recommended().isPresent()) {
                Leader best = sample.recommended().get();
                return best.chosen() == sample.trees()
                        ? "The same schedule is chosen on all " + sample.trees() + " trees"
                        : "One schedule comes within "
                                + Words.finePercent(best.meanRegret()).replace("under ", "")
                                + " of each tree's best, on average over " + sample.trees() + " trees";
            }
        }
        return answered + " of " + Spelling.count(total, "run") + " found a policy";
    }

    private static <T> Optional<Fields> section(List<T> items, int most, String file, Function<T, Object> shown) {
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Fields.of("items", items.stream().limit(most).map(shown).toList())
                                .and("more", note(items.size(), most, file)));
    }

    static String note(int count, int most, String file) {
        return count > most
                ? String.format(Locale.ROOT, "These are the first %d of %,d: %s has them all.", most, count, file)
                : "";
    }

    private static Fields curve(String label, SortedMap<Integer, Estimate> byLimit, boolean alone) {
        List<CurveChart.Mark> marks = new ArrayList<>();
        byLimit.forEach(
                (limit, vams) -> marks.add(new CurveChart.Mark(limit, vams.mean(), vams.low(), vams.high(), false)));
        return Fields.of("caption", label)
                .and("drawing", CurveChart.ofValue(marks, alone ? Words.FULL_WIDTH : Words.FULL_WIDTH / 2 - 10));
    }
}
