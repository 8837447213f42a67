package org.amsp.workbench.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;
import org.amsp.view.DecisionGroups;
import org.amsp.view.NodeSeries;
import org.amsp.view.TreeLayout;
import org.amsp.workbench.internal.state.Viewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** The scenario tree, with zoom, pan, folding and a selected node. */
public final class TreePicture extends Picture {
    public static final double ZOOM_STEP = 1.5;
    private static final int REACH = 12;

    private final Viewport view = new Viewport();
    private final IntConsumer onSelect;
    private Optional<TreeLayout> layout = Optional.empty();
    private Optional<NodeSeries> series = Optional.empty();
    private Optional<DecisionGroups> groups = Optional.empty();
    private Optional<Point> grip = Optional.empty();
    private String notice = "";
    private int selected;
    private Wording wording = Wording.PLAIN;

    public TreePicture(Composite parent, IntConsumer onSelect) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL, "tree");
        this.onSelect = onSelect;
        // GTK would draw the whole tree again for each frame in which its overlaid bars fade in.
        canvas.setScrollbarsMode(SWT.NONE);
        canvas.addListener(SWT.Resize, event -> refit());
        canvas.addListener(SWT.MouseDown, event -> {
            grip = Optional.of(new Point(event.x, event.y)).filter(point -> event.button != 3);
            nodeAt(event).ifPresent(onSelect);
        });
        canvas.addListener(SWT.MenuDetect, event -> {
            Point point = canvas.toControl(event.x, event.y);
            if (event.detail == SWT.MENU_MOUSE) {
                nodeAt(point.x, point.y).ifPresent(onSelect);
            }
        });
        canvas.addListener(SWT.MouseUp, event -> grip = Optional.empty());
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(
                        nodeAt(event).stream().mapToObj(this::tip).findFirst().orElse("")));
        canvas.addListener(SWT.MouseDoubleClick, event -> nodeAt(event).ifPresent(node -> toggleFold()));
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
            bar.addListener(SWT.Selection, event -> {
                view.scrollTo(
                        canvas.getHorizontalBar().getSelection(),
                        canvas.getVerticalBar().getSelection());
                canvas.redraw();
            });
        }
    }

    /** Folds and zoom stay where the tree has the shape that it had. */
    public void show(
            Optional<Tree> tree,
            String ifNone,
            Optional<NodeSeries> colours,
            Optional<DecisionGroups> shared,
            Wording terms) {
        wording = terms;
        Optional<TreeLayout> before = layout;
        layout = tree.map(next -> before.map(old -> old.on(next)).orElseGet(() -> new TreeLayout(next)));
        selected = Math.min(selected, tree.map(Tree::nodeCount).orElse(1) - 1);
        notice = ifNone;
        series = colours;
        groups = shared;
        refit();
    }

    public void select(int node) {
        if (node != selected) {
            selected = node;
            relayout(old -> old.revealing(node));
            layout.ifPresent(now -> view.reveal(now.tree().stage(node), now.row(node)));
            moved();
        }
    }

    public void toggleFold() {
        relayout(old -> old.toggled(selected));
    }

    /** Folds every node in the stage of the selected one. */
    public void foldStage() {
        relayout(old -> TreeLayout.foldedAt(old.tree(), old.tree().stage(selected)));
    }

    public void unfoldAll() {
        relayout(old -> new TreeLayout(old.tree()));
    }

    /** The selected node stays where it is on the screen, as far as the edges allow. */
    private void relayout(UnaryOperator<TreeLayout> change) {
        double before = selectedY();
        layout = layout.map(change);
        refit();
        if (Double.isFinite(selectedY() - before)) {
            view.pan(0, selectedY() - before);
            moved();
        }
    }

    private double selectedY() {
        return layout.map(now -> view.y(now.row(selected))).orElse(Double.NaN);
    }

    /** Around the selected node if it is in sight, or else the middle. */
    public void zoom(double factor) {
        boolean inSight = selectedY() >= 0 && selectedY() <= height();
        double x = layout.map(now -> view.x(now.tree().stage(selected))).orElse(0.0);
        view.zoom(
                factor, Math.max(0, Math.min(canvas.getClientArea().width, x)), inSight ? selectedY() : height() / 2.0);
        moved();
    }

    public void fit() {
        view.fit();
        moved();
    }

    /** Where a node is drawn. */
    public Point centre(int node) {
        TreeLayout now = layout.orElseThrow();
        return new Point((int) view.x(now.tree().stage(node)), (int) view.y(now.row(node)) + TreeDrawing.MARGIN);
    }

    private int height() {
        return Math.max(1, canvas.getClientArea().height - 2 * TreeDrawing.MARGIN);
    }

    private void refit() {
        layout.ifPresent(now -> {
            int width = canvas.getClientArea().width;
            GC gc = new GC(canvas);
            view.leaveRight(TreeDrawing.roomForLeaves(new Pen(gc), now.tree(), width / 4.0));
            gc.dispose();
            view.resize(now.tree().stageCount(), now.rowCount(), width, height());
        });
        moved();
    }

    private void moved() {
        canvas.getHorizontalBar().setVisible(view.fullWidth() > canvas.getClientArea().width + 1);
        canvas.getVerticalBar().setVisible(view.fullHeight() > height() + 1);
        int width = Math.max(1, canvas.getClientArea().width);
        canvas.getHorizontalBar().setValues((int) view.left(), 0, (int) view.fullWidth(), width, 30, width);
        canvas.getVerticalBar().setValues((int) view.top(), 0, (int) view.fullHeight(), height(), 30, height());
        canvas.redraw();
    }

    private OptionalInt nodeAt(Event event) {
        return nodeAt(event.x, event.y);
    }

    private OptionalInt nodeAt(int x, int y) {
        return layout.stream()
                .flatMapToInt(now -> now.nearest(view.stageAt(x), view.rowAt(y - TreeDrawing.MARGIN)).stream())
                .filter(node -> Math.abs(centre(node).x - x) <= REACH && Math.abs(centre(node).y - y) <= REACH)
                .findFirst();
    }

    private String tip(int node) {
        String value = series.map(values -> "\n" + values.name() + " " + wording.amount(values.name(), values.at(node)))
                .orElse("");
        Tree tree = layout.orElseThrow().tree();
        return (tree.name(node) + ", in " + wording.stage(tree.stage(node)) + value).replace("&", "&&");
    }

    private void drag(Event event) {
        grip.ifPresent(from -> {
            view.pan(from.x - event.x, from.y - event.y);
            grip = Optional.of(new Point(event.x, event.y));
            moved();
        });
    }

    private void wheel(Event event) {
        event.doit = false;
        if ((event.stateMask & SWT.MOD1) != 0) {
            view.zoom(Math.pow(ZOOM_STEP, event.count / 3.0), event.x, event.y - TreeDrawing.MARGIN);
        } else {
            view.pan(0, -20 * event.count);
        }
        moved();
    }

    @Override
    void key(Event event) {
        layout.ifPresent(now -> {
            Tree tree = now.tree();
            int[] column = now.shown(tree.stage(selected));
            int place = Math.max(0, Arrays.binarySearch(column, selected));
            event.doit = false;
            switch (event.keyCode) {
                case SWT.ARROW_UP -> onSelect.accept(column[Math.max(0, place - 1)]);
                case SWT.ARROW_DOWN -> onSelect.accept(column[Math.min(column.length - 1, place + 1)]);
                case SWT.ARROW_LEFT -> onSelect.accept(Math.max(0, tree.parent(selected)));
                case SWT.ARROW_RIGHT ->
                    onSelect.accept(tree.childCount(selected) == 0 ? selected : tree.firstChild(selected));
                case SWT.PAGE_UP -> view.pan(0, -height());
                case SWT.PAGE_DOWN -> view.pan(0, height());
                case SWT.SPACE -> toggleFold();
                default -> event.doit = !zoomKey(event.character);
            }
            moved();
        });
    }

    private boolean zoomKey(char key) {
        switch (key) {
            case '+', '=' -> zoom(ZOOM_STEP);
            case '-' -> zoom(1 / ZOOM_STEP);
            case '0' -> fit();
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    void draw(Pen pen, int width, int height) {
        layout.ifPresentOrElse(
                now -> new TreeDrawing(now, view, series, groups, selected, wording).draw(pen, width, height),
                () -> pen.notice(notice, width, height));
    }
}
