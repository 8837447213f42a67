package org.amsp.workbench.internal.views;

import java.util.regex.Pattern;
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

    /** Whether the view's class is among a failure's callers; or any class of its package. */
    boolean isBehind(Throwable failure, boolean byPackage) {
        String name = view.attribute("class").orElse("").replaceFirst("\\$.*", "");
        String pattern = byPackage
                ? Pattern.quote(name.substring(0, name.lastIndexOf('.') + 1)) + "[^.]+"
                : Pattern.quote(name) + "(\\$.*)?";
        return Stream.of(failure.getStackTrace())
                .anyMatch(frame -> frame.getClassName().matches(pattern));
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
