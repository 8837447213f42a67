package org.amsp.report.internal;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.Group;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.tree.Tree;
import org.amsp.view.DecisionGroups;
import org.amsp.view.Palette;
import org.amsp.view.TreeLayout;
import org.apache.commons.lang3.StringUtils;

/** The tree under each set of revisions, with the nodes that share a value in one capsule. */
final class TreeSection {
    private static final int MOST_TREES = 4;
    private static final int WHOLE_ROWS = 36;
    private static final int ROWS_BEFORE_FOLD = 16;
    private static final int MOST_ROWS = 200;
    private static final int MOST_NODES = 700;
    private static final int MOST_COLUMN_LABELS = 14;
    private static final double TOP = 46;
    private static final double LEFT = 76;
    private static final double RIGHT = 36;

    private final Tree tree;
    private final Wording wording;
    private final TreeLayout layout;
    private final double rowHeight;
    private final double columnWidth;
    private final double radius;

    private TreeSection(Tree tree, Wording wording) {
        this.wording = wording;
        this.tree = tree;
        layout = layOut(tree);
        rowHeight = Math.min(18, 320.0 / layout.rowCount());
        columnWidth = (Words.FULL_WIDTH - LEFT - RIGHT) / Math.max(1, tree.stageCount() - 1);
        radius = Math.max(0.7, Math.min(3.5, Math.min(rowHeight, columnWidth) / 3.6));
    }

    static Fields of(Tree tree, Map<String, List<Integer>> schedule, Wording wording) {
        TreeSection section = new TreeSection(tree, wording);
        Map<List<Integer>, List<String>> groups = schedule.isEmpty()
                ? Map.of(Stages.range(2, tree.stageCount()).toList(), List.of("Every variable"))
                : Words.byRevisions(schedule);
        List<Fields> charts = groups.entrySet().stream()
                .limit(MOST_TREES)
                .map(group -> Fields.of("caption", Words.list(group.getValue()))
                        .and("drawing", section.draw(DecisionGroups.of(tree, group.getKey()))))
                .toList();
        boolean folded = IntStream.range(0, tree.nodeCount()).anyMatch(node -> !section.layout.isShown(node));
        String note = (folded ? "A grey wedge stands for the branches that are folded away. " : "")
                + (groups.size() > MOST_TREES
                        ? "Not drawn: " + Spelling.count(groups.size() - MOST_TREES, "further set") + " of revisions."
                        : "");
        return Fields.of("charts", charts).and("note", note.strip());
    }

    /** A large tree is folded early, but one branch is followed on, so that late revisions show too. */
    private static TreeLayout layOut(Tree tree) {
        if (tree.stageSize(tree.stageCount()) <= WHOLE_ROWS && tree.nodeCount() <= MOST_NODES) {
            return new TreeLayout(tree);
        }
        int stage = 1;
        while (stage < tree.stageCount()
                && tree.stageSize(stage + 1) <= ROWS_BEFORE_FOLD
                && tree.stageStart(stage + 2) <= MOST_NODES / 2) {
            stage++;
        }
        TreeLayout layout = TreeLayout.foldedAt(tree, stage);
        int shown = tree.stageStart(stage + 1);
        for (int node = tree.stageStart(stage); tree.childCount(node) > 0; node = tree.firstChild(node)) {
            int children = tree.childCount(node);
            shown += children;
            if (shown > MOST_NODES || layout.rowCount() + children > (node == 0 ? MOST_ROWS : 2 * WHOLE_ROWS)) {
                break;
            }
            layout = layout.toggled(node);
            for (int child = 0; child < children; child++) {
                layout = layout.toggled(tree.firstChild(node) + child);
            }
        }
        return layout;
    }

    private double x(int stage) {
        return LEFT + (stage - 1) * columnWidth;
    }

    private double y(int node) {
        return TOP + (layout.row(node) + 0.5) * rowHeight;
    }

    private Fields draw(DecisionGroups groups) {
        double foot = TOP + layout.rowCount() * rowHeight + 6;
        Drawing drawing = new Drawing(Words.FULL_WIDTH, foot + 22);
        drawColumns(drawing, groups, foot);
        StringBuilder edges = new StringBuilder();
        StringBuilder wedges = new StringBuilder();
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            for (int node : layout.shown(stage)) {
                String here = Drawing.at(x(stage), y(node));
                edges.append(node == 0 ? "" : "M" + Drawing.at(x(stage - 1), y(tree.parent(node))) + " " + here);
                if (layout.isFolded(node)) {
                    double end = x(tree.stageCount());
                    wedges.append("M" + here + " " + Drawing.at(end, y(node) - 0.36 * rowHeight) + " "
                            + Drawing.at(end, y(node) + 0.36 * rowHeight) + "Z");
                }
            }
        }
        drawing.area(wedges.toString(), Palette.RULE.tint(0.25));
        IntStream.rangeClosed(1, tree.stageCount()).forEach(stage -> drawCapsules(drawing, groups, stage));
        drawing.stroke(edges.toString(), Palette.MUTED.tint(0.35), 0.7, "");
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            for (int node : layout.shown(stage)) {
                drawing.dot(
                        x(stage),
                        y(node),
                        radius,
                        groups.colour(groups.around(node)),
                        StringUtils.abbreviate(tree.name(node), 40));
            }
        }
        return drawing.fields("The scenario tree with its groups");
    }

    private void drawColumns(Drawing drawing, DecisionGroups groups, double foot) {
        drawing.text(0, 16, "start", "stage");
        drawing.text(0, foot + 15, "start", "groups");
        int every = (tree.stageCount() - 1)
                        / Math.min(MOST_COLUMN_LABELS, Words.stageTicks(wording, Words.FULL_WIDTH - LEFT - RIGHT) + 1)
                + 1;
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            boolean revised = groups.revisions().contains(stage);
            if (revised) {
                double half = Math.min(24, 0.45 * columnWidth);
                drawing.box(x(stage) - half, 0, 2 * half, foot + 22, 4, Palette.ORANGE.tint(0.86));
            }
            if ((stage - 1) % every == 0) {
                drawing.text(x(stage), 16, revised ? "strong" : "", Words.tick(wording.stageName(stage)));
                drawing.text(
                        x(stage),
                        foot + 15,
                        "",
                        Figures.amount(tree.stageSize(groups.revisions().latestAt(stage))));
            }
            if (revised && every == 1) {
                drawing.text(x(stage), 32, "strong", "revise");
            }
        }
    }

    private void drawCapsules(Drawing drawing, DecisionGroups groups, int stage) {
        Map<Group, IntSummaryStatistics> members = IntStream.of(layout.shown(stage))
                .boxed()
                .collect(Collectors.groupingBy(
                        groups::around, LinkedHashMap::new, Collectors.summarizingInt(node -> node)));
        double margin = 1.7 * radius;
        members.forEach((group, nodes) -> {
            if (group.size() > 1) {
                double top = y(nodes.getMin()) - margin;
                drawing.box(
                        x(stage) - margin,
                        top,
                        2 * margin,
                        y(nodes.getMax()) + margin - top,
                        margin,
                        groups.colour(group).tint(0.68));
            }
        });
    }
}
