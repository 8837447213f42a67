package org.amsp.workbench.internal.widgets.grid;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.Selection;
import org.amsp.workbench.internal.widgets.Widgets;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Selects by clicks and drags, sorts by a header's arrow, and sizes a column by its header's edge. */
final class GridMouse {
    private static final int MARGIN = GridGeometry.MARGIN;
    private static final int LONGEST_TIP = 400;
    private static final int GRIP = 4;
    private static final int SCROLL_MILLIS = 50;

    private final Grid grid;
    private final Canvas canvas;
    private final GridState state;
    private final GridGeometry geometry;
    private final Runnable scroller = this::keepScrolling;
    private Optional<Consumer<Point>> drag = Optional.empty();
    private Point pointer = new Point(0, 0);

    GridMouse(Grid grid, GridGeometry geometry) {
        this.grid = grid;
        this.geometry = geometry;
        canvas = grid.canvas();
        state = grid.state();
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseHover, event -> canvas.setToolTipText(Widgets.literal(cutText(event))));
        canvas.addListener(SWT.MouseUp, event -> drag = Optional.empty());
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
        canvas.addListener(SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
    }

    /** The whole text under the pointer, if it is not all in sight. */
    private String cutText(Event event) {
        int line = geometry.lineAt(event.y);
        int column = geometry.columnAt(event.x);
        if (line >= state.lineCount() || !geometry.columns().contains(column)) {
            return "";
        }
        String text = line == MARGIN ? state.rows().columns().get(column) : state.text(line, column);
        return geometry.fits(text, column) ? "" : StringUtils.abbreviate(text, LONGEST_TIP);
    }

    private void wheel(Event event, boolean isSideways) {
        event.doit = false;
        grid.scrollTo(
                geometry.top() - (isSideways ? 0 : event.count),
                geometry.left() - (isSideways ? Integer.signum(event.count) : 0));
    }

    /** The column whose header has its right edge within this reach of the pointer. */
    private Optional<Integer> headerEndingNear(Event event, int before, int after) {
        return geometry.lineAt(event.y) != MARGIN
                ? Optional.empty()
                : geometry.columns().stream()
                        .filter(column -> {
                            Rectangle header = geometry.bounds(MARGIN, column);
                            int beyond = event.x - header.x - header.width;
                            return beyond >= -before && beyond < after;
                        })
                        .findFirst();
    }

    private Optional<Integer> arrowAt(Event event) {
        return headerEndingNear(event, GridGeometry.ARROW + GRIP, 0);
    }

    private void press(Event event) {
        grid.enterCell();
        canvas.forceFocus();
        drag = Optional.empty();
        int line = geometry.lineAt(event.y);
        int column = geometry.columnAt(event.x);
        Optional<Integer> edge = headerEndingNear(event, GRIP, GRIP);
        Optional<Integer> arrow = arrowAt(event);
        Selection old = state.selection();
        if (event.button != 1) {
            if (line != MARGIN && !old.hasLine(line) || column != MARGIN && !old.hasColumn(column)) {
                selecting(line, column, Selection.at(line, column)).accept(line, column);
            }
        } else if (edge.isPresent()) {
            int start = geometry.bounds(MARGIN, edge.get()).x;
            drag = Optional.of(to -> {
                geometry.resize(edge.get(), to.x - start);
                grid.scrollTo(geometry.top(), geometry.left());
            });
        } else if (arrow.isPresent()) {
            state.cycleSort(arrow.get());
        } else if (line != MARGIN && (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == SWT.MOD1) {
            state.toggleLine(line, column);
        } else {
            boolean isExtending = (event.stateMask & SWT.SHIFT) != 0;
            BiConsumer<Integer, Integer> selectTo =
                    selecting(line, column, isExtending ? old : Selection.at(line, column));
            selectTo.accept(line, column);
            if (line != MARGIN && !isExtending) {
                grid.chosen();
            }
            drag = Optional.of(to -> dragTo(to, line != MARGIN, column != MARGIN, selectTo));
        }
    }

    /** What a press on this line and column selects, once the other end is known. */
    private BiConsumer<Integer, Integer> selecting(int line, int column, Selection from) {
        return (toLine, toColumn) -> {
            if (line == MARGIN && column == MARGIN) {
                state.selectAll();
            } else if (line == MARGIN) {
                state.selectColumns(from.column(), toColumn);
            } else if (column == MARGIN) {
                state.selectLines(from.line(), toLine);
            } else {
                state.select(from.extendedTo(toLine, toColumn), false);
            }
        };
    }

    /** Beyond an edge of the cells, it scrolls. */
    private void dragTo(Point to, boolean scrollsLines, boolean scrollsColumns, BiConsumer<Integer, Integer> selectTo) {
        Rectangle area = canvas.getClientArea();
        int x = Math.max(geometry.width(MARGIN), Math.min(to.x, area.width - 1));
        int y = Math.max(geometry.lineHeight(), Math.min(to.y, area.height - 1));
        int down = scrollsLines ? Integer.signum(to.y - y) + (to.y - y) / geometry.lineHeight() : 0;
        int right = scrollsColumns ? Integer.signum(to.x - x) : 0;
        if (down != 0 || right != 0) {
            grid.scrollTo(geometry.top() + down, geometry.left() + right);
            canvas.getDisplay().timerExec(SCROLL_MILLIS, scroller);
        }
        selectTo.accept(geometry.lineAt(y), geometry.columnAt(x));
    }

    private void keepScrolling() {
        if (!canvas.isDisposed()) {
            drag.ifPresent(each -> each.accept(pointer));
        }
    }

    private void move(Event event) {
        pointer = new Point(event.x, event.y);
        drag = drag.filter(each -> (event.stateMask & SWT.BUTTON1) != 0);
        drag.ifPresentOrElse(
                each -> each.accept(pointer),
                () -> canvas.setCursor(
                        headerEndingNear(event, GRIP, GRIP).isPresent()
                                ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE)
                                : null));
    }

    private void doubleClick(Event event) {
        drag = Optional.empty();
        Optional<Integer> edge = headerEndingNear(event, GRIP, GRIP);
        if (edge.isPresent()) {
            geometry.refit(edge.get());
            grid.scrollTo(geometry.top(), geometry.left());
        } else if (event.button == 1
                && geometry.columnAt(event.x) == state.selection().column()) {
            if (geometry.lineAt(event.y) == state.selection().line()) {
                grid.open();
            } else if (geometry.lineAt(event.y) == MARGIN && arrowAt(event).isEmpty()) {
                grid.openHeader();
            }
        }
    }
}
