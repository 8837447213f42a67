package org.amsp.workbench.internal.views;

import java.util.stream.Stream;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Holds one view. If that is a third party's and fails, a notice takes its place. */
public final class ViewHost {
    private final Composite parent;
    private final Desk desk;
    private final Declared<ViewFactory> view;
    private boolean hasFailed;

    public ViewHost(Composite parent, Desk desk, Declared<ViewFactory> view) {
        this.parent = parent;
        this.desk = desk;
        this.view = view;
        view.thirdParty().ifPresent(bundle -> desk.register(this, parent));
        create();
    }

    private void clear() {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
        parent.setLayout(new FillLayout());
        parent.requestLayout();
    }

    private void create() {
        clear();
        hasFailed = false;
        Site site = new Site(desk, view, this::fail);
        site.guard(() -> view.get().create(parent, site));
    }

    /** How well a failure's callers match the view: 3 by its class, 2 by its file, 1 by its package, or else 0. */
    int suspicion(Throwable failure) {
        String name = view.attribute("class").orElse("");
        String file = name.replaceFirst("\\$.*", "");
        String folder = name.substring(0, name.lastIndexOf('.') + 1);
        return Stream.of(failure.getStackTrace())
                .map(frame -> frame.getClassName() + "$")
                .mapToInt(caller -> caller.startsWith(name + "$")
                        ? 3
                        : caller.startsWith(file + "$") ? 2 : !folder.isEmpty() && caller.startsWith(folder) ? 1 : 0)
                .max()
                .orElse(0);
    }

    void fail(Throwable failure) {
        fail(desk.contributions().blame(view, failure));
    }

    /** Later, since the view may be in the middle of painting. */
    private void fail(String why) {
        if (!hasFailed && !parent.isDisposed()) {
            hasFailed = true;
            parent.getDisplay().asyncExec(() -> {
                if (!parent.isDisposed()) {
                    showNotice(why);
                }
            });
        }
    }

    private void showNotice(String why) {
        clear();
        Composite notice = (Composite) Widgets.scrolled(parent, 1).getContent();
        Widgets.wrapped(notice, why, 100);
        Widgets.button(notice, "Try Again", this::create);
        parent.layout(true, true);
    }
}
