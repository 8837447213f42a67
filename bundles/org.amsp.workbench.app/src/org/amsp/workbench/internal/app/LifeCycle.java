package org.amsp.workbench.internal.app;

import java.nio.file.Path;
import java.util.List;
import org.amsp.dropins.Dropins;
import org.amsp.engine.Engine;
import org.amsp.workbench.internal.dialogs.DialogPrompts;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.views.Desk;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Starts the studio, and fills the application model before it is rendered. */
public final class LifeCycle {
    @ProcessAdditions
    void start(MApplication application, IEclipseContext context, IEventBroker events, Display display) {
        List<String> dropinFaults = Dropins.install();
        MainWindow window = new MainWindow(application, events);
        DialogPrompts prompts = new DialogPrompts(window::shell);
        Path folder =
                Path.of(System.getProperty("amsp.studio.state", System.getProperty("user.home") + "/.amsp-studio"));
        Studio studio = new Studio(new Engine(), folder, work -> post(display, work), prompts);
        Desk desk = new Desk(studio, window);
        context.set(Desk.class, desk);

        // Eclipse sets handlers of its own as it enters the event loop, and their dialog belongs to no window.
        Listener takeFailures = event -> prompts.reportFailuresOf(display, desk::contain);
        // A third party's view may fail in its first paint, before that loop has run anything of ours.
        display.addFilter(SWT.Paint, takeFailures);
        display.addFilter(SWT.Dispose, LifeCycle::redrawBehindDialog);
        window.build(desk, display);
        events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
            display.asyncExec(() -> {
                display.removeFilter(SWT.Paint, takeFailures);
                prompts.reportFailuresOf(display, desk::contain);
            });
            window.started();
            PauseMeter.startIfAsked(display, desk.studio().tasks());
            if (!dropinFaults.isEmpty()) {
                prompts.choose("Drop-ins were left out", String.join("\n\n", dropinFaults), "OK");
            }
            studio.unsavedWork().offer();
            String study = System.getProperty("amsp.open", "");
            if (!study.isEmpty()) {
                studio.documents().open(Path.of(study));
            }
        });
    }

    @PreSave
    void stop(Desk desk) {
        desk.studio().close();
    }

    /** On X11 at twice the scale, SWT takes the pixels that a dialog uncovers for points, and so redraws others. */
    private static void redrawBehindDialog(Event event) {
        if (event.widget instanceof Shell dialog
                && (dialog.getStyle() & SWT.TITLE) != 0
                && dialog.getParent() instanceof Shell window) {
            post(event.display, () -> {
                if (!window.isDisposed()) {
                    window.redraw(0, 0, window.getSize().x, window.getSize().y, true);
                }
            });
        }
    }

    private static void post(Display display, Runnable work) {
        // Once the window is gone, no one is left to tell.
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        }
    }
}
