package org.amsp.workbench.internal.views;

import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.editor.OutlineList;
import org.amsp.workbench.internal.state.Change;
import org.eclipse.swt.widgets.Composite;

/** Shows the outline of the active study's model. */
public final class OutlineView implements ViewFactory {
    @Override
    public void create(Composite parent, Workbench workbench) {
        Desk desk = Desk.of(workbench);
        OutlineList outline = new OutlineList(parent, desk.studio(), place -> {
            desk.frame().showEditor(desk.study());
            desk.editor().ifPresent(editor -> editor.reveal(place));
        });
        desk.follow(outline.control(), () -> outline.show(desk.studio().active()), Change.DATA);
    }
}
