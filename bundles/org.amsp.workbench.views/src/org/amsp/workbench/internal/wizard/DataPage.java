package org.amsp.workbench.internal.wizard;

import java.util.List;
import org.amsp.domain.Declarations;
import org.amsp.domain.Parameter;
import org.amsp.model.table.StudyTables;
import org.amsp.workbench.internal.edit.CellHelp;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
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
        GridDataFactory.fillDefaults().span(2, 1).applyTo(Widgets.heading(page, title, 0));
        for (Parameter column : columns) {
            GridDataFactory.fillDefaults().applyTo(Widgets.label(page, Widgets.literal(CellHelp.withUnit(column))));
            Widgets.muted(Widgets.wrapped(page, (column.isRequired() ? "" : "Optional. ") + column.help(), 200));
        }
    }
}
