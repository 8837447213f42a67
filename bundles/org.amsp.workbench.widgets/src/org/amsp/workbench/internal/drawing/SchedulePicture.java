package org.amsp.workbench.internal.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.engine.Wording;
import org.amsp.view.Colour;
import org.amsp.view.Palette;
import org.amsp.view.ScheduleGrid;
import org.amsp.workbench.internal.state.WhatIf;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The grid of decisions by stages. With a what-if, the mouse and the keys change it. */
public final class SchedulePicture extends Picture {
    private static final int PIN_WIDTH = 22;
    private static final int WIDEST_NAME = 180;
    private static final int LEAST_CELL = 20;
    private static final int WIDEST_CELL = 70;

    private ScheduleGrid grid = new ScheduleGrid(Map.of(), 1);
    private Optional<WhatIf> whatIf = Optional.empty();
    private Wording wording = Wording.PLAIN;
    private int rowHeight = 24;
    private int gridLeft;
    private int row;
    private int stage = 2;
    private int pressedStage = -1;

    public SchedulePicture(Composite parent) {
        super(parent, SWT.NONE, "schedule");
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, this::release);
    }

    /** @return the least size at which all of it shows */
    public Point show(ScheduleGrid next, Optional<WhatIf> editable, Wording terms) {
        wording = terms;
        grid = next;
        whatIf = editable;
        row = Math.max(0, Math.min(row, grid.decisions().size() - 1));
        stage = Math.min(stage, grid.stageCount());
        GC gc = new GC(canvas);
        Pen pen = new Pen(gc);
        rowHeight = pen.lineHeight() + 8;
        gridLeft = PIN_WIDTH
                + 10
                + Math.min(
                        WIDEST_NAME,
                        Stream.concat(Stream.of("stage"), grid.decisions().stream())
                                .mapToInt(pen::width)
                                .max()
                                .orElse(0));
        int cell = wording.stageNames().names().stream()
                .mapToInt(name -> pen.width(name) + 4)
                .reduce(LEAST_CELL, Math::max);
        gc.dispose();
        canvas.setCursor(editable.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        canvas.redraw();
        return new Point(
                gridLeft + Math.min(cell, WIDEST_CELL) * grid.stageCount(),
                (grid.decisions().size() + 1) * rowHeight + 1);
    }

    private double cellWidth() {
        return (canvas.getClientArea().width - gridLeft - 1.0) / grid.stageCount();
    }

    /** The middle of a cell. Stage 0 is the pin. */
    public Point centre(int ofRow, int ofStage) {
        return new Point(ofStage == 0 ? PIN_WIDTH / 2 : (int) (gridLeft + (ofStage - 0.5) * cellWidth()), (int)
                ((ofRow + 1.5) * rowHeight));
    }

    private int stageAt(int x) {
        return x < gridLeft ? 0 : Math.min(grid.stageCount(), 1 + (int) ((x - gridLeft) / cellWidth()));
    }

    private String decision() {
        return grid.decisions().get(row);
    }

    private void press(Event event) {
        int hit = event.y / rowHeight - 1;
        if (event.button == 1 && hit >= 0 && hit < grid.decisions().size()) {
            row = hit;
            pressedStage = stageAt(event.x);
            drag(event);
        }
    }

    private void drag(Event event) {
        if (pressedStage > 0) {
            stage = Math.max(1, stageAt(event.x));
            canvas.redraw();
        }
    }

    private void release(Event event) {
        int from = pressedStage;
        int to = stageAt(event.x);
        pressedStage = -1;
        whatIf.filter(editable -> from >= 0).ifPresent(editable -> {
            if (from != to) {
                editable.move(decision(), from, to);
            } else if (to == 0) {
                editable.togglePin(decision());
            } else if ((event.stateMask & SWT.SHIFT) != 0) {
                grid.revisions(decision()).stream()
                        .min(Comparator.comparingInt(revision -> Math.abs(revision - to)))
                        .ifPresent(nearest -> editable.move(decision(), nearest, to));
            } else {
                editable.toggle(decision(), to);
            }
        });
    }

    @Override
    void key(Event event) {
        if (grid.decisions().isEmpty()) {
            return;
        }
        int from = stage;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> row = Math.max(0, row - 1);
            case SWT.ARROW_DOWN -> row = Math.min(grid.decisions().size() - 1, row + 1);
            case SWT.ARROW_LEFT -> stage = Math.max(1, stage - 1);
            case SWT.ARROW_RIGHT -> stage = Math.min(grid.stageCount(), stage + 1);
            case SWT.SPACE, SWT.CR -> whatIf.ifPresent(editable -> editable.toggle(decision(), stage));
            case 'p' -> whatIf.ifPresent(editable -> editable.togglePin(decision()));
            default -> {
                return;
            }
        }
        if ((event.stateMask & SWT.SHIFT) != 0) {
            whatIf.ifPresent(editable -> editable.move(decision(), from, stage));
        }
        event.doit = false;
        canvas.redraw();
    }

    @Override
    void draw(Pen pen, int width, int height) {
        List<String> decisions = grid.decisions();
        if (decisions.isEmpty()) {
            return;
        }
        double half = cellWidth() / 2;
        pen.text(Palette.MUTED, "stage", gridLeft - 10, rowHeight / 2.0, Pen.RIGHT);
        for (int each = 1; each <= grid.stageCount(); each++) {
            int x = centre(0, each).x;
            pen.text(
                    Palette.MUTED,
                    wording.stageNames().isEmpty()
                            ? Integer.toString(each)
                            : pen.shortened(wording.stageName(each), 2 * half),
                    x,
                    rowHeight / 2.0,
                    Pen.CENTRE);
            pen.line(Palette.RULE.tint(0.3), 1, x - half, rowHeight, x - half, height - 1);
        }
        pen.frame(Palette.RULE, 1, gridLeft, rowHeight, width - 1, height - 1, 0);
        for (int each = 0; each < decisions.size(); each++) {
            drawRow(pen, each, decisions.get(each));
        }
        if (canvas.isFocusControl()) {
            Point cell = centre(row, stage);
            pen.frame(
                    Palette.INK,
                    1,
                    cell.x - half + 1,
                    cell.y - rowHeight / 2.0 + 1,
                    cell.x + half - 1,
                    cell.y + rowHeight / 2.0 - 1,
                    4);
        }
    }

    private void drawRow(Pen pen, int index, String decision) {
        Point pin = centre(index, 0);
        int y = pin.y;
        Colour ink = whatIf.isPresent() ? Palette.BLUE : Palette.MUTED;
        List<Integer> before = whatIf.map(WhatIf::original).orElse(grid).revisions(decision);
        pen.text(Palette.INK, pen.shortened(decision, WIDEST_NAME), PIN_WIDTH, y, Pen.LEFT);
        whatIf.ifPresent(editable -> {
            Colour head = editable.isPinned(decision) ? Palette.VERMILION : Palette.MUTED.tint(0.2);
            double[] outline = {
                pin.x - 7, y - 7, pin.x + 1, y - 7, pin.x, y - 2, pin.x + 3, y + 2, pin.x - 9, y + 2, pin.x - 6, y - 2,
                pin.x - 7, y - 7
            };
            pen.area(editable.isPinned(decision) ? head : Palette.PAPER, outline);
            pen.line(head, 1, outline);
            pen.line(head, 1, pin.x - 3, y + 2, pin.x - 3, y + 8);
        });
        int end = grid.stageCount();
        for (int each = grid.stageCount(); each >= 1; each--) {
            int x = centre(index, each).x;
            ScheduleGrid.Mark mark = grid.mark(decision, each);
            if (mark != ScheduleGrid.Mark.HELD) {
                pen.box(ink.tint(0.75), x, y - 3, centre(index, end).x + cellWidth() / 2 - 3, y + 3, 6);
                end = each - 1;
            }
            if (mark == ScheduleGrid.Mark.DECIDED) {
                pen.dot(ink, x, y, 5);
            } else if (mark == ScheduleGrid.Mark.REVISED) {
                pen.area(before.contains(each) ? ink : Palette.VERMILION, Pen.diamond(x, y, 8));
            }
        }
        before.stream().filter(each -> !grid.revisions(decision).contains(each)).forEach(each -> {
            double[] ghost = Pen.diamond(centre(index, each).x, y, 7);
            pen.area(Palette.PAPER, ghost);
            pen.line(ink, 1, ghost);
        });
    }
}
