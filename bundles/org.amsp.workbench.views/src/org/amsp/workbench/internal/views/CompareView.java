package org.amsp.workbench.internal.views;

import java.util.List;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Comparison;
import org.amsp.workbench.internal.state.DataChanges;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.RowsTable;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Runs side by side: those that are chosen, or all if only one is. */
public final class CompareView {
    private final Studio studio;
    private final RowsTable rows;
    private final DataChanges data;

    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new CompareView(parent, Desk.of(workbench));
        }
    }

    CompareView(Composite parent, Desk desk) {
        studio = desk.studio();
        rows = new RowsTable(Widgets.panel(parent, 1, 0), SWT.MULTI);
        rows.shortenNames(200);
        Widgets.steadyScrollBars(rows.table());
        data = new DataChanges(studio, this::refresh);
        desk.follow(rows.table(), this::refresh, Change.RESULT);
    }

    private void refresh() {
        if (rows.table().isDisposed()) {
            return;
        }
        List<List<String>> table = studio.active()
                .filter(study -> !study.runs().all().isEmpty())
                .map(study -> Comparison.of(
                        study,
                        study.runs().chosen().size() > 1
                                ? study.runs().chosen()
                                : study.runs().all(),
                        data))
                .orElse(List.of(List.of("", ""), List.of("Each solve adds a run here.", "")));
        rows.show(table.get(0), table.subList(1, table.size()));
    }
}
