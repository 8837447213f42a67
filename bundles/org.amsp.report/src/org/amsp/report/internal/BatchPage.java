package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Product;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Status;
import org.amsp.report.batch.Estimate;
import org.amsp.report.batch.Frontier;
import org.amsp.report.batch.Leader;
import org.amsp.report.batch.Robustness;
import org.apache.commons.lang3.StringUtils;

/** Puts the sections of a batch's report together. */
public record BatchPage(
        String name,
        Map<String, Integer> statuses,
        List<String> failures,
        List<Robustness> samples,
        List<Curve> curves,
        List<Row> rows,
        List<String> command,
        String inputHash,
        List<String> inputWarnings,
        List<Frontier> frontiers) {
    private static final int MOST_POINTS = 4;
    private static final int MOST_SAMPLES = 24;
    private static final int MOST_CURVES = 12;
    private static final int MOST_FAILURES = 50;
    private static final int MOST_ROWS = 300;

    /** VAMS by limit. */
    public record Curve(String label, SortedMap<Integer, Estimate> vams) {}

    /** A run at one limit. */
    public record Row(String label, String status, Optional<Answer> answer) {}

    public Fields fields() {
        int total = statuses.values().stream().mapToInt(count -> count).sum();
        List<Sense> senses = rows.stream()
                .flatMap(row -> row.answer().stream())
                .map(Answer::sense)
                .distinct()
                .toList();
        boolean mixed = senses.size() > 1;
        boolean averse = rows.stream()
                .flatMap(row -> row.answer().stream())
                .anyMatch(answer -> !answer.risk().isNeutral());
        Sense sense = senses.isEmpty() ? Sense.MINIMISE : senses.get(0);
        List<Fields> points = new ArrayList<>();
        samples.stream()
                .limit(MOST_POINTS)
                .forEach(sample -> points.add(Verdict.point(sample.label(), sample.advice())));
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
                .and("headline", headline(total))
                .and("warnings", WarningsSection.of(warnings()))
                .and("points", points)
                .and("tiles", List.of())
                .and("worse", mixed ? "worse it does" : sense.choose("more it costs", "less profit it makes"))
                .and(
                        "failures",
                        section(
                                failures,
                                MOST_FAILURES,
                                "results.csv",
                                failure -> StringUtils.abbreviate(failure, 600)))
                .and("samples", section(samples, MOST_SAMPLES, "robustness.csv", RobustnessSection::of))
                .and("frontiers", section(frontiers, MOST_CURVES, "results.csv", FrontierSection::of))
                .and("curves", section(curves, MOST_CURVES, "results.csv", curve -> curve(curve, curves.size() == 1)))
                .and(
                        "table",
                        Tables.of(
                                "llrrrl",
                                List.of(
                                        "Run",
                                        "Status",
                                        (averse ? "Risk-adjusted " : "Expected ")
                                                + (mixed ? "cost or profit" : sense.noun()),
                                        "Value kept",
                                        "Time",
                                        "Stages revised"),
                                rows.stream()
                                        .limit(MOST_ROWS)
                                        .map(row -> row(row, mixed))
                                        .toList()))
                .and("rowsNote", note(rows.size(), MOST_ROWS, "results.csv"))
                .and("unsaved", false)
                .and("command", ShellWords.join(command))
                .and(
                        "facts",
                        List.of(
                                Verdict.point("Version", Product.NAME + " " + Product.VERSION),
                                Verdict.point("Inputs and options (SHA-256)", inputHash)));
    }

    /** What several runs say alike stands once, under the first of them. */
    private List<String> warnings() {
        Map<String, List<String>> runs = new LinkedHashMap<>();
        for (Row row : rows) {
            row.answer().stream()
                    .flatMap(answer -> Stream.concat(answer.warnings().stream(), Stream.of(answer.whyUnproven())))
                    .filter(warning -> !warning.isEmpty())
                    .forEach(warning -> runs.computeIfAbsent(warning, first -> new ArrayList<>())
                            .add(row.label()));
        }
        List<String> warnings = new ArrayList<>(inputWarnings);
        runs.forEach((warning, labels) -> warnings.add(Words.name(labels.get(0))
                + (labels.size() > 1 ? ", and " + Spelling.count(labels.size() - 1, "other run") : "") + ": "
                + warning));
        return warnings;
    }

    private String headline(int total) {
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

    private static String note(int count, int most, String file) {
        return count > most
                ? String.format(Locale.ROOT, "These are the first %d of %,d: %s has them all.", most, count, file)
                : "";
    }

    private static Fields curve(Curve curve, boolean alone) {
        List<CurveChart.Mark> marks = new ArrayList<>();
        curve.vams()
                .forEach((limit, vams) ->
                        marks.add(new CurveChart.Mark(limit, vams.mean(), vams.low(), vams.high(), false)));
        return Fields.of("caption", curve.label())
                .and("drawing", CurveChart.ofValue(marks, alone ? Words.FULL_WIDTH : Words.FULL_WIDTH / 2 - 10));
    }

    private static Fields row(Row row, boolean namesSense) {
        Optional<Answer> found = row.answer().filter(answer -> Double.isFinite(answer.objective()));
        return Tables.row(
                "llrrrl",
                false,
                List.of(
                        Words.name(row.label()),
                        row.status(),
                        found.map(answer -> (namesSense ? answer.sense().noun() + " " : "")
                                        + answer.wording().cost(answer.modelObjective()))
                                .orElse(""),
                        found.flatMap(Answer::vams)
                                .map(vams -> Figures.percent(vams.value()))
                                .orElse(""),
                        row.answer()
                                .map(answer -> Figures.seconds(answer.seconds()))
                                .orElse(""),
                        found.map(answer -> Words.brief(answer.schedule(), answer.wording()))
                                .orElse("")));
    }
}
