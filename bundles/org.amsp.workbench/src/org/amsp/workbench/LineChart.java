package org.amsp.workbench;

import java.util.List;

/** Adds a chart to the Charts view, through the extension point {@code org.amsp.workbench.charts}. */
public interface LineChart {
    /** In the units of the axes. */
    record Point(double x, double y) {}

    /** Its points are joined in their order. Those that are not finite are left out. */
    record Line(String name, List<Point> points) {
        public Line {
            points = List.copyOf(points);
        }
    }

    /** Empty if there is nothing to draw. While the chart is shown, it is asked again after every change. */
    List<Line> lines(Workbench workbench);
}
