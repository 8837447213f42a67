package org.amsp.workbench.internal.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.amsp.view.Axis;
import org.amsp.view.Colour;
import org.amsp.view.Palette;
import org.amsp.workbench.LineChart.Line;
import org.amsp.workbench.LineChart.Point;

/** Draws the lines of an extension's chart. Neighbours differ in dash as well as in colour. */
public final class LinePlot {
    private static final int MOST_DOTS = 60;

    private LinePlot() {}

    public static Chart.Plot of(List<Line> given, String acrossTitle, String upTitle) {
        List<Line> lines = given.stream().map(LinePlot::finite).toList();
        List<Point> all = lines.stream().flatMap(line -> line.points().stream()).toList();
        if (all.isEmpty()) {
            return Chart.notice("This chart has nothing to show yet.");
        }
        DoubleSummaryStatistics across = all.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics up = all.stream().mapToDouble(Point::y).summaryStatistics();
        boolean whole = all.stream().allMatch(point -> point.x() == (short) point.x());
        return (pen, width, height) -> {
            Axes axes = new Axes(
                    pen,
                    width,
                    height,
                    whole
                            ? Axis.whole((int) across.getMin(), (int) across.getMax(), width / 60)
                            : Axis.covering(across.getMin(), across.getMax(), width / 80),
                    acrossTitle,
                    Axis.covering(up.getMin(), up.getMax(), Axes.ticksUp(pen, height)),
                    upTitle);
            for (int i = 0; i < lines.size(); i++) {
                draw(pen, axes, lines.get(i), Palette.category(i), i % 2 == 1);
            }
        };
    }

    private static Line finite(Line line) {
        return new Line(
                String.valueOf(line.name()),
                line.points().stream()
                        .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                        .toList());
    }

    private static void draw(Pen pen, Axes axes, Line line, Colour colour, boolean dashed) {
        double[] points = axes.points(line.points(), Point::x, Point::y);
        if (dashed) {
            pen.dashed(colour, 2, points);
        } else {
            pen.line(colour, 2, points);
        }
        if (line.points().size() <= MOST_DOTS) {
            line.points().forEach(point -> pen.dot(colour, axes.x(point.x()), axes.y(point.y()), 3));
        }
        axes.legend(colour, 2, dashed, line.name());
    }
}
