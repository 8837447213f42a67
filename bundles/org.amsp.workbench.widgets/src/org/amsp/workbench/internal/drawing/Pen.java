package org.amsp.workbench.internal.drawing;

import org.amsp.view.Colour;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.grid.ShortNames;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.Transform;

/** Draws in the palette's colours, at coordinates that need not be whole. */
public record Pen(GC gc, int lineHeight) {
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;
    /** Beyond this, coordinates overflow in the window system. */
    private static final int FAR = 30_000;

    /** In the font that is set now. It is measured once, because a tree asks for each node. */
    public Pen(GC gc) {
        this(gc, gc.stringExtent("0").y);
    }

    public static Color color(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    private static int at(double place) {
        return (int) Math.round(Math.max(-FAR, Math.min(FAR, place)));
    }

    private static int[] at(double[] places) {
        int[] whole = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            whole[i] = at(places[i]);
        }
        return whole;
    }

    private void stroke(Colour colour, int width) {
        gc.setForeground(color(colour));
        gc.setLineWidth(width);
    }

    /** Through points given as x, y, x, y and so on. */
    void line(Colour colour, int width, double... points) {
        stroke(colour, width);
        gc.drawPolyline(at(points));
    }

    void dashed(Colour colour, int width, double... points) {
        gc.setLineStyle(SWT.LINE_DASH);
        line(colour, width, points);
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    void area(Colour colour, double... points) {
        gc.setBackground(color(colour));
        gc.fillPolygon(at(points));
    }

    void box(Colour colour, double left, double top, double right, double bottom, int corner) {
        gc.setBackground(color(colour));
        if (corner == 0) {
            gc.fillRectangle(at(left), at(top), at(right) - at(left), at(bottom) - at(top));
        } else {
            gc.fillRoundRectangle(at(left), at(top), at(right) - at(left), at(bottom) - at(top), corner, corner);
        }
    }

    void frame(Colour colour, int width, double left, double top, double right, double bottom, int corner) {
        stroke(colour, width);
        gc.drawRoundRectangle(at(left), at(top), at(right) - at(left), at(bottom) - at(top), corner, corner);
    }

    void dot(Colour colour, double x, double y, int radius) {
        gc.setBackground(color(colour));
        gc.fillOval(at(x) - radius, at(y) - radius, 2 * radius, 2 * radius);
    }

    static double[] diamond(double x, double y, double radius) {
        return new double[] {x, y - radius, x + radius, y, x, y + radius, x - radius, y, x, y - radius};
    }

    /** Centred on y, and with the given share of its width left of x. */
    void text(Colour colour, String text, double x, double y, double align) {
        Point size = gc.stringExtent(text);
        gc.setForeground(color(colour));
        gc.drawString(text, at(x - align * size.x), at(y - size.y / 2.0), true);
    }

    /** In the middle of a picture that has nothing else to show. */
    void notice(String text, int width, int height) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setFont(gc.getFont());
        layout.setText(text);
        layout.setWidth(Math.max(1, width - 32));
        layout.setAlignment(SWT.CENTER);
        gc.setForeground(color(Palette.MUTED));
        layout.draw(gc, 16, (height - layout.getBounds().height) / 2);
        layout.dispose();
    }

    int width(String text) {
        return gc.stringExtent(text).x;
    }

    /** Falling to the right at 45 degrees, and ending at the point. */
    void slanted(Colour colour, String text, double x, double y) {
        Transform before = new Transform(gc.getDevice());
        Transform turned = new Transform(gc.getDevice());
        try {
            gc.getTransform(before);
            gc.getTransform(turned);
            turned.translate((float) x, (float) y);
            turned.rotate(45);
            gc.setTransform(turned);
            text(colour, text, 0, 0, RIGHT);
            gc.setTransform(before);
        } finally {
            before.dispose();
            turned.dispose();
        }
    }

    String shortName(String name, double width) {
        return ShortNames.fitted(name, this::width, width);
    }

    /** Cut to a width, with an ellipsis. */
    String shortened(String text, double width) {
        String shown = text;
        for (int end = Math.min(text.length(), (int) width / 2); end > 0 && width(shown) > width; end--) {
            shown = text.substring(0, end - 1) + "…";
        }
        return shown;
    }
}
