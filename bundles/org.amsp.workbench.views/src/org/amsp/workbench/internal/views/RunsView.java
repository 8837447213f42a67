package org.amsp.workbench.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.RunTables;
import org.amsp.workbench.internal.widgets.RowsTable;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** The study's runs. Choosing one shows it; choosing several compares them. */
public final class RunsView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new RunsView(parent, Desk.of(workbench));
        }
    }

    RunsView(Composite parent, Desk desk) {
        RowsTable rows = new RowsTable(Widgets.panel(parent, 1, 0), SWT.MULTI);
        Table table = rows.table();
        desk.menu(
                table,
                Action.NAME_RUN,
                Action.REUSE_OPTIONS,
                Action.COPY_COMMAND,
                Action.EXPORT_RESULTS,
                Action.EXPORT_REPORT,
                Action.DELETE_RUNS);
        table.addListener(
                SWT.Selection,
                event -> desk.studio()
                        .active()
                        .ifPresent(study -> study.runs()
                                .choose(IntStream.of(table.getSelectionIndices())
                                        .sorted()
                                        .mapToObj(study.runs().all()::get)
                                        .toList())));
        table.addListener(
                SWT.DefaultSelection,
                event -> desk.frame().show(table.getSelectionCount() > 1 ? "compare" : "schedule", true));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                desk.run(Action.DELETE_RUNS);
            } else if (event.keyCode == SWT.F2) {
                desk.run(Action.NAME_RUN);
            }
        });
        desk.follow(
                table,
                () -> {
                    Optional<OpenStudy> study = desk.studio().active();
                    rows.show(
                            RunTables.header(
                                    study.map(open -> open.runs().all()).orElse(List.of())),
                            study.map(RunTables::list).orElse(List.of()));
                    int[] chosen = study.stream()
                            .flatMapToInt(open -> open.runs().chosen().stream()
                                    .mapToInt(open.runs().all()::indexOf))
                            .toArray();
                    if (!Arrays.equals(
                            chosen,
                            IntStream.of(table.getSelectionIndices()).sorted().toArray())) {
                        table.setSelection(chosen);
                    }
                },
                Change.RESULT);
    }
}
