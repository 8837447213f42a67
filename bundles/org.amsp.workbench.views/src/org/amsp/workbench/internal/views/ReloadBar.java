package org.amsp.workbench.internal.views;

import java.util.List;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** Offers Reload while a study's files differ from it. Unlike a dialog, it takes no key from a user who is typing. */
final class ReloadBar {
    ReloadBar(Composite parent, Desk desk, OpenStudy study) {
        Composite bar = Widgets.panel(parent, 3, 4);
        bar.setLayoutData(Widgets.fillRow());
        Paragraph notice = Widgets.warnings(bar);
        ((GridData) notice.getLayoutData()).horizontalSpan = 1;
        bar.setBackground(notice.getBackground());
        Widgets.button(bar, "Reload", () -> desk.run(Action.RELOAD))
                .setToolTipText("Reads the tables and rules again, and keeps the runs. Undo brings back your edits");
        Widgets.button(bar, "Keep Mine", study.disk()::decline);
        desk.follow(
                bar,
                () -> {
                    String text = study.disk().notice();
                    if (!text.equals(notice.getData())) {
                        notice.setData(text);
                        Widgets.warn(notice, List.of(text));
                        Widgets.showIf(bar, !text.isEmpty());
                        parent.layout(true, true);
                    }
                },
                Change.STUDIES);
    }
}
