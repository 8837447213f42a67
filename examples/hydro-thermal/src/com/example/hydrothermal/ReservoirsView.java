package com.example.hydrothermal;

import java.util.Locale;
import java.util.Optional;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** How full each reservoir is at the selected node. */
public final class ReservoirsView implements ViewFactory {
    private static final int MARGIN = 10;

    @Override
    public void create(Composite parent, Workbench workbench) {
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addPaintListener(event -> {
            Optional<Levels> levels = Levels.of(workbench);
            if (levels.isPresent()) {
                draw(
                        event.gc,
                        canvas.getSize().x,
                        levels.get(),
                        workbench.selectedNode().orElse(0));
            } else {
                event.gc.drawString("Solve a hydro-thermal study to see its reservoirs.", MARGIN, MARGIN, true);
            }
        });
        workbench.follow(canvas, canvas::redraw);
    }

    private static void draw(GC gc, int width, Levels levels, int node) {
        int line = gc.getFontMetrics().getHeight();
        int length = width - 2 * MARGIN;
        String title = "After stage " + levels.tree().stage(node) + ", at the node "
                + levels.tree().name(node);
        gc.drawString(title, MARGIN, MARGIN, true);
        int y = line + 2 * MARGIN;
        for (String reservoir : levels.storage().keySet()) {
            double level = levels.at(node, reservoir);
            double storage = levels.storage().get(reservoir);
            gc.drawString(
                    String.format(Locale.ROOT, "%s: %,.0f of %,.0f MWh", reservoir, level, storage), MARGIN, y, true);
            gc.setBackground(new Color(217, 222, 227));
            gc.fillRectangle(MARGIN, y + line + 2, length, line);
            gc.setBackground(new Color(0, 114, 178));
            gc.fillRectangle(MARGIN, y + line + 2, storage > 0 ? (int) (length * level / storage) : 0, line);
            y += 2 * line + MARGIN;
        }
    }
}
