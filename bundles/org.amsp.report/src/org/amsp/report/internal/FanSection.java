package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.analysis.Plan;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Labels;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.Policy;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;
import org.amsp.view.Axis;
import org.amsp.view.FanChart;
import org.amsp.view.NodeSeries;
import org.amsp.view.Palette;

/** How each committed variable spreads over the scenarios. */
final class FanSection {
    static final int MOST_FANS = 12;
    /** Over all fans, which keeps the report small where there are hundreds of stages. */
    static final int MOST_SLICES = 4000;

    private FanSection() {}

    /** Where nothing is committed, it shows the first variables instead. One that spans the stages is one chart. */
    static Fields of(Answer answer, Plan plan) {
        Policy policy = plan.policy();
        Map<String, List<Integer>> revisions = new LinkedHashMap<>();
        policy.decisions()
                .forEach(decision -> decision.variables()
                        .forEach(variable -> revisions.putIfAbsent(
                                plan.shortName(variable.name()),
                                answer.schedule().getOrDefault(decision.name(), List.of()))));
        Labels labels = policy.program().variables();
        if (revisions.isEmpty()) {
            labels.shownNames().forEach(name -> revisions.put(plan.shortName(name), List.of()));
        }
        List<String> shortNames = labels.names().stream().map(plan::shortName).toList();
        Tree tree = policy.program().tree();
        Set<String> used = IntStream.range(0, labels.start(tree.nodeCount()))
                .filter(column -> policy.value(column) != 0)
                .mapToObj(column -> shortNames.get(labels.nameIndex(column)))
                .collect(Collectors.toSet());
        Map<Boolean, List<String>> byUse =
                revisions.keySet().stream().collect(Collectors.partitioningBy(used::contains));
        List<NodeSeries> shown = new ArrayList<>();
        List<Fields> fans = new ArrayList<>();
        for (String name : byUse.get(true).stream()
                .limit(Math.min(MOST_FANS, MOST_SLICES / tree.stageCount()))
                .toList()) {
            NodeSeries values = new NodeSeries(
                    answer.wording().withUnit(name, labels.names().get(shortNames.indexOf(name))),
                    tree,
                    node -> IntStream.range(labels.start(node), labels.start(node + 1))
                            .filter(column -> !labels.isHelper(column)
                                    && shortNames.get(labels.nameIndex(column)).equals(name))
                            .mapToDouble(policy::value)
                            .findFirst()
                            .orElse(Double.NaN));
            if (!FanChart.of(values).slices().isEmpty()) {
                shown.add(values);
                fans.add(chart(values, revisions.getOrDefault(name, List.of()), answer.wording()));
            }
        }
        int others = byUse.get(true).size() - fans.size();
        String note = (byUse.get(false).isEmpty()
                        ? ""
                        : "Zero in every stage and scenario: " + Words.list(byUse.get(false)) + ". ")
                + (others == 0 ? "" : "Not drawn: " + Spelling.count(others, "further variable") + ".");
        return Fields.of("charts", fans)
                .and("banded", !shown.stream().allMatch(FanSection::isBinary))
                .and("note", note.strip());
    }

    /** A fan of zeros and ones would fill its frame and say nothing. */
    private static boolean isBinary(NodeSeries values) {
        return IntStream.range(0, values.tree().nodeCount())
                .mapToDouble(values::at)
                .allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
    }

    private static Fields chart(NodeSeries values, List<Integer> revisions, Wording wording) {
        FanChart fan = FanChart.of(values);
        int stageCount = values.tree().stageCount();
        boolean binary = isBinary(values);
        return Fields.of("caption", Words.name(fan.name()) + (binary ? ": how likely it is to be 1" : ""))
                .and(
                        "drawing",
                        binary
                                ? drawChances(fan, stageCount, revisions, wording)
                                : draw(fan, stageCount, revisions, wording));
    }

    private static Plot plot(int stageCount, Wording wording, Axis up, String unit) {
        return Plot.byStage(Words.FULL_WIDTH / 2 - 10, 190, stageCount, wording, up, unit);
    }

    private static void markRevisions(Plot plot, Axis up, List<Integer> revisions) {
        String marks = revisions.stream()
                .map(stage -> "M" + Drawing.at(plot.x(stage), plot.y(up.from())) + " "
                        + Drawing.at(plot.x(stage), plot.y(up.to()) - 8))
                .collect(Collectors.joining());
        plot.drawing().stroke(marks, Palette.ORANGE, 1.5, "4 4");
    }

    private static Fields drawChances(FanChart fan, int stageCount, List<Integer> revisions, Wording wording) {
        Axis up = new Axis(0, 100, 25);
        Plot plot = plot(stageCount, wording, up, "%");
        markRevisions(plot, up, revisions);
        double half = Math.min(12, 0.35 * (plot.x(2) - plot.x(1)));
        for (FanChart.Slice slice : fan.slices()) {
            double top = plot.y(100 * slice.mean());
            plot.drawing()
                    .box(plot.x(slice.stage()) - half, top, 2 * half, plot.y(0) - top, 0, Palette.BLUE.tint(0.25));
        }
        return plot.drawing().fields("The probability that " + Words.name(fan.name()) + " is 1, by stage");
    }

    static Fields draw(FanChart fan, int stageCount, List<Integer> revisions, Wording wording) {
        List<FanChart.Slice> slices = fan.slices();
        double least = Math.min(
                0, slices.stream().mapToDouble(FanChart.Slice::min).min().orElse(0));
        double most = Math.max(
                0, slices.stream().mapToDouble(FanChart.Slice::max).max().orElse(0));
        boolean fewUnits =
                most - least < 4 && slices.stream().allMatch(slice -> slice.min() % 1 == 0 && slice.max() % 1 == 0);
        Axis up = fewUnits ? Axis.whole((int) least, (int) most, 4) : Axis.covering(least, most, 4);
        Plot plot = plot(stageCount, wording, up, "");
        Drawing drawing = plot.drawing();
        drawing.area(band(plot, slices, FanChart.Slice::min, FanChart.Slice::max), Palette.BLUE.tint(0.86));
        drawing.area(band(plot, slices, FanChart.Slice::p10, FanChart.Slice::p90), Palette.BLUE.tint(0.62));
        markRevisions(plot, up, revisions);
        drawing.stroke("M" + plot.through(slices, FanChart.Slice::stage, FanChart.Slice::mean), Palette.BLUE, 2.2, "");
        if (slices.size() <= 24) {
            for (FanChart.Slice slice : slices) {
                double x = plot.x(slice.stage());
                if (slices.size() == 1) {
                    drawing.box(
                            x - 5,
                            plot.y(slice.max()),
                            10,
                            plot.y(slice.min()) - plot.y(slice.max()),
                            0,
                            Palette.BLUE.tint(0.86));
                }
                drawing.dot(
                        x,
                        plot.y(slice.mean()),
                        3,
                        Palette.BLUE,
                        wording.stage(slice.stage()) + ": " + Figures.amount(slice.mean()) + " on average, from "
                                + Figures.amount(slice.min()) + " to " + Figures.amount(slice.max()));
            }
        }
        return drawing.fields(Words.name(fan.name()) + " by stage");
    }

    private static String band(
            Plot plot,
            List<FanChart.Slice> slices,
            ToDoubleFunction<FanChart.Slice> low,
            ToDoubleFunction<FanChart.Slice> high) {
        List<FanChart.Slice> back = new ArrayList<>(slices);
        Collections.reverse(back);
        return "M" + plot.through(slices, FanChart.Slice::stage, high) + " "
                + plot.through(back, FanChart.Slice::stage, low) + "Z";
    }
}
