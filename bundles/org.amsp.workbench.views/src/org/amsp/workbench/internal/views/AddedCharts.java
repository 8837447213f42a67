package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.amsp.workbench.LineChart;
import org.amsp.workbench.internal.drawing.Chart;
import org.amsp.workbench.internal.drawing.LinePlot;

/** The charts of the extension point, by the names under which the Charts view offers them. */
record AddedCharts(Desk desk, List<String> builtIn) {
    /** With its id, where it would hide another chart of that name. */
    private String nameOf(Declared<LineChart> chart) {
        Stream<String> all = Stream.concat(
                builtIn.stream(), desk.contributions().charts().stream().map(Declared::name));
        return chart.name() + (all.filter(chart.name()::equals).count() > 1 ? " (" + chart.id() + ")" : "");
    }

    Stream<String> names() {
        return desk.contributions().charts().stream().map(this::nameOf);
    }

    Optional<Chart.Plot> plot(String name) {
        return desk.contributions().charts().stream()
                .filter(chart -> nameOf(chart).equals(name))
                .findFirst()
                .map(this::plot);
    }

    private Chart.Plot plot(Declared<LineChart> chart) {
        AtomicReference<Chart.Plot> plot = new AtomicReference<>();
        Site site = new Site(desk, chart, why -> plot.set(Chart.notice(why)));
        site.guard(() -> plot.set(LinePlot.of(
                chart.get().lines(site),
                chart.attribute("x").orElse(""),
                chart.attribute("y").orElse(chart.name()))));
        return plot.get();
    }
}
