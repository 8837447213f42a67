package org.amsp.workbench.internal.app;

import jakarta.inject.Inject;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.views.StudyEditor;
import org.amsp.workbench.internal.views.ViewHost;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The object behind every part: it makes the view that the part's id names, or the editor of the part's study. */
public final class PartHost {
    private final Runnable focus;

    @Inject
    public PartHost(Composite parent, MPart part, Desk desk) {
        parent.setLayout(new FillLayout());
        Optional<OpenStudy> study = MainWindow.studyOf(part);
        if (study.isPresent()) {
            focus = new StudyEditor(parent, desk, study.get())::focus;
        } else {
            new ViewHost(
                    parent,
                    desk,
                    Layouts.viewOf(part, desk.contributions().views()).orElseThrow());
            focus = () -> {
                // Eclipse hands the focus of a part's own composite back to the part, so its children are asked.
                if (!(preferred(parent) instanceof Control wanted
                        && wanted != parent
                        && wanted.isVisible()
                        && wanted.setFocus())) {
                    Stream.of(parent.getChildren()).findFirst().ifPresent(Control::setFocus);
                }
            };
        }
    }

    /** A scrolling view may name, as the data of its page, the control that should have the keyboard. */
    private static Object preferred(Composite parent) {
        return parent.getChildren().length > 0
                        && parent.getChildren()[0] instanceof ScrolledComposite scroller
                        && scroller.getContent() != null
                ? Objects.requireNonNullElse(scroller.getContent().getData(), parent)
                : parent;
    }

    @Focus
    void focus() {
        focus.run();
    }
}
