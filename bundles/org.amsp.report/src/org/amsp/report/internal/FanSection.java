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
import org.amsp.common.Spelling;
import org.amsp.domain.program.Labels;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Figures;
import org.amsp.engine.Policy;
import org.amsp.view.Axis;
import org.amsp.view.FanChart;
import org.amsp.view.NodeSeries;
import org.amsp.view.Palette;

/** How each committed variable spreads over the scenarios. */
final class FanSection {
    private static final int MOST_FANS = 12;
    /** Over all fans, which keeps the report small where there are hundreds of stages. */
    private static final int MOST_SLICES = 4000;

    private FanSection() {}

    /** Where nothing is committed, it shows the first variables instead. */
    static Fields of(CommittedStudy study, Answer answer, Policy policy) {
        Map<String, List<Integer>> revisions = new LinkedHashMap<>();
        for (String decision : study.decisionNames()) {
            study.program()
                    .decisions()
                    .get(study.scheduleIndex(decision))
                    .variables()
                    .forEach(variable -> revisions.putIfAbsent(
                            variable.name(), answer.schedule().getOrDefault(decision, List.of())));
        }
        Labels labels = policy.program().variables();
        if (revisions.isEmpty()) {
            labels.shownNames().forEach(name -> revisions.put(name, List.of()));
        }
        Set<String> used = IntStream.range(
                        0, labels.start(policy.program().tree().nodeCount()))
                .filter(column -> policy.value(column) != 0)
                .mapToObj(labels::name)
                .collect(Collectors.toSet());
        Map<Boolean, List<String>> byUse =
                revisions.keySet().stream().collect(Collectors.partitioningBy(used::contains));
        int stageCount = policy.program().tree().stageCount();
        List<NodeSeries> shown = byUse.get(true).stream()
                .limit(Math.min(MOST_FANS, MOST_SLICES / stageCount))
                .map(name -> NodeSeries.ofVariable(policy, name))
                .filter(values -> !FanChart.of(values).slices().isEmpty())
                .toList();
        List<Fields> fans = shown.stream()
                .map(values -> chart(values, revisions.get(values.name())))
                .toList();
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

    private static Fields chart(NodeSeries values, List<Integer> revisions) {
        FanChart fan = FanChart.of(values);
        int stageCount = values.tree().stageCount();
        boolean binary = isBinary(values);
        return Fields.of("caption", Words.name(fan.name()) + (binary ? ": how likely it is to be 1" : ""))
                .and("drawing", binary ? drawChances(fan, stageCount, revisions) : draw(fan, stageCount, revisions));
    }

    private static Plot plot(int stageCount, Axis up, String unit) {
        return new Plot(Words.FULL_WIDTH / 2 - 10, 190, Axis.whole(1, stageCount, 10), "stage", up, unit);
    }

    private static void markRevisions(Plot plot, Axis up, List<Integer> revisions) {
        String marks = revisions.stream()
                .map(stage -> "M" + Drawing.at(plot.x(stage), plot.y(up.from())) + " "
                        + Drawing.at(plot.x(stage), plot.y(up.to()) - 8))
                .collect(Collectors.joining());
        plot.drawing().stroke(marks, Palette.ORANGE, 1.5, "4 4");
    }

    private static Fields drawChances(FanChart fan, int stageCount, List<Integer> revisions) {
        Axis up = new Axis(0, 100, 25);
        Plot plot = plot(stageCount, up, "%");
        markRevisions(plot, up, revisions);
        double half = Math.min(12, 0.35 * (plot.x(2) - plot.x(1)));
        for (FanChart.Slice slice : fan.slices()) {
            double top = plot.y(100 * slice.mean());
            plot.drawing()
                    .box(plot.x(slice.stage()) - half, top, 2 * half, plot.y(0) - top, 0, Palette.BLUE.tint(0.25));
        }
        return plot.drawing().fields("The probability that " + Words.name(fan.name()) + " is 1, by stage");
    }

    private static Fields draw(FanChart fan, int stageCount, List<Integer> revisions) {
        List<FanChart.Slice> slices = fan.slices();
        double least = Math.min(
                0, slices.stream().mapToDouble(FanChart.Slice::min).min().orElse(0));
        double most = Math.max(
                0, slices.stream().mapToDouble(FanChart.Slice::max).max().orElse(0));
        boolean fewUnits =
                most - least < 4 && slices.stream().allMatch(slice -> slice.min() % 1 == 0 && slice.max() % 1 == 0);
        Axis up = fewUnits ? Axis.whole((int) least, (int) most, 4) : Axis.covering(least, most, 4);
        Plot plot = plot(stageCount, up, "");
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
                        "stage " + slice.stage() + ": " + Figures.amount(slice.mean()) + " on average, from "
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
