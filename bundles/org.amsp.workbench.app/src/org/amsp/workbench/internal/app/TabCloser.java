package org.amsp.workbench.internal.app;

import java.util.Collection;
import org.amsp.workbench.internal.views.Desk;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Answers Eclipse's question about an unsaved editor with "keep it", and closes the study in the studio's own way. */
@NonNullByDefault({})
record TabCloser(Desk desk) implements ISaveHandler {
    @Override
    public boolean save(MPart part, boolean confirm) {
        desk.enterCells();
        MainWindow.studyOf(part)
                .ifPresent(study -> desk.frame()
                        .shell()
                        .getDisplay()
                        .asyncExec(() -> desk.studio().documents().close(study)));
        return false;
    }

    @Override
    public boolean saveParts(Collection<MPart> parts, boolean confirm) {
        parts.forEach(part -> save(part, confirm));
        return false;
    }

    @Override
    public Save promptToSave(MPart part) {
        return Save.CANCEL;
    }

    @Override
    public Save[] promptToSave(Collection<MPart> parts) {
        return parts.stream().map(this::promptToSave).toArray(Save[]::new);
    }
}
