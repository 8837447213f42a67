package org.amsp.workbench.internal.views.results;

import java.util.List;
import java.util.Set;
import org.amsp.workbench.internal.grid.Rows;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Widgets;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Java takes longer to load and link a view of results than to show one. This does that at the start, out of sight. */
public final class Rehearsal {
    private static final int SIZE = 300;

    private Rehearsal() {}

    public static void run(Desk desk) {
        Shell hidden = new Shell(desk.frame().shell());
        try {
            hidden.setLayout(new FillLayout(SWT.VERTICAL));
            new Pages(hidden, desk)
                    .add("", SheetPane.page(desk.studio(), Findings::policy, sheet -> sheet))
                    .open();
            Composite panel = Widgets.panel(hidden, 1, 0);
            new WorkBar(panel).hide();
            Grid grid = new SheetPane(panel, desk.studio()).grid();
            hidden.setSize(SIZE, 2 * SIZE);
            hidden.layout(true, true);
            grid.show(Rows.of(List.of("name", "value"), List.of(List.of("a", "1")), Set.of(1)));
            grid.state().moveTo(0, 1);
            Widgets.paintUnseen(grid.canvas());
        } finally {
            hidden.dispose();
        }
    }
}
