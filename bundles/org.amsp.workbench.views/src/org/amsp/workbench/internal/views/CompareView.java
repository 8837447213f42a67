package org.amsp.workbench.internal.views;

import java.util.List;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.RunTables;
import org.amsp.workbench.internal.widgets.RowsTable;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Runs side by side: those that are chosen, or all if only one is. */
public final class CompareView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new CompareView(parent, Desk.of(workbench));
        }
    }

    CompareView(Composite parent, Desk desk) {
        RowsTable rows = new RowsTable(Widgets.panel(parent, 1, 0), SWT.MULTI);
        desk.follow(
                rows.table(),
                () -> {
                    List<List<String>> table = desk.studio()
                            .active()
                            .filter(study -> !study.runs().isEmpty())
                            .map(study -> RunTables.sideBySide(
                                    study, study.chosenRuns().size() > 1 ? study.chosenRuns() : study.runs()))
                            .orElse(List.of(List.of("", ""), List.of("Each solve adds a run here.", "")));
                    rows.show(table.get(0), table.subList(1, table.size()));
                },
                Change.RESULT);
    }
}
