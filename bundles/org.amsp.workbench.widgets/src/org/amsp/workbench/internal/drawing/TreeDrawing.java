package org.amsp.workbench.internal.drawing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.Group;
import org.amsp.model.tree.Tree;
import org.amsp.view.Colour;
import org.amsp.view.DecisionGroups;
import org.amsp.view.NodeSeries;
import org.amsp.view.Palette;
import org.amsp.view.TreeLayout;
import org.amsp.workbench.internal.grid.ShortNames;
import org.amsp.workbench.internal.state.Viewport;

/** One frame of the tree. It draws at most a node every few pixels, so its time does not grow with the tree. */
record TreeDrawing(
        TreeLayout layout,
        Viewport view,
        Optional<NodeSeries> series,
        Optional<DecisionGroups> groups,
        int selected,
        Wording wording) {
    private static final int BAND = 24;
    /** The room above the first row and below the last: a band of text, and enough for half a node. */
    static final int MARGIN = BAND + 8;

    private static final double LEAST_PITCH = 2;
    private static final int LARGEST_RADIUS = 7;
    private static final int LEAST_STAGE_NAME = 90;
    private static final String REVISED = "◆ ";
    private static final int MEASURED_LEAVES = 16;

    private Tree tree() {
        return layout.tree();
    }

    private double x(int node) {
        return view.x(tree().stage(node));
    }

    private double y(int node) {
        return MARGIN + view.y(layout.row(node));
    }

    /** The usual distance between a stage's nodes. */
    private double pitch(int stage) {
        return view.rowHeight() * Math.max(1, layout.rowCount() / (double) tree().stageSize(stage));
    }

    private int radius(int stage) {
        return (int) Math.max(1, Math.min(LARGEST_RADIUS, pitch(stage) / 2.6));
    }

    private boolean isRevised(int stage) {
        return groups.filter(each -> each.revisions().contains(stage)).isPresent();
    }

    void draw(Pen pen, int width, int height) {
        int first = view.stageAt(0);
        int last = Math.min(tree().stageCount(), view.stageAt(width) + 1);
        double half = view.columnWidth() / 2;
        Map<Integer, int[]> drawn = new TreeMap<>();
        for (int stage = first; stage <= last; stage++) {
            drawn.put(stage, thinned(layout.shown(stage, view.rowAt(-MARGIN), view.rowAt(height))));
            if (isRevised(stage)) {
                pen.box(
                        Palette.ORANGE.tint(0.88),
                        view.x(stage) - half * 0.7,
                        0,
                        view.x(stage) + half * 0.7,
                        height,
                        0);
            }
        }
        drawn.forEach((stage, nodes) -> drawEdges(pen, stage, nodes));
        groups.ifPresent(shared -> drawn.forEach((stage, nodes) -> drawGroups(pen, shared, stage, nodes)));
        for (int node = selected; node > 0; node = tree().parent(node)) {
            if (layout.isShown(node)) {
                pen.line(Palette.INK, 2, x(node), y(node), x(tree().parent(node)), y(tree().parent(node)));
            }
        }
        drawn.forEach((stage, nodes) -> drawNodes(pen, stage, nodes));
        if (layout.isShown(selected)) {
            int radius = Math.max(3, radius(tree().stage(selected)));
            pen.dot(Palette.INK, x(selected), y(selected), radius + 4);
            pen.dot(Palette.PAPER, x(selected), y(selected), radius + 2);
            pen.dot(colour(selected), x(selected), y(selected), radius);
        }
        drawHeader(pen, width, first, last);
        drawLegend(pen, width, height);
    }

    private int[] thinned(int[] nodes) {
        int count = 0;
        double free = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < nodes.length; i++) {
            if (layout.row(nodes[i]) >= free || i == nodes.length - 1) {
                free = layout.row(nodes[i]) + LEAST_PITCH / view.rowHeight();
                nodes[count++] = nodes[i];
            }
        }
        return Arrays.copyOf(nodes, count);
    }

    /** Whether nodes were left out between this drawn one and the next, or the two touch. */
    private boolean isCrowdedAfter(int[] nodes, int at) {
        return at + 1 < nodes.length
                && y(nodes[at + 1]) - y(nodes[at]) < (nodes[at + 1] > nodes[at] + 1 ? 2 * LEAST_PITCH : LEAST_PITCH);
    }

    /** Edges that could not be told apart are one area. */
    private void drawEdges(Pen pen, int stage, int[] nodes) {
        Colour colour = Palette.MUTED.tint(pitch(stage) < 4 ? 0.72 : 0.5);
        double left = view.x(stage - 1);
        double right = view.x(stage);
        int first = 0;
        while (stage > 1 && first < nodes.length) {
            int last = first;
            while (isCrowdedAfter(nodes, last) && parentY(nodes[last + 1]) - parentY(nodes[last]) < 2 * LEAST_PITCH) {
                last++;
            }
            if (last == first) {
                pen.line(colour, 1, right, y(nodes[first]), left, parentY(nodes[first]));
            } else {
                pen.area(
                        Palette.MUTED.tint(0.85),
                        left,
                        parentY(nodes[first]) - 0.5,
                        right,
                        y(nodes[first]) - 0.5,
                        right,
                        y(nodes[last]) + 0.5,
                        left,
                        parentY(nodes[last]) + 0.5);
            }
            first = last + 1;
        }
    }

    private double parentY(int node) {
        return y(tree().parent(node));
    }

    private void drawGroups(Pen pen, DecisionGroups shared, int stage, int[] nodes) {
        double side = Math.max(3, radius(stage)) + 4;
        double end = Math.max(0, Math.min(side, pitch(stage) / 2 - 1));
        int done = 0;
        for (int node : nodes) {
            if (node >= done) {
                Group group = shared.around(node);
                done = group.end();
                int top = IntStream.range(group.first(), done)
                        .filter(layout::isShown)
                        .findFirst()
                        .orElse(node);
                int bottom = IntStream.iterate(done - 1, each -> each - 1)
                        .filter(layout::isShown)
                        .findFirst()
                        .orElse(node);
                if (group.size() > 1 && y(bottom) - y(top) >= LEAST_PITCH) {
                    Colour colour = series.isPresent() ? Palette.MUTED : shared.colour(group);
                    drawGroup(pen, colour, x(node), side, y(top) - end, y(bottom) + end);
                }
            }
        }
    }

    private static void drawGroup(Pen pen, Colour colour, double x, double side, double top, double bottom) {
        if (bottom - top < side) {
            // A large tree has hundreds of these, too low to show the round corners that take most of the time.
            pen.box(colour.tint(0.5), x - side, top, x + side, bottom, 0);
        } else {
            int corner = (int) Math.min(2 * side, bottom - top);
            pen.box(colour.tint(0.82), x - side, top, x + side, bottom, corner);
            pen.frame(colour.tint(0.2), 1, x - side, top, x + side, bottom, corner);
        }
    }

    private Colour colour(int node) {
        return series.map(values -> values.colour(node))
                .or(() -> groups.map(shared -> shared.colour(shared.around(node))))
                .orElse(Palette.BLUE);
    }

    private void drawNodes(Pen pen, int stage, int[] nodes) {
        int radius = radius(stage);
        if (radius <= 1) {
            drawBars(pen, view.x(stage), nodes);
        }
        boolean hasNames = pitch(stage) >= pen.lineHeight() && view.columnWidth() >= Viewport.NAMED_COLUMN;
        for (int node : nodes) {
            if (radius > 3) {
                pen.dot(colour(node).towards(Palette.INK, 0.45), x(node), y(node), radius);
            }
            if (radius > 1) {
                pen.dot(colour(node), x(node), y(node), radius > 3 ? radius - 1 : radius);
            }
            if (layout.isFolded(node)) {
                double tip = x(node) + radius + 5;
                pen.area(Palette.MUTED.tint(0.3), tip, y(node), tip + 12, y(node) - radius, tip + 12, y(node) + radius);
            }
            if (hasNames) {
                drawName(pen, node, radius);
            }
        }
    }

    /** Crowded nodes of one colour are one bar. */
    private void drawBars(Pen pen, double x, int[] nodes) {
        int first = 0;
        while (first < nodes.length) {
            Colour colour = colour(nodes[first]);
            int last = first;
            while (isCrowdedAfter(nodes, last) && colour(nodes[last + 1]).equals(colour)) {
                last++;
            }
            pen.box(colour, x - 3, y(nodes[first]) - 1, x + 3, y(nodes[last]) + 1, 0);
            first = last + 1;
        }
    }

    /** Edges reach a node from the left and leave it to the right, so only a leaf has room beside it. */
    private void drawName(Pen pen, int node, int radius) {
        if (tree().childCount(node) == 0) {
            pen.text(
                    Palette.MUTED,
                    nameIn(pen, node, view.columnWidth() / 2 + view.tail() - radius - 8),
                    x(node) + radius + 7,
                    y(node),
                    Pen.LEFT);
        } else if (pitch(tree().stage(node)) >= 2 * pen.lineHeight()) {
            boolean edgeFromAbove = node > 0 && y(tree().parent(node)) < y(node);
            double aside = pen.lineHeight() * (edgeFromAbove ? 0.5 : -0.55);
            pen.text(
                    Palette.MUTED,
                    nameIn(pen, node, view.columnWidth() * (node == 0 ? 0.5 : 0.75) - radius - 8),
                    x(node) - radius - 7,
                    y(node) + aside,
                    Pen.RIGHT);
        }
    }

    private String nameIn(Pen pen, int node, double room) {
        String name = tree().name(node);
        return pen.width(name) <= room ? name : pen.shortName(ShortNames.belowParent(tree(), node), room);
    }

    /** The room that the names of leaves want right of their nodes, going by a few of them. */
    static double roomForLeaves(Pen pen, Tree tree, double most) {
        int[] leaves = IntStream.iterate(
                        tree.nodeCount() - 1,
                        node -> node >= tree.stageStart(tree.stageCount()),
                        node -> node - 1 - tree.stageSize(tree.stageCount()) / MEASURED_LEAVES)
                .toArray();
        ToIntFunction<IntFunction<String>> widest = name -> LARGEST_RADIUS
                + 10
                + Arrays.stream(leaves)
                        .mapToObj(name)
                        .mapToInt(pen::width)
                        .max()
                        .orElse(0);
        int whole = widest.applyAsInt(tree::name);
        return whole <= most ? whole : Math.min(most, widest.applyAsInt(node -> ShortNames.belowParent(tree, node)));
    }

    private void drawHeader(Pen pen, int width, int first, int last) {
        pen.box(Palette.PAPER, 0, 0, width, BAND, 0);
        double half = view.columnWidth() * 0.35;
        IntStream.rangeClosed(first, last)
                .filter(this::isRevised)
                .forEach(stage ->
                        pen.box(Palette.ORANGE.tint(0.55), view.x(stage) - half, 0, view.x(stage) + half, BAND, 0));
        List<String> names = ShortNames.apart(
                IntStream.rangeClosed(first, last).mapToObj(wording::stageName).toList(),
                pen::width,
                Math.max(LEAST_STAGE_NAME, view.columnWidth() - pen.width(REVISED)));
        int widest = names.stream().mapToInt(pen::width).max().orElse(0);
        boolean hasWords = pen.width("revise ") + widest < 2 * half;
        boolean hasMarks = pen.width(REVISED) + widest <= view.columnWidth();
        int step = (int) Math.ceil((widest + 6) / view.columnWidth());
        BitSet named = ShortNames.named(tree().stageCount(), step, this::isRevised);
        for (int stage = first; stage <= last; stage++) {
            if (named.get(stage)) {
                String word =
                        isRevised(stage) ? "revise " : wording.stageNames().isEmpty() ? "stage " : "";
                String label =
                        (hasWords ? word : hasMarks && isRevised(stage) ? REVISED : "") + names.get(stage - first);
                double x = view.x(stage);
                // A name that is wider than its column may not fit beside the edge.
                if (step == 1 || x >= widest / 2.0 && x <= width - widest / 2.0) {
                    pen.text(isRevised(stage) ? Palette.INK : Palette.MUTED, label, x, BAND / 2.0, Pen.CENTRE);
                }
            }
        }
        pen.line(Palette.RULE, 1, 0, BAND, width, BAND);
    }

    private void drawLegend(Pen pen, int width, int height) {
        double y = height - BAND / 2.0;
        pen.box(Palette.PAPER, 0, height - BAND, width, height, 0);
        pen.line(Palette.RULE, 1, 0, height - BAND, width, height - BAND);
        double right = width - 8;
        if (series.isPresent() && !series.get().isEmpty()) {
            NodeSeries values = series.get();
            String most = wording.amount(values.name(), values.max());
            pen.text(Palette.MUTED, most, right, y, Pen.RIGHT);
            right -= pen.width(most) + 86;
            for (int step = 0; step < 20; step++) {
                pen.box(Palette.scale(step / 19.0), right + 4 * step, y - 5, right + 4 * step + 4, y + 5, 0);
            }
            String least = pen.shortName(values.name(), width / 4.0) + "  " + Figures.amount(values.min());
            pen.text(Palette.MUTED, least, right - 6, y, Pen.RIGHT);
            right -= pen.width(least) + 18;
        }
        String size = Spelling.count(tree().nodeCount(), "node") + ", "
                + Spelling.count(tree().stageSize(tree().stageCount()), "scenario");
        String boxes = "Nodes in one box share the value";
        String text = groups.isEmpty()
                ? size
                : pen.width(size + ". " + boxes + ".") < right - 8 ? size + ". " + boxes + "." : boxes;
        pen.text(Palette.MUTED, pen.shortened(text, right - 8), 8, y, Pen.LEFT);
    }
}
