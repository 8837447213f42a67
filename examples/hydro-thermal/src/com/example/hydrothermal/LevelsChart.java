package com.example.hydrothermal;

import java.util.List;
import java.util.stream.IntStream;
import org.amsp.workbench.LineChart;
import org.amsp.workbench.Workbench;

/** Each reservoir's level on the way from the root to the selected node. */
public final class LevelsChart implements LineChart {
    @Override
    public List<Line> lines(Workbench workbench) {
        int node = workbench.selectedNode().orElse(0);
        return Levels.of(workbench).stream()
                .flatMap(levels -> levels.storage().keySet().stream().map(reservoir -> line(levels, reservoir, node)))
                .toList();
    }

    private static Line line(Levels levels, String reservoir, int node) {
        return new Line(
                reservoir,
                IntStream.rangeClosed(1, levels.tree().stage(node))
                        .mapToObj(stage ->
                                new Point(stage, levels.at(levels.tree().ancestor(node, stage), reservoir)))
                        .toList());
    }
}
