package org.amsp.workbench.internal.state;

/** Which part of a tree's layout is on the screen, and how large. At zoom 1 all rows fit. */
public final class Viewport {
    /** The least width of a column in which nodes have their names. */
    public static final double NAMED_COLUMN = 80;

    private static final double NAMED_ROW = 14;
    private static final double LEAST_COLUMN = 26;
    private static final double ROOMY_COLUMN = 130;
    private static final double TALLEST_ROW = 48;

    private int stages = 1;
    private int rows = 1;
    private double width = 1;
    private double height = 1;
    private double zoom = 1;
    private double roomRight;
    private double left;
    private double top;

    /** Keeps the height of the rows where the drawing is zoomed, so that folding does not change the scale. */
    public void resize(int stageCount, int rowCount, double newWidth, double newHeight) {
        double row = rowHeight();
        stages = stageCount;
        rows = rowCount;
        width = Math.max(1, newWidth);
        height = Math.max(1, newHeight);
        zoom = zoom == 1 ? 1 : bounded(row * rows / height);
        pan(0, 0);
    }

    /** Asks for this much room right of the last stage's nodes, wherever they are far enough apart for names. */
    public void leaveRight(double room) {
        roomRight = room;
    }

    /** What that adds to the last column. */
    public double tail() {
        double wanted = wantedRight() - columnWidth() / 2;
        return Math.max(0, zoom == 1 ? Math.min(wanted, width - stages * columnWidth()) : wanted);
    }

    private double wantedRight() {
        return rowHeight() >= NAMED_ROW ? roomRight : 0;
    }

    private double bounded(double wanted) {
        return Math.max(1, Math.min(wanted, TALLEST_ROW * rows / height));
    }

    public double rowHeight() {
        return zoom * height / rows;
    }

    /** Columns widen only when the rows are tall enough for names. */
    public double columnWidth() {
        double roomy = zoom == 1 ? 0 : Math.min(ROOMY_COLUMN, 3 * rowHeight());
        double fitting = Math.min(width / stages, Math.max(NAMED_COLUMN, (width - wantedRight()) / (stages - 0.5)));
        return Math.max(Math.max(LEAST_COLUMN, fitting), roomy);
    }

    public double x(int stage) {
        return (stage - 0.5) * columnWidth() - left;
    }

    public double y(double row) {
        return (row + 0.5) * rowHeight() - top;
    }

    public int stageAt(double x) {
        return Math.max(1, Math.min(stages, (int) Math.floor((x + left) / columnWidth()) + 1));
    }

    public double rowAt(double y) {
        return (y + top) / rowHeight() - 0.5;
    }

    /** What lies under the point stays there. */
    public void zoom(double factor, double x, double y) {
        double across = (x + left) / fullWidth();
        double down = (y + top) / fullHeight();
        zoom = bounded(zoom * factor);
        scrollTo(across * fullWidth() - x, down * fullHeight() - y);
    }

    public void fit() {
        zoom = 1;
        scrollTo(0, 0);
    }

    public void pan(double right, double down) {
        scrollTo(left + right, top + down);
    }

    public void scrollTo(double newLeft, double newTop) {
        left = Math.max(0, Math.min(newLeft, fullWidth() - width));
        top = Math.max(0, Math.min(newTop, fullHeight() - height));
    }

    /** Pans no further than it must. */
    public void reveal(int stage, double row) {
        pan(beyond(x(stage), columnWidth() / 2, width), beyond(y(row), Math.min(rowHeight(), height / 2), height));
    }

    private static double beyond(double place, double margin, double size) {
        return place < margin ? place - margin : Math.max(0, place + margin - size);
    }

    public double left() {
        return left;
    }

    public double top() {
        return top;
    }

    public double fullWidth() {
        return stages * columnWidth() + tail();
    }

    public double fullHeight() {
        return rows * rowHeight();
    }
}
