package org.amsp.workbench.internal.widgets.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.amsp.common.Spelling;
import org.amsp.view.Colour;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.RowSort;
import org.amsp.workbench.internal.grid.Selection;
import org.amsp.workbench.internal.grid.ShortNames;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Draws the cells in sight, once.
 *
 * @param isFaulty by row and column; the column -1 stands for the whole row
 */
record GridPainter(GC gc, GridState state, GridGeometry geometry, BiPredicate<Integer, Integer> isFaulty) {
    private static final int MARGIN = GridGeometry.MARGIN;
    private static final int PADDING = GridGeometry.PADDING;
    private static final int LONGEST_DRAWN = 400;
    private static final Colour HEAD = Palette.RULE.tint(0.6);
    private static final Colour SELECTED = Palette.BLUE.tint(0.86);
    private static final Colour SELECTED_HEAD = Palette.BLUE.tint(0.76);
    private static final Colour FAULT = Palette.ORANGE.tint(0.55);
    private static final Colour MATCH = Palette.GREEN.tint(0.72);

    void paint(Rectangle area, boolean hasFocus) {
        gc.setBackground(Pen.color(Palette.PAPER));
        gc.fillRectangle(area);
        if (state.rows().columns().isEmpty()) {
            return;
        }
        List<Integer> columns = geometry.columns();
        int[] lines = geometry.lines().toArray();
        int bottom = (lines.length + 1) * geometry.lineHeight() - 1;
        int right = geometry.width(MARGIN);
        paintLabels(lines);
        rule(Palette.RULE, right - 1, 0, right - 1, bottom);
        for (int column : columns) {
            int width = geometry.width(column);
            // A number that the window's edge cut off would read as another.
            int inSight = Math.min(width, area.width - right);
            paintHeader(column, new Rectangle(right, 0, width, geometry.lineHeight()));
            for (int line : lines) {
                paintCell(line, column, new Rectangle(right, geometry.y(line), inSight, geometry.lineHeight()));
            }
            right += width;
            boolean hidesNext = column < geometry.frozen() && geometry.left() > 1;
            rule(hidesNext ? Palette.MUTED : Palette.RULE, right - 1, 0, right - 1, bottom);
        }
        for (int y = geometry.lineHeight() - 1; y <= bottom; y += geometry.lineHeight()) {
            rule(Palette.RULE, 0, y, right - 1, y);
        }
        text(
                Palette.MUTED,
                state.notice(),
                new Rectangle(0, bottom + PADDING, area.width, geometry.lineHeight()),
                false);
        Selection at = state.selection();
        if (columns.contains(at.column()) && IntStream.of(lines).anyMatch(line -> line == at.line())) {
            Rectangle cell = geometry.bounds(at.line(), at.column());
            gc.setLineWidth(2);
            gc.setForeground(Pen.color(hasFocus ? Palette.BLUE : Palette.MUTED));
            gc.drawRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
        }
    }

    private void paintLabels(int[] lines) {
        box(HEAD, geometry.bounds(MARGIN, MARGIN));
        for (int line : lines) {
            Rectangle cell = geometry.bounds(line, MARGIN);
            boolean hasFault = isFaulty.test(state.rowAt(line), MARGIN);
            box(hasFault ? FAULT : state.selection().hasLine(line) ? SELECTED_HEAD : HEAD, cell);
            text(state.filter().isBlank() ? Palette.MUTED : Palette.BLUE, state.label(line), cell, true);
        }
    }

    private void paintHeader(int column, Rectangle cell) {
        box(state.selection().hasColumn(column) ? SELECTED_HEAD : HEAD, cell);
        text(
                Palette.INK,
                state.rows().columns().get(column),
                new Rectangle(cell.x, cell.y, cell.width - GridGeometry.ARROW, cell.height),
                state.rows().isNumeric(column));
        Optional<RowSort> sort = state.sort().filter(each -> each.column() == column);
        int x = cell.x + cell.width - GridGeometry.ARROW + 4;
        int y = cell.height / 2;
        gc.setBackground(Pen.color(sort.isPresent() ? Palette.BLUE : Palette.MUTED.tint(0.45)));
        if (sort.isEmpty()) {
            gc.fillPolygon(new int[] {x - 3, y - 1, x + 3, y - 1, x, y - 5});
            gc.fillPolygon(new int[] {x - 3, y + 1, x + 3, y + 1, x, y + 5});
        } else {
            int tip = sort.get().isDescending() ? 4 : -4;
            gc.fillPolygon(new int[] {x - 5, y - tip, x + 5, y - tip, x, y + tip});
        }
    }

    private void paintCell(int line, int column, Rectangle cell) {
        if (isFaulty.test(state.rowAt(line), column)) {
            box(FAULT, cell);
        } else if (state.isMatch(line, column)) {
            box(MATCH, cell);
        } else if (state.selection().hasLine(line) && state.selection().hasColumn(column)) {
            box(SELECTED, cell);
        }
        text(Palette.INK, state.text(line, column), cell, state.rows().isNumeric(column));
    }

    private void box(Colour colour, Rectangle cell) {
        gc.setBackground(Pen.color(colour));
        gc.fillRectangle(cell);
    }

    private void rule(Colour colour, int left, int top, int right, int bottom) {
        box(colour, new Rectangle(left, top, right - left + 1, bottom - top + 1));
    }

    /** Cut with an ellipsis where it does not fit. */
    private void text(Colour colour, String text, Rectangle cell, boolean isRight) {
        int room = cell.width - 2 * PADDING;
        if (text.isEmpty() || room <= 0) {
            return;
        }
        String kept = text.substring(0, Math.min(text.length(), LONGEST_DRAWN));
        kept = kept.chars().anyMatch(Character::isISOControl) ? Spelling.printable(kept.replaceAll("\\s", " ")) : kept;
        String shown = ShortNames.fitted(kept, each -> gc.stringExtent(each).x, room + PADDING / 2);
        Point size = gc.stringExtent(shown);
        gc.setForeground(Pen.color(colour));
        gc.drawString(
                shown, cell.x + PADDING + (isRight ? room - size.x : 0), cell.y + (cell.height - size.y) / 2, true);
    }
}
