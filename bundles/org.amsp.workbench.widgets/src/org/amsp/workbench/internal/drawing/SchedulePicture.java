package org.amsp.workbench.internal.drawing;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.engine.Wording;
import org.amsp.view.Colour;
import org.amsp.view.Palette;
import org.amsp.view.ScheduleGrid;
import org.amsp.workbench.internal.grid.ShortNames;
import org.amsp.workbench.internal.state.WhatIf;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The grid of decisions by stages. With a what-if, the mouse and the keys change it. */
public final class SchedulePicture extends Picture {
    private static final int PIN_WIDTH = 22;
    private static final int LEAST_NAME = 120;
    private static final int WIDEST_STAGE_NAME = 110;
    private static final int LEAST_CELL = 12;
    private static final int ROOMY_CELL = 34;

    private ScheduleGrid grid = new ScheduleGrid(Map.of(), 1);
    private Optional<WhatIf> whatIf = Optional.empty();
    private Wording wording = Wording.PLAIN;
    private int rowHeight = 24;
    private int headHeight = rowHeight;
    private int gridLeft;
    private List<String> decisionLabels = List.of();
    private List<String> stageLabels = List.of();
    private BitSet labelled = new BitSet();
    private int row;
    private int stage = 2;
    private int pressedStage = -1;

    public SchedulePicture(Composite parent) {
        super(parent, SWT.NONE, "schedule");
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(
                SWT.MouseHover, event -> canvas.setToolTipText(tip(event).replace("&", "&&")));
    }

    /** Call {@link #fit} next. */
    public void show(ScheduleGrid next, Optional<WhatIf> editable, Wording terms) {
        wording = terms;
        grid = next;
        whatIf = editable;
        row = Math.max(0, Math.min(row, grid.decisions().size() - 1));
        stage = Math.min(stage, grid.stageCount());
        canvas.setCursor(editable.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }

    /**
     * Shortens the names of decisions, and slants those of stages, as far as this width needs.
     *
     * @return the least size at which all of it shows
     */
    public Point fit(int width) {
        GC gc = new GC(canvas);
        Pen pen = new Pen(gc);
        int stages = grid.stageCount();
        rowHeight = pen.lineHeight() + 8;
        int names = Math.min(
                widest(pen, Stream.concat(Stream.of("stage"), grid.decisions().stream())),
                Math.max(LEAST_NAME, width - PIN_WIDTH - 10 - ROOMY_CELL * stages));
        gridLeft = PIN_WIDTH + 10 + names;
        decisionLabels = ShortNames.apart(grid.decisions(), pen::width, names);
        stageLabels = ShortNames.apart(
                IntStream.rangeClosed(1, stages).mapToObj(wording::stageName).toList(), pen::width, WIDEST_STAGE_NAME);
        int label = widest(pen, stageLabels.stream()) + 4;
        boolean slants = label > Math.max(ROOMY_CELL, (width - gridLeft - 1.0) / stages);
        headHeight = slants ? (int) ((label + pen.lineHeight()) * Math.sqrt(0.5)) + 4 : rowHeight;
        // A slanted name reaches as far to the left as it does upwards.
        gridLeft = Math.max(gridLeft, headHeight - LEAST_CELL);
        double cell = Math.max(LEAST_CELL, (width - gridLeft - 1.0) / stages);
        labelled = ShortNames.named(
                stages,
                (int) Math.ceil((slants ? 1.2 * pen.lineHeight() : label) / cell),
                grid.schedule().values().stream().flatMap(List::stream).collect(Collectors.toSet())::contains);
        gc.dispose();
        canvas.redraw();
        return new Point(
                gridLeft + LEAST_CELL * stages + 1,
                headHeight + grid.decisions().size() * rowHeight + 1);
    }

    private static int widest(Pen pen, Stream<String> texts) {
        return texts.mapToInt(pen::width).max().orElse(0);
    }

    private int rowAt(int y) {
        return Math.floorDiv(y - headHeight, rowHeight);
    }

    private String tip(Event event) {
        int hit = rowAt(event.y);
        return Stream.concat(
                        Stream.of(hit)
                                .filter(at -> at >= 0 && at < grid.decisions().size())
                                .map(grid.decisions()::get),
                        Stream.of(stageAt(event.x)).filter(at -> at > 0).map(wording::stage))
                .collect(Collectors.joining(", "));
    }

    private double cellWidth() {
        return (canvas.getClientArea().width - gridLeft - 1.0) / grid.stageCount();
    }

    /** The middle of a cell. Stage 0 is the pin. */
    public Point centre(int ofRow, int ofStage) {
        return new Point(ofStage == 0 ? PIN_WIDTH / 2 : (int) (gridLeft + (ofStage - 0.5) * cellWidth()), (int)
                (headHeight + (ofRow + 0.5) * rowHeight));
    }

    private int stageAt(int x) {
        return x < gridLeft ? 0 : Math.min(grid.stageCount(), 1 + (int) ((x - gridLeft) / cellWidth()));
    }

    private String decision() {
        return grid.decisions().get(row);
    }

    private void press(Event event) {
        int hit = rowAt(event.y);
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
        boolean slants = headHeight > rowHeight;
        if (!slants) {
            pen.text(Palette.MUTED, "stage", gridLeft - 10, rowHeight / 2.0, Pen.RIGHT);
        }
        for (int each = 1; each <= grid.stageCount(); each++) {
            int x = centre(0, each).x;
            String label = labelled.get(each) ? stageLabels.get(each - 1) : "";
            if (slants) {
                pen.slanted(Palette.MUTED, label, x + 2, headHeight - 8);
            } else {
                pen.text(Palette.MUTED, label, x, rowHeight / 2.0, Pen.CENTRE);
            }
            pen.line(Palette.RULE.tint(0.3), 1, x - half, headHeight, x - half, height - 1);
        }
        pen.frame(Palette.RULE, 1, gridLeft, headHeight, width - 1, height - 1, 0);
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
        pen.text(Palette.INK, decisionLabels.get(index), PIN_WIDTH, y, Pen.LEFT);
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
        double radius = Math.min(8, cellWidth() / 2);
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
                pen.area(before.contains(each) ? ink : Palette.VERMILION, Pen.diamond(x, y, radius));
            }
        }
        before.stream().filter(each -> !grid.revisions(decision).contains(each)).forEach(each -> {
            double[] ghost = Pen.diamond(centre(index, each).x, y, radius - 1);
            pen.area(Palette.PAPER, ghost);
            pen.line(ink, 1, ghost);
        });
    }
}
