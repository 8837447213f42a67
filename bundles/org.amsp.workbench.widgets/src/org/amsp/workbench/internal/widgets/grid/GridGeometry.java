package org.amsp.workbench.internal.widgets.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.Rows;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/**
 * Where the cells are on the canvas. It scrolls by whole lines and columns, so that only those in sight are ever
 * measured. The first column, which mostly names the rows, stays in sight.
 */
final class GridGeometry {
    /** The header as a line, and the line numbers as a column. */
    static final int MARGIN = -1;

    static final int PADDING = 6;
    /** The room at a header's right for its sorting arrow. */
    static final int ARROW = 16;

    private static final int WIDEST = 360;
    private static final int NARROWEST = 28;
    private static final int FEWEST_DIGITS_LEFT = 12;
    private static final int LONGEST_MEASURED = 80;
    private static final int SAMPLED_ROWS = 24;

    /** @param longest the length of the text that it was fitted to; no text widens one that the user has set */
    private record Width(int pixels, int longest) {}

    private final Canvas canvas;
    private final GridState state;
    private final Map<String, Width> widths = new HashMap<>();
    private final int lineHeight;
    private final int digitWidth;
    private int top;
    private int left;

    GridGeometry(Canvas canvas, GridState state) {
        this.canvas = canvas;
        this.state = state;
        Point digit = extent("0");
        lineHeight = digit.y + PADDING;
        digitWidth = digit.x;
    }

    private Point extent(String text) {
        GC gc = new GC(canvas);
        try {
            return gc.stringExtent(text.substring(0, Math.min(text.length(), LONGEST_MEASURED)));
        } finally {
            gc.dispose();
        }
    }

    private int columnCount() {
        return state.rows().columns().size();
    }

    int lineHeight() {
        return lineHeight;
    }

    int width(int column) {
        if (column == MARGIN) {
            return Integer.toString(state.rows().rowCount() + 1).length() * digitWidth + 2 * PADDING;
        }
        int fitted = fitted(column);
        int essential = state.rows().essentialColumns();
        return column < essential && givesWay(column) ? Math.min(fitted, widestName(essential)) : fitted;
    }

    /** The width to which the longest of the essential texts give way, so that all essential columns are in sight. */
    private int widestName(int essential) {
        int room = canvas.getClientArea().width - width(MARGIN);
        List<Integer> texts = new ArrayList<>();
        for (int column = 0; column < essential; column++) {
            int fitted = fitted(column);
            if (givesWay(column)) {
                texts.add(fitted);
            } else {
                room -= fitted;
            }
        }
        texts.sort(Comparator.naturalOrder());
        while (texts.size() > 1 && texts.get(0) <= room / texts.size()) {
            room -= texts.remove(0);
        }
        return Math.max(FEWEST_DIGITS_LEFT * digitWidth, room / texts.size());
    }

    private boolean givesWay(int column) {
        Width width = Objects.requireNonNull(widths.get(state.rows().columns().get(column)));
        return width.longest() != Integer.MAX_VALUE && !state.rows().isNumeric(column);
    }

    private int fitted(int column) {
        Rows rows = state.rows();
        String name = rows.columns().get(column);
        if (!widths.containsKey(name)) {
            int header = Math.max(extent(name).x + ARROW, 6 * digitWidth) + 2 * PADDING;
            widths.put(name, new Width(Math.min(WIDEST, header), 0));
            widen(
                    name,
                    IntStream.iterate(
                                    rows.rowCount() - 1,
                                    row -> row >= 0,
                                    row -> row - 1 - rows.rowCount() / SAMPLED_ROWS)
                            .mapToObj(row -> rows.shown(row, column)));
        }
        return Objects.requireNonNull(widths.get(name)).pixels();
    }

    private void widen(String name, Stream<String> cells) {
        Width old = Objects.requireNonNull(widths.get(name));
        cells.max(Comparator.comparingInt(String::length))
                .filter(text -> text.length() > old.longest())
                .ifPresent(text -> widths.put(
                        name,
                        new Width(
                                Math.max(old.pixels(), Math.min(WIDEST, extent(text).x + digitWidth + 2 * PADDING)),
                                text.length())));
    }

    /** Widens the columns in sight for the cells in sight. */
    void fit() {
        for (int column : columns()) {
            widen(state.rows().columns().get(column), lines().mapToObj(line -> state.text(line, column)));
        }
    }

    void resize(int column, int pixels) {
        widths.put(state.rows().columns().get(column), new Width(Math.max(NARROWEST, pixels), Integer.MAX_VALUE));
    }

    void refit(int column) {
        widths.remove(state.rows().columns().get(column));
    }

    /** 1 or 0: the first column scrolls too where it would leave little room. */
    int frozen() {
        return columnCount() > 1 && 3 * width(0) < canvas.getClientArea().width ? 1 : 0;
    }

    /** Those in sight, whole or in part. */
    List<Integer> columns() {
        List<Integer> shown = new ArrayList<>();
        int room = canvas.getClientArea().width - width(MARGIN);
        int first = Math.max(left, frozen());
        for (int column = frozen() == 1 ? 0 : first;
                column < columnCount() && room > 0;
                column = Math.max(first, column + 1)) {
            shown.add(column);
            room -= width(column);
        }
        return shown;
    }

    IntStream lines() {
        return IntStream.range(top, Math.min(state.lineCount(), top + pageLines() + 1));
    }

    /** How many fit whole. */
    int pageLines() {
        return Math.max(1, canvas.getClientArea().height / lineHeight - 1);
    }

    int y(int line) {
        return line == MARGIN ? 0 : (line - top + 1) * lineHeight;
    }

    /** For a column in sight. */
    Rectangle bounds(int line, int column) {
        int x = column == MARGIN
                ? 0
                : width(MARGIN)
                        + columns().stream()
                                .filter(each -> each < column)
                                .mapToInt(this::width)
                                .sum();
        return new Rectangle(x, y(line), width(column), lineHeight);
    }

    /** For a column in sight. */
    boolean fits(String text, int column) {
        Rectangle cell = bounds(MARGIN, column);
        return text.length() <= LONGEST_MEASURED
                && extent(text).x + 2 * PADDING <= Math.min(cell.width, canvas.getClientArea().width - cell.x);
    }

    /** It may lie beyond the last. */
    int lineAt(int y) {
        return y < lineHeight ? MARGIN : top + y / lineHeight - 1;
    }

    /** Right of those in sight, it is the next one. */
    int columnAt(int x) {
        int column = MARGIN;
        int edge = width(MARGIN);
        for (int next : columns()) {
            if (x >= edge) {
                column = next;
                edge += width(next);
            }
        }
        return x >= edge ? column + 1 : column;
    }

    int top() {
        return top;
    }

    int left() {
        return left;
    }

    /** The first scrolling column when this one is the last that fits whole. */
    int leftFor(int last) {
        int room = canvas.getClientArea().width - width(MARGIN) - (frozen() == 1 ? width(0) : 0) - width(last);
        int first = last;
        while (first > frozen() && width(first - 1) <= room) {
            room -= width(--first);
        }
        return first;
    }

    int lastLeft() {
        return columnCount() == 0 ? 0 : leftFor(columnCount() - 1);
    }

    void scrollTo(int line, int column) {
        top = Math.max(0, Math.min(line, state.lineCount() - pageLines()));
        left = Math.max(frozen(), Math.min(column, lastLeft()));
    }

    void bringIntoSight(int line, int column) {
        scrollTo(Math.max(line - pageLines() + 1, Math.min(top, line)), left);
        fit();
        if (column < columnCount() && column >= frozen()) {
            scrollTo(top, Math.max(leftFor(column), Math.min(left, column)));
        }
    }
}
