package org.amsp.workbench.internal.drawing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A picture that is not interactive, and shows whichever plot it was last given. */
public final class Chart extends Picture {
    /** Draws into a rectangle that starts at 0, 0. */
    public interface Plot {
        void draw(Pen pen, int width, int height);
    }

    private Plot plot = notice("");

    public Chart(Composite parent, String name) {
        super(parent, SWT.NONE, name);
    }

    public static Plot notice(String text) {
        return (pen, width, height) -> pen.notice(text, width, height);
    }

    public void show(Plot next) {
        plot = next;
        canvas.redraw();
    }

    @Override
    void draw(Pen pen, int width, int height) {
        plot.draw(pen, width, height);
    }
}
