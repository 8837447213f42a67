package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.NodeFacts;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.RowsTable;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The selected node's path, policy and data. */
public final class NodeView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new NodeView(parent, Desk.of(workbench));
        }
    }

    NodeView(Composite parent, Desk desk) {
        Composite control = Widgets.panel(parent, 1, 0);
        Composite head = Widgets.panel(control, 1, 6);
        head.setLayoutData(Widgets.fillRow());
        Paragraph path = Widgets.wrapped(head, "", 50);
        RowsTable facts = new RowsTable(control, SWT.MULTI);
        facts.shortenNames(110);
        desk.follow(
                control,
                () -> {
                    Optional<OpenStudy> study = desk.studio().active();
                    path.setText(study.map(NodeFacts::path).orElse("No node is selected."));
                    facts.show(List.of("", ""), study.map(NodeFacts::of).orElse(List.of()));
                    if (!path.fits()) {
                        control.layout(new Control[] {path});
                    }
                },
                Change.NODE,
                Change.RESULT);
    }
}
