package org.amsp.workbench.internal.wizard;

import java.util.List;
import org.amsp.domain.Declarations;
import org.amsp.domain.Parameter;
import org.amsp.model.table.StudyTables;
import org.amsp.workbench.internal.edit.CellHelp;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The tables and columns that a domain reads. */
final class DataPage extends DeclaredPage {
    DataPage() {
        super("Data", "The study will have these tables. Type into them, or paste from a spreadsheet.");
    }

    @Override
    void fill(Composite page, Declarations declared) {
        table(page, StudyTables.NODES + ": a row for each node", declared.nodeColumns());
        declared.tables()
                .forEach(each -> table(
                        page, each.name() + ": a row for each " + each.key().name(), each.columns()));
    }

    private static void table(Composite page, String title, List<Parameter> columns) {
        Widgets.heading(page, title, 0).setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false, 2, 1));
        for (Parameter column : columns) {
            Widgets.label(page, Widgets.literal(CellHelp.withUnit(column)))
                    .setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
            Widgets.muted(Widgets.wrapped(page, (column.isRequired() ? "" : "Optional. ") + column.help(), 200));
        }
    }
}
