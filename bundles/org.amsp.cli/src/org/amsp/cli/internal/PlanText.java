package org.amsp.cli.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.amsp.analysis.Contingency;
import org.amsp.analysis.Costs;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.io.result.ResultFolder;

/** A plan for a terminal: what is committed now and later, and where the money goes. */
final class PlanText {
    private static final int MOST_LINES = 8;
    private static final int MOST_STAGES = 8;
    private static final int MOST_LATER = 2;
    private static final int WIDTH = 80;

    private final Results results;
    private final Plan plan;
    private final Wording wording;

    PlanText(Results results) {
        this.results = results;
        plan = results.plan().orElseThrow();
        wording = results.wording();
    }

    /** Lines of zeros are summed up, which keeps the answer short. */
    List<String> commitments() {
        List<Plan.Line> all = plan.linesNow();
        if (all.isEmpty()) {
            return List.of();
        }
        List<Plan.Line> wanted =
                all.stream().filter(line -> all.size() <= 3 || !line.isZero()).toList();
        List<Plan.Line> shown = wanted.stream().limit(MOST_LINES).toList();
        List<Integer> stages = shown.stream()
                .flatMap(line -> line.values().keySet().stream())
                .distinct()
                .sorted()
                .limit(MOST_STAGES)
                .toList();
        TextTable table = new TextTable("l" + "r".repeat(stages.size()) + "l")
                .row(Stream.concat(Stream.of("stage"), stages.stream().map(wording::stageName))
                        .toList());
        for (Plan.Line line : shown) {
            Stream<String> values = stages.stream()
                    .map(stage -> line.values().containsKey(stage)
                            ? Figures.amount(line.values().get(stage))
                            : "");
            table.row(Stream.of(Stream.of(line.name()), values, Stream.of(line.unit()))
                    .flatMap(cells -> cells)
                    .toList());
        }
        List<String> lines = new ArrayList<>(List.of(
                plan.stageNow() == 1
                        ? "What to commit to now, until the first revision"
                        : "What is committed now, until the next revision"));
        lines.addAll(shown.isEmpty() ? List.of() : table.lines());
        long cut = wanted.stream().mapToLong(line -> line.values().size()).sum()
                - shown.stream()
                        .flatMap(line -> line.values().keySet().stream())
                        .filter(stages::contains)
                        .count();
        if (cut > 0) {
            long rest = cut
                    + all.stream()
                            .filter(line -> !wanted.contains(line))
                            .mapToLong(line -> line.values().size())
                            .sum();
            lines.add("  and " + rest + " more, which --json lists, and " + results.fileName(ResultFolder.COMMITMENTS)
                    + " with --out");
        } else if (wanted.size() < all.size()) {
            lines.add(zeros(
                    all.stream().filter(Plan.Line::isZero).map(Plan.Line::name).toList(), shown.isEmpty()));
        }
        return lines;
    }

    private static String zeros(List<String> names, boolean all) {
        String listed = "  0 for " + String.join(", ", names);
        return listed.length() <= WIDTH
                ? listed
                : "  0 for " + (all ? "all " : "the other ") + names.size() + " variables";
    }

    /** The root's variables, the committed ones first. */
    List<String> now() {
        Map<String, Double> values = plan.atRoot();
        List<String> set =
                values.keySet().stream().filter(name -> values.get(name) != 0).toList();
        List<String> lines = new ArrayList<>(List.of("What to do now"));
        if (values.isEmpty()) {
            lines.add("  "
                    + (wording.stageNames().isEmpty() ? "Stage " + plan.stageNow() : wording.stage(plan.stageNow()))
                    + " has nothing to decide.");
            return lines;
        }
        List<String> items = set.stream()
                .limit(MOST_LINES)
                .map(name -> plan.shortName(name) + " " + wording.amount(name, values.get(name)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (set.size() > MOST_LINES) {
            items.add("and " + (values.size() - MOST_LINES) + " more, which --json and --out list");
        } else if (set.size() < values.size()) {
            items.add(zeros(
                            values.keySet().stream()
                                    .filter(name -> values.get(name) == 0)
                                    .map(plan::shortName)
                                    .toList(),
                            set.isEmpty())
                    .strip());
        }
        String line = "";
        for (String item : items) {
            if (!line.isEmpty() && line.length() + item.length() + 3 > WIDTH) {
                lines.add(line + ";");
                line = "";
            }
            line += (line.isEmpty() ? "  " : "; ") + item;
        }
        lines.add(line);
        return lines;
    }

    /** The first revisions, each by its lowest and highest situation. */
    List<String> later() {
        List<Contingency> all = plan.contingencies(MOST_LATER + 1);
        List<String> lines = new ArrayList<>();
        if (!all.isEmpty()) {
            lines.add("What to commit to later (--plan shows "
                    + (all.size() > MOST_LATER ? "every revision" : "each situation") + ")");
        }
        for (Contingency revision : all.subList(0, Math.min(all.size(), MOST_LATER))) {
            DoubleSummaryStatistics range = revision.situations().stream()
                    .flatMap(situation -> situation.values().stream())
                    .flatMapToDouble(values -> DoubleStream.of(values.least(), values.most()))
                    .summaryStatistics();
            lines.add("  " + revision.title(wording) + ": "
                    + (range.getMin() < range.getMax() ? Figures.amount(range.getMin()) + " to " : "")
                    + Figures.amount(range.getMax()) + ", over "
                    + Spelling.count(revision.nodeCount(), "situation"));
        }
        return lines;
    }

    /** The contingent plan and the costs in full. */
    List<String> details() {
        List<String> lines = new ArrayList<>();
        for (Contingency revision : plan.contingencies()) {
            List<Contingency.Target> targets =
                    revision.targets().stream().limit(MOST_STAGES).toList();
            TextTable table = new TextTable("lr")
                    .row(Stream.concat(
                                    Stream.of("situation", "probability"),
                                    targets.stream().map(target -> revision.title(target, wording)))
                            .toList());
            revision.situations()
                    .forEach(situation -> table.row(Stream.concat(
                                    Stream.of(situation.label(), Figures.probability(situation.probability())),
                                    situation.values().stream()
                                            .limit(MOST_STAGES)
                                            .map(Contingency.Values::describe))
                            .toList()));
            lines.addAll(List.of("", "Revise " + revision.title(wording)));
            lines.addAll(table.lines());
            if (revision.isSummary() || targets.size() < revision.targets().size()) {
                lines.add("  " + (revision.isSummary() ? "Means, with ranges. " : "")
                        + results.fileName(ResultFolder.COMMITMENTS) + " (--out) has every value in all "
                        + Spelling.count(revision.nodeCount(), "situation"));
            }
        }
        Costs costs = results.costs().orElseThrow();
        lines.addAll(costs("variable", costs.byVariable(), costs));
        lines.addAll(costs("stage", costs.byStage(), costs));
        return lines;
    }

    private List<String> costs(String by, List<Costs.Part> parts, Costs costs) {
        TextTable table = new TextTable("lr");
        BiConsumer<String, List<String>> row = (name, cells) ->
                table.row(Stream.concat(Stream.of(name), cells.stream()).toList());
        DoubleFunction<String> figure =
                amount -> wording.difference(amount, costs.total().ours());
        row.accept("", costs.known("never revise", "this schedule", "always revise"));
        Stream.concat(parts.stream(), Stream.of(costs.total()))
                .forEach(part -> row.accept(
                        part.name(),
                        costs.known(
                                figure.apply(part.never()), figure.apply(part.ours()), figure.apply(part.always()))));
        return Stream.concat(
                        Stream.of("", "Expected " + results.answer().sense().noun() + " by " + by),
                        table.lines().stream())
                .toList();
    }
}
