package org.amsp.workbench.internal.drawing;

import org.amsp.view.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A canvas whose drawing can be saved as an image too. */
public abstract class Picture {
    private static final int EXPORT_SCALE = 2;

    final Canvas canvas;
    private final String name;

    Picture(Composite parent, int style, String name) {
        this.name = name;
        canvas = new Canvas(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.setData(this);
        canvas.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> canvas.setFocus());
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0);
        // A canvas takes part in tabbing only if it listens to keys.
        canvas.addListener(SWT.KeyDown, this::key);
    }

    abstract void draw(Pen pen, int width, int height);

    void key(Event event) {}

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        gc.setAntialias(SWT.ON);
        gc.setFont(canvas.getFont());
        Pen pen = new Pen(gc);
        pen.box(Palette.PAPER, 0, 0, area.width, area.height, 0);
        draw(pen, area.width, area.height);
    }

    public Canvas canvas() {
        return canvas;
    }

    public String name() {
        return name;
    }

    /** What is on the screen, with twice as many pixels each way. */
    public ImageData image() {
        Rectangle area = canvas.getClientArea();
        Image image = new Image(
                canvas.getDisplay(), Math.max(1, area.width) * EXPORT_SCALE, Math.max(1, area.height) * EXPORT_SCALE);
        GC gc = new GC(image);
        Transform scale = new Transform(canvas.getDisplay());
        try {
            scale.scale(EXPORT_SCALE, EXPORT_SCALE);
            gc.setTransform(scale);
            paint(gc);
            return image.getImageData();
        } finally {
            scale.dispose();
            gc.dispose();
            image.dispose();
        }
    }
}
