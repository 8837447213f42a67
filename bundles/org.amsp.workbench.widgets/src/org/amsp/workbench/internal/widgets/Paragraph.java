package org.amsp.workbench.internal.widgets;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Text that wraps, shown as it is. GTK sets the text of a wrapping label dozens of times in each layout, which takes
 * longer than all else that follows a key.
 */
public final class Paragraph extends Canvas {
    /** A layout asks for two or three. Dragging a sash asks for ever new ones. */
    private static final int MOST_WIDTHS = 8;

    private final TextLayout lines;
    private final Map<Integer, Point> sizeByWidth = new HashMap<>();
    private String text = "";

    /** @param alignment {@code SWT.LEFT} or {@code SWT.RIGHT} */
    public Paragraph(Composite parent, int alignment) {
        super(parent, SWT.NO_FOCUS);
        lines = new TextLayout(getDisplay());
        lines.setAlignment(alignment);
        addListener(SWT.Paint, event -> wrappedAt(getSize().x).draw(event.gc, 0, 0));
        addListener(SWT.Dispose, event -> lines.dispose());
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text));
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            @NonNullByDefault({})
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_LABEL;
            }
        });
    }

    public String getText() {
        return text;
    }

    public void setText(String next) {
        if (!next.equals(text)) {
            text = next;
            lines.setText(next);
            sizeByWidth.clear();
            redraw();
        }
    }

    /** Whether it has the height that its text needs. If so, a new text needs no layout. */
    public boolean fits() {
        return computeSize(getSize().x, SWT.DEFAULT).y == getSize().y;
    }

    private TextLayout wrappedAt(int width) {
        lines.setFont(getFont());
        lines.setWidth(width > 0 ? width : -1);
        return lines;
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        if (sizeByWidth.size() > MOST_WIDTHS || !getFont().equals(lines.getFont())) {
            sizeByWidth.clear();
        }
        Point size = sizeByWidth.computeIfAbsent(width, this::measure);
        return new Point(width == SWT.DEFAULT ? size.x : width, height == SWT.DEFAULT ? size.y : height);
    }

    /** A point wider than the text, which rounding could else wrap. */
    private Point measure(int width) {
        Rectangle bounds = wrappedAt(width).getBounds();
        return new Point(bounds.width + 1, bounds.height);
    }
}
